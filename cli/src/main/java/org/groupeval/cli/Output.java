package org.groupeval.cli;

import java.nio.file.Path;
import org.groupeval.report.Format;
import org.groupeval.report.internal.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where results go. */
final class Output {
  @Option(
      names = "--format",
      paramLabel = "NAME",
      description = "text (the default), json, csv, html or latex.")
  String format = "text";

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write here, whole or not at all. Default: standard output.")
  @Nullable Path file;

  @Option(names = "--charts", paramLabel = "DIR", description = "Save the charts in this folder.")
  @Nullable Path charts;

  @Option(names = "--chart-format", paramLabel = "png|svg", description = "Default: png.")
  String chartFormat = "png";

  Destination destination(@Nullable String input) {
    return new Destination(Format.named(format), file, charts, chartFormat)
        .besides(input == null ? null : Predictions.path(input));
  }
}
