package org.groupeval;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A score of a classifier: a function of the confusion matrix, or AUC. Averages run over the
 * classes that occur in the truth.
 */
public final class Metric {
  /** Which way is better. */
  public enum Direction {
    /** As for accuracy. */
    LARGER_IS_BETTER,
    /** As for the error rate. */
    SMALLER_IS_BETTER
  }

  /** Applies a metric to one model's cells. */
  interface Fitter {
    Fit fit(Cells cells, int model);
  }

  private final String name;
  private final @Nullable String positive;
  private final Range range;
  private final Direction direction;

  /** What decides equality besides the name and the class. */
  private final Object definition;

  private final Fitter fitter;

  Metric(
      String name,
      @Nullable String positive,
      Range range,
      Direction direction,
      Object definition,
      Fitter fitter) {
    this.name = name;
    this.positive = positive;
    this.range = range;
    this.direction = direction;
    this.definition = definition;
    this.fitter = fitter;
  }

  /** The share of rows that are right. */
  public static Metric accuracy() {
    return Catalog.ACCURACY.metric(null);
  }

  /** The share of rows that are wrong or unclassified. */
  public static Metric errorRate() {
    return Catalog.ERROR_RATE.metric(null);
  }

  /** TP / (TP + FN), also called recall. */
  public static Metric sensitivity(String positive) {
    return Catalog.SENSITIVITY.metric(positive);
  }

  /** TN over all negatives. */
  public static Metric specificity(String positive) {
    return Catalog.SPECIFICITY.metric(positive);
  }

  /** TP / (TP + FP). */
  public static Metric precision(String positive) {
    return Catalog.PRECISION.metric(positive);
  }

  /** The negative predictive value, TN / (TN + FN). */
  public static Metric npv(String positive) {
    return Catalog.NPV.metric(positive);
  }

  /** 2TP / (2TP + FP + FN). */
  public static Metric f1(String positive) {
    return Catalog.F1.metric(positive);
  }

  /** The Matthews correlation coefficient over all classes. */
  public static Metric mcc() {
    return Catalog.MCC.metric(null);
  }

  /** The Matthews correlation coefficient of one class against the rest. */
  public static Metric mcc(String positive) {
    return Catalog.MCC.metric(positive);
  }

  /** Cohen's kappa. */
  public static Metric kappa() {
    return Catalog.KAPPA.metric(null);
  }

  /** The plain mean of the classes' F1. */
  public static Metric macroF1() {
    return Catalog.MACRO_F1.metric(null);
  }

  /** The plain mean of the classes' precision. */
  public static Metric macroPrecision() {
    return Catalog.MACRO_PRECISION.metric(null);
  }

  /** The plain mean of the classes' sensitivity. */
  public static Metric balancedAccuracy() {
    return Catalog.BALANCED_ACCURACY.metric(null);
  }

  /** The mean of the classes' F1, weighted by their true counts. */
  public static Metric weightedF1() {
    return Catalog.WEIGHTED_F1.metric(null);
  }

  /**
   * The area under the ROC curve of one class against the rest, ties counting half. Needs scores.
   */
  public static Metric auc(String positive) {
    return Catalog.AUC.metric(positive);
  }

  /** The plain mean of the classes' AUC. Needs scores for every class. */
  public static Metric macroAuc() {
    return Catalog.MACRO_AUC.metric(null);
  }

  /**
   * The mean cost of a row. An unclassified row gets the highest cost of its true class, as in
   * Weka.
   *
   * @param classes the labels of the matrix's rows and columns
   * @param costs {@code costs[truth][predicted]}
   */
  public static Metric expectedCost(List<String> classes, double[][] costs) {
    Costs matrix = Costs.of(classes, costs);
    return new Metric(
        "expected-cost", null, matrix.range(), Direction.SMALLER_IS_BETTER, matrix, matrix::fit);
  }

  /**
   * A metric of your own: any smooth function of the confusion matrix, which returns NaN where it
   * is undefined. No gradient is needed.
   *
   * @param least its lowest possible value, which may be infinite
   * @param most its highest possible value, which may be infinite
   */
  public static Metric custom(
      String name,
      double least,
      double most,
      Direction direction,
      ToDoubleFunction<ClassShares> function) {
    if (!(least < most)) {
      throw new InputException(
          "The range of " + Text.quote(name) + " must run from a lower value to a higher one.");
    }
    Range range = new Range(least, most);
    return new Metric(
        name,
        null,
        range,
        direction,
        function,
        (cells, model) -> {
          Confusion confusion = Confusion.of(cells, model);
          return new CountFit(
              confusion, new CustomFormula(name, range, confusion.labels(), function));
        });
  }

  /** The names that {@link #named} knows. */
  public static List<String> names() {
    return Catalog.names();
  }

  /**
   * The metric that users call {@code name}.
   *
   * @param positive the class of a one-class metric, or of MCC; other metrics ignore it
   * @throws InputException if the name is unknown, or a one-class metric has no class
   */
  public static Metric named(String name, @Nullable String positive) {
    return Catalog.metric(name, positive);
  }

  /** Its name, such as "f1". */
  public String name() {
    return name;
  }

  /** The class of a one-class metric. */
  public Optional<String> positive() {
    return Optional.ofNullable(positive);
  }

  /** Which way is better. */
  public Direction direction() {
    return direction;
  }

  /** Whether it needs scores, as AUC does, and not predicted classes. */
  public boolean needsScores() {
    return definition == Catalog.AUC || definition == Catalog.MACRO_AUC;
  }

  Range range() {
    return range;
  }

  /** 1 where larger is better, or else -1. */
  int sign() {
    return direction == Direction.LARGER_IS_BETTER ? 1 : -1;
  }

  Fit fit(Cells cells, int model) {
    if (needsScores() ? cells.shape().scored().isEmpty() : !cells.shape().predictions()) {
      throw new InputException(
          needsScores()
              ? name
                  + " needs each row's scores, and these results hold only predicted classes. Give"
                  + " scores, from a model that has probabilities, or choose another metric."
              : name
                  + " needs predicted classes, and these results hold only scores. Give the"
                  + " predictions, or ask for auc.");
    }
    if (positive != null && !cells.classes().contains(positive)) {
      return Fit.undefined(
          "the class "
              + Text.quote(positive)
              + " is in neither the truth nor the predictions, which have "
              + Text.quoted(cells.classes()));
    }
    return fitter.fit(cells, model);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metric that
        && name.equals(that.name)
        && Objects.equals(positive, that.positive)
        && definition.equals(that.definition);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, positive);
  }

  /** Its name and class, such as "f1 (ill)". */
  @Override
  public String toString() {
    return positive == null ? name : name + " (" + positive + ")";
  }
}
