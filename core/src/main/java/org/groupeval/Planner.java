package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Works out a {@link Plan}; {@code docs/planning.md} gives the formulas. */
final class Planner {
  private static final int SMALL_PILOT = 10;
  private static final int ENOUGH_TO_RESAMPLE = 20;
  private static final double NEAR_PERFECT = 0.93;

  private final Pilot pilot;
  private final Goal goal;
  private final @Nullable Effect effect;
  private final double expected;
  private final double size;
  private final List<Warning> warnings;

  /** How much more variance the resampled test acts as if it had. */
  private double inflation = 1;

  Planner(Pilot pilot, Goal goal) {
    this.pilot = pilot;
    this.goal = goal;
    Hypothesis hypothesis = goal.hypothesis();
    effect = hypothesis == null ? null : new Effect(hypothesis, pilot.settings().method());
    expected =
        Double.isNaN(goal.expected) && pilot.target() != null
            ? pilot.target().value()
            : goal.expected;
    size = Double.isNaN(goal.groupSize) ? pilot.groupSize() : goal.groupSize;
    warnings = new ArrayList<>(pilot.warnings());
  }

  Plan plan() {
    if (effect != null && pilot.target() != null && !Double.isNaN(goal.expected)) {
      compareWithPilot(pilot.target());
    }
    if (effect != null && goal.groups == 0) {
      requireReachable(effect);
    }
    if (effect != null && effect.hypothesis().isPaired()) {
      allowForNearPerfectModels(effect);
    }
    Precision precision = precision(size);
    int groups =
        goal.groups > 0
            ? goal.groups
            : needed(precision)
                .orElseThrow(
                    () ->
                        new InputException(
                            "No practical study reaches this goal: it needs over a billion groups."
                                + " Ask for less: a wider margin or interval, or an easier"
                                + " benchmark."));
    OptionalDouble smallest =
        effect == null || goal.groups == 0
            ? OptionalDouble.empty()
            : effect.valueWith(precision.effectFor(groups, goal.power));
    OptionalInt sizeNeeded = goal.groups > 0 ? sizeNeeded() : OptionalInt.empty();
    Plan.GroupRange range = goal.groups > 0 ? null : range(groups);
    return new Plan(
        new Plan.Answer(
            goal,
            pilot,
            precision,
            groups,
            size,
            expected,
            effectSize(),
            range,
            smallest,
            sizeNeeded),
        warnings);
  }

  /**
   * Catches an expected value that the pilot speaks against, such as a score typed for a
   * difference.
   */
  private void compareWithPilot(Target target) {
    Score reference = target.reference();
    if (reference != null) {
      Interval alone = new Estimate(new Target(reference, null), pilot.settings()).interval();
      Range range = goal.metric().range();
      if (alone.lower() + expected > range.most() || alone.upper() + expected < range.least()) {
        throw new InputException(
            "The expected value is the difference between the two models, not a score, and it"
                + " cannot be "
                + Numbers.plain(expected)
                + " when the reference scores "
                + Numbers.score(reference.value())
                + ". Give 0 if you expect them to be equal, or leave it out.");
      }
    }
    Interval piloted = Objects.requireNonNull(pilot.interval());
    if (goal.metric().sign() > 0 ? expected > piloted.upper() : expected < piloted.lower()) {
      warnings.add(
          new Warning(
              Warning.Code.HOPEFUL_PLAN,
              "The expected value, "
                  + Numbers.plain(expected)
                  + ", is better than the whole of the pilot's interval, "
                  + Numbers.score(piloted.lower())
                  + " to "
                  + Numbers.score(piloted.upper())
                  + ". Unless the model has been improved, this study is too small."));
    }
  }

  /** NaN where there is no claim, or no expected value. */
  private double effectSize() {
    return effect == null ? Double.NaN : effect.of(expected);
  }

  private Precision precision(double groupSize) {
    return new Precision(
        pilot.settings(),
        inflation * pilot.varianceAt(groupSize) / groupSize,
        pilot.scarcerShare());
  }

  private boolean reaches(Precision precision, int groups) {
    return effect == null
        ? precision.width(groups) <= goal.width
        : precision.power(groups, effectSize()) >= goal.power;
  }

  private OptionalInt needed(Precision precision) {
    return Precision.smallest(2, groups -> reaches(precision, groups));
  }

  private void requireReachable(Effect claim) {
    if (Double.isNaN(expected)) {
      throw new InputException(
          "A plan from a given variance needs the value that you expect: the score or, for two"
              + " models, their difference.");
    }
    if (claim.of(expected) <= 0) {
      throw new InputException(unreachable(claim));
    }
  }

  private String unreachable(Effect claim) {
    Hypothesis hypothesis = claim.hypothesis();
    int sign = hypothesis.metric().sign();
    if (sign * (expected - claim.nullValue()) > 0) {
      return "The default test cannot be planned at the very end of the metric's range. Give a"
          + " benchmark and an expected value inside it, such as 0.99 in place of 1.";
    }
    String fix =
        switch (hypothesis.kind()) {
          case BENCHMARK ->
              "a benchmark " + (sign > 0 ? "below " : "above ") + Numbers.score(expected);
          case NONINFERIORITY -> "a margin above " + Numbers.score(Math.abs(expected));
          default -> "a test of noninferiority with a margin";
        };
    return "No study size can show that "
        + hypothesis
        + ": the expected "
        + (hypothesis.isPaired() ? "difference" : "value")
        + ", "
        + Numbers.score(expected)
        + ", is not "
        + (sign > 0 ? "above " : "below ")
        + Numbers.plain(claim.nullValue())
        + ". It would take a better model, or "
        + fix
        + ".";
  }

  private void allowForNearPerfectModels(Effect claim) {
    Target target = pilot.target();
    if (target == null || !target.scores().stream().allMatch(Planner::nearPerfect)) {
      return;
    }
    Design design = target.own().design;
    OptionalInt resampled = OptionalInt.empty();
    if (pilot.settings().method() == Method.JACKKNIFE
        && target.joint()
        && !design.crossed()
        && design.main().size() >= ENOUGH_TO_RESAMPLE
        && effectSize() > 0) {
      Precision asPiloted = precision(pilot.groupSize());
      int byFormula = needed(asPiloted).orElse(Precision.MOST_GROUPS);
      resampled =
          new ResampledPower(target, pilot.settings(), claim.hypothesis(), expected)
              .groupsFor(goal.power, byFormula);
      if (resampled.orElse(0) > byFormula) {
        inflation =
            asPiloted.needing(resampled.getAsInt(), effectSize(), goal.power).groupVariance()
                / asPiloted.groupVariance();
      }
    }
    warnings.add(
        new Warning(
            Warning.Code.HOPEFUL_PLAN,
            "Both models are near perfect, where the formula promises more power than the test has."
                + " "
                + (resampled.isPresent()
                    ? "The plan was therefore checked by running the test on studies drawn from the"
                        + " pilot's groups. It is still too hopeful if the pilot missed rare,"
                        + " hard groups, so add some."
                    : "Allow up to twice the groups. With jackknife and a pilot of 20 groups or"
                        + " more, a study of ordinary size is checked by resampling.")));
  }

  private static boolean nearPerfect(Score score) {
    double share = score.metric.range().toShare(score.value());
    return score.metric.range().finite()
        && (score.metric.sign() > 0 ? share : 1 - share) >= NEAR_PERFECT;
  }

  private OptionalInt sizeNeeded() {
    if (effect != null && effectSize() <= 0) {
      warnings.add(new Warning(Warning.Code.HOPEFUL_PLAN, unreachable(effect)));
    }
    if (Double.isNaN(pilot.correlation()) || (effect != null && !(effectSize() > 0))) {
      return OptionalInt.empty();
    }
    OptionalInt rows =
        Precision.smallest(1, groupSize -> reaches(precision(groupSize), goal.groups));
    if (rows.isEmpty()) {
      OptionalInt fewest = needed(precision(Precision.MOST_GROUPS));
      warnings.add(
          new Warning(
              Warning.Code.MORE_GROUPS_NEEDED,
              "No group size reaches the goal with "
                  + goal.groups
                  + " groups, because the rows of a group are too alike. More groups are needed,"
                  + " not more rows"
                  + (fewest.isPresent()
                      ? ": at least "
                          + Numbers.whole(fewest.getAsInt())
                          + ", however large they are."
                      : ".")));
    }
    return rows;
  }

  private Plan.@Nullable GroupRange range(int groups) {
    if (pilot.target() == null) {
      return null;
    }
    int all = pilot.target().own().design.fewestGroups();
    int piloted = Math.max(2, Math.min(all, Pilot.informing(pilot.target())));
    if (piloted < SMALL_PILOT) {
      warnings.add(
          new Warning(
              Warning.Code.SMALL_PILOT,
              "The pilot has only "
                  + piloted
                  + " groups"
                  + (piloted < all ? " that bear on " + goal.metric() : "")
                  + ", so its variance, and with it this plan, is rough. Lean towards the"
                  + " top of the range, or plan again once more groups are in."));
    } else if (pilot.thin()) {
      warnings.add(
          new Warning(
              Warning.Code.SMALL_PILOT,
              "Few of the pilot's groups hold the errors, or the right answers, that "
                  + goal.metric()
                  + " rests on, so the plan is rougher than its range says. Lean towards the top of"
                  + " the range, or plan again once more groups are in."));
    }
    double df = piloted - 1;
    return new Plan.GroupRange(
        (int) Math.max(2, Math.ceil(groups * df / Quantiles.chiSquared(df, 0.9))),
        (int) Math.ceil(groups * df / Quantiles.chiSquared(df, 0.1)));
  }
}
