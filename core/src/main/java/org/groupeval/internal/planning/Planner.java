package org.groupeval.internal.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import org.groupeval.Hypothesis.Kind;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.inference.Allowance;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.InferenceSettings;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.inference.IntervalValue;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.inference.Quantiles;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Works out a {@link PlannedStudy}; {@code docs/planning.md} gives the formulas. */
public final class Planner {
  private static final int SMALL_PILOT = 10;

  /** The test's widening for few groups has faded by here. */
  private static final int MANY_GROUPS = 200;

  private static final double NEAR_PERFECT = 0.93;
  private static final double TELLING_RANGE = 1.15;

  private final Pilot pilot;
  private final StudyGoal goal;
  private final @Nullable Effect effect;
  private final double expected;
  private final double size;
  private final List<Warning> warnings;

  /** How much more variance the resampled test acts as if it had. */
  private double inflation = 1;

  public Planner(Pilot pilot, StudyGoal goal) {
    this.pilot = pilot;
    this.goal = goal;
    Claim claim = goal.claim();
    effect = claim == null ? null : new Effect(claim, pilot.settings().procedure());
    expected =
        Double.isNaN(goal.expected()) && pilot.estimand() != null
            ? pilot.estimand().value()
            : goal.expected();
    size = Double.isNaN(goal.groupSize()) ? pilot.groupSize() : goal.groupSize();
    warnings = new ArrayList<>(pilot.warnings());
  }

  public PlannedStudy plan() {
    if (effect != null && pilot.estimand() != null && !Double.isNaN(goal.expected())) {
      compareWithPilot(pilot.estimand());
    }
    if (effect != null && goal.groups() == 0) {
      requireReachable(effect);
    }
    if (effect != null && effect.claim().isPaired()) {
      allowForNearPerfectModels(effect);
    }
    StudyAccuracy precision = precision(size);
    int groups =
        goal.groups() > 0
            ? goal.groups()
            : needed(precision)
                .orElseThrow(
                    () ->
                        new InputException(
                            "No practical study reaches this goal: it needs over a billion groups."
                                + " Ask for less: a wider margin or interval, or an easier"
                                + " benchmark."));
    if (groups < SMALL_PILOT && goal.groups() == 0) {
      warnings.add(
          new Warning(
              Warning.Code.FEW_GROUPS,
              "With fewer than 10 groups, the study's intervals will be rough. Take at least 10 if"
                  + " you can."));
    }
    OptionalDouble smallest =
        effect == null || goal.groups() == 0
            ? OptionalDouble.empty()
            : effect.valueWith(precision.effectFor(groups, goal.power()));
    OptionalInt sizeNeeded = goal.groups() > 0 ? sizeNeeded() : OptionalInt.empty();
    PlannedStudy.GroupRange range = goal.groups() > 0 ? null : range(groups);
    List<Remark> remarks = new ArrayList<>(checked(precision, groups));
    moved(precision).ifPresent(own -> remarks.addAll(own.remarks(groups, expected, smallest)));
    remarks.stream()
        .filter(Remark::hopeful)
        .forEach(
            remark ->
                warnings.add(
                    new Warning(
                        Warning.Code.HOPEFUL_PLAN, remark.text() + " Go by these figures.")));
    return new PlannedStudy(
        goal,
        pilot,
        precision,
        groups,
        size,
        expected,
        effectSize(),
        range,
        smallest,
        sizeNeeded,
        List.copyOf(remarks),
        List.copyOf(warnings));
  }

  /**
   * Catches an expected value that the pilot speaks against, such as a score typed for a
   * difference.
   */
  private void compareWithPilot(Estimand estimand) {
    ModelScore reference = estimand.reference();
    if (reference != null) {
      IntervalValue.Figures alone =
          new BoundedEstimate(new Estimand(reference, null), pilot.settings()).interval().defined();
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
    IntervalValue.Figures piloted = Objects.requireNonNull(pilot.interval()).defined();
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
                  + ". Unless the model has been improved, this study may be too small."));
    }
  }

  /** Runs the real test where the pilot can stand for the study. */
  private List<Remark> checked(StudyAccuracy precision, int groups) {
    Estimand estimand = pilot.estimand();
    if (estimand == null || (effect != null && !(effectSize() > 0))) {
      return List.of();
    }
    boolean paired = estimand.reference() != null;
    PlanCheck check = new PlanCheck(new DrawnStudies(estimand, pilot.settings()), goal, groups);
    if (check.possible()
        && Math.abs(size - pilot.groupSize()) < 1
        && (paired || effect == null || expected == estimand.value())) {
      return effect == null
          ? check.ofWidth(precision.width(groups))
          : check.ofPower(effect.claim(), expected, precision.power(groups, effectSize()));
    }
    if (paired
        && groups < MANY_GROUPS
        && pilot.settings().procedure().planning() == IntervalMethod.Planning.SMALL_SAMPLE) {
      warnings.add(
          new Warning(
              Warning.Code.NOT_CHECKED,
              "Not checked: whether the test keeps the formula's promise. Between two models, a"
                  + " small study can take twice the groups, or more. The check needs a pilot of 20"
                  + " groups or more, with one grouping, at its own group size, and of moderate"
                  + " size."));
    }
    return List.of();
  }

  /** Empty unless the claim is about the one model of a pilot. */
  private Optional<MovedVariance> moved(StudyAccuracy precision) {
    return effect == null || effect.claim().isPaired() || pilot.estimand() == null
        ? Optional.empty()
        : Optional.of(new MovedVariance(effect, goal, precision, pilot.estimand().value()));
  }

  /** NaN where there is no claim, or no expected value. */
  private double effectSize() {
    return effect == null ? Double.NaN : effect.of(expected);
  }

  private StudyAccuracy precision(double groupSize) {
    return new StudyAccuracy(
        pilot.settings(),
        inflation * pilot.varianceAt(groupSize) / groupSize,
        pilot.scarcerShare(),
        allowance(),
        pilot.estimand() == null ? 1 : pilot.estimand().own().design.main().size(),
        -goal.metric().sign());
  }

  private Allowance allowance() {
    IntervalMethod method = pilot.settings().procedure();
    return pilot.estimand() != null
        ? method.allowance(pilot.estimand())
        : method.allowance(
            goal.metric().range(),
            goal.claim() == null || goal.claim().isPaired() ? Double.NaN : expected);
  }

  /**
   * By the formula alone, the groups that would show a claim at this estimate; empty if that is no
   * more than there are, or cannot be told.
   */
  public static OptionalInt toSettle(BoundedEstimate estimate, Claim claim, int candidates) {
    Estimand estimand = estimate.estimand;
    InferenceSettings own = estimate.settings;
    double error = Objects.requireNonNull(estimate.bounds()).standardError();
    if (own.procedure().planning() == IntervalMethod.Planning.NONE
        || claim.kind() == Kind.WITHIN
        || error == 0
        || Double.isInfinite(error)) {
      return OptionalInt.empty();
    }
    // Equivalence is noninferiority against its nearer margin, and the same against the other.
    boolean both = claim.kind() == Kind.EQUIVALENCE;
    StudyGoal goal =
        new StudyGoal(
            claim.metric(),
            both ? new Claim(Kind.NONINFERIORITY, claim.metric(), claim.threshold()) : claim,
            Double.NaN,
            0.8,
            both ? -claim.metric().sign() * Math.abs(estimand.value()) : estimand.value(),
            Double.NaN,
            0);
    Planner planner =
        new Planner(Pilot.of(estimand, own.withAlpha(own.alpha() / candidates), List.of()), goal);
    StudyAccuracy precision = planner.precision(planner.size);
    double farther = claim.threshold() + Math.abs(estimand.value());
    IntPredicate enough =
        groups ->
            precision.power(groups, planner.effectSize())
                    - (both ? 1 - precision.power(groups, farther) : 0)
                >= goal.power();
    return planner.effectSize() > 0
        ? StudyAccuracy.smallest(2, enough).stream()
            .filter(groups -> groups > estimand.own().design.main().size())
            .findFirst()
        : OptionalInt.empty();
  }

  private boolean reaches(StudyAccuracy precision, int groups) {
    return effect == null
        ? precision.width(groups) <= goal.width()
        : precision.power(groups, effectSize()) >= goal.power();
  }

  private OptionalInt needed(StudyAccuracy precision) {
    return StudyAccuracy.smallest(2, groups -> reaches(precision, groups));
  }

  private void requireReachable(Effect wanted) {
    if (Double.isNaN(expected)) {
      throw new InputException(
          "A plan from a given variance needs the value that you expect: the score or, for two"
              + " models, their difference.");
    }
    if (wanted.of(expected) <= 0) {
      throw new InputException(unreachable(wanted));
    }
  }

  private String unreachable(Effect wanted) {
    Claim claim = wanted.claim();
    int sign = claim.metric().sign();
    if (sign * (expected - wanted.nullValue()) > 0) {
      return "The default test cannot be planned at the very end of the metric's range. Give a"
          + " benchmark and an expected value inside it, such as 0.99 in place of 1.";
    }
    String fix =
        switch (claim.kind()) {
          case BENCHMARK ->
              "a benchmark " + (sign > 0 ? "below " : "above ") + Numbers.score(expected);
          case NONINFERIORITY -> "a margin above " + Numbers.score(Math.abs(expected));
          default -> "a test of noninferiority with a margin";
        };
    return "No study size can show that "
        + claim
        + ": the expected "
        + (claim.isPaired() ? "difference" : "value")
        + ", "
        + Numbers.score(expected)
        + ", is not "
        + (sign > 0 ? "above " : "below ")
        + Numbers.plain(wanted.nullValue())
        + ". It would take a better model, or "
        + fix
        + ".";
  }

  private void allowForNearPerfectModels(Effect wanted) {
    Estimand estimand = pilot.estimand();
    if (estimand == null
        || !estimand.scores().stream()
            .allMatch(score -> nearPerfect(score.metric, score.value()))) {
      return;
    }
    DrawnStudies studies = new DrawnStudies(estimand, pilot.settings());
    OptionalInt resampled = OptionalInt.empty();
    if (studies.possible() && effectSize() > 0) {
      StudyAccuracy asPiloted = precision(pilot.groupSize());
      int byFormula = needed(asPiloted).orElse(StudyAccuracy.MOST_GROUPS);
      resampled =
          studies.groupsFor(
              groups -> studies.power(groups, wanted.claim(), expected),
              goal.power(),
              byFormula,
              StudyAccuracy.MOST_GROUPS);
      if (resampled.orElse(0) > byFormula) {
        inflation =
            asPiloted.needing(resampled.getAsInt(), effectSize(), goal.power()).groupVariance()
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
                    : "Allow up to twice the groups. With jackknife or guarded and a pilot of 20"
                        + " groups or more, a study of ordinary size is checked by"
                        + " resampling.")));
  }

  static boolean nearPerfect(Definition metric, double value) {
    double share = metric.range().toShare(value);
    return metric.range().finite()
        && !metric.traits().ofAmounts()
        && (metric.sign() > 0 ? share : 1 - share) >= NEAR_PERFECT;
  }

  private OptionalInt sizeNeeded() {
    if (effect != null && effectSize() <= 0) {
      warnings.add(new Warning(Warning.Code.HOPEFUL_PLAN, unreachable(effect)));
    }
    if (Double.isNaN(pilot.correlation()) || (effect != null && !(effectSize() > 0))) {
      return OptionalInt.empty();
    }
    OptionalInt rows =
        StudyAccuracy.smallest(1, groupSize -> reaches(precision(groupSize), goal.groups()));
    if (rows.isEmpty()
        && moved(precision(size)).filter(own -> own.reaches(goal.groups(), expected)).isEmpty()) {
      OptionalInt fewest = needed(precision(StudyAccuracy.MOST_GROUPS));
      warnings.add(
          new Warning(
              Warning.Code.MORE_GROUPS_NEEDED,
              "No group size reaches the goal with "
                  + goal.groups()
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

  private PlannedStudy.@Nullable GroupRange range(int groups) {
    if (pilot.estimand() == null) {
      return null;
    }
    int all = pilot.estimand().own().design.fewestGroups();
    int piloted = Math.max(2, Math.min(all, Pilot.informing(pilot.estimand())));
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
    double upper = Quantiles.chiSquared(df, 0.9);
    double lower = Quantiles.chiSquared(df, 0.1);
    if (size > pilot.groupSize() && !Double.isNaN(pilot.correlation())) {
      allowForTheCorrelation(groups, df / upper, df / lower);
    }
    return new PlannedStudy.GroupRange(
        (int) Math.max(2, Math.ceil(groups * df / upper)), (int) Math.ceil(groups * df / lower));
  }

  /** Larger groups magnify a pilot's error in how alike their rows are. */
  private void allowForTheCorrelation(int groups, double low, double high) {
    double most = pilot.carriedFactor(size, high);
    if (most > TELLING_RANGE * high) {
      warnings.add(
          new Warning(
              Warning.Code.SMALL_PILOT,
              "The pilot's small groups say little of how alike their rows are, which matters far"
                  + " more in larger ones. Allowing for that, the 80% range is about "
                  + Numbers.whole(Math.max(2, Math.ceil(groups * pilot.carriedFactor(size, low))))
                  + " to "
                  + Numbers.whole(Math.ceil(groups * most))
                  + " groups. Lean towards its top, or pilot with groups of the study's size."));
    }
  }
}
