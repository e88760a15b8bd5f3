package org.groupeval.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.groupeval.Report;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Text;

/** Tables that need no package. */
final class Latex {
  private Latex() {}

  static String of(Report report) {
    Page page = Page.of(report);
    List<Page.Block> blocks =
        page.sections().stream().flatMap(section -> section.blocks().stream()).toList();
    Map<Boolean, List<String>> texts =
        blocks.stream()
            .filter(Page.Paragraph.class::isInstance)
            .map(Page.Paragraph.class::cast)
            .collect(
                Collectors.partitioningBy(
                    paragraph -> paragraph.style() == Page.Style.PLAIN,
                    Collectors.mapping(Page.Paragraph::text, Collectors.toList())));
    StringBuilder out = new StringBuilder();
    for (Page.Section section : page.sections()) {
      for (Page.Block block : section.blocks()) {
        if (block instanceof Page.Table table) {
          // The first table carries the words of the whole report.
          out.append(
              out.isEmpty()
                  ? table(
                      page.title() + ". " + String.join(" ", texts.getOrDefault(true, List.of())),
                      table,
                      texts.getOrDefault(false, List.of()))
                  : table(section.heading(), table, List.of()));
        }
      }
    }
    return out.toString();
  }

  private static String table(String caption, Page.Table table, List<String> notes) {
    return table(
        caption,
        table.columns().stream()
            .map(column -> column.words() ? "l" : "r")
            .collect(Collectors.joining()),
        table.columns().stream().map(Page.Column::title).toList(),
        table.rows().stream().map(Page.Row::cells).toList(),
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
                      BatchTable.of(report),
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
