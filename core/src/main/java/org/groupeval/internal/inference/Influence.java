package org.groupeval.internal.inference;

import java.util.ArrayList;
import java.util.List;

/**
 * One number for each group of each of a design's groupings: how much that group moves an estimate.
 *
 * @param jackknife whether they are leave-one-out changes, whose squares get the factor (n-1)/n
 */
public record Influence(List<double[]> byGrouping, boolean jackknife) {
  /** A standard error below this, relative to the metric's range, is no variation at all. */
  static final double NOTHING = 1e-12;

  Influence minus(Influence other) {
    List<double[]> differences = new ArrayList<>();
    for (int k = 0; k < byGrouping.size(); k++) {
      double[] difference = byGrouping.get(k).clone();
      double[] subtracted = other.byGrouping.get(k);
      for (int group = 0; group < difference.length; group++) {
        difference[group] -= subtracted[group];
      }
      differences.add(difference);
    }
    return new Influence(differences, jackknife);
  }

  /** Infinite where leaving out some group makes the metric undefined. */
  double variance() {
    double variance = variance(0);
    if (byGrouping.size() > 1) {
      double second = variance(1);
      variance = Math.max(variance + second - variance(2), Math.max(variance, second));
    }
    return Double.isNaN(variance) ? Double.POSITIVE_INFINITY : variance;
  }

  double standardError() {
    return Math.sqrt(variance());
  }

  private double variance(int grouping) {
    double[] values = byGrouping.get(grouping);
    double squares = 0;
    for (double value : values) {
      squares += value * value;
    }
    return jackknife ? squares * (values.length - 1) / values.length : squares;
  }

  /** Falls from n - 1 towards 1 as fewer groups carry the variance. */
  double degreesOfFreedom() {
    double first = degreesOfFreedom(byGrouping.get(0));
    return byGrouping.size() > 1 ? Math.min(first, degreesOfFreedom(byGrouping.get(1))) : first;
  }

  private static double degreesOfFreedom(double[] values) {
    double squares = 0;
    double fourths = 0;
    for (double value : values) {
      squares += value * value;
      fourths += value * value * value * value;
    }
    int n = values.length;
    double excess = fourths / squares / squares - 1.0 / n;
    return excess >= NOTHING ? Math.max(1, Math.min(n - 1, 2 / excess)) : n - 1;
  }
}
