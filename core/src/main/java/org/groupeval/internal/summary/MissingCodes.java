package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;

/** Watches a column of numbers for a code such as -999, which surveys write for a missing one. */
final class MissingCodes {
  private static final double[] CODES = {9, 88, 99, 888, 998, 999, 9999, 99_999, 999_999};

  /** A code lies this many times the others' range beyond them. */
  private static final double FAR = 2;

  private static final int FEWEST_OTHERS = 20;

  private final Set<Double> seen = new TreeSet<>();
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private long others;

  void add(double value) {
    if (value == Math.rint(value) && Arrays.binarySearch(CODES, Math.abs(value)) >= 0) {
      seen.add(value);
    } else {
      least = Math.min(least, value);
      most = Math.max(most, value);
      others++;
    }
  }

  /** With the words for what the column holds. */
  List<Warning> warnings(String what) {
    double reach = FAR * (most - least);
    return seen.stream()
        .filter(code -> others >= FEWEST_OTHERS && reach > 0)
        .filter(code -> code < least - reach || code > most + reach)
        .limit(1)
        .map(
            code ->
                new Warning(
                    Warning.Code.HEAVY_TAILS,
                    "Among "
                        + what
                        + " is "
                        + Numbers.plain(code)
                        + ", far from all the rest. If that is a code for a missing value, every"
                        + " score is wrong: leave those cells blank."))
        .toList();
  }
}
