package org.groupeval.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.internal.csv.Damage;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Lines that Weka wrote, with its own kind of quotes. Weka itself cannot be linked to here, for its
 * licence.
 */
abstract class WekaText implements Rows {
  private static final int LONGEST_LINE = 1_000_000;

  private final String name;
  private final Reader text;
  long line;

  WekaText(String name, Reader text) {
    this.name = name;
    this.text = new BufferedReader(text);
  }

  /** Null at the end. */
  final @Nullable String readLine() {
    try {
      StringBuilder read = new StringBuilder();
      int c = text.read();
      if (c < 0) {
        return null;
      }
      line++;
      for (; c >= 0 && c != '\n'; c = text.read()) {
        if (read.append((char) c).length() > LONGEST_LINE) {
          throw error(
              "the line is over the limit of "
                  + Numbers.whole(LONGEST_LINE)
                  + " characters. Look for missing line ends.");
        }
      }
      return read.toString().replace("\ufeff", "").strip();
    } catch (IOException e) {
      throw error(Damage.describe(e));
    }
  }

  final InputException error(String message) {
    return new InputException(name + ", line " + line + ": " + message);
  }

  /** A quote opens a value, or follows the number of a class, and a backslash escapes inside it. */
  final List<String> split(String fields, String separators) {
    List<String> values = new ArrayList<>();
    StringBuilder value = new StringBuilder();
    char quote = 0;
    for (int i = 0; i < fields.length(); i++) {
      char c = fields.charAt(i);
      if (quote != 0) {
        if (c == quote) {
          quote = 0;
        } else {
          value.append(c == '\\' && i + 1 < fields.length() ? fields.charAt(++i) : c);
        }
      } else if ((c == '\'' || c == '"') && value.toString().matches("\\s*|\\d+:|\\s*\\d+ +")) {
        quote = c;
      } else if (separators.indexOf(c) >= 0) {
        values.add(value.toString().strip());
        value.setLength(0);
      } else {
        value.append(c);
      }
    }
    if (quote != 0) {
      throw error("a quote opens here and never closes. Mend the line.");
    }
    values.add(value.toString().strip());
    return values;
  }

  final List<String> requireWidth(List<String> fields) {
    if (fields.size() != header().size()) {
      throw error(
          "the row has "
              + Text.count(fields.size(), "field")
              + ", but the header has "
              + header().size()
              + ". The file may be cut off. Mend or remove the line.");
    }
    return fields;
  }

  @Override
  public long position() {
    return line;
  }

  @Override
  public final void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
