package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Counter;
import org.groupeval.internal.text.GroupIds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeCasesTest {
  private static final Metric ACCURACY = Metric.accuracy();

  @Test
  void cellsStayApartAtTheLimitOfClasses() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int label = 0; label < Counter.MOST_CLASSES; label++) {
      builder.row("x", "c" + label).predicted("c" + label).reference("c" + label).add();
    }
    String[] labels = {"c0", "c1", "c1807", "c1808", "c8191", "c8192", "c9999", null};
    for (String group : List.of("y", "z")) {
      for (int truth = 0; truth < 7; truth++) {
        for (String predicted : labels) {
          for (String reference : labels) {
            for (int twice = 0; twice < 2; twice++) {
              builder.row(group, labels[truth]).predicted(predicted).reference(reference).add();
            }
          }
        }
      }
    }
    assertThat(builder.build().summary.cells().size())
        .isEqualTo(Counter.MOST_CLASSES + 2 * 7 * 8 * 8);
  }

  @Test
  void nineteenOfTwenty() {
    Assessment assessment = Assessment.of(Data.letters("ab".repeat(10), "ab".repeat(9) + "aa"));
    Interval interval = assessment.interval(ACCURACY);
    assertThat(new double[] {interval.estimate(), interval.lower(), interval.upper()})
        .containsExactly(new double[] {0.95, 0.74352, 0.99893}, within(5e-6));
    // R: binom.test(19, 20)$conf.int.
    for (int seed = 1; seed <= 3; seed++) {
      Interval conservative =
          assessment.with(Data.by(Method.CONSERVATIVE).withSeed(seed)).interval(ACCURACY);
      assertThat(new double[] {conservative.lower(), conservative.upper()})
          .containsExactly(new double[] {0.7512672, 0.9987349}, within(0.002));
    }
  }

  @Test
  void twentyOfTwenty() {
    Assessment assessment = Assessment.of(Data.letters("ab".repeat(10), "ab".repeat(10)));
    assertThat(assessment.interval(ACCURACY).lower()).isCloseTo(0.83157, within(5e-6));
    assertThat(assessment.interval(ACCURACY).upper()).isEqualTo(1);
    assertThat(Data.codes(assessment.warnings())).containsExactly(Warning.Code.ROW_IDS);
    Verdict sandwich = assessment.with(Data.by(Method.SANDWICH)).beats(ACCURACY, 0.9);
    assertThat(sandwich.isShown()).isFalse();
    assertThat(sandwich.reason().orElseThrow()).contains("standard error");
    assertThatThrownBy(sandwich::pValue).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({"0, 0.99266", "1, 0.99532"})
  void largeGroupsWithHardlyAnError(int wrong, double lower) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 25; group++) {
      builder.row("g" + group, "a").predicted("a").count(200).add();
      builder.row("g" + group, "b").predicted("b").count(group == 0 ? 200 - wrong : 200).add();
    }
    builder.row("g0", "b").predicted("a").count(wrong).add();
    Assessment assessment = Assessment.of(builder.build());
    assertThat(assessment.interval(ACCURACY).lower()).isCloseTo(lower, within(5e-6));
    assertThat(assessment.interval(Metric.errorRate()).upper()).isCloseTo(1 - lower, within(5e-6));
    assertThat(Data.codes(assessment.report().build().warnings()))
        .containsOnlyOnce(Warning.Code.THIN_SUPPORT);
  }

  @ParameterizedTest
  @CsvSource({
    "abababab, babababa",
    "abbbbbbb, abbbbbbb",
    "abbbbbbb, bbbbbbbb",
    "aaaa, aaaa",
    "aaaa, bbbb",
    "abab, ????",
    "ab, ab"
  })
  void extremeInputGivesAnIntervalInRangeOrAReason(String truth, String predicted) {
    for (Method method : List.of(Method.JACKKNIFE, Method.CONSERVATIVE)) {
      Assessment assessment =
          Assessment.of(Data.letters(truth, predicted), Data.by(method).withDraws(999));
      for (Metric metric : Data.metrics("a")) {
        Interval interval = assessment.interval(metric);
        if (interval.isDefined()) {
          assertThat(
                  List.of(
                          metric.definition.range().least(),
                          interval.lower(),
                          interval.estimate(),
                          interval.upper(),
                          1.0)
                      .stream()
                      .map(x -> x + 0.0)
                      .toList())
              .as("%s", interval)
              .isSorted();
          assertThat(assessment.beats(metric, 0.5).pValue()).isBetween(0.0, 1.0);
        } else {
          assertThat(interval.reason().orElseThrow()).contains("undefined: ");
        }
      }
      assertThat(assessment.toString()).doesNotContain("NaN");
    }
  }

  @Test
  void positivesInOneGroupOnlyGiveTheWholeRange() {
    GroupedCounts counts =
        GroupedCounts.merge(List.of(Data.letters("abbb", "abbb"), Data.letters("abbb", "bbab")));
    Interval interval = Assessment.of(counts).interval(Metric.sensitivity("a"));
    assertThat(List.of(interval.lower(), interval.estimate(), interval.upper()))
        .containsExactly(0.0, 0.5, 1.0);
    assertThat(Data.codes(interval.warnings())).contains(Warning.Code.ONE_GROUP_ONLY);
    // The lone class keeps its term, so only the sensitivity of b moves: 5/6 to 1, 0.75 and 0.75.
    Interval average = Assessment.of(counts).interval(Metric.balancedAccuracy());
    assertThat(average.standardError())
        .isCloseTo(Math.sqrt(0.75 * (1.0 / 144 + 2.0 / 576)), within(1e-12));
    assertThat(Data.codes(average.warnings())).contains(Warning.Code.ONE_GROUP_ONLY);
  }

  @Test
  void twoPositivesDoNotProveBalancedAccuracy() {
    GroupedCounts.Builder builder = GroupedCounts.builder().add("g0", "p", "p").add("g1", "p", "p");
    IntStream.range(0, 100)
        .forEach(group -> builder.row("g" + group, "n").predicted("n").count(100).add());
    Assessment assessment = Assessment.of(builder.build());
    assertThat(assessment.beats(Metric.balancedAccuracy(), 0.95).isShown()).isFalse();
    // Clopper-Pearson for 2 of 2 is sqrt(0.025).
    assertThat(assessment.interval(Metric.balancedAccuracy()).lower())
        .isCloseTo((1 + Math.sqrt(0.025)) / 2, within(1e-9));
  }

  @Test
  void unclassifiedNegativesAreNotTrueNegatives() {
    Assessment assessment = Assessment.of(Data.letters("aabb", "aa??"));
    assertThat(assessment.interval(Metric.specificity("a")).estimate()).isZero();
    assertThat(assessment.interval(ACCURACY).estimate()).isEqualTo(0.5);
    assertThat(Data.codes(assessment.warnings())).contains(Warning.Code.UNCLASSIFIED);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 100_000})
  void hugeCountsDoNotOverflow(long scale) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (String group : List.of("x", "y")) {
      for (String truth : List.of("a", "b")) {
        List.of("a", "b")
            .forEach(
                predicted ->
                    builder
                        .row(group, truth)
                        .predicted(predicted)
                        .count(scale * (truth.equals(predicted) ? 25_000 : 2_500))
                        .add());
      }
    }
    assertThat(builder.build().rows()).isEqualTo(110_000 * scale);
    Interval mcc = Assessment.of(builder.build()).interval(Metric.mcc());
    assertThat(mcc.estimate()).isCloseTo(0.818182, within(5e-7));
    assertThat(Data.codes(mcc.warnings())).contains(Warning.Code.GROUPS_TOO_ALIKE);
  }

  @Test
  void oneClassOnly() {
    Assessment assessment = Assessment.of(Data.letters("aaa", "aaa"));
    assertThat(assessment.interval(ACCURACY).estimate()).isEqualTo(1);
    assertThat(assessment.interval(Metric.mcc()).reason().orElseThrow())
        .contains("same true class");
    assertThatThrownBy(assessment.interval(Metric.specificity("a"))::estimate)
        .hasMessageContaining("no negatives");
    assertThat(assessment.interval(Metric.specificity("typo")).isDefined()).isFalse();
  }

  @Test
  void averagesRunOverTheTrueClasses() {
    Assessment assessment = Assessment.of(Data.letters("aabbb", "aabbc"));
    assertThat(assessment.interval(Metric.macroF1()).estimate()).isCloseTo(0.9, within(1e-12));
    Interval precision =
        Assessment.of(Data.letters("aabb", "aaaa")).interval(Metric.macroPrecision());
    assertThat(precision.estimate()).isEqualTo(0.25);
    assertThat(Data.codes(precision.warnings())).contains(Warning.Code.ZERO_TERM);
  }

  @ParameterizedTest
  @CsvSource({"001, 101", "100, 101"})
  void theReportNamesTheClassOfEachSensitivity(String truth, String predicted) {
    assertThat(Assessment.of(Data.letters(truth, predicted)).toString())
        .containsPattern("sensitivity \\(0\\) +0.5000")
        .containsPattern("sensitivity \\(1\\) +1.0000");
  }

  @Test
  void identicalModelsStillGetWidth() {
    List<Data.Row> rows =
        Data.random(5).stream()
            .map(row -> new Data.Row(row.group(), row.truth(), row.predicted(), row.predicted(), 1))
            .toList();
    for (Method method : List.of(Method.JACKKNIFE, Method.CONSERVATIVE)) {
      Comparison comparison = Comparison.of(Data.counts(rows), Data.by(method));
      assertThat(comparison.interval(ACCURACY).estimate()).isZero();
      assertThat(comparison.interval(ACCURACY).lower())
          .isLessThanOrEqualTo(Math.pow(0.025, 1.0 / rows.size()) - 1 + 1e-12);
      assertThat(comparison.noninferior(ACCURACY, 0.02).pValue()).isStrictlyBetween(0.0, 1.0);
    }
  }

  @Test
  void badGroupsNameTheColumnAndTheRow() {
    GroupedCounts.Builder builder =
        GroupedCounts.builder().groupName("patient").add("p1", "a", "a").add("p1", "b", "b");
    assertThatThrownBy(() -> Assessment.of(builder.build()))
        .hasMessageContainingAll("only one group", "'patient'", "row 1");
    assertThatThrownBy(() -> builder.add(" ", "a", "a"))
        .hasMessageContainingAll("Row 3", "'patient'", "no group id");
    assertThatThrownBy(() -> Assessment.of(GroupedCounts.builder().add("p", null, "a").build()))
        .hasMessageContaining("no rows");
  }

  @Test
  void idsAndLabelsAreText() {
    GroupedCounts counts =
        GroupedCounts.builder()
            .add("007", "hid", "hid")
            .add("7", "hId", "hid")
            .add("12345678901234567", "hid", "hid")
            .add("12345678901234568", "hId", "hId")
            .build();
    assertThat(counts.groups()).hasSize(4);
    assertThat(Assessment.of(counts).interval(ACCURACY).estimate()).isEqualTo(0.75);
    assertThat(GroupIds.join(List.of("a/b", "c"))).isNotEqualTo(GroupIds.join(List.of("a", "b/c")));
  }

  @ParameterizedTest
  @CsvSource({
    "yes, no, 1, 0, do not match",
    "yes, no, Yes, No, do not match",
    "yes, no, yes, No, do not match",
    "1, 0, 1.0, 0.0, do not match",
    "yes, no, 0.93, 0.12, look like scores",
    "1, 0, 1, 0.12, look like scores"
  })
  void mismatchedLabelsAreRefused(
      String yes, String no, String saidYes, String saidNo, String message) {
    GroupedCounts counts =
        GroupedCounts.builder().add("a", yes, saidYes).add("b", no, saidNo).build();
    assertThatThrownBy(() -> Assessment.of(counts))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void percentagesGetAHint() {
    assertThatThrownBy(() -> Hypothesis.noninferior(ACCURACY, 5))
        .hasMessageContaining("Did you mean 0.05?");
    assertThatThrownBy(() -> Settings.withDefaults().withLevel(95))
        .hasMessageContaining("Did you mean 0.95?");
    assertThatThrownBy(() -> Settings.withDefaults().withAlpha(0.95))
        .hasMessageContaining("Did you mean 0.05?");
    assertThatThrownBy(() -> Hypothesis.beats(ACCURACY, Double.NaN))
        .isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void badWeightsAreRefused(double weight) {
    assertThatThrownBy(
            () -> GroupedCounts.builder().row("g", "a").predicted("a").weight(weight).add())
        .hasMessageContaining("weight");
  }

  @Test
  void rowsLeftOutAreCounted() {
    GroupedCounts.Builder builder =
        GroupedCounts.builder().add("x", "a", "a").add("y", "b", "b").add("y", null, "b");
    builder.row("z", "a").predicted("b").weight(0).count(3).add();
    Report report = Assessment.of(builder.build()).report().build();
    assertThat(List.of((long) report.groups(), report.rows(), report.rowsLeftOut()))
        .containsExactly(2L, 2L, 4L);
    assertThat(report.toString()).contains("1 row with no true class", "3 rows with weight 0");
  }

  @Test
  void costsFollowAHandCalculation() {
    Metric cost = Metric.expectedCost(List.of("a", "b"), new double[][] {{0, 5}, {1, 0}});
    // One miss of a (5), one of b (1) and an unclassified a (5), over 10 rows.
    Assessment assessment = Assessment.of(Data.letters("aaaaabbbbb", "aaab?abbbb"));
    assertThat(assessment.interval(cost).estimate()).isCloseTo(1.1, within(1e-12));
    assertThat(assessment.interval(cost).standardError())
        .isCloseTo(Math.sqrt((51 - 12.1) / 9 / 10), within(1e-12));
    assertThat(assessment.beats(cost, 4.5).bound())
        .isEqualTo(assessment.upperBound(cost))
        .isBetween(1.1, 4.5);
    assertThat(assessment.beats(cost, 4.5).isShown()).isTrue();
  }
}
