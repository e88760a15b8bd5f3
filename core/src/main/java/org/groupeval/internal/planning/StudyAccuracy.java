package org.groupeval.internal.planning;

import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.groupeval.internal.inference.Allowance;
import org.groupeval.internal.inference.Bounds;
import org.groupeval.internal.inference.InferenceSettings;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.inference.Quantiles;

/**
 * How precise a study will be, by its number of groups.
 *
 * @param groupVariance the squared standard error, times the number of groups
 * @param scarcerShare see {@link Pilot#scarcerShare}
 * @param side that of the test's bound
 */
public record StudyAccuracy(
    InferenceSettings settings,
    double groupVariance,
    double scarcerShare,
    Allowance allowance,
    int pilotGroups,
    int side) {
  static final int MOST_GROUPS = 1_000_000_000;

  private boolean student() {
    return settings.procedure().planning() == IntervalMethod.Planning.SMALL_SAMPLE;
  }

  private double df(int groups) {
    return Math.max(1, groups * scarcerShare - 1);
  }

  private double quantile(int groups, double tail) {
    return student() ? Quantiles.student(df(groups), tail) : Quantiles.z(tail);
  }

  /** In standard errors. */
  private double reach(int groups, int end, double tail) {
    return Math.hypot(
        quantile(groups, tail),
        allowance.at(end, tail, (double) groups / pilotGroups) / error(groups));
  }

  private double error(int groups) {
    return Math.sqrt(groupVariance / groups);
  }

  double power(int groups, double effect) {
    double lead = effect / error(groups) - reach(groups, side, settings.alpha());
    return student() ? Quantiles.studentCdf(df(groups), lead) : Quantiles.normalCdf(lead);
  }

  double effectFor(int groups, double power) {
    return (reach(groups, side, settings.alpha()) + quantile(groups, 1 - power)) * error(groups);
  }

  double width(int groups) {
    return (reach(groups, Bounds.LOWER, settings.tail())
            + reach(groups, Bounds.UPPER, settings.tail()))
        * error(groups);
  }

  StudyAccuracy times(double factor) {
    return new StudyAccuracy(
        settings, groupVariance * factor, scarcerShare, allowance, pilotGroups, side);
  }

  /** With the variance raised until these groups just have this power. */
  StudyAccuracy needing(int groups, double effect, double power) {
    StudyAccuracy raised = this;
    // One step is exact unless there is an allowance, which does not grow with the variance.
    for (int step = 0; step < 20; step++) {
      raised = raised.times(Math.pow(effect / raised.effectFor(groups, power), 2) * (1 - 1e-9));
    }
    return raised;
  }

  /** The smallest number from {@code least} to {@link #MOST_GROUPS} that is enough. */
  static OptionalInt smallest(int least, IntPredicate enough) {
    int tooFew = least - 1;
    int sufficient = least;
    while (!enough.test(sufficient)) {
      if (sufficient == MOST_GROUPS) {
        return OptionalInt.empty();
      }
      tooFew = sufficient;
      sufficient = Math.min(MOST_GROUPS, 2 * sufficient);
    }
    while (sufficient - tooFew > 1) {
      int middle = tooFew + (sufficient - tooFew) / 2;
      if (enough.test(middle)) {
        sufficient = middle;
      } else {
        tooFew = middle;
      }
    }
    return OptionalInt.of(sufficient);
  }
}
