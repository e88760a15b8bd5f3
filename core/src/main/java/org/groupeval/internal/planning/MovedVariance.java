package org.groupeval.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.text.Numbers;

/**
 * A plan keeps the pilot's variance, but one model's score varies more at 0.88 than at 0.96. This
 * works the plan out again with the variance moved to the score that it assumes.
 *
 * @param piloted the pilot's estimate
 */
record MovedVariance(Effect effect, StudyGoal goal, StudyAccuracy accuracy, double piloted) {
  /** A smaller change is well inside a pilot's own error. */
  private static final double TELLING = 1.15;

  private static final int STEPS = 2000;

  /** In proportion to the variance at a value, if rows are as alike in their groups as before. */
  private double spread(double value) {
    double share = effect.claim().metric().range().toShare(value);
    return switch (effect.claim().metric().traits().scale()) {
      case PLAIN -> 1;
      case LOGIT -> share * (1 - share);
      case LOG -> value * value;
      case LOG_COMPLEMENT -> Math.pow(1 - value, 2);
      case FISHER -> Math.pow(1 - value * value, 2);
    };
  }

  private double ratio(double value) {
    return spread(value) / spread(piloted);
  }

  private boolean differsAt(double value) {
    double ratio = ratio(value);
    return ratio > 0 && Double.isFinite(ratio) && Math.max(ratio, 1 / ratio) > TELLING;
  }

  private double power(int groups, double value) {
    return accuracy.times(ratio(value)).power(groups, effect.of(value));
  }

  /** Whether these groups are enough, once the variance is moved. */
  boolean reaches(int groups, double expected) {
    return differsAt(expected) && power(groups, expected) >= goal.power();
  }

  List<Remark> remarks(int groups, double expected, OptionalDouble smallest) {
    List<Remark> remarks = new ArrayList<>();
    if (effect.of(expected) > 0 && differsAt(expected)) {
      remarks.add(new Remark(ratio(expected) > 1, atExpected(groups, expected)));
    }
    if (goal.groups() > 0 && (smallest.isEmpty() || differsAt(smallest.getAsDouble()))) {
      smallestShowable(groups)
          .ifPresent(
              value ->
                  remarks.add(
                      new Remark(
                          smallest.isPresent() && ratio(smallest.getAsDouble()) > 1,
                          "The variance changes with the score. Allowing for that, these groups"
                              + " have "
                              + Numbers.percent(goal.power())
                              + " power if the true value is about "
                              + Numbers.significant(value, 3)
                              + " or better.")));
    }
    return remarks;
  }

  private String atExpected(int groups, double expected) {
    OptionalInt needed = StudyAccuracy.smallest(2, size -> power(size, expected) >= goal.power());
    return "At "
        + Numbers.significant(expected, 4)
        + " the variance is likely "
        + Numbers.significant(ratio(expected), 2)
        + " times what it is at the pilot's "
        + Numbers.score(piloted)
        + ". Allowing for that, this study has about "
        + Math.min(99, Math.round(100 * power(groups, expected)))
        + "% power"
        + (needed.isPresent()
            ? ", and the goal takes about " + Numbers.whole(needed.getAsInt()) + " groups."
            : ".")
        + (Planner.nearPerfect(effect.claim().metric(), expected) && ratio(expected) < 1
            ? " So near a perfect score the formula is cautious, and far fewer may do."
            : "");
  }

  private OptionalDouble smallestShowable(int groups) {
    Range range = effect.claim().metric().range();
    double step = (range.end(effect.claim().metric().sign()) - effect.nullValue()) / STEPS;
    for (int i = 1; i < STEPS && Double.isFinite(step); i++) {
      double value = effect.nullValue() + i * step;
      if (effect.of(value) > 0 && power(groups, value) >= goal.power()) {
        return OptionalDouble.of(value);
      }
    }
    return OptionalDouble.empty();
  }
}
