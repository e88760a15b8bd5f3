package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;

class EachGroupTest {
  /** Group i has i + 1 rows, of which the first is wrong: its accuracy is i / (i + 1). */
  private static GroupedCounts ladder(int groups) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    IntStream.range(0, groups)
        .forEach(
            i ->
                IntStream.rangeClosed(0, i)
                    .forEach(row -> builder.add("id" + (100 + i), row == 0 ? "b" : "a", "a")));
    return builder.build();
  }

  @Test
  void aNewGroupDoesAsWellAsTheKthWorst() {
    assertThat(Assessment.of(ladder(8)).newGroupBound(Metric.accuracy())).isEmpty();
    assertThat(Assessment.of(ladder(18)).newGroupBound(Metric.accuracy())).hasValue(0);
    assertThat(Assessment.of(ladder(19)).newGroupBound(Metric.accuracy())).hasValue(0.5);
    assertThat(Assessment.of(ladder(29)).newGroupBound(Metric.errorRate()).orElseThrow())
        .isCloseTo(1.0 / 3, within(1e-12));
  }

  @Test
  void theTableIsWorstFirstAndCanHideIds() {
    Report report =
        Assessment.of(ladder(19))
            .report()
            .metrics(Metric.errorRate())
            .perGroup()
            .numberGroups()
            .build();
    assertThat(report.perGroup())
        .extracting(GroupResult::id)
        .containsExactlyInAnyOrderElementsOf(
            IntStream.rangeClosed(1, 19).mapToObj(i -> "#" + i).toList())
        .isNotEqualTo(IntStream.rangeClosed(1, 19).mapToObj(i -> "#" + i).toList());
    assertThat(report.perGroup()).extracting(GroupResult::rows).startsWith(1L, 2L);
    assertThat(Run.unwrapped(report.toString()))
        .contains("9 in 10 chance of error-rate 0.5000 or better")
        .doesNotContain("id1");
  }

  @Test
  void groupMeanIsThePlainMeanWithItsTextbookError() {
    double[] own = IntStream.range(0, 12).mapToDouble(i -> 2.0 * i / (2 * i + 1)).toArray();
    var statistics = new org.apache.commons.math3.stat.descriptive.DescriptiveStatistics(own);
    Assessment assessment =
        Assessment.of(ladder(12), Settings.withDefaults().with(Weighting.GROUP_MEAN));
    assertThat(assessment.interval(Metric.f1("a")).estimate())
        .isCloseTo(statistics.getMean(), within(1e-12));
    assertThat(assessment.interval(Metric.f1("a")).standardError())
        .isCloseTo(statistics.getStandardDeviation() / Math.sqrt(12), within(1e-12));
    assertThat(assessment.interval(Metric.sensitivity("a")).warnings())
        .anyMatch(warning -> warning.message().contains("1 group from sensitivity"));
  }

  private static Assessment decided(Settings settings, String... groups) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("ill"));
    for (int i = 0; i < groups.length; i++) {
      String[] words = groups[i].split(" ");
      for (int row = 1; row < words.length; row++) {
        double score = Double.parseDouble(words[row]);
        builder.row("g" + i, words[0]).predicted(score > 0.5 ? "ill" : "well").scores(score).add();
      }
    }
    return Assessment.of(builder.build(), settings);
  }

  @Test
  void votesMeansAndThresholdsAreAsByHand() {
    String[] groups = {"ill .9 .4 .4", "ill .9 .8 .1", "well .6 .4", "well .1 .2 .3", "well .4"};
    Settings usual = Settings.withDefaults();
    Function<Settings, Double> accuracy =
        settings -> decided(settings, groups).interval(Metric.accuracy()).estimate();
    assertThat(
            Stream.of(
                    usual.with(Decision.VOTE),
                    usual.with(Decision.MEAN),
                    usual.with(Decision.MEAN).withThreshold("ill", 0.55),
                    usual.withThreshold("ill", 0.4).with(Decision.VOTE),
                    usual.withThreshold("ill", 0.4))
                .map(accuracy))
        .containsExactly(0.6, 0.8, 1.0, 0.6, 8.0 / 12);
    Assessment byMean = decided(usual.with(Decision.MEAN), groups);
    assertThat(byMean.interval(Metric.auc("ill")).estimate()).isEqualTo(1);
    assertThat(Data.codes(byMean.warnings()))
        .contains(Warning.Code.UNCLASSIFIED)
        .doesNotContain(Warning.Code.ROW_IDS);
    assertThat(byMean.warnings())
        .anyMatch(warning -> warning.message().startsWith("The model is tied on 1 group"));
    assertThat(Data.codes(decided(usual.withThreshold("ill", 50), groups).warnings()))
        .contains(Warning.Code.ODD_SCORES);
  }

  @Test
  void aGroupOfTwoClassesCannotBeDecided() {
    assertThatThrownBy(() -> Assessment.of(ladder(3), Settings.withDefaults().with(Decision.VOTE)))
        .hasMessageContaining("'id101' has 'a' and 'b'");
  }

  @Test
  void aPositiveClassGivesAClinicalSummary() {
    Report report =
        Assessment.of(
                SubgroupsTest.clinic(line -> true),
                Settings.withDefaults().withThreshold("ill", 0.5))
            .report()
            .positive("ill")
            .build();
    assertThat(report.results())
        .extracting(result -> result.interval().metric().name())
        .endsWith("sensitivity", "specificity", "precision", "f1", "npv", "prevalence", "auc");
    assertThat(report.results().get(10).interval().estimate())
        .isCloseTo(
            (double) SubgroupsTest.clinic(line -> line.get("truth").equals("ill")).rows()
                / report.rows(),
            within(1e-12));
  }

  /** Twenty groups of ten rows, two of them wrong; the first few have one class only. */
  private static GroupedCounts withOneClassIn(int groups) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 20; group++) {
      for (int row = 0; row < 10; row++) {
        int truth = (group < groups ? group : row) % 2;
        builder.add("g" + group, "c" + truth, "c" + (row < 2 ? 1 - truth : truth));
      }
    }
    return builder.build();
  }

  private static boolean isDistorted(Metric metric, int groups, Weighting weighting) {
    return Data.codes(
            Assessment.of(withOneClassIn(groups), Settings.withDefaults().with(weighting))
                .interval(metric)
                .warnings())
        .contains(Warning.Code.UNLIKE_SUBGROUPS);
  }

  @Test
  void aMeanOverGroupsThatLackAClassIsFlagged() {
    assertThat(
            List.of(
                Metric.macroF1(),
                Metric.balancedAccuracy(),
                Metric.kappa(),
                Metric.precision("c1"),
                Metric.npv("c1"),
                Metric.f1("c1")))
        .allMatch(metric -> isDistorted(metric, 20, Weighting.GROUP_MEAN))
        .noneMatch(metric -> isDistorted(metric, 20, Weighting.GROUPS))
        .noneMatch(metric -> isDistorted(metric, 1, Weighting.GROUP_MEAN));
    assertThat(
            List.of(
                Metric.accuracy(),
                Metric.errorRate(),
                Metric.sensitivity("c1"),
                Metric.specificity("c1"),
                Metric.prevalence("c1")))
        .noneMatch(metric -> isDistorted(metric, 20, Weighting.GROUP_MEAN));
  }

  @Test
  void theTableSaysHowManyGroupsLackAClass() {
    Function<Metric, String> table =
        metric ->
            Run.unwrapped(
                Assessment.of(withOneClassIn(3))
                    .report()
                    .metrics(metric)
                    .perGroup()
                    .build()
                    .toString());
    assertThat(table.apply(Metric.macroF1())).contains("missing from 3 of the 20 groups");
    assertThat(table.apply(Metric.accuracy())).doesNotContain("missing from");
  }

  /** 30 groups with both classes, all right, except some in which the model always says no. */
  private static Assessment silentIn(int groups) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 30; group++) {
      builder.add("g" + group, "yes", group < groups ? "no" : "yes").add("g" + group, "no", "no");
    }
    return Assessment.of(builder.add("only", "no", "no").build());
  }

  @Test
  void aGroupThatTheModelLeavesWithoutAScoreIsTheWorst() {
    // The third worst of 30 is the bound.
    for (Metric metric : List.of(Metric.mcc(), Metric.precision("yes"))) {
      assertThat(silentIn(2).newGroupBound(metric)).hasValue(1);
      assertThat(silentIn(3).newGroupBound(metric)).isEmpty();
    }
    Report report = silentIn(3).report().metrics(Metric.mcc()).perGroup().build();
    assertThat(report.perGroup())
        .extracting(GroupResult::id)
        .startsWith("g0", "g1", "g2")
        .endsWith("only");
    assertThat(Run.unwrapped(report.toString())).contains("leave 3 groups with no mcc");

    GroupedCounts.Builder numbers = GroupedCounts.builder();
    for (int row = 0; row < 90; row++) {
      numbers
          .row("g" + row / 3, (double) (row % 3))
          .predicted(row < 9 ? 1.0 : row % 3 + 0.1 * row)
          .add();
    }
    assertThat(Assessment.of(numbers.build()).newGroupBound(Metric.correlation())).isEmpty();
  }
}
