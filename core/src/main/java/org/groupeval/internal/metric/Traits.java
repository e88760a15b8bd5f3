package org.groupeval.internal.metric;

import org.groupeval.InputException;
import org.groupeval.internal.summary.Shape;

/**
 * What a metric needs, and what kind of number it is. The layers above ask this, never which metric
 * they have.
 *
 * @param sign 1 where larger is better, and -1 where smaller is
 * @param ofSums whether it is a function of sums over rows, to which a made-up row can be added
 * @param proportion whether it is the share of some rows that are right, or wrong
 */
public record Traits(
    Needs needs, Range range, Scale scale, int sign, boolean ofSums, boolean proportion) {
  /** What each row must carry. */
  public enum Needs {
    CLASSES(
        "predicted classes, and these results hold only scores. Give the predictions, or ask for"
            + " auc."),
    SCORES(
        "each row's scores, and these results hold only predicted classes. Give scores, from a"
            + " model that has probabilities, or choose another metric.");

    private final String lack;

    Needs(String lack) {
      this.lack = lack;
    }

    void require(Shape shape, String metric) {
      if (this == SCORES ? shape.scored().isEmpty() : !shape.predictions()) {
        throw new InputException(metric + " needs " + lack);
      }
    }
  }

  /** A metric of the confusion matrix, where larger is better. */
  public static Traits counted(Range range) {
    return new Traits(
        Needs.CLASSES, range, range.finite() ? Scale.LOGIT : Scale.PLAIN, 1, true, false);
  }

  static Traits shareOfRows() {
    return new Traits(Needs.CLASSES, Range.SHARE, Scale.LOGIT, 1, true, true);
  }

  /** A metric of how the scores order the rows. */
  static Traits ranking() {
    return new Traits(Needs.SCORES, Range.SHARE, Scale.LOGIT, 1, false, false);
  }

  public Traits smallerIsBetter() {
    return new Traits(needs, range, scale, -1, ofSums, proportion);
  }

  /** Without a range, scores have no worst row to make up. */
  public Traits needing(Needs other) {
    return new Traits(other, range, scale, sign, ofSums && range.finite(), proportion);
  }
}
