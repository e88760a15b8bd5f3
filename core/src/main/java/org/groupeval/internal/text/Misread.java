package org.groupeval.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/**
 * Matches text to what it becomes in a reader that goes by Java's default encoding, as Weka's
 * loaders do.
 */
public final class Misread {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);
  private static final String MARK_ON_WINDOWS = asWindows(BYTE_ORDER_MARK);

  private Misread() {}

  /** Whether the two are one text, of which one may have been read in the wrong encoding. */
  public static boolean same(String first, String second) {
    String one = unmarked(first);
    String other = unmarked(second);
    return one.equals(other) || becomes(one, other) || becomes(other, one);
  }

  /** Whether every encoding reads it alike. */
  public static boolean isPlain(String text) {
    return text.chars().allMatch(letter -> letter < 128);
  }

  /** Without the mark with which Excel starts a UTF-8 file. */
  public static String unmarked(String text) {
    return text.replace(BYTE_ORDER_MARK, "").replace(MARK_ON_WINDOWS, "");
  }

  private static boolean becomes(String right, String misread) {
    return !isPlain(right)
        && !isPlain(misread)
        && (asWindows(right).equals(misread)
            || new String(right.getBytes(WINDOWS), UTF_8).equals(misread));
  }

  private static String asWindows(String text) {
    return new String(text.getBytes(UTF_8), WINDOWS);
  }
}
