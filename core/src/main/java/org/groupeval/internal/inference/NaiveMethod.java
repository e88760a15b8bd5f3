package org.groupeval.internal.inference;

import java.util.List;
import java.util.Optional;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Warning;

/** Every row as a group of its own, for contrast. */
final class NaiveMethod extends IntervalMethod {
  @Override
  Bounds bounds(Estimand estimand, InferenceSettings settings) {
    if (Double.isNaN(estimand.naiveError())) {
      throw new InputException(
          "The naive method is not on offer for the mean of the groups' own scores on numbers. Use"
              + " jackknife.");
    }
    return new NormalBounds(estimand.value(), estimand.naiveError());
  }

  /** What this method would give in place of another's interval; empty without joint counts. */
  static Optional<IntervalValue> contrast(IntervalValue interval) {
    return Optional.ofNullable(interval.figures())
        .filter(own -> !Double.isNaN(own.naiveError()))
        .map(
            own ->
                new IntervalValue(
                    interval.metric(),
                    interval.settings().with(Method.NAIVE),
                    IntervalValue.Figures.of(
                        own.estimate(),
                        new NormalBounds(own.estimate(), own.naiveError()),
                        interval.settings().tail(),
                        own.naiveError(),
                        own.designEffect()),
                    interval.findings()));
  }

  @Override
  public Planning planning() {
    return Planning.PAPER;
  }

  @Override
  public String tip() {
    return "ignores the groups";
  }

  @Override
  public String description() {
    return "Every row is taken as independent, which grouped rows are not. These intervals serve"
        + " only as a contrast to the cluster-robust ones of Hong, Lim and Bae.";
  }

  @Override
  public boolean needsJointCounts() {
    return true;
  }

  @Override
  public boolean ignoresGroups() {
    return true;
  }

  @Override
  public List<Warning> warnings() {
    return List.of(
        new Warning(
            Warning.Code.NAIVE_METHOD,
            "The naive method takes every row as independent, and is for contrast only. Decide with"
                + " jackknife."));
  }
}
