package org.groupeval.report.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Writes CSV that a spreadsheet shows as it is, and never runs. */
public final class Spreadsheet {
  private Spreadsheet() {}

  /** A number that is kept as it was written. */
  record Figure(String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  public static String of(
      List<String> columns, Stream<? extends List<? extends @Nullable Object>> lines) {
    java.io.StringWriter text = new java.io.StringWriter();
    // A spreadsheet set to semicolons would otherwise start a new cell, and so a formula, inside a
    // label.
    QuoteStrategy semicolons =
        new QuoteStrategy() {
          @Override
          public boolean quoteValue(int line, int field, String value) {
            return value.contains(";");
          }
        };
    try (CsvWriter csv =
        CsvWriter.builder().lineDelimiter(LineDelimiter.LF).quoteStrategy(semicolons).build(text)) {
      csv.writeRecord(columns.stream().map(Spreadsheet::cell).toList());
      lines.forEachOrdered(line -> csv.writeRecord(line.stream().map(Spreadsheet::cell).toList()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A leading apostrophe keeps text that looks like a formula from being run as one. */
  private static String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return Text.printable(text).replaceAll("(^|;)(?=\\s*[=+\\-@])", "$1'");
    }
    return value == null ? "" : value.toString();
  }
}
