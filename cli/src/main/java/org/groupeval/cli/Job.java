package org.groupeval.cli;

import java.util.List;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.Report;
import org.groupeval.internal.Progress;
import org.groupeval.internal.Request;
import org.groupeval.report.Chart;
import org.groupeval.report.internal.Destination;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands share. */
abstract class Job {
  @Mixin Columns columns = new Columns();
  @Mixin Statistics statistics = new Statistics();
  @Mixin Output output = new Output();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  abstract void run(Console console);

  /** Reads the file, then writes the report on it. */
  final void report(String file, References references, Console console) {
    Request request = statistics.request(columns, references);
    request.check(references.any());
    Destination destination = output.destination(file);
    List<Analysis> analyses =
        new Predictions(columns, references, statistics, request).read(file, console.in());
    Report.Builder builder =
        references.any()
            ? Report.onCandidates(analyses.stream().map(Comparison.class::cast).toList())
            : analyses.get(0).report();
    Report report;
    try (Progress progress = new Progress()) {
      progress.showSoon("Working out the intervals");
      report = request.fill(builder, analyses.get(0).classes()).command(console.command()).build();
    }
    console
        .out()
        .print(destination.deliver(destination.format().render(report), () -> Chart.of(report)));
  }
}
