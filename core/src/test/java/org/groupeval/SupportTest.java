package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What stands behind an estimate or a plan, against hand calculations. */
class SupportTest {
  private static String thin(Assessment assessment, Metric metric) {
    return assessment.interval(metric).warnings().stream()
        .filter(warning -> warning.code() == Warning.Code.THIN_SUPPORT)
        .map(Warning::message)
        .findFirst()
        .orElse("");
  }

  /**
   * 20 groups. The errors on 'a' are 3 in one group and 1 in another: 16 / 10 effective groups.
   * Every group has one on 'b'.
   */
  @Test
  void thinSupportNamesTheCellsThatAMetricUses() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    IntStream.range(0, 20)
        .forEach(i -> builder.add("g" + i, "a", "a").add("g" + i, "b", "b").add("g" + i, "b", "a"));
    Stream.of(0, 0, 0, 1).forEach(i -> builder.add("g" + i, "a", "b"));
    Assessment assessment = Assessment.of(builder.build());
    assertThat(thin(assessment, Metric.sensitivity("a")))
        .contains("for the false negatives of 'a' (1.6).");
    assertThat(thin(assessment, Metric.precision("b")))
        .contains("for the false positives of 'b' (1.6).");
    assertThat(thin(assessment, Metric.specificity("a"))).isEmpty();
    assertThat(thin(assessment, Metric.accuracy())).contains("for the errors on 'a' (1.6).");
  }

  @Test
  void aucRestsOnItsRarerSideAndAPerfectClassIsNotTakenForSure() {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("a", "b", "c"));
    for (int i = 0; i < 40; i++) {
      String truth = i < 3 ? "a" : i % 2 == 0 ? "b" : "c";
      builder
          .row("g" + i, truth)
          .scores(
              i < 3 ? 1 : i / 100.0,
              (i % 2 == 0 ? 1.9 : 0) + Math.sin(i),
              (i % 2 == 1 ? 1.9 : 0) + Math.cos(i))
          .add();
    }
    Assessment assessment = Assessment.of(builder.build());
    assertThat(thin(assessment, Metric.auc("a")))
        .contains("the rows of 'a' (3.0)", "wrongly ordered pairs (none at all)");
    // Three perfect groups could be as low as Clopper-Pearson's end, and are a third of the
    // average.
    Interval macro = assessment.interval(Metric.macroAuc());
    assertThat(macro.lower())
        .isCloseTo(macro.estimate() - (1 - Math.cbrt(0.025)) / 3, within(1e-9));
  }

  @Test
  void theSmallestShowableValueHasJustThePowerAskedFor() {
    Map<Hypothesis, Assessment> pilots =
        Map.of(
            Hypothesis.beats(Metric.accuracy(), 0.75),
            Assessment.of(
                SubgroupsTest.clinic(line -> true),
                Settings.withDefaults().withThreshold("ill", 0.5)),
            Hypothesis.beats(Metric.errorRate(), 0.25),
            Assessment.of(
                SubgroupsTest.clinic(line -> true),
                Settings.withDefaults().withThreshold("ill", 0.5)),
            Hypothesis.beats(Metric.rmse(), 2),
            Assessment.of(NumbersTest.counts(NumbersTest.random(3), x -> x)));
    pilots.forEach(
        (claim, pilot) -> {
          Goal goal = Goal.toShow(claim).withGroups(100);
          double smallest = pilot.plan(goal).smallestShowable().orElseThrow();
          assertThat(pilot.plan(goal.withExpected(smallest)).powerAt(100).orElseThrow())
              .isCloseTo(0.8, within(1e-6));
        });
  }

  @Test
  void aPlanIsHopefulExactlyBeyondThePilotsInterval() {
    Assessment pilot =
        Assessment.of(
            SubgroupsTest.clinic(line -> true), Settings.withDefaults().withThreshold("ill", 0.5));
    Interval errors = pilot.interval(Metric.errorRate());
    for (double beyond : List.of(-0.001, 0.001)) {
      assertThat(
              Data.codes(
                      pilot
                          .plan(
                              Goal.toShow(Hypothesis.beats(Metric.errorRate(), 0.25))
                                  .withExpected(errors.lower() - beyond))
                          .warnings())
                  .contains(Warning.Code.HOPEFUL_PLAN))
          .isEqualTo(beyond > 0);
    }
  }
}
