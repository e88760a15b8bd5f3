package org.groupeval.internal.text;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the start of an id that may name a subject, where the rest names a visit or a side. */
public final class IdParts {
  /** With fewer starts than this, they are more likely sites. */
  public static final int FEWEST_STEMS = 8;

  /** The patterns are slow on a whole text. */
  private static final int LONGEST = 200;

  private static final Pattern SPELT_OUT =
      Pattern.compile(
          "(?i)(?<!\\p{L})(patient|pat|pt|p|subject|subj|sub|participant|speaker|user)[-_"
              + " ]?\\d++(?=\\D)");
  private static final Pattern WITH_OCCASION =
      Pattern.compile(
          "(?i)(.*?\\d++)[-_ .]*(l|r|left|right|od|os|pre|post|baseline"
              + "|(fu|follow.?up|aug|copy|[hv]?flip(ped)?|rot(ated)?|mirror(ed)?|re(scan|test|peat))[-_]?\\d*"
              + "|(v|visit|t|trial|ses|session|run|day|night|rec|mr|scan)[-_]?\\d+)");

  /** Any other word may be a site, which numbers its subjects anew. */
  private static final Pattern WORD = Pattern.compile("[-_ ]\\p{L}{2,}");

  private static final Pattern FILE_NAME = Pattern.compile(".*\\.\\p{L}\\w{1,4}");

  /** Outside a file's name, S01 is as often a site. */
  private static final Pattern IN_FILE_NAME =
      Pattern.compile("(?i)(.*?(?<!\\p{L})s\\d++).*\\d.*\\.\\p{L}\\w{1,4}");

  private static final Pattern WITH_TAIL =
      Pattern.compile("(\\p{L}*\\d++)([-_ .](?!0$)\\d{1,2}|[-_ ]?\\p{L}|[-_ ]\\p{L}+)");

  private IdParts() {}

  /**
   * Where the words say so, as in P07_2 or 7_left. With all before it, which may be a site that
   * numbers its subjects anew.
   */
  public static Optional<String> subject(String id) {
    return isOneCode(id) || id.length() > LONGEST
        ? Optional.empty()
        : SPELT_OUT
            .matcher(id)
            .results()
            .findFirst()
            .filter(found -> !WORD.matcher(id.substring(found.end())).matches())
            .map(found -> id.substring(0, found.end()))
            .or(() -> start(WITH_OCCASION, id))
            .or(() -> start(IN_FILE_NAME, id));
  }

  /** Letters and then digits, as most ids are. There may be a million, so this is no pattern. */
  public static boolean isOneCode(String id) {
    return id.chars().dropWhile(Character::isLetter).allMatch(Character::isDigit);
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
