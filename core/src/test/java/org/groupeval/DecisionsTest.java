package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Thresholds and decisions for each group, together with runs, weights and several candidates. */
class DecisionsTest {
  private static final Settings VOTE = Settings.withDefaults().with(Decision.VOTE);

  /**
   * 30 patients of 3 rows. Each run is wrong on another third, so their majority is never wrong.
   */
  private static GroupedCounts run(int number, IntToDoubleFunction weight) {
    GroupedCounts.Builder builder =
        GroupedCounts.builder().scoredClasses(List.of("ill")).subgroupColumns(List.of("site"));
    for (int patient = 0; patient < 30; patient++) {
      boolean ill = patient % 2 == 0;
      boolean saysIll = ill != (patient % 3 == number);
      builder
          .row("p" + patient, ill ? "ill" : "well")
          .predicted(saysIll ? "ill" : "well")
          .scores(saysIll ? 1 : 0)
          .subgroups(patient < 15 ? "north" : "south")
          .weight(weight.applyAsDouble(patient))
          .count(3)
          .add();
    }
    return builder.build();
  }

  private static GroupedCounts run(int number) {
    return run(number, patient -> 1);
  }

  @ParameterizedTest
  @EnumSource(Decision.class)
  void repeatedRunsDoNotVoteTogether(Decision rule) {
    GroupedCounts runs = GroupedCounts.average(List.of(run(0), run(1), run(2)));
    Settings plain = Settings.withDefaults().with(rule);
    for (Settings settings : List.of(plain, plain.withThreshold("ill", 0.5))) {
      Assessment all = Assessment.of(runs, settings);
      for (Assessment own : List.of(all, all.subgroup("site", "north"))) {
        assertThat(own.interval(Metric.accuracy()).estimate()).isCloseTo(2.0 / 3, within(1e-12));
      }
      Report report = all.report().metrics(Metric.accuracy()).build();
      assertThat(report.rows()).isEqualTo(30);
      assertThat(report.subgroups().get(0).gaps().get(0).interval().estimate())
          .isCloseTo(0, within(1e-12));
    }
    assertThatThrownBy(() -> Assessment.of(GroupedCounts.decode(runs.encode()), plain))
        .hasMessageContaining("call average last");
  }

  @Test
  void formatSixRemembersThatItIsAnAverage() {
    GroupedCounts stored =
        GroupedCounts.decode(
            Project.read(Project.file("core/src/test/resources/counts-format-6.txt")).strip());
    assertThat(stored.rows()).isEqualTo(4);
    assertThat(Assessment.of(stored).interval(Metric.accuracy()).estimate()).isEqualTo(0.75);
    assertThatThrownBy(() -> Assessment.of(GroupedCounts.merge(List.of(stored)), VOTE))
        .hasMessageContaining("call average last");
  }

  @Test
  void severalCandidatesCanBeDecided() {
    Report report =
        Report.onCandidates(
                List.of(
                    Comparison.of(run(0), run(2), VOTE).named("a", "old"),
                    Comparison.of(run(1), run(2), VOTE).named("b", "old")))
            .metrics(Metric.accuracy())
            .build();
    assertThat(report.results().get(1).interval().estimate()).isCloseTo(2.0 / 3, within(1e-12));
  }

  @Test
  void weightsThatADecisionCancelsAreNamed() {
    assertThat(
            Data.codes(Assessment.of(run(0, patient -> 1 + 18 * (patient % 2)), VOTE).warnings()))
        .contains(Warning.Code.UNUSED_COUNT);
    assertThat(Data.codes(Assessment.of(run(0, patient -> 2), VOTE).warnings()))
        .doesNotContain(Warning.Code.UNUSED_COUNT);
  }

  @Test
  void aThresholdThatCannotMoveHardScoresIsNamed() {
    for (double threshold : List.of(0.2, 0.5)) {
      Settings settings = Settings.withDefaults().withThreshold("ill", threshold);
      assertThat(
              Data.codes(Assessment.of(run(0), settings).warnings())
                  .contains(Warning.Code.ODD_SCORES))
          .isEqualTo(threshold == 0.2);
    }
  }

  @Test
  void aThresholdBeyondTheScoresNamesTheModel() {
    Settings settings = Settings.withDefaults().withThreshold("ill", 30);
    assertThat(Assessment.of(run(0), settings).named("ZeroR").warnings().toString())
        .contains("scores of ZeroR, which");
  }

  @Test
  void aThresholdSaysThatItMergesTheOtherClasses() {
    GroupedCounts.Builder third =
        GroupedCounts.builder().scoredClasses(List.of("ill")).subgroupColumns(List.of("site"));
    third.row("p30", "unsure").predicted("well").scores(0).subgroups("north").add();
    Settings settings = Settings.withDefaults().withThreshold("ill", 0.5);
    GroupedCounts three = GroupedCounts.merge(List.of(run(0), third.build()));
    assertThat(Run.unwrapped(Assessment.of(three, settings).toString()))
        .contains("the other classes ('unsure' and 'well') as one");
    List<String> order = List.of("well", "unsure", "ill");
    Metric cost = Metric.expectedCost(order, new double[][] {{0, 1, 2}, {1, 0, 1}, {5, 1, 0}});
    assertThatThrownBy(() -> Assessment.of(three, settings).interval(cost))
        .hasMessageContaining("a threshold merges all the classes but 'ill'");
    assertThat(
            Assessment.of(three, settings)
                .interval(Metric.named("linear-kappa", null).inOrder(order))
                .toString())
        .contains("a threshold merges");
    assertThat(Run.unwrapped(Assessment.of(run(0), settings).toString()))
        .doesNotContain("the other classes");
  }

  @Test
  void aPlanSaysThatItIgnoresSubgroups() {
    Goal goal = Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.5));
    Assessment pilot = Assessment.of(run(0));
    assertThat(pilot.plan(goal).warnings().toString()).contains("all rows together");
    assertThat(pilot.subgroup("site", "north").plan(goal).warnings().toString())
        .doesNotContain("all rows together");
  }
}
