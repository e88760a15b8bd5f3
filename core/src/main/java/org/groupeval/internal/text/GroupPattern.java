package org.groupeval.internal.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groupeval.InputException;

/** Finds a group id inside a longer text, such as a file's name. */
public final class GroupPattern {
  /**
   * Characters that one search may look at. An ordinary pattern needs a few for each one of the
   * text.
   */
  private static final int MOST_STEPS = 1_000_000;

  private final Pattern pattern;

  public GroupPattern(String regex) {
    try {
      pattern = Pattern.compile(regex);
    } catch (java.util.regex.PatternSyntaxException e) {
      throw new InputException(
          "The group pattern "
              + Text.quote(regex)
              + " is no regular expression ("
              + e.getDescription()
              + "). Write one such as P(\\d+).",
          e);
    }
  }

  /** The first capture, or the whole match if the pattern has no brackets. */
  public String find(String text) {
    try {
      Matcher match = pattern.matcher(new Counted(text));
      String id = match.find() ? match.group(Math.min(1, match.groupCount())) : null;
      if (id == null || id.isBlank()) {
        throw new InputException(
            "The group pattern "
                + Text.quote(pattern.pattern())
                + " finds no id in "
                + Text.quote(text)
                + ". Correct one of them.");
      }
      return id;
    } catch (StackOverflowError e) {
      throw runaway(text);
    }
  }

  private InputException runaway(String text) {
    return new InputException(
        "The group pattern "
            + Text.quote(pattern.pattern())
            + " takes too long on "
            + Text.quote(text)
            + ". Simplify it: avoid a repeat inside a repeat.");
  }

  /** Java's matcher has no limit of its own. */
  private final class Counted implements CharSequence {
    private final String text;
    private int steps;

    Counted(String text) {
      this.text = text;
    }

    @Override
    public char charAt(int index) {
      if (++steps > MOST_STEPS) {
        throw runaway(text);
      }
      return text.charAt(index);
    }

    @Override
    public int length() {
      return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
      return text.subSequence(start, end);
    }

    @Override
    public String toString() {
      return text;
    }
  }
}
