package org.groupeval.internal.csv;

import java.io.IOException;
import java.io.Reader;

/**
 * Splits lines for as long as they hold no quote, which needs no parser and is quicker than one. At
 * the first line that it cannot take, it becomes a reader of all the text that is left.
 */
final class PlainLines extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final int MOST_FIELDS = 1 << 12;

  final char[] text = new char[BUFFER];

  /**
   * Field i of the line is {@code text} from {@code starts[i]} to before {@code starts[i + 1] - 1}.
   */
  final int[] starts = new int[MOST_FIELDS + 1];

  /** Each field's {@link FieldCache#hash}, which costs nothing on the way. */
  final int[] hashes = new int[MOST_FIELDS];

  int fields;

  private final Reader source;
  private final char separator;
  private final char quote;
  private int position;
  private int limit;

  PlainLines(Reader source, char separator, char quote) {
    this.source = source;
    this.separator = separator;
    this.quote = quote;
  }

  /** Splits the next line; false, with the line unread, if it needs the parser or has no end. */
  boolean next() throws IOException {
    int stop = scan();
    while (stop == limit || (stop == limit - 1 && text[stop] == '\r')) {
      if (!fill()) {
        return false;
      }
      stop = scan();
    }
    if (text[stop] != '\n' && text[stop] != '\r') {
      return false;
    }
    fields = stop == position ? 0 : fields;
    position = stop + (text[stop] == '\r' && text[stop + 1] == '\n' ? 2 : 1);
    return true;
  }

  /**
   * Notes the fields up to a line end, a quote, one field too many or the limit, and says where.
   */
  private int scan() {
    int at = position;
    int count = 0;
    int hash = 0;
    starts[0] = at;
    for (; at < limit; at++) {
      char c = text[at];
      if (c == separator && count < MOST_FIELDS - 1) {
        hashes[count++] = hash;
        starts[count] = at + 1;
        hash = 0;
      } else if (c == '\n' || c == '\r' || c == quote || c == separator) {
        break;
      } else {
        hash = FieldCache.hash(hash, c);
      }
    }
    hashes[count++] = hash;
    starts[count] = at + 1;
    fields = count;
    return at;
  }

  private boolean fill() throws IOException {
    System.arraycopy(text, position, text, 0, limit - position);
    limit -= position;
    position = 0;
    int count = limit == BUFFER ? -1 : source.read(text, limit, BUFFER - limit);
    limit += Math.max(0, count);
    return count > 0;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    if (position == limit) {
      return source.read(into, offset, length);
    }
    int count = Math.min(length, limit - position);
    System.arraycopy(text, position, into, offset, count);
    position += count;
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
