package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Grouping;

/**
 * The slope of the logistic regression of the truth on the logit of its probability, by Newton's
 * method.
 */
final class CalibrationSlope implements AppliedMetric {
  /**
   * Groups times rows, past which a group is left out by one step of Newton's method, and not by a
   * new fit.
   */
  static final double MOST_EXACT_WORK = 5e6;

  private static final int MOST_STEPS = 100;

  // The sums of a step: the two scores, the three second derivatives, and the log likelihood.
  private static final int SUMS = 6;
  private static final int LIKELIHOOD = 5;

  private final Cells cells;
  private final double[] logits;
  private final double[] truths;
  private final double clipped;

  /** The intercept and the slope. */
  private final double[] fit;

  CalibrationSlope(Cells cells, double[] logits, double[] truths, double clipped) {
    this.cells = cells;
    this.logits = logits;
    this.truths = truths;
    this.clipped = clipped;
    fit = fit(new double[2], cell -> true);
  }

  private double[] fit(double[] start, IntPredicate kept) {
    DoubleSummaryStatistics[] sides = {
      new DoubleSummaryStatistics(), new DoubleSummaryStatistics()
    };
    IntStream.range(0, logits.length)
        .filter(kept)
        .forEach(cell -> sides[(int) truths[cell]].accept(logits[cell]));
    // Unless the two classes overlap, no finite slope fits best.
    boolean overlap =
        sides[0].getMax() > sides[1].getMin() && sides[1].getMax() > sides[0].getMin();
    double[] at = start;
    double[] sums = sums(at, kept);
    double share = 1;
    for (int step = 0; overlap && step < MOST_STEPS; step++) {
      double[] move = solve(sums, sums);
      double[] next = {at[0] + share * move[0], at[1] + share * move[1]};
      if (Math.abs(move[0]) + Math.abs(move[1]) < 1e-7) {
        return next;
      }
      double[] there = sums(next, kept);
      boolean better = there[LIKELIHOOD] >= sums[LIKELIHOOD] * (1 + 1e-12);
      at = better ? next : at;
      sums = better ? there : sums;
      share = better ? 1 : share / 2;
    }
    return new double[] {Double.NaN, Double.NaN};
  }

  private double[] sums(double[] at, IntPredicate kept) {
    double[] sums = new double[SUMS];
    for (int cell = 0; cell < logits.length; cell++) {
      if (kept.test(cell)) {
        add(at, cell, cells.weight()[cell], sums);
      }
    }
    return sums;
  }

  private void add(double[] at, int cell, double weight, double[] sums) {
    double x = logits[cell];
    double line = at[0] + at[1] * x;
    double odds = Math.exp(-Math.abs(line));
    double chance = (line > 0 ? 1 : odds) / (1 + odds);
    double residual = weight * (truths[cell] - chance);
    double curve = weight * odds / (1 + odds) / (1 + odds);
    sums[0] += residual;
    sums[1] += residual * x;
    sums[2] += curve;
    sums[3] += curve * x;
    sums[4] += curve * x * x;
    sums[LIKELIHOOD] -=
        weight * (Math.log1p(odds) + ((line > 0) == (truths[cell] == 1) ? 0 : Math.abs(line)));
  }

  /** The move that some scores ask for, under some second derivatives. */
  private static double[] solve(double[] curves, double[] scores) {
    double determinant = curves[2] * curves[4] - curves[3] * curves[3];
    return new double[] {
      (curves[4] * scores[0] - curves[3] * scores[1]) / determinant,
      (curves[2] * scores[1] - curves[3] * scores[0]) / determinant
    };
  }

  @Override
  public double value() {
    return fit[1];
  }

  @Override
  public String whyUndefined() {
    return Arrays.stream(logits).distinct().count() == 1
        ? "every row has the same probability"
        : "the probabilities of the rows with the class, and of those without, do not overlap";
  }

  @Override
  public double clippedRows() {
    return clipped;
  }

  @Override
  public double[] slopes() {
    double[] all = sums(fit, cell -> true);
    return IntStream.range(0, logits.length)
        .mapToDouble(
            cell -> {
              double[] own = new double[SUMS];
              add(fit, cell, 1, own);
              return solve(all, own)[1];
            })
        .toArray();
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    return leaveOneOut(grouping, (double) grouping.size() * logits.length <= MOST_EXACT_WORK);
  }

  double[] leaveOneOut(Grouping grouping, boolean exact) {
    double[] all = sums(fit, cell -> true);
    double[] weights = grouping.sums(cells.weight());
    double total = Cells.sum(weights);
    return IntStream.range(0, grouping.size())
        .mapToDouble(
            group -> {
              if (exact || weights[group] > total / AveragePrecision.HEAVY) {
                return fit(fit, cell -> grouping.groupOf(cell) != group)[1] - fit[1];
              }
              double[] rest = all.clone();
              IntStream.range(grouping.start(group), grouping.end(group))
                  .map(grouping::cell)
                  .forEach(cell -> add(fit, cell, -cells.weight()[cell], rest));
              return solve(rest, rest)[1];
            })
        .toArray();
  }

  @Override
  public Support support(Grouping grouping) {
    return Support.ofAllRows(cells, grouping);
  }

  @Override
  public boolean isRefitted() {
    return true;
  }
}
