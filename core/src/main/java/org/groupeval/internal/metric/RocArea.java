package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.CountingSort;
import org.groupeval.internal.summary.Grouping;

/**
 * One class's Mann-Whitney AUC. One sort gives each row's placement: the weight of the rows on the
 * other side that it is rightly ordered against, ties counting half.
 */
final class RocArea {
  private final double[] scores;
  private final int[] order;
  // These three are in the order of the scores, so that passes over them stay in the cache.
  private final double[] signedWeights;
  private final boolean[] endsTie;
  private final double[] placements;
  private double positives;
  private double negatives;
  private double right;
  private double wrong;

  RocArea(double[] scores, int[] truth, int positive, double[] weights) {
    this.scores = scores;
    CountingSort.Ranking ranking = CountingSort.ascending(scores);
    order = ranking.order();
    endsTie = ranking.endsTie();
    double[] signed = new double[order.length];
    for (int row = 0; row < signed.length; row++) {
      signed[row] = truth[row] == positive ? weights[row] : -weights[row];
    }
    signedWeights = new double[order.length];
    for (int i = 0; i < order.length; i++) {
      signedWeights[i] = signed[order[i]];
    }
    placements = new double[order.length];
    place();
  }

  private RocArea(RocArea all, double[] signedWeights) {
    scores = all.scores;
    order = all.order;
    endsTie = all.endsTie;
    this.signedWeights = signedWeights;
    placements = new double[order.length];
    place();
  }

  private void place() {
    double tiedPositives = 0;
    double tiedNegatives = 0;
    int start = 0;
    for (int i = 0; i < order.length; i++) {
      tiedPositives += Math.max(signedWeights[i], 0);
      tiedNegatives += Math.max(-signedWeights[i], 0);
      if (endsTie[i]) {
        double negativesBelow = negatives + tiedNegatives / 2;
        double positivesBelow = positives + tiedPositives / 2;
        for (; start <= i; start++) {
          placements[start] = signedWeights[start] > 0 ? negativesBelow : positivesBelow;
        }
        right += tiedPositives * negativesBelow;
        wrong += tiedNegatives * positivesBelow;
        positives += tiedPositives;
        negatives += tiedNegatives;
        tiedPositives = 0;
        tiedNegatives = 0;
      }
    }
    for (int i = 0; i < order.length; i++) {
      placements[i] = signedWeights[i] > 0 ? placements[i] : positives - placements[i];
    }
  }

  /** NaN without both positives and negatives. */
  double value() {
    return right / (right + wrong);
  }

  /**
   * Votes among classes give one level for each class; one nearest neighbour gives almost 0 or 1.
   */
  boolean isHard(int classes) {
    long levels =
        IntStream.range(0, endsTie.length).filter(i -> endsTie[i]).limit(classes + 1L).count();
    boolean extreme =
        scores[order[order.length - 1]] > 0.99
            && Arrays.stream(scores)
                .allMatch(score -> Math.abs(Math.abs(score - 0.5) - 0.5) < 0.01);
    return levels > 1
        && order.length >= 10 * levels
        && (levels <= Math.min(classes, 10) || extreme);
  }

  void addSlopes(double share, double[] slopes) {
    double value = value();
    double scale = share / positives / negatives;
    for (int i = 0; i < order.length; i++) {
      slopes[order[i]] +=
          scale * (placements[i] - value * (signedWeights[i] > 0 ? negatives : positives));
    }
  }

  /** The AUC without each group; NaN where a group holds all the positives or all the negatives. */
  double[] leaveOneOut(Grouping grouping) {
    int[] groups = new int[order.length];
    for (int i = 0; i < groups.length; i++) {
      groups[i] = grouping.groupOf(order[i]);
    }
    double[] ownPositives = new double[grouping.size()];
    double[] ownNegatives = new double[grouping.size()];
    double[] lost = new double[grouping.size()];
    int start = 0;
    for (int end = 0; end < groups.length; end++) {
      if (endsTie[end]) {
        // A pair inside a group is in both its rows' placements, so it is given back once: half
        // before the tied negatives are counted and half after.
        giveBack(start, end, groups, ownNegatives, lost);
        for (int i = start; i <= end; i++) {
          double weight = signedWeights[i];
          (weight > 0 ? ownPositives : ownNegatives)[groups[i]] += Math.abs(weight);
          lost[groups[i]] += Math.abs(weight) * placements[i];
        }
        giveBack(start, end, groups, ownNegatives, lost);
        start = end + 1;
      }
    }
    double allPositives = Cells.sum(ownPositives);
    double allNegatives = Cells.sum(ownNegatives);
    double[] values = new double[lost.length];
    for (int group = 0; group < values.length; group++) {
      double pairs = (allPositives - ownPositives[group]) * (allNegatives - ownNegatives[group]);
      // Subtracting would cancel most digits where one group is most of either side.
      boolean dominant =
          ownPositives[group] > allPositives / 2 || ownNegatives[group] > allNegatives / 2;
      values[group] = dominant ? without(group, groups) : (right - lost[group]) / pairs;
    }
    return values;
  }

  private double without(int group, int[] groups) {
    double[] rest = signedWeights.clone();
    for (int i = 0; i < rest.length; i++) {
      rest[i] = groups[i] == group ? 0 : rest[i];
    }
    return new RocArea(this, rest).value();
  }

  private void giveBack(int start, int end, int[] groups, double[] ownNegatives, double[] lost) {
    for (int i = start; i <= end; i++) {
      lost[groups[i]] -= Math.max(signedWeights[i], 0) * ownNegatives[groups[i]] / 2;
    }
  }
}
