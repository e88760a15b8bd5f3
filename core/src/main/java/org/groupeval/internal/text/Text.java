package org.groupeval.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;

/** Plain text for people: wrapping, quoting and lists. */
public final class Text {
  /** The width of every text report. */
  public static final int WIDTH = 80;

  private static final int LONGEST_QUOTE = 60;

  private Text() {}

  /** Wraps a paragraph; the result ends with a line break. */
  public static String wrap(String paragraph) {
    return wrap("", paragraph);
  }

  /** Wraps a paragraph behind a prefix, indenting later lines as far as the prefix reaches. */
  public static String wrap(String prefix, String paragraph) {
    StringBuilder out = new StringBuilder(prefix);
    String rest = printable(paragraph);
    int room = WIDTH - prefix.length();
    while (rest.length() > room) {
      int space = rest.lastIndexOf(' ', room);
      int end = space > 0 ? space : room - (Character.isLowSurrogate(rest.charAt(room)) ? 1 : 0);
      out.append(rest, 0, end).append('\n').append(" ".repeat(prefix.length()));
      rest = rest.substring(end).stripLeading();
    }
    return out.append(rest).append('\n').toString();
  }

  /** Spells out control characters, so that a label cannot break a line or steer a terminal. */
  public static String printable(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        out.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
      } else {
        out.append(c);
      }
    }
    return out.toString();
  }

  /** A user's text in quotes, shortened if it would swamp a message. */
  public static String quote(String text) {
    return "'" + printable(shorten(text, LONGEST_QUOTE)) + "'";
  }

  /** At most {@code length} characters, ending in dots where some were cut. */
  public static String shorten(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 3)) + "...";
  }

  /** The first few of a user's texts, quoted. */
  public static String quoted(Collection<String> texts) {
    return list(texts.stream().map(Text::quote).toList(), 6);
  }

  /** "a, b and c", or "a, b and 7 more". */
  public static String list(List<String> items, int most) {
    if (items.size() > most) {
      return String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
    }
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** "1 row" or "1,200 rows". */
  public static String count(double number, String noun) {
    return Numbers.whole(number)
        + " "
        + noun
        + (Math.round(number) == 1 ? "" : noun.endsWith("s") ? "es" : "s");
  }

  /** The text with its first letter in upper case. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** An enum constant as users type it: {@code THIN_SUPPORT} is {@code thin-support}. */
  public static String id(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
