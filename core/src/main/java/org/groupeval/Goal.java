package org.groupeval;

import org.groupeval.internal.text.Checks;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** What a planned study is to achieve. Immutable: each {@code with} returns a changed copy. */
public final class Goal {
  private final Metric metric;
  private final @Nullable Hypothesis hypothesis;
  // NaN where not given.
  final double width;
  final double power;
  final double expected;
  final double groupSize;

  /** 0 where the number of groups is the question. */
  final int groups;

  private Goal(
      Metric metric,
      @Nullable Hypothesis hypothesis,
      double width,
      double power,
      double expected,
      double groupSize,
      int groups) {
    this.metric = metric;
    this.hypothesis = hypothesis;
    this.width = width;
    this.power = power;
    this.expected = expected;
    this.groupSize = groupSize;
    this.groups = groups;
  }

  /** To show a claim, by default with 80% power. */
  public static Goal toShow(Hypothesis hypothesis) {
    if (hypothesis.kind() == Hypothesis.Kind.EQUIVALENCE) {
      throw new InputException(
          "Planning is not on offer for equivalence. Plan for noninferiority or superiority.");
    }
    return new Goal(hypothesis.metric(), hypothesis, Double.NaN, 0.8, Double.NaN, Double.NaN, 0);
  }

  /** To get an interval this wide, from end to end. */
  public static Goal intervalWidth(Metric metric, double width) {
    return new Goal(
        metric,
        null,
        Checks.positiveBelow("interval width", width, metric.range().width()),
        Double.NaN,
        Double.NaN,
        Double.NaN,
        0);
  }

  /** With another chance of showing the claim, such as 0.9. */
  public Goal withPower(double power) {
    requireClaim("A power");
    return new Goal(
        metric,
        hypothesis,
        width,
        Checks.between("power", power, 0.5, 0.9999),
        expected,
        groupSize,
        groups);
  }

  /** With the true score, or difference, that the plan assumes in place of the pilot's. */
  public Goal withExpected(double expected) {
    Range range =
        requireClaim("An expected value").isPaired()
            ? metric.range().differences()
            : metric.range();
    return new Goal(
        metric,
        hypothesis,
        width,
        power,
        Checks.between("expected value", expected, range.least(), range.most()),
        groupSize,
        groups);
  }

  /** With another mean number of rows in a group than the pilot's. */
  public Goal withGroupSize(double rows) {
    if (!(rows >= 1 && rows <= 1e9)) {
      throw new InputException(
          "The group size is the mean number of rows in a group, from 1 to a billion, but is "
              + Numbers.plain(rows)
              + ".");
    }
    return new Goal(metric, hypothesis, width, power, expected, rows, groups);
  }

  /** With the number of groups fixed: the plan then says what they can show. */
  public Goal withGroups(int groups) {
    if (groups < 2) {
      throw new InputException("A study needs at least 2 groups, not " + groups + ".");
    }
    return new Goal(metric, hypothesis, width, power, expected, groupSize, groups);
  }

  private Hypothesis requireClaim(String what) {
    if (hypothesis == null) {
      throw new InputException(
          what + " belongs to a test, not to an interval width. Leave it out.");
    }
    return hypothesis;
  }

  Metric metric() {
    return metric;
  }

  @Nullable Hypothesis hypothesis() {
    return hypothesis;
  }
}
