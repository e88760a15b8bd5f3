package org.groupeval.internal.planning;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntToDoubleFunction;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.text.Numbers;

/**
 * Holds a plan's promise against the real test. The formula has only the standard error, where the
 * test also widens for few groups with errors, above all between two models.
 */
record PlanCheck(DrawnStudies studies, StudyGoal goal, int groups) {
  /** Nearly four times the error of the draws. */
  private static final double TELLING_POWER = 0.07;

  private static final double TELLING_WIDTH = 1.15;

  /** How far to search among larger studies. */
  private static final int MOST_TIMES = 5;

  private static final String DRAWN =
      "In " + DrawnStudies.STUDIES + " studies of this size, drawn from the pilot's groups, ";

  boolean possible() {
    return studies.possible() && studies.work(groups) * MOST_TIMES <= 1;
  }

  List<Remark> ofPower(Claim claim, double expected, double promised) {
    double measured = studies.power(groups, claim, expected);
    String found = DRAWN + "the test showed the claim in " + Math.round(100 * measured) + "%.";
    if (measured < promised - TELLING_POWER) {
      return List.of(
          new Remark(
              true,
              found
                  + (measured >= goal.power()
                      ? ""
                      : takes(size -> studies.power(size, claim, expected), goal.power()))));
    }
    // Drawn studies have no folds, for whose dependence the guarded method allows.
    return measured > promised + TELLING_POWER && !studies.pilot().own().isCrossValidated()
        ? List.of(
            new Remark(
                false, found + " So the formula is cautious, unless the pilot missed hard groups."))
        : List.of();
  }

  List<Remark> ofWidth(double promised) {
    double measured = studies.width(groups);
    if (!(measured > TELLING_WIDTH * promised)) {
      return List.of();
    }
    return List.of(
        new Remark(
            true,
            DRAWN
                + (Double.isFinite(measured)
                    ? "the interval was typically " + Numbers.score(measured) + " wide."
                    : "most had no interval.")
                + (measured <= goal.width()
                    ? ""
                    : takes(size -> 1 / studies.width(size), 1 / goal.width()))));
  }

  private String takes(IntToDoubleFunction figure, double target) {
    OptionalInt needed = studies.groupsFor(figure, target, groups, MOST_TIMES * groups);
    return " The goal takes "
        + (needed.isPresent()
            ? "about " + Numbers.whole(needed.getAsInt())
            : "over " + Numbers.whole((MOST_TIMES - 1) * groups))
        + " groups.";
  }
}
