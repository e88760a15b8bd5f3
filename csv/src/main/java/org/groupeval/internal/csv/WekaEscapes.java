package org.groupeval.internal.csv;

import java.io.IOException;
import java.io.Reader;

/** Turns the backslashes that Weka writes inside single quotes into what CSV has in their place. */
final class WekaEscapes extends Reader {
  private final Reader source;
  private final char[] raw = new char[1 << 13];
  private final StringBuilder ready = new StringBuilder();
  private int given;
  private boolean afterBackslash;

  WekaEscapes(Reader source) {
    this.source = source;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (given == ready.length()) {
      if (!refill()) {
        return -1;
      }
    }
    int count = Math.min(length, ready.length() - given);
    ready.getChars(given, given + count, into, offset);
    given += count;
    return count;
  }

  private boolean refill() throws IOException {
    ready.setLength(0);
    given = 0;
    int count = source.read(raw);
    for (int i = 0; i < count; i++) {
      char c = raw[i];
      if (afterBackslash) {
        ready.append(c == '\'' ? "'" : c == '\\' || c == '"' || c == '%' ? "" : "\\").append(c);
      } else if (c != '\\') {
        ready.append(c);
      }
      afterBackslash = !afterBackslash && c == '\\';
    }
    if (count < 0 && afterBackslash) {
      ready.append('\\');
      afterBackslash = false;
    }
    return count >= 0 || !ready.isEmpty();
  }

  @Override
  public void close() throws IOException {
    source.close();
  }
}
