package org.groupeval.internal.metric;

import java.util.List;
import org.groupeval.internal.summary.Grouping;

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

  /** What guessing gets, where doing clearly worse points to a mistake; otherwise NaN. */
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

  static AppliedMetric undefined(String reason) {
    return new AppliedMetric() {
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
}
