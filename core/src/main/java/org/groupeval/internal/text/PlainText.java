package org.groupeval.internal.text;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays a page out in 80 columns. */
public final class PlainText {
  private PlainText() {}

  public static String of(Page page) {
    return Text.wrap(page.title())
        + page.sections().stream().map(PlainText::of).collect(Collectors.joining());
  }

  static String of(Page.Section section) {
    StringBuilder out = new StringBuilder();
    if (!section.blocks().isEmpty()) {
      out.append('\n').append(section.headedInText() ? Text.wrap(section.heading()) : "");
      long verdicts = section.blocks().stream().filter(PlainText::isVerdict).count();
      for (int i = 0; i < section.blocks().size(); i++) {
        Page.Block block = section.blocks().get(i);
        if (block instanceof Page.Paragraph paragraph) {
          out.append(
              Text.wrap(
                  paragraph.style() == Page.Style.WARNING
                          || paragraph.style() == Page.Style.ROUTINE
                          || (verdicts > 1 && isVerdict(block))
                      ? "- "
                      : "",
                  paragraph.text()));
        } else {
          out.append(table((Page.Table) block)).append(i + 1 < section.blocks().size() ? "\n" : "");
        }
      }
    }
    return out.toString();
  }

  private static boolean isVerdict(Page.Block block) {
    return block instanceof Page.Paragraph paragraph
        && Set.of(Page.Style.VERDICT, Page.Style.SHOWN, Page.Style.REFUTED)
            .contains(paragraph.style());
  }

  public static String table(Page.Table table) {
    return Stream.concat(
            Stream.of(
                new Page.Row(table.columns().stream().map(Page.Column::title).toList(), false)),
            table.rows().stream())
        .map(row -> line(table.columns(), row))
        .collect(Collectors.joining());
  }

  /** A label too long for its column gets a line of its own. */
  private static String line(List<Page.Column> columns, Page.Row row) {
    String indent = row.indented() ? "  " : "";
    String label = row.cells().get(0);
    StringBuilder cells = new StringBuilder();
    for (int i = 1; i < row.cells().size(); i++) {
      String cell = Text.printable(row.cells().get(i));
      String padding = " ".repeat(Math.max(i == 1 ? 0 : 1, columns.get(i).width() - cell.length()));
      cells.append(columns.get(i).words() ? "  " + cell + padding : padding + cell);
    }
    String figures = cells.toString().stripTrailing();
    if (figures.isEmpty()) {
      return Text.wrap(indent, label);
    }
    String start = indent + Text.printable(label);
    int room = Math.max(0, Math.min(columns.get(0).width(), Text.WIDTH - figures.length()));
    if (start.length() < room) {
      return start + " ".repeat(room - start.length()) + figures + "\n";
    }
    return Text.wrap(indent, label)
        + (room > 0 ? " ".repeat(room) + figures + "\n" : Text.wrap(figures));
  }
}
