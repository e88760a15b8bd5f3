package org.groupeval.report;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Report;
import org.groupeval.Warning;
import org.groupeval.internal.ResultWords;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Tables that need no package. */
final class Latex {
  private Latex() {}

  static String of(Report report) {
    List<List<String>> rows =
        report.results().stream()
            .map(
                result ->
                    List.of(
                        result.interval().metric().toString(),
                        ResultWords.label(report, result),
                        ResultWords.estimate(result.interval()),
                        ResultWords.ends(result.interval())))
            .toList();
    List<String> notes =
        Stream.of(
                ResultWords.undefined(report).stream(),
                ResultWords.verdicts(report).stream(),
                report.warnings().stream().map(Warning::message))
            .flatMap(Function.identity())
            .toList();
    return table(
        report.title() + ". " + String.join(" ", report.summary()),
        "llrr",
        List.of(
            "Metric",
            "Model",
            "Estimate",
            Numbers.percent(report.settings().level()) + " interval"),
        rows,
        notes);
  }

  static String of(Batch batch) {
    StringBuilder out = new StringBuilder();
    batch
        .reports()
        .forEach(
            (name, report) -> {
              List<String> notes = new ArrayList<>(BatchTable.legend(batch));
              notes.addAll(BatchTable.notes(report));
              out.append(
                  table(
                      name
                          + ". "
                          + BatchTable.introduction(batch)
                          + " "
                          + String.join(" ", report.summary()),
                      "lrrrrrc",
                      BatchTable.header(batch),
                      BatchTable.rows(report),
                      notes));
            });
    return out.toString();
  }

  private static String table(
      String caption,
      String alignment,
      List<String> header,
      List<List<String>> rows,
      List<String> notes) {
    return "\\begin{table}[htbp]\n\\caption{"
        + escape(caption)
        + "}\n\\begin{center}\\small\n\\begin{tabular}{"
        + alignment
        + "}\n\\hline\n"
        + row(header)
        + "\\hline\n"
        + rows.stream().map(Latex::row).collect(Collectors.joining())
        + "\\hline\n\\end{tabular}\n\\end{center}\n{\\footnotesize\n"
        + notes.stream().map(note -> escape(note) + "\\par\n").collect(Collectors.joining())
        + "}\n\\end{table}\n";
  }

  /**
   * The braces keep a leading bracket or star from being read as part of the line break before it.
   */
  private static String row(List<String> cells) {
    return "{}" + cells.stream().map(Latex::escape).collect(Collectors.joining(" & ")) + " \\\\\n";
  }

  private static String escape(String text) {
    StringBuilder out = new StringBuilder();
    Text.printable(text)
        .chars()
        .forEach(
            c ->
                out.append(
                    switch (c) {
                      case '\\' -> "\\textbackslash{}";
                      case '~' -> "\\textasciitilde{}";
                      case '^' -> "\\textasciicircum{}";
                      case '<' -> "\\textless{}";
                      case '>' -> "\\textgreater{}";
                      case '|' -> "\\textbar{}";
                      case '&', '%', '$', '#', '_', '{', '}' -> "\\" + (char) c;
                      default -> String.valueOf((char) c);
                    }));
    return out.toString();
  }
}
