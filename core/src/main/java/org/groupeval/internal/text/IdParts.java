package org.groupeval.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the start of an id that may name a subject, where the rest names a visit or a side. */
public final class IdParts {
  /** With fewer starts than this, they are more likely sites. */
  public static final int FEWEST_STEMS = 8;

  private static final Pattern SPELT_OUT =
      Pattern.compile(
          "(?i)(?<!\\p{L})(patient|pat|pt|p|subject|subj|sub|participant|speaker|user)[-_"
              + " ]?\\d++(?=\\D)");
  private static final Pattern WITH_OCCASION =
      Pattern.compile(
          "(?i)(\\p{L}*[-_]?\\d++)[-_ .]*(l|r|left|right|od|os|pre|post"
              + "|(v|visit|t|trial|ses|session|run|day|night|rec)[-_]?\\d+)");
  private static final Pattern FILE_NAME = Pattern.compile(".*\\.\\p{L}\\w{1,4}");

  /** Outside a file's name, S01 is as often a site. */
  private static final Pattern IN_FILE_NAME =
      Pattern.compile("(?i)(.*?(?<!\\p{L})s\\d++).*\\d.*\\.\\p{L}\\w{1,4}");

  private static final Pattern WITH_TAIL =
      Pattern.compile("(\\p{L}*\\d++)([-_ .](?!0$)\\d{1,2}|[-_ ]?\\p{L})");

  private IdParts() {}

  /**
   * Where the words say so, as in P07_2 or 7_left. With all before it, which may be a site that
   * numbers its subjects anew.
   */
  public static Optional<String> subject(String id) {
    return SPELT_OUT
        .matcher(id)
        .results()
        .findFirst()
        .map(found -> id.substring(0, found.end()))
        .or(() -> start(WITH_OCCASION, id))
        .or(() -> start(IN_FILE_NAME, id));
  }

  /** Whether an id ends as a file's name does. */
  public static boolean isFileName(String id) {
    return FILE_NAME.matcher(id).matches();
  }

  /** The 7 of 7-2 or 7b, which may as well be a site or a family. */
  public static Optional<String> stem(String id) {
    return start(WITH_TAIL, id);
  }

  private static Optional<String> start(Pattern whole, String id) {
    Matcher parts = whole.matcher(id);
    return parts.matches() ? Optional.of(parts.group(1)) : Optional.empty();
  }
}
