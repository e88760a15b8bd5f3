package org.groupeval;

import java.util.OptionalDouble;

/**
 * How far an expected value lies beyond a claim's null value, on the scale that the method tests
 * on.
 */
record Effect(Hypothesis hypothesis, Method method) {
  private static final int STEPS = 1000;

  double nullValue() {
    return hypothesis.nullValues().get(0);
  }

  private Range range() {
    return hypothesis.isPaired()
        ? hypothesis.metric().range().differences()
        : hypothesis.metric().range();
  }

  private boolean logit() {
    return method == Method.JACKKNIFE && !hypothesis.isPaired() && range().finite();
  }

  /** Above 0 where the claim is true. */
  double of(double expected) {
    int sign = hypothesis.metric().sign();
    double plain = sign * (expected - nullValue());
    if (!logit()) {
      return plain;
    }
    double p = range().toShare(expected);
    double p0 = range().toShare(nullValue());
    double onLogitScale =
        sign * Math.log(p / (1 - p) * (1 - p0) / p0) * p * (1 - p) * range().width();
    return Double.isFinite(onLogitScale) ? onLogitScale : Math.min(plain, 0);
  }

  /** The value nearest the null with this effect, if the metric's range has one. */
  OptionalDouble valueWith(double effect) {
    int sign = hypothesis.metric().sign();
    double best = sign > 0 ? range().most() : range().least();
    if (!logit()) {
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
