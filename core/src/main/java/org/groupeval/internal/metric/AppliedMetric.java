package org.groupeval.internal.metric;

import java.util.List;
import org.groupeval.internal.summary.Grouping;
import org.jspecify.annotations.Nullable;

/**
 * A metric applied to one model's rows: all that any interval method needs to know of it. Only
 * {@link #value} and {@link #whyUndefined} may be asked of an undefined one.
 */
public interface AppliedMetric {
  /** NaN where the metric is undefined. */
  double value();

  String whyUndefined();

  /** The derivative of the value by each cell's weight. */
  double[] slopes();

  /** The change in the value as each group is left out; NaN where it is then undefined. */
  double[] leaveOneOut(Grouping grouping);

  Support support(Grouping grouping);

  /** The classes whose term in an average is 0/0, as a message names them. */
  default List<String> zeroTerms() {
    return List.of();
  }

  /** What guessing gets, for a metric of how the answers order the rows; otherwise NaN. */
  default double chance() {
    return Double.NaN;
  }

  /** Whether the scores that it rests on only name a class, and do not rank the rows. */
  default boolean hardScores() {
    return false;
  }

  /** The groups that have no say in it, for want of a score of their own. */
  default int groupsLeftOut() {
    return 0;
  }

  default Contrast contrast() {
    return Contrast.NONE;
  }

  /** The rows whose probability was moved off 0 or 1. */
  default double clippedRows() {
    return 0;
  }

  /**
   * Where a cell's rows differ in their slopes: a row's slope, as a combination of the terms of
   * {@link Moments}.
   */
  default double @Nullable [] rowSlopes() {
    return null;
  }

  /** Whether it rests on squares of errors of which a few are far larger than the rest. */
  default boolean heavyTails() {
    return false;
  }

  /** Whether it leans on the highest-scored rows, which one unseen group could supply. */
  default boolean leansOnTheTop() {
    return false;
  }

  /** Whether one of many groups holds nearly all of the error. */
  default boolean restsOnOneError(Grouping grouping) {
    return false;
  }

  /** Whether it is undefined because the rows are of the wrong kind for it. */
  default boolean isUnsuited() {
    return false;
  }

  static AppliedMetric undefined(String reason) {
    return undefined(reason, false);
  }

  static AppliedMetric unsuited(String reason) {
    return undefined(reason, true);
  }

  private static AppliedMetric undefined(String reason, boolean unsuited) {
    return new AppliedMetric() {
      @Override
      public boolean isUnsuited() {
        return unsuited;
      }

      @Override
      public double value() {
        return Double.NaN;
      }

      @Override
      public String whyUndefined() {
        return reason;
      }

      @Override
      public double[] slopes() {
        throw new IllegalStateException(reason);
      }

      @Override
      public double[] leaveOneOut(Grouping grouping) {
        throw new IllegalStateException(reason);
      }

      @Override
      public Support support(Grouping grouping) {
        throw new IllegalStateException(reason);
      }
    };
  }

  /** Whether it is fitted anew without each group, which is too slow for drawing many studies. */
  default boolean isRefitted() {
    return false;
  }
}
