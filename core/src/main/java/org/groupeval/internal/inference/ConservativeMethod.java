package org.groupeval.internal.inference;

import org.groupeval.InputException;
import org.groupeval.internal.metric.Definition;

/** Random weights for the groups, and one made-up worst group. */
final class ConservativeMethod extends IntervalMethod {
  @Override
  Bounds bounds(Estimand estimand, InferenceSettings settings) {
    if (estimand.own().design.groupMean()) {
      throw new InputException(
          "The conservative method is not on offer for the mean of the groups' own scores. Use"
              + " guarded.");
    }
    return new ConservativeBounds(estimand, settings);
  }

  @Override
  public Planning planning() {
    return Planning.NONE;
  }

  @Override
  public String tip() {
    return "far wider";
  }

  @Override
  public String description() {
    return INDEPENDENT_GROUPS
        + "The groups, and one made-up worst-case group, get random exponential weights many times"
        + " over, and the interval is read from the quantiles of the metric. This is groupeval's"
        + " cautious alternative to the cluster-robust method of Hong, Lim and Bae; its coverage is"
        + " simulated, not proved.";
  }

  @Override
  public void requireServes(Definition metric, boolean crossed) {
    if (!metric.traits().ofSums() || crossed) {
      throw new InputException(
          "The conservative method is not on offer for "
              + (crossed ? "two crossed groupings" : metric.name())
              + ". Use guarded.");
    }
  }

  @Override
  public boolean needsJointCounts() {
    return true;
  }

  @Override
  public boolean isCautious() {
    return true;
  }
}
