package org.groupeval.internal.inference;

import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Beta;

/**
 * Commons Math's distributions. Its own t and beta quantiles have an absolute accuracy, which is
 * too coarse for small tails, so those are solved for here on a log scale.
 */
public final class Quantiles {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final double SMALLEST_LOG = -700;

  private Quantiles() {}

  public static double normalCdf(double z) {
    return NORMAL.cumulativeProbability(z);
  }

  /** The z with this much above it. */
  public static double z(double tail) {
    return -NORMAL.inverseCumulativeProbability(tail);
  }

  public static double studentCdf(double df, double t) {
    return new TDistribution(null, df).cumulativeProbability(t);
  }

  /** The t with this much above it. */
  public static double student(double df, double tail) {
    if (tail >= 0.5) {
      return tail == 0.5 ? 0 : -student(df, 1 - tail);
    }
    double z = z(tail);
    if (z < 1e-4 || df > 1e7) {
      return z;
    }
    double target = Math.log(2 * tail);
    UnivariateFunction excess =
        logT -> log(Beta.regularizedBeta(df / (df + Math.exp(2 * logT)), df / 2, 0.5)) - target;
    double low = Math.log(z) - 0.01;
    double high = low + (1 + z * z) / df + 0.02;
    while (excess.value(high) > 0) {
      high += high - low;
    }
    return Math.exp(root(excess, low, high));
  }

  public static double chiSquared(double df, double share) {
    return new ChiSquaredDistribution(null, df).inverseCumulativeProbability(share);
  }

  /**
   * The larger of {@code floor} and the lower Clopper-Pearson end for a share of {@code trials}.
   */
  static double clopperPearsonAbove(double floor, double share, double trials, double tail) {
    if (share >= 1) {
      return Math.max(floor, Math.pow(tail, 1 / trials));
    }
    double successes = share * trials;
    double target = Math.log(tail);
    UnivariateFunction excess =
        logP ->
            log(Beta.regularizedBeta(Math.exp(logP), successes, trials - successes + 1)) - target;
    double start = log(floor);
    return excess.value(start) >= 0 ? floor : Math.exp(root(excess, start, 0));
  }

  public static double root(UnivariateFunction function, double low, double high) {
    return new BrentSolver(1e-12).solve(1000, function, low, high);
  }

  private static double log(double value) {
    return Math.max(SMALLEST_LOG, Math.log(value));
  }
}
