package org.groupeval.cli;

import org.groupeval.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code groupeval compare}. */
@Command(
    name = "compare",
    sortOptions = false,
    description = "Paired intervals and tests for one or more candidates against a reference.",
    customSynopsis = {
      "groupeval compare FILE --group COL --truth COL --predicted COL",
      "         --reference COL [--metric NAME --margin X] [...]"
    })
final class Compare extends Job {
  @Parameters(paramLabel = "FILE", description = Columns.FILE)
  String file = "";

  @Mixin References references = new References();

  @Override
  void run(Console console) {
    if (!references.any()) {
      throw new InputException(
          "compare needs the reference model's column. Give --reference, or --reference-score for"
              + " auc.");
    }
    report(file, references, console);
  }
}
