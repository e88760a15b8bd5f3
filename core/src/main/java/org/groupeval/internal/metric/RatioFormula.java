package org.groupeval.internal.metric;

import java.util.stream.IntStream;

/**
 * A metric that is least + width * for / (for + against), each cell giving so much to either side.
 * Keeping the sides apart makes a perfect score exact.
 */
public record RatioFormula(
    Range range, CellFunction inFavour, CellFunction against, String undefined) implements Formula {
  static Formula accuracy() {
    return new RatioFormula(
        Range.SHARE, (t, p) -> t == p ? 1 : 0, (t, p) -> t == p ? 0 : 1, "there are no rows");
  }

  static Formula errorRate() {
    return new RatioFormula(
        Range.SHARE, (t, p) -> t == p ? 0 : 1, (t, p) -> t == p ? 1 : 0, "there are no rows");
  }

  static Formula sensitivity(Confusion confusion) {
    return share(
        RatioFormula::truePositive,
        RatioFormula::falseNegative,
        "no row is truly " + positive(confusion));
  }

  static Formula specificity(Confusion confusion) {
    return share(
        RatioFormula::trueNegative,
        (t, p) -> t == Confusion.REST && p != t ? 1 : 0,
        "every row is truly " + positive(confusion) + ", so there are no negatives");
  }

  static Formula precision(Confusion confusion) {
    return share(
        RatioFormula::truePositive,
        RatioFormula::falsePositive,
        "no row is predicted as " + positive(confusion));
  }

  static Formula npv(Confusion confusion) {
    return share(
        RatioFormula::trueNegative,
        RatioFormula::falseNegative,
        "no row is predicted as anything but " + positive(confusion));
  }

  static Formula f1(Confusion confusion) {
    return share(
        (t, p) -> 2 * truePositive(t, p),
        (t, p) -> falsePositive(t, p) + falseNegative(t, p),
        "no row is truly " + positive(confusion) + " or predicted so");
  }

  private static Formula share(CellFunction inFavour, CellFunction against, String undefined) {
    return new RatioFormula(Range.SHARE, inFavour, against, undefined);
  }

  private static String positive(Confusion confusion) {
    return confusion.describe(Confusion.POSITIVE);
  }

  private static double truePositive(int truth, int predicted) {
    return truth == Confusion.POSITIVE && predicted == truth ? 1 : 0;
  }

  private static double trueNegative(int truth, int predicted) {
    return truth == Confusion.REST && predicted == truth ? 1 : 0;
  }

  private static double falseNegative(int truth, int predicted) {
    return truth == Confusion.POSITIVE && predicted != truth ? 1 : 0;
  }

  private static double falsePositive(int truth, int predicted) {
    return truth == Confusion.REST && predicted == Confusion.POSITIVE ? 1 : 0;
  }

  @Override
  public int slots() {
    return 2;
  }

  @Override
  public void add(int truth, int predicted, double weight, Tally tally) {
    tally.add(0, weight * inFavour.at(truth, predicted));
    tally.add(1, weight * against.at(truth, predicted));
  }

  @Override
  public double value(double[] sums) {
    return range.fromShare(sums[0] / (sums[0] + sums[1]));
  }

  @Override
  public String whyUndefined(double[] sums) {
    return undefined;
  }

  @Override
  public CellFunction slopes(double[] sums) {
    double total = sums[0] + sums[1];
    double scale = range.width() / total / total;
    return (t, p) -> scale * (inFavour.at(t, p) * sums[1] - against.at(t, p) * sums[0]);
  }

  @Override
  public boolean uses(int truth, int predicted) {
    return inFavour.at(truth, predicted) + against.at(truth, predicted) > 0;
  }

  /** Precision and its kin count the rows of one class according to what was predicted. */
  @Override
  public Contrast contrast() {
    return IntStream.of(Confusion.POSITIVE, Confusion.REST)
            .anyMatch(truth -> uses(truth, Confusion.POSITIVE) != uses(truth, Confusion.REST))
        ? Contrast.TWO_CLASSES
        : Contrast.NONE;
  }
}
