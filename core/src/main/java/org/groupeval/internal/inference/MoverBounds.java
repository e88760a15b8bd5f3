package org.groupeval.internal.inference;

import org.groupeval.internal.metric.Range;

/**
 * The default interval for a difference: each model's own interval, joined through their
 * correlation.
 */
final class MoverBounds implements Bounds {
  private final ModelScore candidate;
  private final ModelScore reference;
  private final double standardError;
  private final double correlation;
  private final double rows;
  private final Range range;
  private final double unit;

  MoverBounds(Estimand estimand, ModelScore reference) {
    candidate = estimand.own();
    this.reference = reference;
    range = estimand.range();
    unit = estimand.unit();
    standardError = estimand.denoised(estimand.jackknife().standardError());
    double own = candidate.jackknifeBounds().standardError();
    double other = reference.jackknifeBounds().standardError();
    double ratio = (own * own + other * other - standardError * standardError) / (2 * own * other);
    correlation = Double.isFinite(ratio) ? Range.CORRELATION.clip(ratio) : 0;
    rows = Math.max(candidate.support().rows(), reference.support().rows());
  }

  @Override
  public double standardError() {
    return standardError;
  }

  @Override
  public boolean degenerate() {
    return unit == 0;
  }

  @Override
  public double end(int side, double tail) {
    double x = side * (candidate.jackknifeBounds().end(side, tail) - candidate.value());
    double y = side * (reference.value() - reference.jackknifeBounds().end(-side, tail));
    double joined = joined(x, y, correlation);
    // Models that agree on every row seen may still differ on this share of new rows.
    double unseen =
        candidate.metric.traits().ofAmounts() ? 0 : -Math.expm1(Math.log(tail) / rows) * unit;
    return range.clip(candidate.value() - reference.value() + side * Math.max(joined, unseen));
  }

  /** The reach of a difference, from those of its two terms. */
  static double joined(double x, double y, double correlation) {
    return Double.isFinite(x + y)
        ? Math.sqrt(Math.max(0, x * x + y * y - 2 * correlation * x * y))
        : Double.POSITIVE_INFINITY;
  }

  /** The ends are not always monotone in the tail, so the bound is the worst of them. */
  @Override
  public double bound(int side, double alpha) {
    return side * Tails.largest(tail -> side * end(side, tail), alpha);
  }
}
