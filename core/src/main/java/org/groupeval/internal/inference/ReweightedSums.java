package org.groupeval.internal.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groupeval.internal.metric.AppliedFormula;
import org.groupeval.internal.metric.Formula;
import org.groupeval.internal.metric.Tally;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Grouping;

/**
 * One model's part in a {@link ConservativeBounds} draw: its groups' sums, ready to be weighted.
 */
final class ReweightedSums {
  private final AppliedFormula fit;

  /** 1 for the candidate, and -1 for the reference, whose score is subtracted. */
  private final int sign;

  private final int[] starts;
  private final int[] slots;
  private final double[] amounts;
  private final Tally[] madeUp;
  private final double[] sums;
  private final double[] withMadeUp;
  private double madeUpWeight;

  private ReweightedSums(ModelScore score, int sign, int[] order) {
    fit = (AppliedFormula) score.applied;
    this.sign = sign;
    int size = fit.formula.slots();
    Tally tally = new Tally(size);
    IntStream.Builder allSlots = IntStream.builder();
    DoubleStream.Builder allAmounts = DoubleStream.builder();
    starts = new int[order.length + 1];
    for (int place = 0; place < order.length; place++) {
      fit.tally(score.design.main(), order[place], tally);
      for (int i = 0; i < tally.size(); i++) {
        allSlots.add(tally.slot(i));
        allAmounts.add(tally.amount(tally.slot(i)));
      }
      starts[place + 1] = starts[place] + tally.size();
    }
    slots = allSlots.build().toArray();
    amounts = allAmounts.build().toArray();
    madeUp = new Tally[] {new Tally(size), new Tally(size)};
    sums = new double[size];
    withMadeUp = new double[size];
  }

  static List<ReweightedSums> of(Estimand estimand) {
    Grouping grouping = estimand.own().design.main();
    double[] sizes = grouping.sums(estimand.own().design.cells().weight());
    // Groups take their random weights in an order that their content fixes, not their names.
    Comparator<Integer> byContent = Comparator.comparingDouble(group -> (float) sizes[group]);
    for (ModelScore score : estimand.scores()) {
      double[] pull = score.sandwich().byGrouping().get(0);
      double grain = Influence.NOTHING * (score.metric.range().finite() ? 1 : score.unit());
      byContent =
          byContent.thenComparingDouble(group -> (float) (Math.rint(pull[group] / grain) + 0.0));
    }
    int[] order =
        IntStream.range(0, sizes.length)
            .boxed()
            .sorted(byContent)
            .mapToInt(group -> group)
            .toArray();
    List<ReweightedSums> fits = new ArrayList<>();
    for (ModelScore score : estimand.scores()) {
      fits.add(new ReweightedSums(score, fits.isEmpty() ? 1 : -1, order));
    }
    makeUpGroup(fits, Bounds.LOWER, Cells.sum(sizes) / sizes.length);
    makeUpGroup(fits, Bounds.UPPER, Cells.sum(sizes) / sizes.length);
    return fits;
  }

  /**
   * The models share the made-up group's true class, and each gets its own most extreme prediction.
   */
  private static void makeUpGroup(List<ReweightedSums> fits, int side, double size) {
    boolean[] possible = fits.get(0).fit.confusion.possible();
    int[] truths = IntStream.range(0, possible.length).filter(label -> possible[label]).toArray();
    int[] predictions = truths.length > 1 ? truths : new int[] {truths[0], Cells.UNCLASSIFIED};
    double[] reach = new double[truths.length];
    List<int[]> chosen =
        fits.stream()
            .map(fit -> fit.extremePredictions(truths, predictions, side, size, reach))
            .toList();
    int best = 0;
    for (int t = 1; t < truths.length; t++) {
      best = reach[t] > reach[best] ? t : best;
    }
    for (int model = 0; model < fits.size(); model++) {
      ReweightedSums fit = fits.get(model);
      fit.fit.formula.add(truths[best], chosen.get(model)[best], size, fit.madeUp(side));
    }
  }

  private int[] extremePredictions(
      int[] truths, int[] predictions, int side, double size, double[] reach) {
    Formula.Shift shift = fit.formula.around(fit.sums);
    Tally tally = new Tally(sums.length);
    int[] chosen = new int[truths.length];
    for (int t = 0; t < truths.length; t++) {
      double furthest = Double.NEGATIVE_INFINITY;
      for (int predicted : predictions) {
        tally.clear();
        fit.formula.add(truths[t], predicted, size, tally);
        double value = side * sign * shift.value(tally, 1);
        if (value > furthest) {
          furthest = value;
          chosen[t] = predicted;
        }
      }
      reach[t] += furthest;
    }
    return chosen;
  }

  private Tally madeUp(int side) {
    return madeUp[side == Bounds.LOWER ? 0 : 1];
  }

  /** Takes one weight for each group, and a last one for the made-up group. */
  void reweight(double[] weights) {
    Arrays.fill(sums, 0);
    for (int place = 0; place + 1 < weights.length; place++) {
      for (int i = starts[place]; i < starts[place + 1]; i++) {
        sums[slots[i]] += weights[place] * amounts[i];
      }
    }
    madeUpWeight = weights[weights.length - 1];
  }

  double contribution(int side) {
    System.arraycopy(sums, 0, withMadeUp, 0, sums.length);
    madeUp(side).addTo(withMadeUp, madeUpWeight);
    return sign * fit.formula.value(withMadeUp);
  }
}
