package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  private static final List<Metric> METRICS =
      List.of(Metric.rmse(), Metric.mae(), Metric.bias(), Metric.r2(), Metric.correlation());

  record Row(String group, double truth, double predicted, double reference, double weight) {}

  /** Synthetic, in 64ths, so that adding 2^30 rounds nothing. */
  static List<Row> random(long seed) {
    Random random = new Random(seed);
    List<Row> rows = new ArrayList<>();
    java.util.function.DoubleSupplier noise = () -> Math.rint(64 * random.nextGaussian()) / 64;
    for (int group = 4 + random.nextInt(12); group > 0; group--) {
      double own = noise.getAsDouble();
      for (int left = 2 + random.nextInt(12); left > 0; left--) {
        double truth = 3 * noise.getAsDouble();
        rows.add(
            new Row(
                "g" + group,
                truth,
                truth + own + noise.getAsDouble(),
                truth + 2 * noise.getAsDouble(),
                0.5 + random.nextDouble()));
      }
    }
    return rows;
  }

  static GroupedCounts counts(List<Row> rows, DoubleUnaryOperator units) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    rows.forEach(
        row ->
            builder
                .row(row.group(), units.applyAsDouble(row.truth()))
                .predicted(units.applyAsDouble(row.predicted()))
                .reference(units.applyAsDouble(row.reference()))
                .weight(row.weight())
                .add());
    return builder.build();
  }

  @Test
  void everyRowOfRsValuesIsMatched() {
    List<Map<String, String>> published =
        Project.rows(Project.shared("published/r-survey-numbers.csv"));
    assertThat(published).hasSize(34);
    for (Map<String, String> line : published) {
      String label = line.get("class");
      String other = line.get("reference");
      Metric metric = Metric.named(line.get("metric"), label.isEmpty() ? null : label);
      GroupedCounts.Builder builder =
          GroupedCounts.builder().scoredClasses(label.isEmpty() ? List.of() : List.of(label));
      for (Map<String, String> fields :
          Project.rows(Project.shared("data/predictions/" + line.get("file")))) {
        String group = fields.get(line.get("group"));
        String truth = fields.get(line.get("truth"));
        String own = fields.get(line.get("predicted"));
        String reference = other.isEmpty() ? own : fields.get(other);
        (metric.needsNumbers()
                ? builder
                    .row(group, Double.parseDouble(truth))
                    .predicted(Double.parseDouble(own))
                    .reference(Double.parseDouble(reference))
                : metric.needsScores()
                    ? builder
                        .row(group, truth)
                        .scores(Double.parseDouble(own))
                        .referenceScores(Double.parseDouble(reference))
                    : builder.row(group, truth).predicted(own).reference(reference))
            .add();
      }
      Interval interval =
          (other.isEmpty() ? Assessment.of(builder.build()) : Comparison.of(builder.build()))
              .interval(metric);
      assertThat(interval.estimate() / Double.parseDouble(line.get("estimate")))
          .as("%s", line)
          .isCloseTo(1, within(1e-9));
      assertThat(interval.standardError() / Double.parseDouble(line.get("se_jackknife")))
          .as("%s", line)
          .isCloseTo(1, within(1e-6));
    }
  }

  @Test
  void smallValuesAreAsByHand() {
    Assessment assessment =
        Assessment.of(
            GroupedCounts.builder()
                .add("a", 1, 2)
                .add("a", 3, 2)
                .add("b", 5, 8)
                .add("c", 7, 8)
                .add("c", Double.NaN, 1)
                .build());
    assertThat(
            METRICS.stream()
                .mapToDouble(metric -> assessment.interval(metric).estimate())
                .toArray())
        .containsExactly(new double[] {Math.sqrt(3), 1.5, 1, 0.4, 2 / Math.sqrt(5)}, within(1e-12));
    // Without a, b and c the bias is 2, 1/3 and 1.
    assertThat(assessment.interval(Metric.bias()).standardError())
        .isCloseTo(Math.sqrt(2.0 / 3 * (1 + 4.0 / 9)), within(1e-12));
    Interval rmse = assessment.interval(Metric.rmse());
    assertThat(rmse.lower() * rmse.upper()).isCloseTo(3, within(1e-9));
    assertThat(assessment.report().build().rowsLeftOut()).isEqualTo(1);
  }

  @net.jqwik.api.Property(tries = 30, seed = "18")
  void unitsAndOriginChangeNoVerdict(@net.jqwik.api.ForAll long seed) {
    for (Method method : List.of(Method.JACKKNIFE, Method.GUARDED, Method.SANDWICH, Method.NAIVE)) {
      for (double scale : List.of(0x1p-40, 1.0, 0x1p30)) {
        Comparison plain = Comparison.of(counts(random(seed), x -> x), Data.by(method));
        Comparison moved =
            Comparison.of(counts(random(seed), x -> (x + 0x1p30) * scale), Data.by(method));
        for (Metric metric : METRICS) {
          BiFunction<Comparison, Double, Verdict> test =
              (comparison, factor) ->
                  comparison.test(
                      metric.equals(Metric.bias())
                          ? Hypothesis.within(metric, 0.5 * factor)
                          : Hypothesis.noninferior(
                              metric, metric.hasUnits() ? 0.1 * factor : 0.05));
          assertThat(test.apply(moved, scale).pValue())
              .as("%s %s", metric, method)
              .isCloseTo(test.apply(plain, 1.0).pValue(), within(1e-7));
        }
      }
    }
  }

  @net.jqwik.api.Property(tries = 30, seed = "18")
  void mergedAndStoredSummariesEqualOnePass(@net.jqwik.api.ForAll long seed) {
    List<Row> rows = random(seed);
    Collections.shuffle(rows, new Random(seed));
    int cut = rows.size() / 3;
    GroupedCounts merged =
        GroupedCounts.decode(
            GroupedCounts.merge(
                    List.of(
                        counts(rows.subList(0, cut), x -> x + 0x1p30),
                        counts(rows.subList(cut, rows.size()), x -> x + 0x1p30)))
                .encode());
    for (Settings settings :
        List.of(Settings.withDefaults(), Data.by(Method.NAIVE).with(Weighting.GROUPS))) {
      METRICS.forEach(
          metric ->
              Data.assertSame(
                  Comparison.of(GroupedCounts.average(List.of(merged, merged)), settings)
                      .interval(metric),
                  Comparison.of(counts(rows, x -> x), settings).interval(metric)));
    }
  }

  @Test
  void theTextbookErrorIsTheSandwichOfOneRowAGroup() {
    List<Row> rows = random(1);
    List<Row> apart =
        IntStream.range(0, rows.size())
            .mapToObj(
                i ->
                    new Row(
                        "r" + i,
                        rows.get(i).truth(),
                        rows.get(i).predicted(),
                        rows.get(i).reference(),
                        rows.get(i).weight()))
            .toList();
    METRICS.forEach(
        metric ->
            Data.assertSame(
                Comparison.of(counts(rows, x -> x), Data.by(Method.NAIVE)).interval(metric),
                Comparison.of(counts(apart, x -> x), Data.by(Method.SANDWICH)).interval(metric)));
  }

  private static Assessment of(DoubleUnaryOperator truth, DoubleUnaryOperator predicted) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    IntStream.range(0, 60)
        .forEach(
            i -> builder.add("g" + i % 12, truth.applyAsDouble(i), predicted.applyAsDouble(i)));
    return Assessment.of(builder.build());
  }

  @Test
  void edgesGiveAnEstimateAReasonAndNoVerdict() {
    Assessment perfect = of(i -> i / 10, i -> i / 10);
    assertThat(perfect.interval(Metric.rmse()).estimate()).isZero();
    assertThat(METRICS).noneMatch(metric -> perfect.interval(metric).isDefined());
    assertThat(perfect.beats(Metric.rmse(), 1).outcome()).isEmpty();
    assertThat(of(i -> 0.1, i -> i).interval(Metric.r2()).reason().orElseThrow())
        .contains("truth is the same in every row");
    assertThat(of(i -> i / 7, i -> 0.3).interval(Metric.correlation()).hasEstimate()).isFalse();
    assertThat(of(i -> i, i -> i + 2).interval(Metric.mae()).isDefined()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {Double.NaN, Double.POSITIVE_INFINITY})
  void aPredictionThatIsNoNumberIsRefused(double odd) {
    assertThatThrownBy(() -> of(i -> i, i -> i == 6 ? odd : i))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("Row 7 has");
  }

  @Test
  void oneHugeErrorIsWarnedOf() {
    assertThat(
            Data.codes(
                of(i -> i, i -> i + (i == 7 ? 9 : Math.sin(i))).interval(Metric.rmse()).warnings()))
        .contains(Warning.Code.HEAVY_TAILS);
    assertThat(of(i -> i, i -> i + 5 + Math.sin(i)).interval(Metric.rmse()).warnings()).isEmpty();
  }

  @Test
  void aMetricWithAnIdealHasOneTest() {
    assertThatThrownBy(() -> Hypothesis.beats(Metric.bias(), 0))
        .hasMessageContaining("within a margin");
    Assessment high = of(i -> i, i -> i + 2 + Math.sin(i));
    assertThat(high.test(Hypothesis.within(Metric.bias(), 3)).isShown()).isTrue();
    assertThat(high.test(Hypothesis.within(Metric.bias(), 1)).message())
        .startsWith("Refuted: the bias of the model is more than 1 above 0");
  }

  @Test
  void aPlanInTheTargetsUnitsScalesWithThem() {
    Function<Double, Integer> groups =
        scale ->
            Assessment.of(counts(random(3), x -> x * scale), Data.by(Method.GUARDED))
                .plan(
                    Goal.toShow(Hypothesis.beats(Metric.rmse(), 1.7 * scale))
                        .withExpected(1.5 * scale))
                .groups();
    assertThat(groups.apply(1000.0)).isEqualTo(groups.apply(1.0)).isGreaterThan(10);
  }

  @Test
  void aMeanOfValuesKeepsToItsRange() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    IntStream.range(0, 20).forEach(i -> builder.row("g" + i / 4).value(i < 4 ? 0.5 : 1).add());
    Assessment assessment = Assessment.of(builder.build());
    Interval bounded = assessment.interval(Metric.mean(0, 1, Metric.Direction.LARGER_IS_BETTER));
    assertThat(bounded.estimate()).isCloseTo(0.9, within(1e-12));
    assertThat(bounded.upper()).isLessThan(1);
    assertThat(bounded.standardError()).isCloseTo(0.1, within(1e-12));
    assertThat(
            assessment
                .interval(Metric.mean(0.6, 1, Metric.Direction.LARGER_IS_BETTER))
                .reason()
                .orElseThrow())
        .contains("0.5, outside the range");
  }

  @Test
  void storedNumbersOpen() {
    assertThat(
            Assessment.of(
                    GroupedCounts.decode(
                        Project.read(Project.file("core/src/test/resources/counts-format-5.txt"))
                            .strip()))
                .toString())
        .isEqualTo(
            Assessment.of(
                    GroupedCounts.builder()
                        .add("a", 1, 2)
                        .add("a", 3, 2)
                        .add("b", 5, 8)
                        .add("c", 7, 8)
                        .build())
                .toString());
  }

  @Test
  void oneWildRowIsNamedAsTheCauseWhateverTheMetric() {
    Assessment wild = of(i -> i, i -> i == 7 ? 1e6 : i + Math.sin(i));
    assertThat(List.of(Metric.mae(), Metric.rmse()))
        .allSatisfy(
            metric ->
                assertThat(wild.interval(metric).warnings().toString())
                    .contains("One group holds")
                    .doesNotContain("judge by mae"));
    assertThat(of(i -> i, i -> i + Math.sin(i)).interval(Metric.rmse()).warnings())
        .extracting(Warning::code)
        .doesNotContain(Warning.Code.HEAVY_TAILS);
  }

  /** The reference predicts the mean of the other folds, as ZeroR does. */
  private static Comparison againstTheMean(double signal) {
    Random random = new Random(1);
    double[] truths = random.doubles(30).toArray();
    GroupedCounts.Builder builder =
        GroupedCounts.builder().warnings(List.of(SplitWarnings.crossValidation()));
    for (int row = 0; row < 300; row++) {
      int group = row % 30;
      builder
          .row("g" + group, truths[group])
          .predicted(signal * truths[group] + random.nextDouble())
          .reference(
              IntStream.range(0, 30)
                  .filter(other -> other % 10 != group % 10)
                  .mapToDouble(other -> truths[other])
                  .average()
                  .orElseThrow())
          .add();
    }
    return Comparison.of(builder.build());
  }

  @Test
  void beatingAModelThatTheFoldsSankIsWarnedOf() {
    assertThat(againstTheMean(0).test(Hypothesis.superior(Metric.correlation())).warnings())
        .extracting(Warning::code)
        .contains(Warning.Code.SHIFTED_FOLDS);
    assertThat(againstTheMean(0).interval(Metric.rmse()).warnings())
        .extracting(Warning::code)
        .doesNotContain(Warning.Code.SHIFTED_FOLDS);
    assertThat(againstTheMean(3).interval(Metric.correlation()).warnings())
        .extracting(Warning::code)
        .doesNotContain(Warning.Code.SHIFTED_FOLDS);
  }

  @Test
  void aMeanOfTheGroupsOwnScoresSaysWhereItPartsFromThePooledOne() {
    Assessment between =
        of(i -> 10 * (i % 12) + Math.sin(i), i -> 10 * (i % 12) + Math.cos(3 * i))
            .with(Settings.withDefaults().with(Weighting.GROUP_MEAN));
    Function<Metric, String> warnings =
        metric -> between.report().metrics(List.of(metric)).build().warnings().toString();
    assertThat(warnings.apply(Metric.r2())).contains("on all rows together");
    assertThat(warnings.apply(Metric.mae())).doesNotContain("on all rows together");
  }

  @Test
  void roundingNoiseIsShownAsZeroAndTinyUnitsStayShort() {
    Assessment wild = of(i -> i == 7 ? 1e4 : i % 5, i -> i == 7 ? 9e3 : 2);
    assertThat(wild.toString())
        .containsPattern("r2 +0\\.98\\d\\d ")
        .doesNotContainPattern("\\d{20}");
    assertThat(of(i -> i / 10, i -> 2.95).toString()).containsPattern("bias +0\\.0000 ");
    assertThat(of(i -> i * 1e-9, i -> (i + Math.sin(i)) * 1e-9).toString())
        .containsPattern("rmse +\\d\\.\\d\\de-10 ");
  }
}
