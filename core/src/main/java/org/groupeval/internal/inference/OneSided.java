package org.groupeval.internal.inference;

import org.groupeval.internal.text.Numbers;

/**
 * Whether the bound on one side clears a null value, at {@code alpha}. The bound and the p-value
 * always agree.
 */
public record OneSided(int side, double nullValue, double alpha, double bound, double pValue) {
  static OneSided of(Bounds bounds, double estimate, int side, double nullValue, double alpha) {
    double bound = bounds.bound(side, alpha);
    double p =
        side * (nullValue - estimate) > 0
            ? bounds.tailReaching(side, nullValue)
            : 1 - bounds.tailReaching(-side, nullValue);
    // The search for p has rounding error, so at the very edge the bound decides.
    return new OneSided(
        side, nullValue, alpha, bound, agreeing(p, alpha, side * (nullValue - bound) > 0));
  }

  static double agreeing(double p, double alpha, boolean rejected) {
    return rejected ? Math.min(p, Math.nextDown(alpha)) : Math.max(p, alpha);
  }

  String describe(boolean paired) {
    boolean lower = side == Bounds.LOWER;
    return "the one-sided "
        + Numbers.significant(100 * (1 - alpha), alpha > 1e-3 ? 4 : 6)
        + "% "
        + (lower ? "lower" : "upper")
        + " bound"
        + (paired ? " of the difference" : "")
        + ", "
        + Numbers.apart(bound, nullValue)
        + ", is "
        + (pValue < alpha ? "" : "not ")
        + (lower ? "above " : "below ")
        + Numbers.plain(nullValue);
  }
}
