package org.groupeval.internal.metric;

/**
 * MCC and kappa. With h hits among N rows, and t and p a class's true and predicted totals, both
 * have hN - sum(tp) on top. Below, MCC has sqrt((N^2 - sum(t^2)) (N^2 - sum(p^2))), and kappa N^2 -
 * sum(tp).
 */
final class AgreementFormula extends MarginFormula {
  private static final int ROWS = 0;
  private static final int RIGHT = 1;
  private static final int CHANCE = 2;
  private static final int TRUE_SQUARES = 3;
  private static final int PREDICTED_SQUARES = 4;
  // Whole-number totals, which tell 0/0 and a perfect score without rounding.
  private static final int TRUE_CLASSES = 5;
  private static final int PREDICTED_CLASSES = 6;
  private static final int MISSED_CLASSES = 7;

  private final boolean mcc;

  private AgreementFormula(Confusion confusion, boolean mcc) {
    super(confusion, 8);
    this.mcc = mcc;
  }

  static Formula mcc(Confusion confusion) {
    return new AgreementFormula(confusion, true);
  }

  static Formula kappa(Confusion confusion) {
    return new AgreementFormula(confusion, false);
  }

  @Override
  void addTerms(double hits, double misses, double falseAlarms, int sign, double[] totals) {
    double truths = hits + misses;
    double predictions = hits + falseAlarms;
    totals[ROWS] += sign * truths;
    totals[RIGHT] += sign * hits;
    totals[CHANCE] += sign * truths * predictions;
    totals[TRUE_SQUARES] += sign * truths * truths;
    totals[PREDICTED_SQUARES] += sign * predictions * predictions;
    totals[TRUE_CLASSES] += truths > 0 ? sign : 0;
    totals[PREDICTED_CLASSES] += predictions > 0 ? sign : 0;
    totals[MISSED_CLASSES] += misses > 0 ? sign : 0;
  }

  @Override
  double finish(double[] totals) {
    boolean perfect = totals[MISSED_CLASSES] == 0;
    boolean oneTruth = totals[TRUE_CLASSES] < 2;
    if (mcc ? oneTruth || totals[PREDICTED_CLASSES] < 2 : oneTruth && perfect) {
      return Double.NaN;
    }
    return perfect
        ? 1
        : Range.CORRELATION.clip((totals[RIGHT] * totals[ROWS] - totals[CHANCE]) / below(totals));
  }

  private double below(double[] totals) {
    return mcc
        ? Math.sqrt(spread(totals, TRUE_SQUARES)) * Math.sqrt(spread(totals, PREDICTED_SQUARES))
        : spread(totals, CHANCE);
  }

  private static double spread(double[] totals, int products) {
    return totals[ROWS] * totals[ROWS] - totals[products];
  }

  @Override
  public String whyUndefined(double[] sums) {
    return totals(sums)[TRUE_CLASSES] < 2
        ? "all rows have the same true class"
        : "all rows have the same prediction";
  }

  @Override
  public CellFunction slopes(double[] sums) {
    double[] totals = totals(sums);
    double rows = totals[ROWS];
    double value = finish(totals);
    double below = below(totals);
    return (t, p) -> {
      double chance = predictions(sums, t) + truths(sums, column(p));
      double top = totals[RIGHT] + (t == p ? rows : 0) - chance;
      double logBelow =
          mcc
              ? (rows - truths(sums, t)) / spread(totals, TRUE_SQUARES)
                  + (rows - predictions(sums, column(p))) / spread(totals, PREDICTED_SQUARES)
              : (2 * rows - chance) / below;
      return top / below - value * logBelow;
    };
  }

  @Override
  public Reliance reliance() {
    return Reliance.SENSITIVE;
  }
}
