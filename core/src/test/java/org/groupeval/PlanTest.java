package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static final Metric F1 = Metric.macroF1();
  private static final Settings SANDWICH = Data.by(Method.SANDWICH);

  private static Assessment pilot() {
    return Assessment.of(Data.shared("har-pilot.csv", "subject", "activity", "forest10", ""));
  }

  @Test
  void thePapersPlansAreMatched() {
    Goal superiority =
        Goal.toShow(Hypothesis.beats(F1, 0.755))
            .withExpected(0.786)
            .withGroupSize(369)
            .withPower(0.9);
    Plan plan = Plan.fromVariance(0.933, superiority, SANDWICH);
    assertThat(plan.groups()).isEqualTo(23);
    // R: pnorm(sqrt(23 * 369) * 0.031 / sqrt(0.933) - qnorm(0.95)).
    assertThat(plan.powerAt(23).orElseThrow()).isCloseTo(0.9052033, within(1e-6));
    assertThat(
            Plan.fromVariance(
                    0.521,
                    Goal.toShow(Hypothesis.noninferior(F1, 0.036))
                        .withExpected(-0.015)
                        .withGroupSize(369)
                        .withPower(0.9),
                    SANDWICH)
                .groups())
        .isEqualTo(28);
    Goal mirrored =
        Goal.toShow(Hypothesis.beats(Metric.errorRate(), 0.245))
            .withExpected(0.214)
            .withGroupSize(369)
            .withPower(0.9);
    for (Settings settings : List.of(SANDWICH, Settings.withDefaults())) {
      assertThat(Plan.fromVariance(0.933, mirrored, settings).groups())
          .isEqualTo(Plan.fromVariance(0.933, superiority, settings).groups());
    }
  }

  @Test
  void aPilotOfThreeLeavesAWideRange() {
    Plan plan = pilot().plan(Goal.toShow(Hypothesis.beats(F1, 0.75)).withExpected(0.76));
    // 2 / qchisq(c(0.9, 0.1), 2).
    assertThat((double) plan.range().orElseThrow().fewest())
        .isCloseTo(0.4342945 * plan.groups(), within(1.0));
    assertThat((double) plan.range().orElseThrow().most())
        .isCloseTo(9.491222 * plan.groups(), within(1.0));
    assertThat(Data.codes(plan.warnings())).contains(Warning.Code.SMALL_PILOT);
  }

  @Test
  void anotherGroupSizeFollowsTheDesignEffect() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 20; group++) {
      builder.row("g" + group, "a").predicted("a").count(group % 2 == 0 ? 90 : 70).add();
      builder.row("g" + group, "a").predicted("b").count(group % 2 == 0 ? 10 : 30).add();
    }
    // V = 100 * 0.1^2 = 1 and the naive V = 0.16, so rho = 5.25 / 99.
    Assessment assessment = Assessment.of(builder.build(), SANDWICH);
    assertThat(
            assessment
                .plan(Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.75)).withGroupSize(400))
                .variance())
        .isCloseTo(0.16 * (1 + 399 * 5.25 / 99), within(1e-9));
    // (2 * 1.959964 * 0.1 / 0.05)^2 = 61.5.
    assertThat(assessment.plan(Goal.intervalWidth(Metric.accuracy(), 0.05)).groups()).isEqualTo(62);
    Plan tooFew =
        assessment.plan(Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.75)).withGroups(10));
    assertThat(Run.unwrapped(tooFew.toString()))
        .contains("More groups are needed, not more rows: at least 21");
    assertThat(tooFew.smallestShowable().orElseThrow())
        .isCloseTo(0.75 + (1.644854 + 0.841621) * 0.1 / Math.sqrt(10), within(1e-6));
  }

  @Test
  void theSmallestEffectIsThePlanRunBackwards() {
    Goal goal = Goal.toShow(Hypothesis.beats(F1, 0.75));
    Assessment assessment = Assessment.of(Data.har());
    double smallest = assessment.plan(goal.withGroups(40)).smallestShowable().orElseThrow();
    assertThat(assessment.plan(goal.withExpected(smallest + 1e-6)).groups()).isEqualTo(40);
    assertThat(assessment.plan(goal.withExpected(smallest - 1e-6)).groups()).isEqualTo(41);
  }

  @Test
  void goalsOutOfReachSayWhatWouldChangeThat() {
    // Loaded first: inside assertThatThrownBy, a skip would be taken for the error.
    Assessment pilot = pilot();
    Comparison forests = Comparison.of(Data.har());
    assertThatThrownBy(() -> pilot.plan(Goal.toShow(Hypothesis.beats(F1, 0.8)).withExpected(0.8)))
        .hasMessageContainingAll("No study size", "a benchmark below 0.8");
    assertThatThrownBy(() -> forests.plan(Goal.toShow(Hypothesis.noninferior(F1, 0.02))))
        .hasMessageContaining("a margin above 0.0336");
  }

  @Test
  void aPilotThatCannotTellIsRefused() {
    Goal goal = Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.5));
    assertThatThrownBy(
            () -> Assessment.of(Data.letters("abab", "abaa")).plan(goal.withGroupSize(10)))
        .hasMessageContaining("cannot tell what another group size");
    assertThatThrownBy(() -> Assessment.of(Data.letters("abab", "abab")).plan(goal))
        .hasMessageContaining("no variation");
  }

  @Test
  void nearPerfectModelsGetMoreGroupsThanTheFormulaAndAWarning() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 60; group++) {
      builder.row("g" + group, "a").predicted("a").reference("a").count(100).add();
      builder
          .row("g" + group, "a")
          .predicted("b")
          .reference("a")
          .count(group % 10 == 0 ? 25 : 0)
          .add();
      builder
          .row("g" + group, "a")
          .predicted("a")
          .reference("b")
          .count(group % 10 == 1 ? 25 : 0)
          .add();
    }
    Goal goal = Goal.toShow(Hypothesis.noninferior(Metric.accuracy(), 0.04)).withExpected(0);
    Plan plan = Comparison.of(builder.build()).plan(goal);
    assertThat(plan.groups())
        .isGreaterThan(
            Plan.fromVariance(
                    plan.variance(), goal.withGroupSize(plan.groupSize()), Settings.withDefaults())
                .groups());
    assertThat(Data.codes(plan.warnings())).contains(Warning.Code.HOPEFUL_PLAN);
  }

  /** Synthetic: groups of 20 rows, with a correlation of 0.04 inside each. */
  private static Assessment drawn(Random random, int groups, double accuracy) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    double apart = 0.2 * Math.sqrt(accuracy * (1 - accuracy));
    for (int group = 0; group < groups; group++) {
      double chance = accuracy + (random.nextBoolean() ? apart : -apart);
      for (int row = 0; row < 20; row++) {
        builder.row("g" + group).correct(random.nextDouble() < chance).add();
      }
    }
    return Assessment.of(builder.build());
  }

  private static double simulatedPower(int groups, double accuracy) {
    Random random = new Random(1);
    return IntStream.range(0, 1000)
            .filter(
                study -> drawn(random, groups, accuracy).beats(Metric.accuracy(), 0.85).isShown())
            .count()
        / 1000.0;
  }

  private static double figureAfter(String words, Plan plan) {
    Matcher figure = Pattern.compile(words + " ([\\d.]+)").matcher(Run.unwrapped(plan.toString()));
    assertThat(figure.find()).as(plan.toString()).isTrue();
    return Double.parseDouble(figure.group(1));
  }

  @Test
  void aPlanForAnotherScoreThanThePilotsGivesTheFiguresThatHoldThere() {
    Goal goal = Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.85));
    Assessment good = drawn(new Random(1), 5000, 0.96);
    assertThat(Data.codes(good.plan(goal).warnings())).doesNotContain(Warning.Code.HOPEFUL_PLAN);

    Plan cautious = good.plan(goal.withExpected(0.88));
    assertThat(Data.codes(cautious.warnings())).contains(Warning.Code.HOPEFUL_PLAN);
    assertThat(simulatedPower(cautious.groups(), 0.88))
        .isCloseTo(figureAfter("has about", cautious) / 100, within(0.06));
    assertThat(simulatedPower((int) figureAfter("takes about", cautious), 0.88))
        .isCloseTo(0.8, within(0.06));

    Assessment poor = drawn(new Random(1), 5000, 0.6);
    assertThat(simulatedPower(30, 0.99)).isGreaterThan(0.8);
    assertThat(Data.codes(poor.plan(goal.withGroups(30).withExpected(0.99)).warnings()))
        .doesNotContain(Warning.Code.MORE_GROUPS_NEEDED);
    for (Assessment pilot : List.of(good, poor)) {
      assertThat(simulatedPower(30, figureAfter("value is about", pilot.plan(goal.withGroups(30)))))
          .isCloseTo(0.8, within(0.06));
    }
  }

  /** Synthetic: two good models, which disagree on few rows of few groups. */
  private static Comparison alike(Random random, int groups) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < groups; group++) {
      double wrong = random.nextInt(5) == 0 ? 0.4 : 0.05;
      for (int row = 0; row < 20; row++) {
        double hard = random.nextDouble();
        builder
            .row("g" + group)
            .correct(hard > wrong)
            .referenceCorrect((random.nextInt(4) == 0 ? random.nextDouble() : hard) > wrong)
            .add();
      }
    }
    return Comparison.of(builder.build());
  }

  private static List<Comparison> freshStudies(int groups) {
    Random random = new Random(2);
    return IntStream.range(0, 1000).mapToObj(study -> alike(random, groups)).toList();
  }

  @Test
  void aSmallStudyOfTwoModelsIsCheckedAgainstTheRealTest() {
    Metric accuracy = Metric.accuracy();
    Comparison pilot = alike(new Random(1), 3000);
    Goal goal = Goal.toShow(Hypothesis.noninferior(accuracy, 0.04)).withExpected(0);
    Plan plan = pilot.plan(goal);
    assertThat(Data.codes(plan.warnings())).contains(Warning.Code.HOPEFUL_PLAN);
    assertThat(
            freshStudies((int) figureAfter("takes about", plan)).stream()
                    .filter(study -> study.noninferior(accuracy, 0.04).isShown())
                    .count()
                / 1000.0)
        .isCloseTo(0.8, within(0.06));

    Plan narrow = pilot.plan(Goal.intervalWidth(accuracy, 0.06));
    assertThat(
            freshStudies((int) figureAfter("takes about", narrow)).stream()
                .map(study -> study.interval(accuracy))
                .mapToDouble(interval -> interval.upper() - interval.lower())
                .sorted()
                .toArray()[500])
        .isCloseTo(0.06, within(0.005));

    assertThat(pilot.plan(Goal.toShow(Hypothesis.noninferior(accuracy, 0.008))).warnings())
        .isEmpty();
    assertThat(Data.codes(alike(new Random(1), 15).plan(goal).warnings()))
        .contains(Warning.Code.NOT_CHECKED);
  }

  @Test
  void aMeanOfGroupsThatLeavesSomeOutIsNotCarriedToAnotherSize() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    IntStream.range(0, 400)
        .forEach(
            row -> builder.add("g" + row / 10, row % 30 < 5 ? "a" : "b", row % 7 < 5 ? "a" : "b"));
    Assessment pilot =
        Assessment.of(builder.build(), Settings.withDefaults().with(Weighting.GROUP_MEAN));
    Goal goal = Goal.intervalWidth(Metric.sensitivity("a"), 0.1);
    assertThat(pilot.plan(goal).groupSize()).isEqualTo(10);
    assertThatThrownBy(() -> pilot.plan(goal.withGroupSize(3))).hasMessageContaining("group-mean");
  }

  @Test
  void theRangeForLargerGroupsAllowsForTheCorrelation() {
    Goal goal = Goal.intervalWidth(Metric.accuracy(), 0.02).withGroupSize(200);
    // By hand: 2 * 1.97 * sqrt(0.85 * 0.15 * (1 + 199 * 0.04) / (200 * n)) = 0.02.
    double needed = 222;
    Random random = new Random(1);
    int held = 0;
    for (int pilot = 0; pilot < 200; pilot++) {
      Plan plan = drawn(random, 30, 0.85).plan(goal);
      Matcher ends =
          Pattern.compile(".*range (?:is about|for the number of groups is) (\\d+) to (\\d+)")
              .matcher(Run.unwrapped(plan.toString()));
      assertThat(ends.find()).isTrue();
      held +=
          Integer.parseInt(ends.group(1)) <= needed && needed <= Integer.parseInt(ends.group(2))
              ? 1
              : 0;
    }
    assertThat(held / 200.0).isBetween(0.72, 0.95);
  }
}
