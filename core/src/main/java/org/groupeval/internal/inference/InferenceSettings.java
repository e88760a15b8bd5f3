package org.groupeval.internal.inference;

import org.groupeval.Method;
import org.groupeval.Weighting;
import org.groupeval.internal.summary.Decisions;

/**
 * How intervals and tests are worked out.
 *
 * @param draws 0 where the method decides
 */
public record InferenceSettings(
    Method method,
    Weighting weighting,
    double level,
    double alpha,
    long seed,
    int draws,
    Decisions decisions) {
  public static final InferenceSettings DEFAULTS =
      new InferenceSettings(Method.JACKKNIFE, Weighting.ROWS, 0.95, 0.05, 1, 0, Decisions.NONE);
  public static final int MOST_DRAWS = 4_000_000;

  public IntervalMethod procedure() {
    return IntervalMethod.of(method);
  }

  public InferenceSettings with(Method other) {
    return new InferenceSettings(other, weighting, level, alpha, seed, draws, decisions);
  }

  public InferenceSettings with(Decisions other) {
    return new InferenceSettings(method, weighting, level, alpha, seed, draws, other);
  }

  public InferenceSettings withAlpha(double other) {
    return new InferenceSettings(method, weighting, level, other, seed, draws, decisions);
  }

  /** What a two-sided interval leaves out on each side. */
  public double tail() {
    return (1 - level) / 2;
  }
}
