package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The metrics of probabilities. */
final class Probabilities {
  static final double LEAST = 1e-15;

  /** Files round their probabilities, to two decimals at worst. */
  private static final double ROUNDING = 0.011;

  private final Cells cells;

  /** For each class in question, each row's probability, and 1 where the row truly has it. */
  private final List<double[]> chances = new ArrayList<>();

  private final List<double[]> truths = new ArrayList<>();

  private Probabilities(Cells cells) {
    this.cells = cells;
  }

  /** For one class against the rest or, with null, for all. */
  static Definition.Applier of(
      @Nullable String positive, Function<Probabilities, AppliedMetric> metric) {
    return (cells, model) -> {
      Probabilities rows = new Probabilities(cells);
      return rows.read(model, positive)
          .map(AppliedMetric::unsuited)
          .orElseGet(() -> metric.apply(rows));
    };
  }

  /** Says why the scores will not do, if they will not. */
  private Optional<String> read(int model, @Nullable String positive) {
    List<String> labels = positive == null ? cells.shape().scored() : List.of(positive);
    for (String label : labels) {
      double[] scores = cells.scores(model, label);
      int own = cells.classes().indexOf(label);
      OptionalDouble odd =
          Arrays.stream(scores).filter(score -> !(score >= 0 && score <= 1 + 1e-9)).findFirst();
      if (odd.isPresent()) {
        return Optional.of(
            "it needs probabilities, and a score for "
                + Text.quote(label)
                + " is "
                + Numbers.significant(odd.getAsDouble(), 4)
                + ". Give probabilities from 0 to 1 (for logits, apply softmax), or use auc, which"
                + " takes any scores");
      }
      chances.add(Arrays.stream(scores).map(score -> Math.min(1, score)).toArray());
      truths.add(Arrays.stream(cells.truth()).mapToDouble(truth -> truth == own ? 1 : 0).toArray());
    }
    if (positive != null) {
      return Optional.empty();
    }
    if (labels.size() == 1
        && cells.trueClasses().stream().filter(label -> !labels.contains(label)).count() <= 1) {
      chances.add(complement(chances.get(0)));
      truths.add(complement(truths.get(0)));
    } else if (!labels.containsAll(cells.trueClasses())) {
      return Optional.of(
          "it needs the probability of every class. Give them all, or name a positive class");
    }
    return Arrays.stream(sum((chance, truth) -> chance))
        .filter(sum -> Math.abs(sum - 1) > ROUNDING * chances.size())
        .mapToObj(
            sum ->
                "it needs probabilities, and one row's add up to "
                    + Numbers.significant(sum, 4)
                    + ". Give probabilities that add up to 1, or name a positive class")
        .findFirst();
  }

  private static double[] complement(double[] values) {
    return Arrays.stream(values).map(value -> 1 - value).toArray();
  }

  /** For each row, a term summed over the classes in question. */
  private double[] sum(DoubleBinaryOperator term) {
    double[] sums = new double[cells.size()];
    for (int k = 0; k < chances.size(); k++) {
      for (int cell = 0; cell < sums.length; cell++) {
        sums[cell] += term.applyAsDouble(chances.get(k)[cell], truths.get(k)[cell]);
      }
    }
    return sums;
  }

  private AppliedMeans meanLoss(double[] loss) {
    AppliedMeans applied = new AppliedMeans(cells, new double[][] {loss}, means -> means[0]);
    applied.loss = loss;
    return applied;
  }

  private double rowsWhere(double[] values, DoublePredicate wanted) {
    return IntStream.range(0, values.length)
        .filter(cell -> wanted.test(values[cell]))
        .mapToDouble(cell -> cells.rows()[cell])
        .sum();
  }

  AppliedMetric brier() {
    return meanLoss(sum((chance, truth) -> Math.pow(chance - truth, 2)));
  }

  AppliedMetric logLoss() {
    double[] ofTruth =
        sum((chance, truth) -> truth == 1 ? chance : chances.size() == 1 ? 1 - chance : 0);
    AppliedMeans applied =
        meanLoss(
            Arrays.stream(ofTruth).map(chance -> -Math.log(Math.max(LEAST, chance))).toArray());
    applied.clipped = rowsWhere(ofTruth, chance -> chance < LEAST);
    return applied;
  }

  AppliedMetric observedOverExpected() {
    AppliedMeans applied =
        new AppliedMeans(
            cells,
            new double[][] {truths.get(0), chances.get(0)},
            means -> means[0].divide(means[1]));
    applied.undefined = "every probability is 0";
    return applied;
  }

  AppliedMetric slope() {
    return new CalibrationSlope(
        cells,
        Arrays.stream(chances.get(0))
            .map(chance -> Math.log(Math.max(LEAST, chance) / Math.max(LEAST, 1 - chance)))
            .toArray(),
        truths.get(0),
        rowsWhere(chances.get(0), chance -> Math.min(chance, 1 - chance) < LEAST));
  }
}
