package org.groupeval.internal.inference;

/** The paper's method, exactly. */
final class SandwichMethod extends IntervalMethod {
  @Override
  Bounds bounds(Estimand estimand, InferenceSettings settings) {
    return new NormalBounds(
        estimand.value(), estimand.denoised(estimand.sandwich().standardError()));
  }

  @Override
  Influence influence(ModelScore score) {
    return score.sandwich();
  }

  @Override
  public Planning planning() {
    return Planning.PAPER;
  }

  @Override
  public String tip() {
    return "the published method";
  }

  @Override
  public String description() {
    return INDEPENDENT_GROUPS
        + "Standard errors are the cluster-robust (sandwich) ones of Hong, Lim and Bae, and an"
        + " interval is the estimate plus or minus a normal quantile times the standard error. With"
        + " few groups or a rare class it is too narrow.";
  }
}
