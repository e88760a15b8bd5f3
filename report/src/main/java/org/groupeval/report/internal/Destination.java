package org.groupeval.report.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.text.Choices;
import org.groupeval.report.Chart;
import org.groupeval.report.Format;
import org.jspecify.annotations.Nullable;

/**
 * Where a command's results go. It is checked when it is made, before any long work.
 *
 * @param file null for standard output
 * @param charts the folder for charts, or null for none
 */
public record Destination(
    Format format, @Nullable Path file, @Nullable Path charts, String chartFormat) {
  /** Checks the chart format and the file's folder. */
  public Destination {
    Choices.index("chart format", chartFormat, List.of("png", "svg"));
    if (file != null) {
      WholeFile.requireWritable(file);
    }
  }

  /** Where the options send the results. */
  public static Destination of(GivenOptions given) {
    return new Destination(
        formatNamed(given.text("format", "text")),
        given.path("output"),
        given.path("charts"),
        given.text("chart-format", "png"));
  }

  /** The format that users call {@code name}. */
  public static Format formatNamed(String name) {
    return Choices.constant("format", name, Format.values());
  }

  /** Refuses to overwrite a file that is being read. */
  public Destination besides(@Nullable Path input) {
    if (file != null && input != null && WholeFile.isSame(file, input)) {
      throw new InputException(
          "The output would overwrite " + input + ". Name another file for it.");
    }
    return this;
  }

  /** Delivers a plan; {@code command} repeats it. */
  public String deliver(Plan plan, String command) {
    return deliver(format.render(plan, command), () -> List.of(Chart.of(plan)));
  }

  /** Saves the charts and the text; returns what is left for standard output. */
  public String deliver(String text, Supplier<List<Chart>> pictures) {
    if (charts != null) {
      try {
        Files.createDirectories(charts);
      } catch (IOException e) {
        throw new InputException(
            "Cannot make the folder " + charts + ". Name another for the charts.", e);
      }
      for (Chart chart : pictures.get()) {
        chart.save(charts.resolve(chart.name() + "." + chartFormat));
      }
    }
    if (file == null) {
      return text;
    }
    WholeFile.write(file, text);
    return "";
  }
}
