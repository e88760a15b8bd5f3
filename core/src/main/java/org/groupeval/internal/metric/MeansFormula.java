package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Grouping;

/**
 * The general metric of sums: it names some terms of a row, and its value from their means. Slopes
 * are found numerically.
 */
public final class MeansFormula implements Formula {
  /** What a term may ask of a row. Classes are numbered as in the {@link Confusion}. */
  public record Row(int truth, IntToDoubleFunction score, int classes) {}

  private final Confusion confusion;
  private final List<ToDoubleFunction<Row>> terms;
  private final ToDoubleFunction<double[]> ofMeans;

  /** Each class's scores, looked up when a term first asks for them. */
  private final double[][] scores;

  private MeansFormula(
      Confusion confusion, List<ToDoubleFunction<Row>> terms, ToDoubleFunction<double[]> ofMeans) {
    this.confusion = confusion;
    this.terms = terms;
    this.ofMeans = ofMeans;
    scores = new double[confusion.classes()][0];
  }

  public static Function<Confusion, Formula> of(
      List<ToDoubleFunction<Row>> terms, ToDoubleFunction<double[]> ofMeans) {
    return confusion -> new MeansFormula(confusion, terms, ofMeans);
  }

  /** The terms' sums, then the weight. */
  @Override
  public int slots() {
    return terms.size() + 1;
  }

  /** A made-up row is sure of its prediction. */
  @Override
  public void add(int truth, int predicted, double weight, Tally tally) {
    add(new Row(truth, label -> label == predicted ? 1 : 0, confusion.classes()), weight, tally);
  }

  @Override
  public void addCell(Confusion rows, int cell, Tally tally) {
    add(row(cell), rows.cells().weight()[cell], tally);
  }

  private void add(Row row, double weight, Tally tally) {
    for (int term = 0; term < terms.size(); term++) {
      tally.add(term, weight * terms.get(term).applyAsDouble(row));
    }
    tally.add(terms.size(), weight);
  }

  private Row row(int cell) {
    return new Row(confusion.truth()[cell], label -> scores(label)[cell], confusion.classes());
  }

  private double[] scores(int label) {
    if (scores[label].length == 0) {
      scores[label] = confusion.cells().scores(confusion.model(), confusion.labels().get(label));
    }
    return scores[label];
  }

  private double[] means(double[] sums) {
    return Arrays.stream(sums, 0, terms.size()).map(sum -> sum / sums[terms.size()]).toArray();
  }

  @Override
  public double value(double[] sums) {
    double value = ofMeans.applyAsDouble(means(sums));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  @Override
  public String whyUndefined(double[] sums) {
    return "it has no finite value for these scores";
  }

  @Override
  public CellFunction slopes(double[] sums) {
    ToDoubleFunction<Row> slope = slope(sums);
    return (truth, predicted) ->
        slope.applyAsDouble(
            new Row(truth, label -> label == predicted ? 1 : 0, confusion.classes()));
  }

  @Override
  public double[] cellSlopes(Confusion rows, double[] sums) {
    ToDoubleFunction<Row> slope = slope(sums);
    return IntStream.range(0, rows.cells().size())
        .mapToDouble(cell -> slope.applyAsDouble(row(cell)))
        .toArray();
  }

  private ToDoubleFunction<Row> slope(double[] sums) {
    double[] means = means(sums);
    double[] gradient = Gradient.of(ofMeans, means);
    return row -> {
      double slope = 0;
      for (int term = 0; term < means.length; term++) {
        slope += gradient[term] * (terms.get(term).applyAsDouble(row) - means[term]);
      }
      return slope / sums[terms.size()];
    };
  }

  @Override
  public Support support(AppliedFormula applied, Grouping grouping) {
    return Support.ofAllRows(confusion.cells(), grouping);
  }
}
