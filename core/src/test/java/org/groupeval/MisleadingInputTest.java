package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Input that must not get a confident wrong answer. */
class MisleadingInputTest {
  private static final List<Map<String, String>> ROWS =
      Project.rows(Project.file("examples/predictions.csv"));

  private static List<String> codes(Analysis analysis, Metric metric) {
    return analysis.report().metrics(metric).build().warnings().stream()
        .map(warning -> warning.code().toString())
        .toList();
  }

  private static Metric loss(double scale) {
    return Metric.custom(
        "loss",
        0,
        Double.POSITIVE_INFINITY,
        Metric.Direction.SMALLER_IS_BETTER,
        shares -> scale * (3 * shares.share("ill", "well") + shares.share("well", "ill")));
  }

  private static Comparison compared(String candidate, String reference) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    ROWS.forEach(
        row ->
            builder
                .row(row.get("patient"), row.get("truth"))
                .predicted(row.get(candidate))
                .reference(row.get(reference))
                .add());
    return Comparison.of(builder.build());
  }

  private static Assessment scored(DoubleUnaryOperator change, boolean predictions) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("ill"));
    for (Map<String, String> line : ROWS) {
      GroupedCounts.Row row =
          builder
              .row(line.get("patient"), line.get("truth"))
              .scores(change.applyAsDouble(Double.parseDouble(line.get("large_score"))));
      (predictions ? row.predicted(line.get("large")) : row).add();
    }
    return Assessment.of(builder.build());
  }

  @net.jqwik.api.Property(seed = "1", tries = 24)
  void theUnitsOfALossChangeNothing(@net.jqwik.api.ForAll long seed) {
    Random random = new Random(seed);
    double scale = Math.pow(10, random.nextInt(31) - 15);
    Method method = Method.values()[random.nextInt(Method.values().length)];
    Comparison comparison = compared("medium", "large").with(Data.by(method).withDraws(999));
    for (Analysis analysis : List.of(comparison, comparison.candidate())) {
      assertThat(analysis.interval(loss(scale)).lower() / scale)
          .isCloseTo(analysis.interval(loss(1)).lower(), within(1e-7));
      assertThat(analysis.upperBound(loss(scale)) / scale)
          .isCloseTo(analysis.upperBound(loss(1)), within(1e-7));
    }
    assertThat(comparison.noninferior(loss(scale), 0.08 * scale).pValue())
        .isCloseTo(comparison.noninferior(loss(1), 0.08).pValue(), within(1e-7));
  }

  @Test
  void aLossWithoutARangeIsNeverNearPerfect() {
    Plan plan = compared("medium", "large").plan(Goal.toShow(Hypothesis.noninferior(loss(1), 0.2)));
    assertThat(plan.toString()).doesNotContain("near perfect");
  }

  @Test
  void candidatesNeedOneAndTheSameReference() {
    Comparison first = compared("small", "large").named("small", "base");
    assertThatThrownBy(
            () ->
                Report.onCandidates(
                    List.of(first, compared("medium", "small").named("medium", "base"))))
        .hasMessageContaining("different references");
    assertThat(
            Report.onCandidates(List.of(first, compared("medium", "large").named("medium", "base")))
                .build()
                .analyses())
        .hasSize(2);
  }

  @Test
  void aucSurvivesAGroupThatOutweighsTheRest() {
    Function<String, Interval> without =
        left -> {
          GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("ill"));
          ROWS.stream()
              .filter(row -> !row.get("patient").equals(left))
              .forEach(
                  row ->
                      builder
                          .row(row.get("patient"), row.get("truth"))
                          .scores(Double.parseDouble(row.get("small_score")))
                          .weight(row.get("patient").equals("p01") ? 1e9 : 1)
                          .add());
          return Assessment.of(builder.build()).interval(Metric.auc("ill"));
        };
    Interval all = without.apply("");
    double squares =
        ROWS.stream()
            .map(row -> row.get("patient"))
            .distinct()
            .mapToDouble(id -> Math.pow(without.apply(id).estimate() - all.estimate(), 2))
            .sum();
    assertThat(all.standardError()).isCloseTo(Math.sqrt(squares * 39 / 40), within(1e-9));
  }

  @Test
  void aRefusedRowLeavesNoTrace() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    assertThatThrownBy(() -> builder.row("forgotten", "a").add()).hasMessageContaining("Row 1 ");
    builder.add("g1", "a", "a");
    assertThatThrownBy(() -> builder.row("paired", "z").predicted("z").reference("z").add())
        .hasMessageContaining("Row 2 ");
    GroupedCounts counts = builder.add("g2", "b", "a").build();
    assertThat(counts.encode())
        .isEqualTo(
            GroupedCounts.builder().add("g1", "a", "a").add("g2", "b", "a").build().encode());
  }

  @Test
  void settingsAreEqualByValue() {
    Settings settings = Settings.withDefaults().withDraws(500);
    assertThat(Settings.withDefaults().withDraws(500))
        .isEqualTo(settings)
        .hasSameHashCodeAs(settings)
        .isNotEqualTo(settings.withDraws(501));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void confidencesAndBackwardScoresAreFlagged(boolean predictions) {
    Metric auc = Metric.auc("ill");
    assertThat(scored(p -> Math.max(p, 1 - p), predictions).warnings())
        .anyMatch(warning -> warning.message().contains("confidence of whichever class"));
    assertThat(codes(scored(p -> 1 - p, predictions), auc)).contains("odd-scores");
    for (DoubleUnaryOperator sound :
        List.<DoubleUnaryOperator>of(
            p -> p, p -> 100 * p, p -> 1 / (1 + Math.exp(-p)), Math::log)) {
      assertThat(codes(scored(sound, predictions), auc)).doesNotContain("odd-scores");
    }
  }

  @Test
  void aModelComparedWithItselfIsFlagged() {
    assertThat(codes(compared("small", "small"), Metric.accuracy())).contains("same-column");
    assertThat(codes(compared("small", "large"), Metric.accuracy())).doesNotContain("same-column");
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 2, -1, true",
    "0 1 2, 7, true",
    "'', -1, true",
    "'', 7, false",
    "-1 0 1 2, -1, false"
  })
  void aTruthThatIsNoClassIsFlagged(String declared, String extra, boolean flagged) {
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .declareClasses(declared.isEmpty() ? List.of() : List.of(declared.split(" ")));
    IntStream.range(0, 30).forEach(row -> builder.add("g" + row / 3, "" + row % 3, "" + row % 3));
    assertThat(
            codes(Assessment.of(builder.add("g1", extra, "0").build()), Metric.accuracy())
                .contains("odd-labels"))
        .isEqualTo(flagged);
  }

  @Test
  void weightingByGroupDoesNotPassForTheGroupsMean() {
    assertThat(
            compared("small", "large")
                .with(Settings.withDefaults().with(Weighting.GROUPS))
                .report()
                .build()
                .summary()
                .toString())
        .contains("not the mean of the groups' own scores")
        .doesNotContain("typical group");
  }

  @Test
  void classesGivenAsScoresAreFlagged() {
    Assessment hard = scored(Math::rint, true);
    assertThat(codes(hard, Metric.auc("ill"))).contains("odd-scores");
    assertThat(codes(hard, Metric.accuracy())).doesNotContain("odd-scores");
  }

  @Test
  void namesThatShareNoSubjectsCodeAreNotFlagged() {
    Function<IntFunction<String>, List<Warning>> warnings =
        id -> {
          GroupedCounts.Builder builder = GroupedCounts.builder().groupName("recording");
          IntStream.range(0, 1000)
              .forEach(
                  row ->
                      builder
                          .add(id.apply(row / 2), "a", row % 3 == 0 ? "b" : "a")
                          .add(id.apply(row / 2), "b", "b"));
          return Assessment.of(builder.build()).warnings();
        };
    assertThat(warnings.apply(i -> "P" + i / 5 + "_" + i % 5))
        .extracting(Warning::code)
        .containsExactly(Warning.Code.OTHER_GROUP);
    assertThat(
            List.<IntFunction<String>>of(
                i -> "IMG_" + i + ".jpg",
                i -> "rec_" + java.time.LocalDate.ofEpochDay(15_000 + i) + "_1230.wav",
                i ->
                    java.util
                        .UUID
                        .nameUUIDFromBytes(new byte[] {(byte) i, (byte) (i >> 8)})
                        .toString(),
                i -> java.time.LocalDate.ofEpochDay(15_000 + 7L * i).toString()))
        .allSatisfy(id -> assertThat(warnings.apply(id)).isEmpty());
  }
}
