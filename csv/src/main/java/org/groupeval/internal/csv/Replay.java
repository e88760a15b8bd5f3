package org.groupeval.internal.csv;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;

/**
 * Reads ahead so that the layout can be worked out, then gives the whole text, followed by a line
 * with {@link #END}. FastCSV accepts a quote that never closes; it shows here as a field that has
 * swallowed that line.
 */
final class Replay extends Reader {
  /** A character that Unicode keeps out of text. */
  static final char END = '\uffff';

  private static final int HEAD = 1 << 16;
  private static final int HEAD_LINES = 30;

  private final Reader source;
  private final String head;
  private Reader current;
  private @Nullable IOException deferred;
  private boolean ended;
  private boolean whole;
  private char last = '\n';

  Replay(Reader source) {
    this.source = source;
    StringBuilder start = new StringBuilder();
    char[] buffer = new char[HEAD];
    try {
      int lines = 0;
      while (!whole
          && (start.length() < HEAD
              || (lines < HEAD_LINES && start.length() <= 3 * Records.LONGEST_LINE))) {
        int count = source.read(buffer);
        whole = count < 0;
        for (int i = 0; i < count; i++) {
          lines += buffer[i] == '\n' || buffer[i] == '\r' ? 1 : 0;
        }
        start.append(buffer, 0, Math.max(0, count));
      }
    } catch (IOException e) {
      deferred = e;
    }
    head = start.toString().replaceFirst("^\ufeff+", "");
    current = new StringReader(head);
  }

  String head() {
    return head;
  }

  /** Whether the head is all the text. */
  boolean whole() {
    return whole;
  }

  /** What stopped the reading ahead, if anything did. */
  @Nullable IOException deferred() {
    return deferred;
  }

  /** Once all is read: whether the last line had its line end. */
  boolean terminated() {
    return last == '\n' || last == '\r';
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public int read(char[] into, int offset, int length) throws IOException {
    int count = current.read(into, offset, length);
    if (count < 0 && !ended) {
      if (deferred != null) {
        throw deferred;
      }
      ended = current == source;
      current = ended ? new StringReader("\n" + END) : source;
      return read(into, offset, length);
    }
    if (count > 0 && !ended) {
      last = into[offset + count - 1];
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
