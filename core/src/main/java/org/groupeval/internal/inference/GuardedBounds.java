package org.groupeval.internal.inference;

/** The default's ends, moved out by an allowance, and then for cross-validation. */
final class GuardedBounds implements Bounds {
  private final Bounds usual;
  private final Estimand estimand;
  private final Allowance allowance;
  private final double naiveError;
  private final double widening;

  GuardedBounds(Bounds usual, Estimand estimand, Allowance allowance) {
    this.usual = usual;
    this.estimand = estimand;
    this.allowance = allowance;
    naiveError = estimand.reference() == null ? estimand.naiveError() : Double.NaN;
    widening = FoldDependence.widening(estimand, usual.standardError());
  }

  @Override
  public double standardError() {
    return usual.standardError();
  }

  @Override
  public boolean degenerate() {
    return usual.degenerate();
  }

  @Override
  public double end(int side, double tail) {
    double estimate = estimand.value();
    double usualReach = Math.abs(usual.end(side, tail) - estimate);
    double reach = Math.hypot(usualReach, allowance.at(side, tail, 1));
    if (estimand.reference() == null && estimand.metric().traits().proportion()) {
      // All-or-nothing groups are the worst case.
      double share = estimand.own().room(side);
      reach =
          share == 0
              ? 0
              : Math.max(
                  usualReach,
                  share
                      - Quantiles.clopperPearsonAbove(
                          Math.max(0, share - reach),
                          share,
                          estimand.own().support().groups(),
                          tail));
    }
    if (naiveError > 0) {
      reach = Math.max(reach, Quantiles.z(tail) * naiveError);
    }
    return estimand.range().clip(estimate + side * widening * reach);
  }

  /** As for the default, a difference's ends are not always monotone in the tail. */
  @Override
  public double bound(int side, double alpha) {
    return estimand.reference() == null
        ? end(side, alpha)
        : side * Tails.largest(tail -> side * end(side, tail), alpha);
  }
}
