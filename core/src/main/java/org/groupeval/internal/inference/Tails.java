package org.groupeval.internal.inference;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** Searches over tails, on one fixed ladder so that bounds and p-values agree. */
public final class Tails {
  /** From 0.5 down to about 1e-12, evenly on the normal scale. */
  private static final double[] LADDER =
      IntStream.rangeClosed(0, 70).mapToDouble(step -> Quantiles.normalCdf(-step / 10.0)).toArray();

  private Tails() {}

  /** The largest tail at which a function is 0 or more; the ladder's last rung if there is none. */
  static double reaching(DoubleUnaryOperator overshoot) {
    for (int rung = 0; rung < LADDER.length; rung++) {
      if (overshoot.applyAsDouble(LADDER[rung]) >= 0) {
        return rung == 0 ? LADDER[0] : between(overshoot, LADDER[rung], LADDER[rung - 1]);
      }
    }
    return LADDER[LADDER.length - 1];
  }

  private static double between(DoubleUnaryOperator overshoot, double reached, double missed) {
    // The solver takes anything below 1e-15 for 0, which an amount in tiny units must not be.
    double span = overshoot.applyAsDouble(reached) - overshoot.applyAsDouble(missed);
    double unit = span > 0 && span < 1e-5 ? span : 1;
    // A clipped end stays at exactly 0 over a stretch, which must not pass for the root.
    return reached
        * Quantiles.root(
            ratio -> {
              double value = overshoot.applyAsDouble(Math.min(missed, ratio * reached));
              return value == 0 ? 1e-14 : value / unit;
            },
            1,
            missed / reached * (1 + 1e-15));
  }

  /** The largest value of a function over the tails from alpha to 0.5. */
  static double largest(DoubleUnaryOperator function, double alpha) {
    double largest = function.applyAsDouble(alpha);
    for (int rung = 0; rung < LADDER.length && LADDER[rung] > alpha; rung++) {
      largest = Math.max(largest, function.applyAsDouble(LADDER[rung]));
    }
    return largest;
  }
}
