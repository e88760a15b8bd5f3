package org.groupeval.internal.inference;

import org.groupeval.internal.metric.Range;
import org.groupeval.internal.metric.Scale;
import org.groupeval.internal.metric.Support;

/** The default interval for one model; {@code docs/method.md} gives the steps. */
final class JackknifeBounds implements Bounds {
  private final double estimate;
  private final Range range;
  private final Scale scale;
  private final double standardError;
  private final double df;
  private final int groups;
  private final Support support;
  private final boolean ofAmounts;

  JackknifeBounds(ModelScore score) {
    estimate = score.value();
    range = score.metric.range();
    scale = score.metric.traits().scale();
    standardError = new Estimand(score, null).denoised(score.jackknife().standardError());
    groups = score.design.fewestGroups();
    df = standardError == 0 ? groups - 1 : score.jackknife().degreesOfFreedom();
    support = score.support();
    ofAmounts = score.metric.traits().ofAmounts();
  }

  @Override
  public double standardError() {
    return standardError;
  }

  @Override
  public boolean degenerate() {
    return standardError == 0 && scale != Scale.LOGIT;
  }

  @Override
  public double end(int side, double tail) {
    double edge = side == LOWER ? range.least() : range.most();
    if (Double.isInfinite(standardError)) {
      return edge;
    }
    if (scale != Scale.LOGIT) {
      double end =
          standardError == 0
              ? estimate
              : scale.step(estimate, side * Quantiles.student(df, tail) * standardError);
      return ofAmounts ? range.clip(end) : end;
    }
    // The upper end of a share is 1 minus the lower end of its complement.
    double share = Math.abs(estimate - edge) / range.width();
    double end = edge - side * range.width() * lowerShare(share, tail);
    double t = support.limits().isEmpty() ? 0 : perfectT(tail);
    for (Support.ClassLimit limit : support.limits()) {
      if (limit.perfect() == (side == LOWER)) {
        double allowed =
            limit.metricAt().applyAsDouble(1 - perfectLower(limit.rows(), limit.groups(), t, tail));
        end = Double.isNaN(allowed) ? edge : side * Math.max(side * end, side * allowed);
      }
    }
    return range.clip(side * Math.max(side * end, side * estimate));
  }

  private double lowerShare(double share, double tail) {
    if (share < Influence.NOTHING / 10) {
      return 0;
    }
    if (share > 1 - Influence.NOTHING / 10) {
      return perfectLower(support.rows(), support.groups(), perfectT(tail), tail);
    }
    double error = standardError / range.width();
    double size = error == 0 ? support.groups() : share * (1 - share) / error / error;
    return Quantiles.clopperPearsonAbove(
        logitLower(share, size, Quantiles.student(df, tail)),
        share,
        Math.min(support.groups(), size),
        tail);
  }

  private double perfectT(double tail) {
    return Quantiles.student(Math.min(2, groups - 1), tail);
  }

  /** With no wrong row: as if there were one. */
  private static double perfectLower(double rows, double effectiveGroups, double t, double tail) {
    return Quantiles.clopperPearsonAbove(
        logitLower(1 - 1 / Math.max(rows, 2), rows, t), 1, Math.min(effectiveGroups, rows), tail);
  }

  private static double logitLower(double share, double size, double t) {
    return 1 / (1 + (1 - share) / share * Math.exp(t / Math.sqrt(size * share * (1 - share))));
  }
}
