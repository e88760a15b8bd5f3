package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Crossed groups, equal weighting and Holm's adjustment. */
class ExtensionsTest {
  /**
   * R, sandwich 3.0-2: {@code sqrt(vcovCL(lm(y ~ 1), cluster = d[c("p", "r")], type = "HC0",
   * cadjust = FALSE))} on these rows, with y the candidate's right answers, and then those less the
   * reference's.
   */
  @Test
  void crossedErrorsMatchR() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int p = 1; p <= 12; p++) {
      for (int r = 1; r <= 7; r++) {
        for (int k = 1; k <= 2; k++) {
          boolean right = (p * p * k + 3 * r) % 7 + p % 4 + r % 3 * 2 > 4;
          boolean other = (p + r * k) % 3 + p % 2 + r % 2 > 1;
          builder
              .row("p" + p, "a")
              .crossed("r" + r)
              .predicted(right ? "a" : "b")
              .reference(other ? "a" : "b")
              .count((p * r + k) % 5 == 0 ? 0 : 1)
              .add();
        }
      }
    }
    Comparison comparison = Comparison.of(builder.build(), Data.by(Method.SANDWICH));
    assertThat(comparison.candidate().interval(Metric.accuracy()).standardError())
        .isCloseTo(0.0647062980954063, withinPercentage(1e-7));
    // Here R gives 0.0706 for both groupings, which is below its 0.0738 for readers alone: our
    // floor.
    assertThat(comparison.interval(Metric.accuracy()).standardError())
        .isCloseTo(0.073826026231219, withinPercentage(1e-7));
    assertThat(
            comparison
                .with(Settings.withDefaults())
                .candidate()
                .plan(Goal.toShow(Hypothesis.beats(Metric.accuracy(), 0.5)))
                .toString())
        .contains("crossed with");
  }

  @Property(seed = "1", tries = 20)
  void aNestedGroupingGivesTheOuterOnesResult(@ForAll long seed, @ForAll boolean outerFirst) {
    List<Data.Row> rows = Data.random(seed);
    GroupedCounts.Builder builder =
        GroupedCounts.builder().declareClasses(Data.counts(rows).summary.cells().classes());
    for (int i = 0; i < rows.size(); i++) {
      Data.Row row = rows.get(i);
      String visit = row.group() + " visit " + i % 3;
      builder
          .row(outerFirst ? row.group() : visit, row.truth())
          .crossed(outerFirst ? visit : row.group())
          .predicted(row.predicted())
          .reference(row.reference())
          .weight(row.weight())
          .add();
    }
    for (Weighting weighting : List.of(Weighting.ROWS, Weighting.GROUPS)) {
      Comparison nested = Comparison.of(builder.build(), Settings.withDefaults().with(weighting));
      Data.assertSame(
          nested.interval(Metric.mcc()),
          Comparison.of(Data.counts(rows), nested.settings()).interval(Metric.mcc()));
      assertThat(Data.codes(nested.warnings())).contains(Warning.Code.NESTED_GROUPS);
    }
  }

  @Test
  void equalWeightingIsTheMeanOfTheGroupsAndIsMentionedWhereItMatters() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 20; group++) {
      builder.row("g" + group, "a").predicted("a").count(group < 10 ? 90 : 5).add();
      builder.row("g" + group, "b").predicted("a").count(group < 10 ? 10 : 5).add();
    }
    Assessment byRows = Assessment.of(builder.build());
    Assessment byGroups = byRows.with(Settings.withDefaults().with(Weighting.GROUPS));
    assertThat(byGroups.interval(Metric.accuracy()).estimate()).isCloseTo(0.7, within(1e-12));
    // The usual standard error of the mean of ten scores of 0.9 and ten of 0.5.
    assertThat(byGroups.interval(Metric.accuracy()).standardError())
        .isCloseTo(0.2 / Math.sqrt(19), within(1e-12));
    assertThat(byGroups.toString()).contains("Each group counts equally");
    assertThat(Data.codes(byRows.report().build().warnings())).contains(Warning.Code.SIZE_MATTERS);
    assertThat(Data.codes(byGroups.report().build().warnings()))
        .doesNotContain(Warning.Code.SIZE_MATTERS);
  }

  @Property(seed = "2", tries = 40)
  void holmFollowsItsDefinitionAndItsBoundsAgree(@ForAll long seed) {
    Random random = new Random(seed);
    List<Data.Row> rows = Data.random(seed);
    Hypothesis claim = Hypothesis.noninferior(Metric.accuracy(), 0.05 + 0.2 * random.nextDouble());
    List<Comparison> candidates =
        IntStream.range(0, 4)
            .mapToObj(
                i ->
                    Comparison.of(
                            Data.counts(
                                rows.stream()
                                    .map(
                                        row ->
                                            new Data.Row(
                                                row.group(),
                                                row.truth(),
                                                random.nextInt(20) < i ? null : row.predicted(),
                                                row.reference(),
                                                row.weight()))
                                    .toList()))
                        .named("m" + i, "base"))
            .toList();
    double[] alone = candidates.stream().mapToDouble(each -> each.test(claim).pValue()).toArray();
    double[] sorted = Arrays.stream(alone).sorted().toArray();
    List<Verdict> verdicts =
        Report.onCandidates(candidates).test(claim).build().results().stream()
            .flatMap(result -> result.verdict().stream())
            .toList();
    for (int i = 0; i < 4; i++) {
      double own = alone[i];
      double expected =
          Math.min(
              1,
              IntStream.range(0, 4)
                  .filter(step -> sorted[step] <= own)
                  .mapToDouble(step -> (4 - step) * sorted[step])
                  .max()
                  .orElseThrow());
      assertThat(verdicts.get(i).pValue()).isCloseTo(expected, within(1e-9));
      assertThat(verdicts.get(i).isShown())
          .isEqualTo(expected < 0.05)
          .isEqualTo(verdicts.get(i).bound() > -claim.threshold());
    }
  }

  @Test
  void equivalenceNeedsBothSides() {
    Comparison comparison = Comparison.of(Data.har());
    for (double margin : new double[] {0.04, 0.05}) {
      assertThat(comparison.equivalent(Metric.macroF1(), margin).pValue())
          .isEqualTo(comparison.noninferior(Metric.macroF1(), margin).pValue());
      // The error rate's difference is positive, so there the upper bound decides.
      assertThat(comparison.equivalent(Metric.errorRate(), margin).bound())
          .isCloseTo(-comparison.lowerBound(Metric.accuracy()), within(1e-9));
    }
    assertThat(comparison.superior(Metric.macroF1()).pValue()).isGreaterThan(0.99);
  }
}
