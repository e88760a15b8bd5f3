package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.groupeval.internal.splitting.SplitWarnings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Mistakes that come naturally, and would otherwise give a confident, wrong answer. */
class SlipsTest {
  /**
   * 40 patients of 10 rows, of whom the first {@code ill} are ill. Both models get about 80% right.
   */
  private static GroupedCounts clinic(int ill, IntFunction<String> id) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int patient = 0; patient < 40; patient++) {
      String truth = patient < ill ? "ill" : "well";
      String other = patient < ill ? "well" : "ill";
      for (int row = 0; row < 10; row++) {
        builder
            .row(id.apply(patient), truth)
            .predicted(row < patient % 5 ? other : truth)
            .reference(9 - row < patient % 4 ? other : truth)
            .add();
      }
    }
    return builder.build();
  }

  private static GroupedCounts clinic(int ill) {
    return clinic(ill, patient -> "p" + patient);
  }

  @Test
  void aSensitivityPlanRestsOnTheIllPatientsAloneAndSaysSo() {
    Goal goal = Goal.toShow(Hypothesis.beats(Metric.sensitivity("ill"), 0.75));
    Plan plan = Assessment.of(clinic(20)).plan(goal);
    // R: qchisq(c(0.9, 0.1), 19).
    assertThat(plan.range())
        .contains(
            new Plan.GroupRange(
                (int) Math.ceil(plan.groups() * 19 / 27.20357),
                (int) Math.ceil(plan.groups() * 19 / 11.65091)));
    assertThat(String.join(" ", plan.paragraphs()))
        .contains("'ill' in 50% of the rows, and in 20 of 40 groups");
    assertThat(Assessment.of(clinic(5)).plan(goal).warnings().toString())
        .contains("only 5 groups that bear on sensitivity (ill)");
    assertThat(Assessment.of(clinic(10)).plan(goal).warnings().toString())
        .contains("rougher than its range says");
  }

  @Test
  void aScoreTypedForADifferenceIsRefusedAndAHopefulOneIsFlagged() {
    Comparison pilot = Comparison.of(clinic(20));
    Goal goal = Goal.toShow(Hypothesis.noninferior(Metric.accuracy(), 0.1));
    assertThatThrownBy(() -> pilot.plan(goal.withExpected(0.8)))
        .hasMessageContaining("not a score");
    assertThat(Data.codes(pilot.plan(goal.withExpected(0.1)).warnings()))
        .contains(Warning.Code.HOPEFUL_PLAN);
    assertThat(Data.codes(pilot.plan(goal.withExpected(-0.05)).warnings()))
        .doesNotContain(Warning.Code.HOPEFUL_PLAN);
  }

  @Test
  void oddIdsAreFlagged() {
    assertThat(Assessment.of(clinic(20)).warnings()).isEmpty();
    assertThat(
            Data.codes(
                Assessment.of(clinic(20, patient -> (patient % 2 == 0 ? "p" : "P") + patient / 2))
                    .warnings()))
        .containsExactly(Warning.Code.ODD_IDS);
    assertThat(Assessment.of(clinic(20, patient -> "1." + patient + "1")).warnings()).isEmpty();
    GroupedCounts.Builder measured = GroupedCounts.builder();
    for (int row = 0; row < 50; row++) {
      measured.add("0." + row % 48 + "5", "a", row % 3 == 0 ? null : "a");
    }
    assertThat(Data.codes(Assessment.of(measured.build()).warnings()))
        .contains(Warning.Code.ROW_IDS);
  }

  @Test
  void aLeakIsSaidBesideAShownVerdict() {
    Assessment sound = Assessment.of(clinic(20));
    Warning leak = SplitWarnings.sharedGroups(40, 40);
    Hypothesis claim = Hypothesis.beats(Metric.accuracy(), 0.6);
    assertThat(sound.report().test(claim).build().toString())
        .contains("Shown")
        .doesNotContain("Caution");
    Report report = sound.withWarnings(List.of(leak)).report().test(claim).build();
    assertThat(report.toString())
        .containsSubsequence("Shown", "Warnings", "95% interval")
        .containsOnlyOnce("40 of the 40");
    assertThat(report.results().get(0).verdict().orElseThrow().warnings()).containsExactly(leak);
    assertThat(
            Data.codes(Assessment.of(clinic(5)).beats(Metric.sensitivity("ill"), 0.5).warnings()))
        .containsExactly(Warning.Code.FRAGILE, Warning.Code.THIN_SUPPORT);
  }

  @Test
  void aMisspeltClassInAMetricOfYourOwnIsFlagged() {
    Function<String, Metric> missed =
        label ->
            Metric.custom(
                "missed",
                0,
                1,
                Metric.Direction.SMALLER_IS_BETTER,
                shares -> shares.share("ill", label) / shares.truth("ill"));
    for (Weighting weighting : Weighting.values()) {
      Assessment model = Assessment.of(clinic(20), Settings.withDefaults().with(weighting));
      assertThat(model.beats(missed.apply("Well"), 0.1).warnings().toString())
          .contains("a class that no row has: 'Well'");
      assertThat(Data.codes(model.beats(missed.apply("well"), 0.1).warnings()))
          .doesNotContain(Warning.Code.ODD_LABELS);
    }
    GroupedCounts declared =
        GroupedCounts.builder()
            .declareClasses(List.of("ill", "well", "unsure"))
            .add("a", "ill", "well")
            .add("b", "ill", "ill")
            .build();
    assertThat(Data.codes(Assessment.of(declared).interval(missed.apply("unsure")).warnings()))
        .doesNotContain(Warning.Code.ODD_LABELS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"brier", "log-loss", "average-precision"})
  void theOtherClassesProbabilityIsFlaggedUnderAnyMetricOfScores(String name) {
    Random random = new Random(1);
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("ill"));
    for (int row = 0; row < 400; row++) {
      double chance = random.nextDouble();
      builder
          .row("p" + row / 10, random.nextDouble() < chance ? "ill" : "well")
          .scores(chance)
          .referenceScores(1 - chance)
          .add();
    }
    Comparison both = Comparison.of(builder.build());
    Metric metric = Metric.named(name, "ill");
    assertThat(both.superior(metric).warnings().toString())
        .contains("for the reference are lower for rows of their class");
    assertThat(Data.codes(both.candidate().interval(metric).warnings()))
        .doesNotContain(Warning.Code.ODD_SCORES);
  }

  /** Every flagged row was checked; the others weigh 40, as may the false alarms. */
  private static String screening(double falseAlarmWeight, boolean oneMissed) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int patient = 0; patient < 40; patient++) {
      builder.row("p" + patient, "ill").predicted("ill").weight(1).add();
      builder.row("p" + patient, "well").predicted("ill").weight(falseAlarmWeight).add();
      builder
          .row("p" + patient, oneMissed && patient == 0 ? "ill" : "well")
          .predicted("well")
          .weight(40)
          .add();
    }
    return Assessment.of(builder.build()).warnings().toString();
  }

  @Test
  void aFlawlessScoreIsFlaggedWhereOneMissWouldWeighFarMore() {
    assertThat(screening(1, false)).contains("misses no row of 'ill'", "weigh 40 times");
    assertThat(screening(40, false)).doesNotContain("misses no row");
    assertThat(screening(1, true)).doesNotContain("misses no row");
  }
}
