package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against R's survey package, and the method's check values. */
class PublishedValuesTest {
  @Test
  void everyRowOfRSurveyIsMatched() {
    List<Map<String, String>> published = Project.rows(Project.shared("published/r-survey.csv"));
    Map<List<String>, GroupedCounts> files = new HashMap<>();
    assertThat(published).hasSize(60);
    for (Map<String, String> row : published) {
      GroupedCounts counts =
          files.computeIfAbsent(
              Stream.of("file", "group", "truth", "predicted", "reference").map(row::get).toList(),
              key -> Data.shared(key.get(0), key.get(1), key.get(2), key.get(3), key.get(4)));
      Metric metric =
          Metric.named(row.get("metric"), row.get("class").isEmpty() ? null : row.get("class"));
      for (Method method : List.of(Method.SANDWICH, Method.NAIVE, Method.JACKKNIFE)) {
        Analysis analysis =
            row.get("reference").isEmpty()
                ? Assessment.of(counts, Data.by(method))
                : Comparison.of(counts, Data.by(method));
        Interval interval = analysis.interval(metric);
        assertThat(interval.estimate())
            .as("%s", row)
            .isCloseTo(Double.parseDouble(row.get("estimate")), withinPercentage(1e-7));
        assertThat(interval.standardError())
            .as("%s %s", method, row)
            .isCloseTo(Double.parseDouble(row.get("se_" + method)), withinPercentage(1e-7));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "JACKKNIFE, 0.0181453, 0.216014, 0.0057846, 0.144405",
    "SANDWICH, 0.0177651, 0.200145, 0.0056581, 0.128326",
    "NAIVE, 0.0041865, 0.000179, 0.0034844, 0.032737"
  })
  void checkValuesOfErrorsAndTests(
      Method method, double error, double p, double pairedError, double pairedP) {
    Comparison comparison = Comparison.of(Data.har(), Data.by(method));
    Metric f1 = Metric.macroF1();
    assertThat(comparison.candidate().interval(f1).estimate()).isCloseTo(0.8149423, within(5e-8));
    assertThat(comparison.candidate().interval(f1).standardError()).isCloseTo(error, within(5e-8));
    assertThat(comparison.candidate().beats(f1, 0.8).pValue()).isCloseTo(p, within(5e-7));
    assertThat(comparison.interval(f1).estimate()).isCloseTo(-0.0335818, within(5e-8));
    assertThat(comparison.interval(f1).standardError()).isCloseTo(pairedError, within(5e-8));
    assertThat(comparison.noninferior(f1, 0.04).pValue()).isCloseTo(pairedP, within(5e-7));
    assertThat(comparison.noninferior(f1, 0.04).isShown()).isEqualTo(method == Method.NAIVE);
  }

  @Test
  void checkValuesOfIntervals() {
    Comparison comparison = Comparison.of(Data.har());
    assertEnds(comparison.candidate().interval(Metric.macroF1()), 0.7745398, 0.8495113);
    assertEnds(
        comparison.candidate().with(Data.by(Method.SANDWICH)).interval(Metric.macroF1()),
        0.7801234,
        0.8497611);
    assertEnds(comparison.interval(Metric.macroF1()), -0.0468479, -0.0193921);
    assertThat(comparison.candidate().interval(Metric.macroF1()).designEffect().orElseThrow())
        .isCloseTo(Math.pow(0.0177651 / 0.0041865, 2), within(1e-3));
    assertThat(comparison.report().build().warnings()).isEmpty();
  }

  private static void assertEnds(Interval interval, double lower, double upper) {
    assertThat(new double[] {interval.lower(), interval.upper()})
        .containsExactly(new double[] {lower, upper}, within(5e-8));
  }

  @Test
  void aCustomMetricNeedsNoGradient() {
    Metric f1 =
        Metric.custom(
            "my-f1",
            0,
            1,
            Metric.Direction.LARGER_IS_BETTER,
            shares ->
                2
                    * shares.share("SITTING", "SITTING")
                    / (shares.truth("SITTING") + shares.predicted("SITTING")));
    Assessment assessment = Assessment.of(Data.har());
    assertThat(assessment.interval(f1).standardError())
        .isCloseTo(0.0227876634717046, withinPercentage(1e-7));
    assertThat(assessment.with(Data.by(Method.SANDWICH)).interval(f1).standardError())
        .isCloseTo(0.0223063331349953, withinPercentage(1e-7));
  }

  @Test
  void aMetricWithNoFiniteRangeGetsAPlainTInterval() {
    Metric unbounded =
        Metric.custom(
            "mean-f1",
            0,
            Double.POSITIVE_INFINITY,
            Metric.Direction.LARGER_IS_BETTER,
            shares ->
                shares.classes().stream()
                    .mapToDouble(
                        k -> 2 * shares.share(k, k) / (shares.truth(k) + shares.predicted(k)))
                    .average()
                    .orElseThrow());
    // R: qt(0.975, 24) = 2.063899.
    assertThat(Assessment.of(Data.har()).interval(unbounded).lower())
        .isCloseTo(0.8149423 - 2.063899 * 0.0181453, within(1e-6));
  }
}
