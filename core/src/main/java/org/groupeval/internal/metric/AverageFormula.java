package org.groupeval.internal.metric;

import java.util.stream.IntStream;

/**
 * The mean, over the classes in the truth, of hits / (a * truths + (1 - a) * predictions): recall
 * for a = 1, precision for 0 and F1 for one half.
 */
final class AverageFormula extends MarginFormula {
  private static final int SUM = 0;
  private static final int WEIGHT = 1;

  private final double truthShare;
  private final boolean weighted;

  private AverageFormula(Confusion confusion, double truthShare, boolean weighted) {
    super(confusion, 2);
    this.truthShare = truthShare;
    this.weighted = weighted;
  }

  static Formula macroF1(Confusion confusion) {
    return new AverageFormula(confusion, 0.5, false);
  }

  static Formula macroPrecision(Confusion confusion) {
    return new AverageFormula(confusion, 0, false);
  }

  static Formula macroRecall(Confusion confusion) {
    return new AverageFormula(confusion, 1, false);
  }

  static Formula weightedF1(Confusion confusion) {
    return new AverageFormula(confusion, 0.5, true);
  }

  @Override
  void addTerms(double hits, double misses, double falseAlarms, int sign, double[] totals) {
    if (hits + misses > 0) {
      double weight = sign * (weighted ? hits + misses : 1);
      double below = hits + truthShare * misses + (1 - truthShare) * falseAlarms;
      totals[SUM] += below > 0 ? weight * (hits / below) : 0;
      totals[WEIGHT] += weight;
    }
  }

  @Override
  void addLostClass(double[] sums, int label, double falseAlarms, double[] totals) {
    if (!weighted) {
      addClass(sums, label, 1, totals);
    }
  }

  @Override
  double finish(double[] totals) {
    return Range.SHARE.clip(totals[SUM] / totals[WEIGHT]);
  }

  @Override
  public String whyUndefined(double[] sums) {
    return "there are no rows";
  }

  @Override
  public CellFunction slopes(double[] sums) {
    double[] totals = totals(sums);
    double value = finish(totals);
    double[] byHit = new double[columns];
    double[] byTruth = new double[columns];
    double[] byPrediction = new double[columns];
    for (int label = 0; label < columns; label++) {
      double below = below(sums, label);
      if (truths(sums, label) > 0 && below > 0) {
        double term = hits(sums, label) / below;
        byHit[label] = (weighted ? truths(sums, label) : 1) / totals[WEIGHT] / below;
        byTruth[label] =
            -byHit[label] * term * truthShare + (weighted ? (term - value) / totals[WEIGHT] : 0);
        byPrediction[label] = -byHit[label] * term * (1 - truthShare);
      }
    }
    return (t, p) -> (t == p ? byHit[t] : 0) + byTruth[t] + byPrediction[column(p)];
  }

  @Override
  public Reliance reliance() {
    return weighted ? Reliance.POOLED : Reliance.EACH_CLASS;
  }

  @Override
  public Contrast contrast() {
    return Contrast.ALL_CLASSES;
  }

  @Override
  public int[] zeroTerms(double[] sums) {
    return IntStream.range(0, columns)
        .filter(label -> truths(sums, label) > 0 && below(sums, label) == 0)
        .toArray();
  }

  private double below(double[] sums, int label) {
    return truthShare * truths(sums, label) + (1 - truthShare) * predictions(sums, label);
  }
}
