package org.groupeval.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code groupeval evaluate}. */
@Command(
    name = "evaluate",
    sortOptions = false,
    description = "Intervals for one model, and a test against a benchmark.",
    customSynopsis = "groupeval evaluate FILE --group COL --truth COL --predicted COL [...]")
final class Evaluate extends Job {
  @Parameters(paramLabel = "FILE", description = Columns.FILE)
  String file = "";

  @Override
  void run(Console console) {
    report(file, new References(), console);
  }
}
