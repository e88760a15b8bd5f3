package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AucTest {
  private record Scored(String group, String truth, double score, double weight) {}

  private static GroupedCounts shared(
      String file, String group, String truth, String positive, String score, String reference) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of(positive));
    Project.rows(Project.shared("data/predictions/" + file))
        .forEach(
            row ->
                builder
                    .row(row.get(group), row.get(truth))
                    .scores(Double.parseDouble(row.get(score)))
                    .referenceScores(Double.parseDouble(row.get(reference)))
                    .add());
    return builder.build();
  }

  @Test
  void theCheckValuesFromProcAreMatched() {
    Comparison comparison =
        Comparison.of(
            shared("contraception.csv", "district", "use", "Y", "small_score", "full_score"));
    Interval own = comparison.candidate().interval(Metric.auc("Y"));
    Interval difference = comparison.interval(Metric.auc("Y"));
    assertThat(
            new double[] {
              own.estimate(), own.standardError(), difference.estimate(), difference.standardError()
            })
        .containsExactly(new double[] {0.6444606, 0.0192079, -0.0213242, 0.0137543}, within(5e-8));
    assertThatThrownBy(
            () -> comparison.with(Data.by(Method.CONSERVATIVE)).interval(Metric.auc("Y")))
        .hasMessageContaining("not on offer for auc");
    assertThatThrownBy(() -> comparison.interval(Metric.accuracy()))
        .hasMessageContaining("needs predicted classes");
  }

  @Test
  void everyPublishedMitosisAucAndCovarianceIsMatched() {
    List<Map<String, String>> published = Project.rows(Project.shared("published/mitosis-auc.csv"));
    assertThat(published).hasSize(10);
    for (Map<String, String> row : published) {
      for (Map<String, String> other : published) {
        Comparison comparison =
            Comparison.of(
                shared(
                    "mitosis.csv", "slide", "truth", "1", row.get("column"), other.get("column")),
                Data.by(Method.SANDWICH));
        ToDoubleFunction<Analysis> variance =
            analysis -> Math.pow(analysis.interval(Metric.auc("1")).standardError(), 2);
        double covariance =
            (variance.applyAsDouble(comparison.candidate())
                    + variance.applyAsDouble(comparison.reference())
                    - variance.applyAsDouble(comparison))
                / 2;
        assertThat(comparison.candidate().interval(Metric.auc("1")).estimate())
            .isCloseTo(Double.parseDouble(row.get("auc")), withinPercentage(1e-7));
        assertThat(covariance * 4 / 3)
            .isCloseTo(
                Double.parseDouble(row.get("cov_" + other.get("column"))), withinPercentage(1e-7));
      }
    }
  }

  private static double bruteForce(List<Scored> rows) {
    return Stream.of("a", "b", "c")
        .mapToDouble(
            label -> {
              double right = 0;
              double pairs = 0;
              for (Scored positive : rows) {
                for (Scored negative : rows) {
                  double weight =
                      positive.truth().equals(label) && !negative.truth().equals(label)
                          ? positive.weight() * negative.weight()
                          : 0;
                  pairs += weight;
                  right +=
                      weight
                          * (1 + Math.signum(score(positive, label) - score(negative, label)))
                          / 2;
                }
              }
              return right / pairs;
            })
        .average()
        .orElseThrow();
  }

  private static double score(Scored row, String label) {
    return label.equals("a")
        ? row.score()
        : label.equals("b") ? -row.score() : row.score() * row.score();
  }

  @Property(seed = "1")
  void theFastJackknifeEqualsBruteForceWithTiesAndWeights(@ForAll long seed) {
    Random random = new Random(seed);
    int groups = 3 + random.nextInt(6);
    // Every group gets every class, so that no class is ever left out.
    List<Scored> rows =
        IntStream.range(0, 3 * groups + random.nextInt(40))
            .mapToObj(
                i ->
                    new Scored(
                        "g" + (i < 3 * groups ? i / 3 : random.nextInt(groups)),
                        "abc".substring(i % 3, i % 3 + 1),
                        random.nextInt(7) - 3,
                        0.1 + random.nextDouble()))
            .toList();
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("a", "b", "c"));
    rows.forEach(
        row ->
            builder
                .row(row.group(), row.truth())
                .scores(score(row, "a"), score(row, "b"), score(row, "c"))
                .weight(row.weight())
                .add());
    double whole = bruteForce(rows);
    double squares =
        IntStream.range(0, groups)
            .mapToDouble(
                g ->
                    Math.pow(
                        bruteForce(
                                rows.stream().filter(row -> !row.group().equals("g" + g)).toList())
                            - whole,
                        2))
            .sum();
    Interval interval = Assessment.of(builder.build()).interval(Metric.macroAuc());
    assertThat(interval.estimate()).isCloseTo(whole, within(1e-12));
    assertThat(interval.standardError())
        .isCloseTo(Math.sqrt(squares * (groups - 1) / groups), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"1, 1", "0, 0.5", "-1, 0"})
  void separatedAndTiedScoresAreExactAndTheDirectionIsNotGuessed(double gap, double auc) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("p"));
    IntStream.range(0, 40)
        .forEach(
            i ->
                builder
                    .row("g" + i / 4, i % 2 == 0 ? "p" : "n")
                    .scores(i % 2 == 0 ? gap : 0)
                    .weight(0.1 + i / 7.0)
                    .add());
    Interval interval = Assessment.of(builder.build()).interval(Metric.auc("p"));
    assertThat(interval.estimate()).isEqualTo(auc).isBetween(interval.lower(), interval.upper());
    assertThat(interval.upper() - interval.lower()).isPositive();
  }

  @Test
  void theNaiveErrorIsTheSandwichWithOneRowAGroup() {
    Random random = new Random(1);
    GroupedCounts.Builder grouped = GroupedCounts.builder().scoredClasses(List.of("p"));
    GroupedCounts.Builder alone = GroupedCounts.builder().scoredClasses(List.of("p"));
    for (int i = 0; i < 50; i++) {
      double score = random.nextInt(9);
      grouped.row("g" + i % 5, i % 3 == 0 ? "p" : "n").scores(score).add();
      alone.row("g" + i, i % 3 == 0 ? "p" : "n").scores(score).add();
    }
    Data.assertSame(
        Assessment.of(grouped.build(), Data.by(Method.NAIVE)).interval(Metric.auc("p")),
        Assessment.of(alone.build(), Data.by(Method.SANDWICH)).interval(Metric.auc("p")));
  }
}
