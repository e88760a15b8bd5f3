package org.groupeval.internal.text;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Lays a page out as HTML. All text passes through {@link #tag}, which escapes it. */
public final class HtmlText {
  private HtmlText() {}

  /** The sections, each under a heading of this level, such as "h2". */
  public static String of(List<Page.Section> sections, String heading) {
    StringBuilder out = new StringBuilder();
    for (Page.Section section : sections) {
      out.append(tag(heading, "", section.heading()));
      for (Page.Block block : section.blocks()) {
        out.append(
            block instanceof Page.Paragraph paragraph
                ? tag("p", Text.id(paragraph.style()), paragraph.text())
                : table((Page.Table) block));
      }
    }
    return out.toString();
  }

  private static String table(Page.Table table) {
    return "<table>\n"
        + row(table, "th", "", table.columns().stream().map(Page.Column::title).toList())
        + table.rows().stream()
            .map(
                row ->
                    row(
                        table,
                        "td",
                        row.indented() ? "indented" : row.cells().size() == 1 ? "heading" : "",
                        row.cells()))
            .collect(Collectors.joining())
        + "</table>\n";
  }

  private static String row(Page.Table table, String cell, String style, List<String> texts) {
    return IntStream.range(0, table.columns().size())
        .mapToObj(
            i ->
                tag(
                    cell,
                    table.columns().get(i).words() ? "" : "number",
                    i < texts.size() ? texts.get(i) : ""))
        .collect(Collectors.joining("", "<tr class=\"" + style + "\">", "</tr>\n"));
  }

  public static String tag(String name, String style, String text) {
    return "<"
        + name
        + (style.isEmpty() ? "" : " class=\"" + style + "\"")
        + ">"
        + escape(text)
        + "</"
        + name
        + ">\n";
  }

  /** To ASCII, so that the page reads the same whatever encoding it is saved in. */
  public static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    Text.printable(text)
        .codePoints()
        .forEach(
            c ->
                escaped.append(
                    switch (c) {
                      case '&' -> "&amp;";
                      case '<' -> "&lt;";
                      case '>' -> "&gt;";
                      case '"' -> "&quot;";
                      default -> c < 0x80 ? Character.toString(c) : "&#" + c + ";";
                    }));
    return escaped.toString();
  }
}
