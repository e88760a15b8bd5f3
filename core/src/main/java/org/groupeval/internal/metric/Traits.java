package org.groupeval.internal.metric;

import java.util.Optional;
import org.groupeval.internal.summary.Shape;

/**
 * What a metric needs, and what kind of number it is. The layers above ask this, never which metric
 * they have.
 *
 * @param sign 1 where larger is better, and -1 where smaller is
 * @param ofSums whether it is a function of sums over rows, to which a made-up row can be added
 * @param proportion whether it is the share of some rows that are right, or wrong
 * @param ideal the best value of a metric that can be too large or too small; otherwise NaN
 */
public record Traits(
    Needs needs,
    Range range,
    Scale scale,
    int sign,
    boolean ofSums,
    boolean proportion,
    double ideal) {
  /** What each row must carry. */
  public enum Needs {
    CLASSES,
    SCORES,
    PROBABILITIES,
    NUMBERS,
    VALUES;

    /** What the rows lack, if anything. */
    Optional<String> lack(Shape shape) {
      Shape.Truth wanted =
          this == NUMBERS
              ? Shape.Truth.NUMBER
              : this == VALUES ? Shape.Truth.NONE : Shape.Truth.CLASS;
      if (shape.truth() != wanted) {
        return Optional.of(
            switch (wanted) {
                  case CLASS -> "classes";
                  case NUMBER -> "a number to predict";
                  case NONE -> "a score given for each row";
                }
                + ", and these rows hold "
                + switch (shape.truth()) {
                  case CLASS ->
                      "classes. Choose a metric such as accuracy or, if the truth is an amount,"
                          + " read it as numbers (in Tribuo, with loadRegressionCsv and"
                          + " GroupedRegressionEvaluator)";
                  case NUMBER -> "numbers. Choose a metric such as rmse";
                  case NONE -> "only a value each. Choose the metric mean";
                });
      }
      if (this == CLASSES && !shape.predictions()) {
        return Optional.of(
            "predicted classes, and these results hold only scores. Give the predictions or a"
                + " threshold, or ask for auc");
      }
      return scores() && shape.scored().isEmpty()
          ? Optional.of(
              "each row's scores, and these results hold only predicted classes. Give scores, from"
                  + " a model that has probabilities, or choose another metric")
          : Optional.empty();
    }

    public boolean scores() {
      return this == SCORES || this == PROBABILITIES;
    }
  }

  /** A metric of the confusion matrix, where larger is better. */
  public static Traits counted(Range range) {
    return new Traits(
        Needs.CLASSES,
        range,
        range.finite() ? Scale.LOGIT : Scale.PLAIN,
        1,
        true,
        false,
        Double.NaN);
  }

  static Traits shareOfRows() {
    return new Traits(Needs.CLASSES, Range.SHARE, Scale.LOGIT, 1, true, true, Double.NaN);
  }

  /** A metric of how the scores order the rows. */
  static Traits ranking() {
    return measuring(Needs.SCORES, Range.SHARE, Scale.LOGIT);
  }

  static Traits measuring(Needs needs, Range range, Scale scale) {
    return new Traits(needs, range, scale, 1, false, false, Double.NaN);
  }

  public Traits smallerIsBetter() {
    return new Traits(needs, range, scale, -1, ofSums, proportion, ideal);
  }

  Traits ideally(double best) {
    return new Traits(needs, range, scale, sign, ofSums, proportion, best);
  }

  /** Without a range, scores have no worst row to make up. */
  public Traits needing(Needs other) {
    return new Traits(other, range, scale, sign, ofSums && range.finite(), proportion, ideal);
  }

  /**
   * Whether it rests on amounts, and not on counts of rows or pairs. A count that shows no
   * variation still has a known worst case; an amount has none.
   */
  public boolean ofAmounts() {
    return needs != Needs.CLASSES && needs != Needs.SCORES;
  }

  public boolean hasIdeal() {
    return !Double.isNaN(ideal);
  }

  /** Larger for a better value. */
  public double merit(double value) {
    return hasIdeal() ? -Math.abs(value - ideal) : sign * value;
  }
}
