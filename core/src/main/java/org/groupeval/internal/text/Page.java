package org.groupeval.internal.text;

import java.util.List;
import java.util.function.Function;

/** A report's words and figures, in the order in which every format shows them. */
public record Page(String title, List<Section> sections) {
  private static volatile Function<Object, Page> reader =
      report -> {
        throw new IllegalStateException("No report has been made.");
      };

  /** How a paragraph stands out. */
  public enum Style {
    PLAIN,
    NOTE,
    VERDICT,
    SHOWN,
    REFUTED,
    WARNING,
    ROUTINE
  }

  /** A paragraph or a table. */
  public sealed interface Block permits Paragraph, Table {}

  public record Paragraph(Style style, String text) implements Block {}

  /** Its first column holds labels. */
  public record Table(List<Column> columns, List<Row> rows) implements Block {}

  /** The width is that of plain text; a column of words is set to the left. */
  public record Column(String title, int width, boolean words) {}

  /** A row with one cell heads the indented rows below it. */
  public record Row(List<String> cells, boolean indented) {}

  /** Plain text leaves out the heading of a section whose table speaks for itself. */
  public record Section(String heading, boolean headedInText, List<Block> blocks) {}

  /**
   * The page of a {@code Report}. Formats in other modules get it here, which keeps pages out of
   * the public API.
   */
  public static Page of(Object report) {
    return reader.apply(report);
  }

  public static void readWith(Function<Object, Page> pages) {
    reader = pages;
  }

  public static List<Block> paragraphs(Style style, List<String> texts) {
    return texts.stream().<Block>map(text -> new Paragraph(style, text)).toList();
  }
}
