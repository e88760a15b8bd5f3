package org.groupeval;

import java.util.List;
import java.util.stream.Collectors;
import org.groupeval.internal.ResultWords;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Lays a report out in 80 columns. */
final class TextReport {
  private static final int LABEL_WIDTH = 30;
  private static final int ESTIMATE_WIDTH = 10;
  private static final int ENDS_WIDTH = 21;

  private TextReport() {}

  static String of(Report report) {
    StringBuilder out = new StringBuilder(Text.wrap(report.title()));
    report.summary().forEach(sentence -> out.append(Text.wrap(sentence)));
    out.append('\n').append(table(report)).append('\n');
    ResultWords.footnotes(report).forEach(note -> out.append(Text.wrap(note)));
    List<String> verdicts = ResultWords.verdicts(report);
    if (!verdicts.isEmpty()) {
      out.append(verdicts.size() == 1 ? "\nVerdict\n" : "\nVerdicts\n");
      verdicts.forEach(verdict -> out.append(Text.wrap(verdicts.size() == 1 ? "" : "- ", verdict)));
      ResultWords.belowVerdicts(report).forEach(note -> out.append(Text.wrap(note)));
    }
    return out.append(warnings(report.warnings())).toString();
  }

  static String warnings(List<Warning> warnings) {
    return warnings.isEmpty()
        ? ""
        : "\nWarnings\n"
            + warnings.stream()
                .map(warning -> Text.wrap("- ", warning.message()))
                .collect(Collectors.joining());
  }

  private static String table(Report report) {
    boolean contrast =
        report.results().stream()
            .anyMatch(result -> !ResultWords.narrowing(result.interval()).isEmpty());
    StringBuilder out =
        new StringBuilder(
            line(
                "",
                "Metric",
                "Estimate",
                Numbers.percent(report.settings().level()) + " interval",
                contrast ? ResultWords.IGNORING_GROUPS : ""));
    Metric heading = null;
    for (Result result : report.results()) {
      Interval interval = result.interval();
      boolean alone = result.role() == Result.Role.MODEL;
      if (!alone && !interval.metric().equals(heading)) {
        heading = interval.metric();
        out.append(Text.wrap(heading.toString()));
      }
      out.append(
          line(
              alone ? "" : "  ",
              alone ? interval.metric().toString() : ResultWords.label(report, result),
              ResultWords.estimate(interval),
              ResultWords.ends(interval),
              ResultWords.narrowing(interval)));
    }
    return out.toString();
  }

  /** A label too long for its column gets a line of its own. */
  private static String line(
      String indent, String label, String estimate, String ends, String narrowing) {
    String figures =
        (padLeft(estimate, ESTIMATE_WIDTH) + " " + padLeft(ends, ENDS_WIDTH) + "  " + narrowing)
            .stripTrailing();
    String start = indent + Text.printable(label);
    int room = Math.max(0, Math.min(LABEL_WIDTH, Text.WIDTH - figures.length()));
    if (start.length() < room) {
      return start + " ".repeat(room - start.length()) + figures + "\n";
    }
    return Text.wrap(indent, label)
        + (room > 0 ? " ".repeat(room) + figures + "\n" : Text.wrap(figures));
  }

  private static String padLeft(String text, int width) {
    return " ".repeat(Math.max(0, width - text.length())) + text;
  }
}
