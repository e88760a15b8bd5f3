package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Catches answers and scores that are not what they were given as. */
public final class ScoreCheck {
  private static final int ENOUGH_ROWS = 10;

  /** Two different models seldom make this many errors, and all the same ones. */
  private static final int TELLING_ERRORS = 5;

  /** A sound model is often right on all of fewer rows. */
  private static final int TELLING_ROWS = 100;

  private ScoreCheck() {}

  static Optional<Warning> neverWrong(Cells cells, int model, String name) {
    if (cells.shape().truth() != Shape.Truth.CLASS
        || cells.onlyCorrectness()
        || cells.totalRows() < TELLING_ROWS) {
      return Optional.empty();
    }
    boolean right =
        cells.shape().predictions() && Arrays.equals(cells.truth(), cells.predicted(model));
    List<String> scored = cells.shape().scored();
    return !right
            && (scored.isEmpty()
                || !scored.stream().allMatch(label -> separates(cells, model, label)))
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.NOT_CHECKED,
                (right
                        ? "Every prediction of " + name + " is right."
                        : "The scores of " + name + " part the classes without a fault.")
                    + " That cannot be told from a copy of the truth. Check that neither column is"
                    + " a copy of the other, and that the class was not made from the model's"
                    + " features."));
  }

  /** Whether every row of a class scores above every other row. */
  private static boolean separates(Cells cells, int model, String label) {
    double[] scores = cells.scores(model, label);
    int own = cells.classes().indexOf(label);
    double lowest = Double.POSITIVE_INFINITY;
    double highestOther = Double.NEGATIVE_INFINITY;
    for (int cell = 0; cell < scores.length && lowest > highestOther; cell++) {
      if (cells.truth()[cell] == own) {
        lowest = Math.min(lowest, scores[cell]);
      } else {
        highestOther = Math.max(highestOther, scores[cell]);
      }
    }
    return lowest > highestOther && Double.isFinite(lowest - highestOther);
  }

  /**
   * The confidence of the predicted class is never below 1 / classes, and is high for the other
   * classes' rows too.
   */
  static Optional<Warning> confidences(Cells cells, int model, String name) {
    if (cells.shape().scored().size() != 1) {
      return Optional.empty();
    }
    String label = cells.shape().scored().get(0);
    int positive = cells.classes().indexOf(label);
    double[] scores = cells.values()[cells.shape().scoreColumn(model, 0)];
    DoubleSummaryStatistics all = Arrays.stream(scores).summaryStatistics();
    double one = all.getMax() > 99 ? 100 : 1;
    if (!(all.getMin() >= one / cells.classes().size() - 0.005 * one
        && all.getMax() <= one
        && all.getMax() > 0.9 * one)) {
      return Optional.empty();
    }
    boolean predictions = cells.shape().predictions();
    int[] said = predictions ? cells.predicted(model) : cells.truth();
    DoubleSummaryStatistics own = new DoubleSummaryStatistics();
    DoubleSummaryStatistics others = new DoubleSummaryStatistics();
    for (int cell = 0; cell < scores.length; cell++) {
      (said[cell] == positive ? own : others).accept(scores[cell]);
    }
    if (others.getCount() < ENOUGH_ROWS
        || others.getAverage() < 0.6 * one
        || others.getMax() <= own.getMin()) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.ODD_SCORES,
            "The scores of "
                + name
                + " look like the confidence of whichever class was predicted, as in Weka's"
                + " 'prediction' column: none is low, even where "
                + (predictions ? "the prediction" : "the truth")
                + " is not "
                + Text.quote(label)
                + ". An AUC from them is wrong. Give the probability of "
                + Text.quote(label)
                + " itself."));
  }

  /** Predictions whose mean is over two of the truth's standard deviations from the truth's. */
  static Optional<Warning> otherScale(Cells cells, int model, String name) {
    if (!cells.shape().numeric() || cells.shape().truth() == Shape.Truth.NONE) {
      return Optional.empty();
    }
    double[] centre = Moments.centre(cells);
    double variance = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      variance += cells.weight()[cell] * Moments.of(cells, cell).means(centre)[Moments.YY];
    }
    variance /= Cells.sum(cells.weight());
    double bias = centre[1 + model];
    return !(variance > 0 && bias * bias > 4 * variance)
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_SCORES,
                "The predictions of "
                    + name
                    + " average "
                    + Numbers.significant(centre[0] + bias, 4)
                    + ", far from the truth's "
                    + Numbers.significant(centre[0], 4)
                    + ". If they are logarithms, standardised or in other units, convert them"
                    + " back."));
  }

  /** For cells of two models. */
  public static Optional<Warning> sameAnswers(Cells cells, String candidate, String reference) {
    Shape shape = cells.shape();
    if (shape.numeric()
        && IntStream.range(0, cells.size())
            .anyMatch(
                cell ->
                    !Arrays.equals(
                        Moments.fingerprint(cells, cell, 0),
                        Moments.fingerprint(cells, cell, 1)))) {
      return Optional.empty();
    }
    if (!Arrays.equals(cells.predicted(0), cells.predicted(1))
        || IntStream.range(0, shape.scored().size())
            .anyMatch(
                k ->
                    !Arrays.equals(
                        cells.values()[shape.scoreColumn(0, k)],
                        cells.values()[shape.scoreColumn(1, k)]))) {
      return Optional.empty();
    }
    if (shape.predictions()
        && IntStream.range(0, cells.size())
                .filter(cell -> cells.predicted(0)[cell] != cells.truth()[cell])
                .mapToDouble(cell -> cells.rows()[cell])
                .sum()
            < TELLING_ERRORS) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.SAME_COLUMN,
            "Every answer of "
                + candidate
                + " is the same as that of "
                + reference
                + ", errors included. Check that one model was not given twice."));
  }
}
