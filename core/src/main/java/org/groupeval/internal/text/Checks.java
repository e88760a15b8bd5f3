package org.groupeval.internal.text;

import org.groupeval.InputException;

/** Argument checks, all of which also refuse NaN. */
public final class Checks {
  private Checks() {}

  public static double between(String what, double value, double least, double most) {
    if (!(value >= least && value <= most && Double.isFinite(value))) {
      String range =
          Double.isFinite(least) && Double.isFinite(most)
              ? "lie between " + Numbers.plain(least) + " and " + Numbers.plain(most)
              : "be a finite number in the metric's range";
      throw new InputException(
          "The "
              + what
              + " must "
              + range
              + ", but is "
              + Numbers.plain(value)
              + "."
              + hint(value, least, most));
    }
    return value;
  }

  public static double positiveBelow(String what, double value, double limit) {
    if (!(value > 0 && value < limit)) {
      String below = Double.isFinite(limit) ? " and below " + Numbers.plain(limit) : "";
      throw new InputException(
          "The "
              + what
              + " must be above 0"
              + below
              + ", but is "
              + Numbers.plain(value)
              + "."
              + hint(value, Double.MIN_VALUE, limit));
    }
    return value;
  }

  /** Users give percentages for shares, and alpha for the level. */
  private static String hint(double value, double least, double most) {
    double meant = Math.abs(value) >= 1 ? value / 100 : value < 0 ? -value : 1 - value;
    return value != 0 && meant >= least && meant <= most
        ? " Did you mean " + Numbers.plain(meant) + "?"
        : "";
  }
}
