package org.groupeval;

import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.planning.StudyGoal;
import org.groupeval.internal.text.Checks;
import org.groupeval.internal.text.Numbers;

/** What a planned study is to achieve. Immutable: each {@code with} returns a changed copy. */
public final class Goal {
  final StudyGoal values;

  private Goal(StudyGoal values) {
    this.values = values;
  }

  private Goal with(double power, double expected, double groupSize, int groups) {
    return new Goal(
        new StudyGoal(
            values.metric(), values.claim(), values.width(), power, expected, groupSize, groups));
  }

  /** Returns the goal to show a claim, by default with 80% power. */
  public static Goal toShow(Hypothesis hypothesis) {
    if (hypothesis.kind() == Hypothesis.Kind.WITHIN || hypothesis.kind() == Hypothesis.Kind.GAP) {
      throw new InputException(
          "Planning is not on offer for that two-sided claim. Plan for the width of its interval.");
    }
    if (hypothesis.kind() == Hypothesis.Kind.EQUIVALENCE) {
      throw new InputException(
          "Planning is not on offer for equivalence. Plan for noninferiority or superiority.");
    }
    return new Goal(
        new StudyGoal(
            hypothesis.claim.metric(),
            hypothesis.claim,
            Double.NaN,
            0.8,
            Double.NaN,
            Double.NaN,
            0));
  }

  /** Returns the goal to get an interval this wide, from end to end. */
  public static Goal intervalWidth(Metric metric, double width) {
    return new Goal(
        new StudyGoal(
            metric.definition,
            null,
            Checks.positiveBelow("interval width", width, metric.definition.range().width()),
            Double.NaN,
            Double.NaN,
            Double.NaN,
            0));
  }

  /** Returns a copy with another chance of showing the claim, such as 0.9. */
  public Goal withPower(double power) {
    requireClaim("A power");
    return with(
        Checks.between("power", power, 0.5, 0.9999),
        values.expected(),
        values.groupSize(),
        values.groups());
  }

  /**
   * Returns a copy with the true score, or difference, that the plan assumes in place of the
   * pilot's.
   */
  public Goal withExpected(double expected) {
    Range range =
        requireClaim("An expected value").isPaired()
            ? values.metric().range().differences()
            : values.metric().range();
    return with(
        values.power(),
        Checks.between("expected value", expected, range.least(), range.most()),
        values.groupSize(),
        values.groups());
  }

  /** Returns a copy with another mean number of rows in a group than the pilot's. */
  public Goal withGroupSize(double rows) {
    if (!(rows >= 1 && rows <= 1e9)) {
      throw new InputException(
          "The group size is the mean number of rows in a group, from 1 to a billion, but is "
              + Numbers.plain(rows)
              + ".");
    }
    return with(values.power(), values.expected(), rows, values.groups());
  }

  /** Returns a copy with the number of groups fixed: the plan then says what they can show. */
  public Goal withGroups(int groups) {
    return with(values.power(), values.expected(), values.groupSize(), atLeastTwo(groups));
  }

  static int atLeastTwo(int groups) {
    if (groups < 2) {
      throw new InputException("A study needs at least 2 groups, not " + groups + ".");
    }
    return groups;
  }

  private Claim requireClaim(String what) {
    Claim claim = values.claim();
    if (claim == null) {
      throw new InputException(
          what + " belongs to a test, not to an interval width. Leave it out.");
    }
    return claim;
  }
}
