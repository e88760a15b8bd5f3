package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProbabilitiesTest {
  /** Pairs of a truth and its probability of "a", each a group. */
  private static Assessment of(String rows) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("a"));
    String[] words = rows.split(" ");
    IntStream.range(0, words.length)
        .forEach(
            i ->
                builder
                    .row("g" + i, words[i].substring(0, 1))
                    .scores(Double.parseDouble(words[i].substring(1)))
                    .add());
    return Assessment.of(builder.build());
  }

  @Test
  void smallValuesAreAsByHand() {
    Assessment assessment = of("a.8 b.8 a.8 a.8 a.2 b.2 b.2 b.2");
    assertThat(
            Stream.of(
                    Metric.brier("a"),
                    Metric.brier(),
                    Metric.logLoss(),
                    Metric.logLoss("a"),
                    Metric.observedExpected("a"),
                    Metric.calibrationSlope("a"),
                    Metric.averagePrecision("a"))
                .mapToDouble(metric -> assessment.interval(metric).estimate())
                .toArray())
        .containsExactly(
            new double[] {
              0.19,
              0.38,
              -0.75 * Math.log(0.8) - 0.25 * Math.log(0.2),
              -0.75 * Math.log(0.8) - 0.25 * Math.log(0.2),
              1,
              Math.log(3) / Math.log(4),
              0.75 * 0.75 + 0.25 * 0.5
            },
            within(1e-9));
  }

  @Test
  void oddScoresGetAClearAnswer() {
    assertThat(of("a2 b.5 a.7").interval(Metric.brier("a")).reason().orElseThrow())
        .contains("needs probabilities");
    assertThat(of("a0 b.5 a.7 b.1").interval(Metric.logLoss("a")).warnings())
        .anyMatch(
            warning ->
                warning.code() == Warning.Code.CLIPPED && warning.message().contains("1 row"));
    assertThat(of("a.9 a.8 b.3 b.1").interval(Metric.calibrationSlope("a")).reason().orElseThrow())
        .contains("do not overlap");
  }

  private static GroupedCounts drawn(int groups, int rows, DoubleUnaryOperator weightOfRow) {
    Random random = new Random(5);
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("1"));
    for (int group = 0; group < groups; group++) {
      double own = random.nextGaussian();
      for (int row = 0; row < rows; row++) {
        double x = random.nextGaussian();
        builder
            .row("g" + group, x + own + random.nextGaussian() > 0 ? "1" : row % 3 == 0 ? "2" : "0")
            .predicted(Integer.toString(x > 1 ? 2 : x > 0 ? 1 : 0))
            .scores(Math.rint(50 / (1 + Math.exp(-x))) / 52 + 0.01)
            .weight(weightOfRow.applyAsDouble(group * rows + row))
            .add();
      }
    }
    return builder.build();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "brier",
        "log-loss",
        "observed-expected",
        "calibration-slope",
        "average-precision",
        "linear-kappa",
        "quadratic-kappa"
      })
  void theSandwichIsThatOfNudgingEachGroupsWeight(String name) {
    Metric metric = Metric.named(name, "1");
    double squares =
        IntStream.range(0, 6)
            .mapToDouble(
                group -> {
                  DoubleUnaryOperator at =
                      step ->
                          Assessment.of(drawn(6, 20, row -> (int) row / 20 == group ? 1 + step : 1))
                              .interval(metric)
                              .estimate();
                  return Math.pow((at.applyAsDouble(1e-4) - at.applyAsDouble(-1e-4)) / 2e-4, 2);
                })
            .sum();
    assertThat(
            Assessment.of(drawn(6, 20, row -> 1), Data.by(Method.SANDWICH))
                .interval(metric)
                .standardError())
        .isCloseTo(Math.sqrt(squares), within(1e-6));
  }

  @Test
  void classesAreOrderedByValueOrAsGivenAndNeverByTheAlphabet() {
    GroupedCounts numbers =
        GroupedCounts.builder().add("a", "1", "2").add("b", "2", "2").add("c", "10", "10").build();
    // One place off in 3 rows, against 7 in the 9 pairs of a truth and a prediction.
    assertThat(Assessment.of(numbers).interval(Metric.linearKappa()).estimate())
        .isCloseTo(1 - 3.0 / 7, within(1e-12));
    Assessment words = Assessment.of(Data.letters("lmh", "mmh"));
    assertThat(words.interval(Metric.linearKappa()).reason().orElseThrow())
        .contains("never guessed");
    assertThat(words.interval(Metric.linearKappa().inOrder(List.of("l", "m", "h"))).estimate())
        .isCloseTo(1 - 3.0 / 7, within(1e-12));
  }

  @Test
  void averagePrecisionSaysWhatFewGroupsCannotShow() {
    IntFunction<List<Warning.Code>> codes =
        groups -> {
          Random random = new Random(1);
          GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("Y"));
          random
              .doubles(3000)
              .forEach(
                  score ->
                      builder
                          .row(
                              "g" + random.nextInt(groups), random.nextDouble() < score ? "Y" : "N")
                          .scores(score)
                          .add());
          return Assessment.of(builder.build())
              .interval(Metric.averagePrecision("Y"))
              .warnings()
              .stream()
              .map(Warning::code)
              .toList();
        };
    assertThat(codes.apply(25))
        .containsExactly(Warning.Code.NOT_CHECKED)
        .noneMatch(Warning.Code::isSerious);
    assertThat(codes.apply(150)).isEmpty();
  }
}
