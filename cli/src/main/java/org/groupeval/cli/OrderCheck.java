package org.groupeval.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.IdParts;
import org.groupeval.internal.text.Shell;
import org.groupeval.internal.text.Text;

/**
 * Where rows are paired by their order, watches the unused columns for an id that says otherwise.
 */
final class OrderCheck {
  private static final Pattern ID =
      Pattern.compile(
          "(?i)(.*[._"
              + " =-])?(id|idx|index|key|uuid|file(.?name)?|path|image|img|row|sample|case|item)|(?-i:.*[a-z]I[dD])");
  private static final int FEWEST_MOVED = 10;
  private static final int SAMPLE = 1000;

  /** One side's copy of a column, where it differs from that of the rows that it is paired with. */
  private static final class Differences {
    /** 0 if both hold the same values, in whatever order. */
    long balance;

    long rows;
    final Set<String> sample = new HashSet<>();
  }

  private record Copy(String column, String side) {}

  private final Map<Copy, Differences> copies = new LinkedHashMap<>();

  static boolean looksLikeAnId(String column) {
    return ID.matcher(column).matches() || ColumnNames.isBareId(column);
  }

  void see(String column, String side, String first, String own) {
    if (first.equals(own)) {
      return;
    }
    String theirs = bare(first);
    String ours = bare(own);
    if (!theirs.equals(ours)) {
      Differences seen = copies.computeIfAbsent(new Copy(column, side), copy -> new Differences());
      seen.balance += hash(ours) - hash(theirs);
      if (++seen.rows <= SAMPLE) {
        seen.sample.add(ours);
      }
    }
  }

  /** One file often has an image's name with its extension, and the other without. */
  private static String bare(String value) {
    String text = CsvFile.tidyLabel(value);
    return IdParts.isFileName(text) ? text.substring(0, text.lastIndexOf('.')) : text;
  }

  private static long hash(String text) {
    return new SplittableRandom(text.hashCode()).nextLong();
  }

  /**
   * Once all rows are paired. A column that is named like an id stops the run; one that only looks
   * like it warns.
   */
  List<Warning> finish() {
    List<Warning> warnings = new ArrayList<>();
    copies.forEach(
        (copy, seen) -> {
          boolean named = ID.matcher(copy.column()).matches();
          String shuffled =
              Text.quote(copy.side())
                  + " has the same values of "
                  + (copy.column().isBlank()
                      ? "its unnamed first column"
                      : Text.quote(copy.column()))
                  + " in another order";
          if (seen.balance == 0 && named) {
            throw new InputException(
                shuffled
                    + ", so the rows cannot be paired by their order. Pair them with --key "
                    + Shell.line(List.of(copy.column()))
                    + ".");
          }
          if (seen.balance == 0
              && seen.rows >= FEWEST_MOVED
              && seen.sample.size() == Math.min(seen.rows, SAMPLE)
              && !copy.column().toLowerCase(Locale.ROOT).contains("rank")) {
            warnings.add(
                new Warning(
                    Warning.Code.ODD_IDS,
                    shuffled
                        + ". If that column identifies a row, the wrong rows were paired: name it"
                        + " with --key"
                        + (copy.column().isBlank() ? " 1." : ".")));
          }
        });
    return warnings;
  }
}
