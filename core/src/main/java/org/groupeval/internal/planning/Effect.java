package org.groupeval.internal.planning;

import java.util.OptionalDouble;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.inference.Quantiles;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.metric.Scale;

/**
 * How far an expected value lies beyond a claim's null value, on the scale that the method tests
 * on.
 */
record Effect(Claim claim, IntervalMethod method) {
  private static final int STEPS = 1000;

  double nullValue() {
    return claim.nullValues().get(0);
  }

  private Range range() {
    return claim.isPaired() ? claim.metric().range().differences() : claim.metric().range();
  }

  private Scale scale() {
    return method.planning() == IntervalMethod.Planning.SMALL_SAMPLE && !claim.isPaired()
        ? claim.metric().traits().scale()
        : Scale.PLAIN;
  }

  /** Above 0 where the claim is true. */
  double of(double expected) {
    int sign = claim.metric().sign();
    double plain = sign * (expected - nullValue());
    if (scale() != Scale.LOGIT) {
      double onScale = -sign * scale().distance(expected, nullValue());
      return Double.isFinite(onScale) ? onScale : Math.min(plain, 0);
    }
    double p = range().toShare(expected);
    double p0 = range().toShare(nullValue());
    double onLogitScale =
        sign * Math.log(p / (1 - p) * (1 - p0) / p0) * p * (1 - p) * range().width();
    return Double.isFinite(onLogitScale) ? onLogitScale : Math.min(plain, 0);
  }

  /** The value nearest the null with this effect, if the metric's range has one. */
  OptionalDouble valueWith(double effect) {
    int sign = claim.metric().sign();
    double best = sign > 0 ? range().most() : range().least();
    if (scale() == Scale.PLAIN) {
      double value = nullValue() + sign * effect;
      return sign * value <= sign * best ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
    double step = (best - nullValue()) / STEPS;
    for (int i = 1; i < STEPS; i++) {
      if (of(nullValue() + i * step) >= effect) {
        return OptionalDouble.of(
            nullValue()
                + step * Quantiles.root(x -> of(nullValue() + x * step) - effect, i - 1, i));
      }
    }
    return OptionalDouble.empty();
  }
}
