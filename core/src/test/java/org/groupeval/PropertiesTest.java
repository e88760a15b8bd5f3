package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.metric.AppliedMetric;
import org.groupeval.internal.summary.Cells;

class PropertiesTest {
  private static final List<Method> FORMULAS =
      List.of(Method.JACKKNIFE, Method.SANDWICH, Method.NAIVE);

  private static void assertSameNumbers(
      GroupedCounts changed, String positive, GroupedCounts original, List<Method> methods) {
    for (Method method : methods) {
      Comparison actual = Comparison.of(changed, Data.by(method).withDraws(199));
      Comparison expected = Comparison.of(original, Data.by(method).withDraws(199));
      List<Metric> renamed = Data.metrics(positive);
      List<Metric> metrics = Data.metrics("c0");
      for (int i = 0; i < metrics.size(); i++) {
        Data.assertSame(actual.interval(renamed.get(i)), expected.interval(metrics.get(i)));
        Data.assertSame(
            actual.candidate().interval(renamed.get(i)),
            expected.candidate().interval(metrics.get(i)));
      }
    }
  }

  @Property(seed = "1", tries = 25)
  void theOrderOfRowsChangesNothing(@ForAll long seed) {
    List<Data.Row> rows = new ArrayList<>(Data.random(seed));
    Collections.shuffle(rows, new Random(seed));
    assertSameNumbers(
        Data.counts(rows), "c0", Data.counts(Data.random(seed)), List.of(Method.values()));
  }

  @Property(seed = "2", tries = 40)
  void namesChangeNothing(@ForAll long seed) {
    UnaryOperator<String> rename =
        label -> label == null ? null : "c" + (7 - Integer.parseInt(label.substring(1)));
    List<Data.Row> rows =
        Data.random(seed).stream()
            .map(
                row ->
                    new Data.Row(
                        "x" + row.group().hashCode() * 7919 % 1009,
                        rename.apply(row.truth()),
                        rename.apply(row.predicted()),
                        rename.apply(row.reference()),
                        row.weight()))
            .toList();
    assertSameNumbers(Data.counts(rows), "c7", Data.counts(Data.random(seed)), FORMULAS);
  }

  @Property(seed = "3", tries = 15)
  void theScaleOfWeightsChangesNothing(@ForAll long seed, @ForAll boolean up) {
    List<Data.Row> rows =
        Data.random(seed).stream()
            .map(
                row ->
                    new Data.Row(
                        row.group(),
                        row.truth(),
                        row.predicted(),
                        row.reference(),
                        row.weight() * (up ? 1000 : 0.001)))
            .toList();
    assertSameNumbers(Data.counts(rows), "c0", Data.counts(Data.random(seed)), FORMULAS);
  }

  @Property(seed = "4", tries = 15)
  void mergedPartsEqualTheWhole(@ForAll long seed) {
    List<Data.Row> rows = Data.random(seed);
    int cut = new Random(seed).nextInt(rows.size());
    GroupedCounts merged =
        GroupedCounts.merge(
            List.of(
                Data.counts(rows.subList(cut, rows.size())), Data.counts(rows.subList(0, cut))));
    assertSameNumbers(merged, "c0", Data.counts(rows), FORMULAS);
  }

  @Property(seed = "5", tries = 10)
  void repeatsAddNothing(@ForAll long seed) {
    GroupedCounts once = Data.counts(Data.random(seed));
    GroupedCounts average = GroupedCounts.average(Collections.nCopies(10, once));
    assertThat(average.rows()).isEqualTo(once.rows());
    assertSameNumbers(average, "c0", once, FORMULAS);
  }

  @Property(seed = "6")
  void copiesInsideAGroupShrinkOnlyTheNaiveError(@ForAll long seed) {
    List<Data.Row> rows = Data.random(seed);
    GroupedCounts copied =
        Data.counts(Collections.nCopies(5, rows).stream().flatMap(List::stream).toList());
    for (Method method : FORMULAS) {
      Interval once = Assessment.of(Data.counts(rows), Data.by(method)).interval(Metric.macroF1());
      Interval five = Assessment.of(copied, Data.by(method)).interval(Metric.macroF1());
      assertThat(five.estimate()).isCloseTo(once.estimate(), within(1e-12));
      assertThat(five.standardError() * (method == Method.NAIVE ? Math.sqrt(5) : 1))
          .isCloseTo(once.standardError(), within(1e-11));
    }
  }

  @Property(seed = "7", tries = 30)
  void swappingTheModelsMirrorsTheInterval(@ForAll long seed) {
    List<Data.Row> swapped =
        Data.random(seed).stream()
            .map(
                row ->
                    new Data.Row(
                        row.group(), row.truth(), row.reference(), row.predicted(), row.weight()))
            .toList();
    for (Metric metric : Data.metrics("c0")) {
      Interval forth = Comparison.of(Data.counts(Data.random(seed))).interval(metric);
      Interval back = Comparison.of(Data.counts(swapped)).interval(metric);
      assertThat(back.isDefined()).isEqualTo(forth.isDefined());
      if (forth.isDefined()) {
        assertThat(new double[] {-back.estimate(), -back.upper(), -back.lower()})
            .containsExactly(
                new double[] {forth.estimate(), forth.lower(), forth.upper()}, within(1e-7));
      }
    }
  }

  @Property(seed = "8", tries = 150)
  void boundAndPValueAndVerdictAgree(
      @ForAll long seed, @ForAll Method method, @ForAll boolean paired) {
    Random random = new Random(seed);
    List<Metric> metrics = Data.metrics("c0");
    Metric metric = metrics.get(random.nextInt(metrics.size()));
    double threshold = 0.01 + (paired ? 0.3 : 0.98) * random.nextDouble();
    Hypothesis claim =
        paired ? Hypothesis.noninferior(metric, threshold) : Hypothesis.beats(metric, threshold);
    Comparison comparison =
        Comparison.of(Data.counts(Data.random(seed)), Data.by(method).withDraws(999));
    Verdict verdict = comparison.test(claim);
    if (!verdict.isDefined()) {
      assertThat(verdict.isShown()).isFalse();
      return;
    }
    double nullValue = claim.nullValues().get(0);
    assertThat(metric.definition.sign() * (verdict.bound() - nullValue) > 0)
        .isEqualTo(verdict.isShown())
        .isEqualTo(verdict.pValue() < 0.05);
    // The p-value is where the verdict turns, which no clamp at one alpha could fake.
    double p = verdict.pValue();
    if (p > 1e-5 && p < 0.47) {
      assertThat(comparison.with(comparison.settings().withAlpha(p * 1.01)).test(claim).isShown())
          .isTrue();
      assertThat(comparison.with(comparison.settings().withAlpha(p * 0.99)).test(claim).isShown())
          .isFalse();
    }
  }

  @Property(seed = "9", tries = 30)
  void theJackknifeEqualsRecountingWithoutEachGroup(@ForAll long seed) {
    List<Data.Row> rows = Data.random(seed);
    Assessment whole = Assessment.of(Data.counts(rows));
    for (GroupScore group : whole.groupScores(Metric.accuracy())) {
      Assessment rest =
          Assessment.of(
              Data.counts(rows.stream().filter(row -> !row.group().equals(group.id())).toList()));
      for (Metric metric :
          List.of(
              Metric.macroF1(),
              Metric.macroPrecision(),
              Metric.weightedF1(),
              Metric.mcc(),
              Metric.kappa(),
              Metric.npv("c0"))) {
        ModelScore without = rest.score(metric.definition);
        if (rest.classes().equals(whole.classes()) && !Double.isNaN(without.value())) {
          ModelScore score = whole.score(metric.definition);
          double change =
              score.jackknife().byGrouping().get(0)[whole.counts.groups().indexOf(group.id())];
          assertThat(score.value() + change)
              .as("%s", metric)
              .isCloseTo(without.value(), within(1e-10));
        }
      }
    }
  }

  @Property(seed = "10", tries = 30)
  void slopesEqualWhatASmallChangeOfWeightDoes(@ForAll long seed) {
    Cells cells = Data.counts(Data.random(seed)).summary.cells();
    int moved = new Random(seed).nextInt(cells.size());
    for (Metric metric : Data.metrics("c0")) {
      AppliedMetric fit = metric.definition.apply(cells, 0);
      if (!Double.isNaN(fit.value())) {
        double up =
            metric
                .definition
                .apply(cells.reweighted(cell -> cell == moved ? 1.0001 : 1), 0)
                .value();
        double down =
            metric
                .definition
                .apply(cells.reweighted(cell -> cell == moved ? 0.9999 : 1), 0)
                .value();
        assertThat(fit.slopes()[moved] * cells.weight()[moved])
            .as("%s", metric)
            .isCloseTo((up - down) / 0.0002, within(1e-8));
      }
    }
  }

  @Property(seed = "11", tries = 20)
  void separateCountsPairLikeJointOnes(@ForAll long seed) {
    List<Data.Row> rows = Data.random(seed);
    GroupedCounts reference =
        Data.counts(
            rows.stream()
                .map(
                    row ->
                        new Data.Row(row.group(), row.truth(), row.reference(), null, row.weight()))
                .toList());
    Comparison separate = Comparison.of(Data.counts(rows), reference, Settings.withDefaults());
    Data.assertSame(
        separate.interval(Metric.macroF1()),
        Comparison.of(Data.counts(rows)).interval(Metric.macroF1()));
    for (Method method : List.of(Method.NAIVE, Method.CONSERVATIVE)) {
      assertThatThrownBy(() -> separate.with(Data.by(method)).interval(Metric.macroF1()))
          .hasMessageContaining("on each row");
    }
    assertThatThrownBy(
            () ->
                Comparison.of(
                    Data.counts(rows.subList(1, rows.size())), reference, Settings.withDefaults()))
        .hasMessageContaining("not paired");
  }

  @Property(seed = "12", tries = 30)
  void theTextFitsEightyColumns(@ForAll long seed) {
    Comparison comparison =
        Comparison.of(Data.counts(Data.random(seed)))
            .named("a very long name ".repeat(9), "line\nbreak" + "x".repeat(100));
    String text =
        comparison
            .report()
            .metrics(Data.metrics("c0"))
            .test(Hypothesis.equivalent(Metric.kappa(), 0.1))
            .build()
            .toString();
    assertThat(text.lines()).allMatch(line -> line.length() <= 80 && line.matches("[ -~]*"));
    assertThat(text).doesNotContain("NaN", "Infinity");
  }
}
