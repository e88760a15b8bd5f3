package org.groupeval.internal.csv;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.groupeval.InputException;

/**
 * Records, from {@link PlainLines} while it can and then from FastCSV, one at a time, without a new
 * string for each value that has come before.
 */
final class Records extends CsvCallbackHandler<Records> {
  static final int LONGEST_LINE = 1_000_000;
  static final int MOST_COLUMNS = 100_000;

  private final FieldCache cache = new FieldCache();
  private final Iterator<Records> iterator;
  private final PlainLines plain;
  private boolean parsing;
  private long plainLines;
  private Field[] fields = {};
  private boolean[] skipped = {};
  private int length;

  /**
   * Columns whose plain decimals go straight into {@link #numbers}. Numbers seldom recur, so the
   * cache would only cost time.
   */
  boolean[] numeric = {};

  double[] numbers = {};

  /** Whether 1.234 is known to be a decimal number. */
  boolean pointIsDecimal;

  long line;
  int width;

  /** The number of fields up to the last one that is not blank. */
  int filledWidth;

  boolean firstQuoted;

  /** Whether the record holds {@link Replay#END}. */
  boolean atEnd;

  boolean endInQuotes;

  Records(Reader reader, char separator, char quote) {
    plain = new PlainLines(quote == '\'' ? new WekaEscapes(reader) : reader, separator, quote);
    iterator =
        CsvReader.builder()
            .fieldSeparator(separator)
            .quoteCharacter(quote)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(separator != ' ')
            .maxBufferSize(LONGEST_LINE + 2)
            .build(this, plain)
            .iterator();
  }

  /** From now on these columns read as empty, which saves time. */
  void skip(boolean[] columns) {
    skipped = columns;
  }

  /** Moves to the next record; throws {@link CsvParseException} or {@link UncheckedIOException}. */
  boolean next() {
    if (!parsing && nextPlain()) {
      return true;
    }
    parsing = true;
    try {
      return iterator.hasNext() && iterator.next() != null;
    } catch (CsvParseException e) {
      // FastCSV wraps everything, and a full heap must not pass for a damaged file.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof InputException ofSource ? ofSource : e;
    }
  }

  private boolean nextPlain() {
    beginRecord(1);
    try {
      if (!plain.next()) {
        return false;
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    plainLines++;
    int[] starts = plain.starts;
    for (int i = 0; i < plain.fields; i++) {
      add(plain.text, starts[i], starts[i + 1] - 1 - starts[i], plain.hashes[i], false);
    }
    return true;
  }

  Field field(int column) {
    return column < width ? fields[column] : Field.EMPTY;
  }

  List<String> texts() {
    return Arrays.stream(fields, 0, width).map(field -> field.text).toList();
  }

  @Override
  protected void beginRecord(long startingLineNumber) {
    line = plainLines + startingLineNumber;
    width = 0;
    filledWidth = 0;
    length = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int count, boolean quoted) {
    length += count + 1;
    if (length > LONGEST_LINE + 1 || width == MOST_COLUMNS) {
      throw new CsvParseException("The line is past the maximum.");
    }
    int hash = 0;
    for (int i = 0; i < count && !skips(width); i++) {
      hash = FieldCache.hash(hash, buffer[offset + i]);
    }
    add(buffer, offset, count, hash, quoted);
  }

  private boolean skips(int column) {
    return column < skipped.length && skipped[column];
  }

  private void add(char[] buffer, int offset, int count, int hash, boolean quoted) {
    if (width == fields.length) {
      fields = Arrays.copyOf(fields, 2 * width + 8);
    }
    firstQuoted = width == 0 ? quoted : firstQuoted;
    atEnd = count > 0 && buffer[offset + count - 1] == Replay.END;
    endInQuotes = atEnd && quoted;
    fields[width] =
        skips(width)
            ? Field.EMPTY
            : width < numeric.length && numeric[width] && readDecimal(buffer, offset, count)
                ? Field.NUMBER
                : cache.field(buffer, offset, count, hash);
    width++;
    for (int i = 0; i < count; i++) {
      if (!Field.blank(buffer[offset + i])) {
        filledWidth = width;
        break;
      }
    }
  }

  private boolean readDecimal(char[] buffer, int offset, int count) {
    numbers[width] = NumberStyle.plainDecimal(buffer, offset, count, pointIsDecimal);
    return !Double.isNaN(numbers[width]);
  }

  @Override
  protected RecordType getRecordType() {
    return RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return width;
  }

  @Override
  protected void setComment(char[] buffer, int offset, int count) {
    throw new IllegalStateException("The parser is not set to read comments.");
  }

  @Override
  protected void setEmpty() {
    width = 0;
  }

  @Override
  protected Records buildRecord() {
    return this;
  }
}
