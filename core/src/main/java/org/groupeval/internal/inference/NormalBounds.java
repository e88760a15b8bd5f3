package org.groupeval.internal.inference;

/** The estimate plus or minus z standard errors, not clipped: the paper's interval. */
record NormalBounds(double estimate, double standardError) implements Bounds {
  @Override
  public double end(int side, double tail) {
    return estimate + side * Quantiles.z(tail) * standardError;
  }

  @Override
  public double tailReaching(int side, double value) {
    return Math.min(0.5, Quantiles.normalCdf(side * (estimate - value) / standardError));
  }
}
