package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GuardedTest {
  private static final Settings GUARDED = Data.by(Method.GUARDED);
  private static final Warning FOLDS = new Warning(Warning.Code.CROSS_VALIDATION, "");

  /** 25 groups of 40 rows, in which the candidate errs 2 to 10 times and the reference 4 to 6. */
  private static Comparison even() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int row = 0; row < 1000; row++) {
      String truth = "c" + row % 3;
      builder
          .row("g" + row / 40, truth)
          .predicted(row % 40 < 2 + 2 * (row / 40 % 5) ? "c" + (row + 1) % 3 : truth)
          .reference(row % 40 > 35 - row / 40 % 3 ? "c" + (row + 2) % 3 : truth)
          .add();
    }
    return Comparison.of(builder.build());
  }

  private static double reach(Analysis analysis, Metric metric) {
    return analysis.interval(metric).estimate() - analysis.interval(metric).lower();
  }

  @Test
  void theAllowanceIsTheOneWorkedOutByHand() {
    Metric metric = Metric.accuracy();
    Comparison both = even();
    double unseen = 1 - Math.pow(0.025, 1.0 / 25);
    assertThat(reach(both.candidate().with(GUARDED), metric))
        .isCloseTo(
            Math.hypot(reach(both.candidate(), metric), 0.15 * unseen * 0.85), within(1e-12));
    assertThat(reach(both.with(GUARDED), metric))
        .isCloseTo(Math.hypot(reach(both, metric), 0.1 * unseen * 0.85), within(1e-12));
    Interval usual = both.candidate().interval(metric);
    assertThat(both.candidate().with(GUARDED).interval(metric).upper())
        .isCloseTo(0.85 + Math.hypot(usual.upper() - 0.85, 0.15 * unseen * 0.15), within(1e-12));
    assertThat(reach(both.with(GUARDED).withWarnings(List.of(FOLDS)), metric))
        .isCloseTo(1.25 * reach(both.with(GUARDED), metric), within(1e-12));
    assertThat(reach(both.withWarnings(List.of(FOLDS)), metric)).isEqualTo(reach(both, metric));
  }

  @net.jqwik.api.Property(seed = "1", tries = 40)
  void itHoldsTheDefaultAndTheNaiveInterval(@net.jqwik.api.ForAll long seed) {
    Comparison both = Comparison.of(Data.counts(Data.random(seed)));
    for (Metric metric : Data.metrics("c0")) {
      for (Analysis analysis : List.of(both, both.candidate())) {
        Interval usual = analysis.interval(metric);
        Interval guarded = analysis.with(GUARDED).interval(metric);
        if (usual.isDefined()) {
          Interval naive = analysis instanceof Assessment ? usual.naive().orElseThrow() : usual;
          assertThat(guarded.lower())
              .isLessThanOrEqualTo(
                  Math.min(
                          usual.lower(),
                          Math.max(
                              naive.lower(),
                              analysis == both ? -2 : metric.definition.range().least()))
                      + 1e-12);
          assertThat(guarded.upper())
              .isGreaterThanOrEqualTo(Math.min(Math.max(usual.upper(), naive.upper()), 1) - 1e-12);
        }
      }
    }
  }

  private static Assessment screening(int copies) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    IntStream.range(0, 1000)
        .forEach(
            patient ->
                builder
                    .row("p" + patient, patient < 10 ? "ill" : "well")
                    .predicted(patient >= 2 && patient < 12 ? "ill" : "well")
                    .count(copies)
                    .add());
    return Assessment.of(builder.build(), GUARDED);
  }

  @Test
  void aProportionStopsAtClopperPearsonAndCopiesOfAPatientChangeLittle() {
    // R: binom.test(8, 10)$conf.int[1]
    assertThat(screening(20).interval(Metric.sensitivity("ill")).lower())
        .isCloseTo(
            Math.min(
                0.4439045,
                screening(20)
                    .with(Settings.withDefaults())
                    .interval(Metric.sensitivity("ill"))
                    .lower()),
            within(1e-7));
    assertThat(screening(20).interval(Metric.mcc()).lower())
        .isCloseTo(screening(1).interval(Metric.mcc()).lower(), within(1e-9));
  }

  @Test
  void withoutARangeTheRoomIsTheMostExtremeGroup() {
    Metric loss =
        Metric.custom(
            "loss",
            0,
            Double.POSITIVE_INFINITY,
            Metric.Direction.SMALLER_IS_BETTER,
            shares ->
                1
                    - shares.classes().stream()
                        .mapToDouble(label -> shares.share(label, label))
                        .sum());
    Assessment own = even().candidate();
    assertThat(own.with(GUARDED).interval(loss).upper())
        .isCloseTo(
            0.15
                + Math.hypot(
                    own.interval(loss).upper() - 0.15, 0.15 * (1 - Math.pow(0.025, 0.04)) * 0.1),
            within(1e-9));
  }

  @Test
  void aDefaultVerdictIsFragileExactlyWhereGuardedLeavesItUnsettled() {
    Assessment own = even().candidate();
    Set<String> seen = new TreeSet<>();
    for (double benchmark = 0.80; benchmark < 0.90; benchmark += 0.0005) {
      Verdict usual = own.beats(Metric.accuracy(), benchmark);
      boolean fragile = Data.codes(usual.warnings()).contains(Warning.Code.FRAGILE);
      assertThat(fragile)
          .isEqualTo(
              !usual
                  .outcome()
                  .equals(own.with(GUARDED).beats(Metric.accuracy(), benchmark).outcome()));
      assertThat(
              Data.codes(own.report().test(usual.hypothesis()).build().warnings())
                  .contains(Warning.Code.FRAGILE))
          .isEqualTo(fragile);
      seen.add(usual.outcome().orElseThrow() + (fragile ? " fragile" : ""));
    }
    assertThat(seen).contains("shown", "shown fragile", "unsettled", "refuted");
  }

  @Test
  void aPlanIsTheDefaultsRaisedUntilTheBoundClears() {
    Goal goal = Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.8));
    Assessment own = even().candidate();
    assertThat(own.with(GUARDED).plan(goal).groups())
        .isBetween(own.plan(goal).groups() + 1, 2 * own.plan(goal).groups());
    Goal given = goal.withExpected(0.85).withGroupSize(40);
    assertThat(Plan.fromVariance(own.plan(goal).variance(), given, GUARDED).groups())
        .isEqualTo(own.with(GUARDED).plan(goal).groups());
    Interval interval = own.with(GUARDED).interval(Metric.accuracy());
    assertThat(own.with(GUARDED).plan(goal).widthAt(25))
        .isCloseTo(interval.upper() - interval.lower(), within(0.002));
  }
}
