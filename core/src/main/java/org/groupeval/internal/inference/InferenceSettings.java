package org.groupeval.internal.inference;

import org.groupeval.Method;
import org.groupeval.Weighting;

/**
 * How intervals and tests are worked out.
 *
 * @param draws 0 where the method decides
 */
public record InferenceSettings(
    Method method, Weighting weighting, double level, double alpha, long seed, int draws) {
  public static final InferenceSettings DEFAULTS =
      new InferenceSettings(Method.JACKKNIFE, Weighting.ROWS, 0.95, 0.05, 1, 0);
  public static final int MOST_DRAWS = 4_000_000;

  public IntervalMethod procedure() {
    return IntervalMethod.of(method);
  }

  public InferenceSettings with(Method other) {
    return new InferenceSettings(other, weighting, level, alpha, seed, draws);
  }

  /** What a two-sided interval leaves out on each side. */
  public double tail() {
    return (1 - level) / 2;
  }
}
