package org.groupeval.internal.csv;

import java.text.Normalizer;
import java.util.Set;
import java.util.regex.Pattern;
import org.groupeval.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/** A field's text, tidied once however often it recurs. */
final class Field {
  static final Field EMPTY = new Field(new char[0]);

  /** Stands for a field that was read as a number at once. */
  static final Field NUMBER = new Field(new char[] {'0'});

  private static final Pattern WHOLE_WITH_ZEROS = Pattern.compile("-?\\d+[.,]0{1,2}");

  final char[] raw;
  final String text;
  final boolean multiline;
  private @Nullable String label;
  private byte missing;
  private boolean listed;

  Field(char[] raw) {
    this.raw = raw;
    int start = 0;
    int end = raw.length;
    while (start < end && blank(raw[start])) {
      start++;
    }
    while (end > start && blank(raw[end - 1])) {
      end--;
    }
    boolean plain = true;
    for (int i = start; i < end; i++) {
      plain &= raw[i] >= ' ' && raw[i] < 0x80;
    }
    String trimmed = new String(raw, start, end - start);
    text =
        plain ? trimmed : Normalizer.normalize(trimmed.replace('\u00a0', ' '), Normalizer.Form.NFC);
    multiline = !plain && (text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0);
  }

  /** Spaces of every kind, byte-order marks, and the end-of-file mark of old programs. */
  static boolean blank(char c) {
    return (c <= ' ' || c >= 0x80)
        && (Character.isWhitespace(c)
            || Character.isSpaceChar(c)
            || c == '\ufeff'
            || c == '\u200b'
            || c == 0x1a);
  }

  boolean missing() {
    if (missing == 0) {
      missing = (byte) (Labels.isMissingMark(text) ? 1 : -1);
    }
    return missing > 0;
  }

  /** Adds the text to a file's set, without a lookup each time that it recurs. */
  void listIn(Set<String> texts) {
    if (!listed) {
      texts.add(text);
      // The constants serve every file.
      listed = raw.length > 0 && !equals(NUMBER);
    }
  }

  /** The text as a class: pandas writes 1 as 1.0 in any column that has a gap. */
  String label() {
    if (label == null) {
      label =
          text.endsWith("0") && WHOLE_WITH_ZEROS.matcher(text).matches()
              ? text.replaceFirst("[.,]0+$", "")
              : text;
    }
    return label;
  }
}
