package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubgroupsTest {
  private static final Settings CUT = Settings.withDefaults().withThreshold("ill", 0.5);

  static GroupedCounts clinic(Predicate<Map<String, String>> wanted, String... by) {
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .groupName("patient")
            .scoredClasses(List.of("ill"))
            .subgroupColumns(List.of(by));
    Project.rows(Project.file("examples/clinic.csv")).stream()
        .filter(wanted)
        .forEach(
            line ->
                builder
                    .row(line.get("patient"), line.get("truth"))
                    .scores(Double.parseDouble(line.get("score")))
                    .subgroups(Arrays.stream(by).map(line::get).toArray(String[]::new))
                    .add());
    return builder.build();
  }

  private static Subgroup find(Report report, String value) {
    return report.subgroups().stream()
        .filter(subgroup -> subgroup.value().orElse("").equals(value))
        .findFirst()
        .orElseThrow();
  }

  /**
   * From R's survey: svycontrast of svyby(covmat = TRUE), by linearisation and by JK1 replicates.
   */
  @ParameterizedTest
  @CsvSource({
    "sex,F,-0.00830486906436267,0.0460605828447744,0.0467508633653246",
    "device,phone,-0.166308567603748,0.0298272468916649,0.0299952096917107"
  })
  void gapsAgreeWithR(
      String column, String value, double estimate, double linearised, double replicated) {
    Function<Method, Interval> gap =
        method ->
            find(
                    Assessment.of(clinic(line -> true, column), CUT.with(method))
                        .report()
                        .metrics(Metric.accuracy())
                        .build(),
                    value)
                .gaps()
                .get(0)
                .interval();
    assertThat(gap.apply(Method.SANDWICH).estimate()).isCloseTo(estimate, within(1e-12));
    assertThat(gap.apply(Method.SANDWICH).standardError() * Math.sqrt(80.0 / 79))
        .isCloseTo(linearised, within(1e-12));
    // R's factor is 79/80 on both sides, and ours (n - 1)/n for each side's own n, which is 30 at
    // least.
    assertThat(gap.apply(Method.JACKKNIFE).standardError() / replicated)
        .isBetween(Math.sqrt(29.0 / 30 * 80 / 79), 1 + 1e-9);
  }

  @net.jqwik.api.Property(tries = 40, seed = "17")
  void aSubgroupIsItsRowsAloneAndItsGapIsToAllOthers(@net.jqwik.api.ForAll long seed) {
    List<Data.Row> rows = Data.random(seed);
    Random random = new Random(seed);
    List<String> values =
        rows.stream().map(row -> new String[] {"a", "b", "c", null}[random.nextInt(4)]).toList();
    Function<Predicate<String>, GroupedCounts> counts =
        wanted -> {
          GroupedCounts.Builder builder =
              GroupedCounts.builder()
                  .declareClasses(IntStream.range(0, 8).mapToObj(k -> "c" + k).toList());
          boolean all = wanted.test("all");
          builder.subgroupColumns(all ? List.of("by") : List.of());
          IntStream.range(0, rows.size())
              .filter(i -> wanted.test(values.get(i)))
              .forEach(
                  i ->
                      builder
                          .row(rows.get(i).group(), rows.get(i).truth())
                          .predicted(rows.get(i).predicted())
                          .weight(rows.get(i).weight())
                          .subgroups(all ? new String[] {values.get(i)} : new String[0])
                          .add());
          return builder.build();
        };
    Settings settings =
        Data.by(List.of(Method.JACKKNIFE, Method.GUARDED, Method.SANDWICH).get(random.nextInt(3)))
            .with(Weighting.values()[random.nextInt(3)]);
    List<Metric> metrics = List.of(Metric.accuracy(), Metric.macroF1(), Metric.kappa());
    for (Subgroup subgroup :
        Assessment.of(GroupedCounts.decode(counts.apply(value -> true).encode()), settings)
            .report()
            .metrics(metrics)
            .build()
            .subgroups()) {
      String own = subgroup.value().orElse(null);
      GroupedCounts alone = counts.apply(value -> Objects.equals(value, own));
      GroupedCounts rest =
          counts.apply(value -> !"all".equals(value) && !Objects.equals(value, own));
      assertThat(subgroup.rows()).isEqualTo(alone.rows());
      for (int i = 0;
          i < metrics.size() && alone.groups().size() > 1 && rest.groups().size() > 1;
          i++) {
        Interval expected = Assessment.of(alone, settings).interval(metrics.get(i));
        Interval actual = subgroup.results().get(i).interval();
        Interval others = Assessment.of(rest, settings).interval(metrics.get(i));
        assertThat(actual.isDefined()).isEqualTo(expected.isDefined());
        if (expected.isDefined() && others.isDefined()) {
          assertThat(
                  new double[] {
                    actual.estimate(),
                    actual.lower(),
                    actual.upper(),
                    subgroup.gaps().get(i).interval().estimate()
                  })
              .containsExactly(
                  new double[] {
                    expected.estimate(),
                    expected.lower(),
                    expected.upper(),
                    expected.estimate() - others.estimate()
                  },
                  within(1e-9));
        }
      }
    }
  }

  @Test
  void gapsGetHolmsAdjustmentAndTwoCountAsOne() {
    Report report =
        Assessment.of(clinic(line -> true, "sex", "device"), CUT)
            .report()
            .metrics(Metric.accuracy())
            .build();
    Function<String, Verdict> gap =
        value -> find(report, value).gaps().get(0).verdict().orElseThrow();
    assertThat(gap.apply("F").pValue())
        .isEqualTo(gap.apply("F").unadjustedPValue())
        .isCloseTo(gap.apply("M").pValue(), within(1e-9));
    assertThat(gap.apply("phone").pValue())
        .isCloseTo(3 * gap.apply("phone").unadjustedPValue(), within(1e-12))
        .isLessThan(0.05);
  }

  @ParameterizedTest
  @CsvSource({"0.55,SHOWN", "0.72,UNSETTLED", "0.85,REFUTED"})
  void aClaimHoldsEverywhereOnlyIfEachSubgroupShowsIt(double benchmark, Verdict.Outcome outcome) {
    Report report =
        Assessment.of(clinic(line -> true, "device"), CUT)
            .report()
            .test(Hypothesis.beats(Metric.accuracy(), benchmark))
            .build();
    assertThat(report.inEverySubgroup())
        .singleElement()
        .extracting(SubgroupVerdict::outcome)
        .isEqualTo(outcome);
    assertThat(
            Assessment.of(clinic(line -> line.get("device").equals("phone")), CUT)
                .beats(Metric.accuracy(), benchmark)
                .outcome())
        .contains(outcome);
    assertThat(report.toString().lines()).allMatch(line -> line.length() <= 80);
  }

  @Test
  void aSubgroupOfOneGroupHasAScoreAndNoVerdict() {
    GroupedCounts.Builder builder = GroupedCounts.builder().subgroupColumns(List.of("site"));
    IntStream.range(0, 120)
        .forEach(
            i ->
                builder
                    .row("g" + i / 4, "ab".substring(i % 2, i % 2 + 1))
                    .predicted("a")
                    .reference("b")
                    .subgroups(i < 4 ? null : "x")
                    .add());
    Report report =
        Comparison.of(builder.build())
            .report()
            .test(Hypothesis.noninferior(Metric.accuracy(), 0.5))
            .build();
    assertThat(find(report, "").results())
        .extracting(result -> result.interval().estimate())
        .containsExactly(0.5, 0.5, 0.0);
    assertThat(find(report, "").results()).noneMatch(result -> result.interval().isDefined());
    assertThat(find(report, "x").gaps()).isEmpty();
    assertThat(report.inEverySubgroup().get(0).outcome()).isEqualTo(Verdict.Outcome.UNSETTLED);
  }

  @ParameterizedTest
  @CsvSource({"score,over 100 different values", "patient,just one group"})
  void aMeasurementOrAnIdIsRefused(String column, String message) {
    assertThatThrownBy(() -> Assessment.of(clinic(line -> true, column)).report().build())
        .hasMessageContaining(message);
  }

  @Test
  void storedSubgroupsOpen() {
    assertThat(
            Assessment.of(
                    GroupedCounts.decode(
                        Project.read(Project.file("core/src/test/resources/counts-format-4.txt"))
                            .strip()),
                    CUT)
                .toString())
        .isEqualTo(
            Assessment.of(clinic(line -> line.get("patient").compareTo("p07") < 0, "device"), CUT)
                .toString())
        .contains("Subgroups by device");
  }

  @Test
  void severalCandidatesShareAlphaForTheClaimInEverySubgroup() {
    Random random = new Random(1);
    int studies = 600;
    int falseClaims = 0;
    for (int study = 0; study < studies; study++) {
      List<Assessment> models = new ArrayList<>();
      // Each model is just at the benchmark at a site of its own, and far better elsewhere.
      for (int model = 0; model < 3; model++) {
        GroupedCounts.Builder builder = GroupedCounts.builder().subgroupColumns(List.of("site"));
        for (int group = 0; group < 60; group++) {
          builder
              .row("g" + group, 0.0)
              .predicted((group % 3 == model ? 10 : 5) + random.nextGaussian())
              .subgroups("s" + group % 3)
              .add();
        }
        models.add(Assessment.of(builder.build()).named("m" + model));
      }
      Report report = Report.onModels(models).test(Hypothesis.beats(Metric.mae(), 10)).build();
      falseClaims +=
          report.inEverySubgroup().stream().anyMatch(all -> all.outcome() == Verdict.Outcome.SHOWN)
              ? 1
              : 0;
    }
    // Three tests at the full alpha would give 14%.
    assertThat((double) falseClaims / studies).isCloseTo(0.05, within(0.03));
  }
}
