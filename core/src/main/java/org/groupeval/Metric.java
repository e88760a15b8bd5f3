package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.metric.Costs;
import org.groupeval.internal.metric.CustomFormula;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.NumberMetrics;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.metric.Traits;
import org.jspecify.annotations.Nullable;

/**
 * A score of a model: of its classes, its scores or probabilities, or the numbers that it predicts.
 * Averages run over the classes that occur in the truth.
 */
public final class Metric {
  /** Which way is better. */
  public enum Direction {
    /** As for accuracy. */
    LARGER_IS_BETTER,
    /** As for the error rate. */
    SMALLER_IS_BETTER,
    /** As for bias: see {@link Hypothesis#within}. */
    NEAR_IDEAL
  }

  final Definition definition;

  Metric(Definition definition) {
    this.definition = definition;
  }

  /** The share of rows that are right. */
  public static Metric accuracy() {
    return new Metric(Catalog.ACCURACY.define(null));
  }

  /** The share of rows that are wrong or unclassified. */
  public static Metric errorRate() {
    return new Metric(Catalog.ERROR_RATE.define(null));
  }

  /** TP / (TP + FN), also called recall. */
  public static Metric sensitivity(String positive) {
    return new Metric(Catalog.SENSITIVITY.define(positive));
  }

  /** TN over all negatives. */
  public static Metric specificity(String positive) {
    return new Metric(Catalog.SPECIFICITY.define(positive));
  }

  /** TP / (TP + FP). */
  public static Metric precision(String positive) {
    return new Metric(Catalog.PRECISION.define(positive));
  }

  /** The negative predictive value, TN / (TN + FN). */
  public static Metric npv(String positive) {
    return new Metric(Catalog.NPV.define(positive));
  }

  /** 2TP / (2TP + FP + FN). */
  public static Metric f1(String positive) {
    return new Metric(Catalog.F1.define(positive));
  }

  /** The Matthews correlation coefficient over all classes. */
  public static Metric mcc() {
    return new Metric(Catalog.MCC.define(null));
  }

  /** The Matthews correlation coefficient of one class against the rest. */
  public static Metric mcc(String positive) {
    return new Metric(Catalog.MCC.define(positive));
  }

  /** Cohen's kappa. */
  public static Metric kappa() {
    return new Metric(Catalog.KAPPA.define(null));
  }

  /** The plain mean of the classes' F1. */
  public static Metric macroF1() {
    return new Metric(Catalog.MACRO_F1.define(null));
  }

  /** The plain mean of the classes' precision. */
  public static Metric macroPrecision() {
    return new Metric(Catalog.MACRO_PRECISION.define(null));
  }

  /** The plain mean of the classes' sensitivity. */
  public static Metric balancedAccuracy() {
    return new Metric(Catalog.BALANCED_ACCURACY.define(null));
  }

  /** The mean of the classes' F1, weighted by their true counts. */
  public static Metric weightedF1() {
    return new Metric(Catalog.WEIGHTED_F1.define(null));
  }

  /**
   * The area under the ROC curve of one class against the rest, ties counting half. Needs scores.
   */
  public static Metric auc(String positive) {
    return new Metric(Catalog.AUC.define(positive));
  }

  /** The plain mean of the classes' AUC. Needs scores for every class. */
  public static Metric macroAuc() {
    return new Metric(Catalog.MACRO_AUC.define(null));
  }

  /** The share of rows that truly have this class. */
  public static Metric prevalence(String positive) {
    return new Metric(Catalog.PREVALENCE.define(positive));
  }

  /**
   * Kappa, weighted by the distance between classes. Unless they are numbers, it needs {@link
   * #inOrder}.
   */
  public static Metric linearKappa() {
    return new Metric(Catalog.LINEAR_KAPPA.define(null));
  }

  /** As {@link #linearKappa}, with the square of the distance. */
  public static Metric quadraticKappa() {
    return new Metric(Catalog.QUADRATIC_KAPPA.define(null));
  }

  /** The sum of precision times the step in recall. Needs scores. */
  public static Metric averagePrecision(String positive) {
    return new Metric(Catalog.AVERAGE_PRECISION.define(positive));
  }

  /** The mean squared error of the probabilities, summed over the classes. */
  public static Metric brier() {
    return new Metric(Catalog.BRIER.define(null));
  }

  /** The mean squared error of one class's probability. */
  public static Metric brier(String positive) {
    return new Metric(Catalog.BRIER.define(positive));
  }

  /** Minus the mean natural log of the true class's probability. */
  public static Metric logLoss() {
    return new Metric(Catalog.LOG_LOSS.define(null));
  }

  /** The log loss of one class against the rest. */
  public static Metric logLoss(String positive) {
    return new Metric(Catalog.LOG_LOSS.define(positive));
  }

  /** The rows of a class over the sum of its probabilities; ideally 1. */
  public static Metric observedExpected(String positive) {
    return new Metric(Catalog.OBSERVED_EXPECTED.define(positive));
  }

  /**
   * The slope of the truth on the logit of its probability; ideally 1, and less for a model that is
   * too sure.
   */
  public static Metric calibrationSlope(String positive) {
    return new Metric(Catalog.CALIBRATION_SLOPE.define(positive));
  }

  /** The root of the mean squared error. */
  public static Metric rmse() {
    return new Metric(Catalog.RMSE.define(null));
  }

  /** The mean absolute error. */
  public static Metric mae() {
    return new Metric(Catalog.MAE.define(null));
  }

  /** The mean of the prediction minus the truth; ideally 0. */
  public static Metric bias() {
    return new Metric(Catalog.BIAS.define(null));
  }

  /** 1 less the mean squared error over the variance of the test rows' truth. */
  public static Metric r2() {
    return new Metric(Catalog.R2.define(null));
  }

  /** Pearson's correlation of the prediction and the truth. */
  public static Metric correlation() {
    return new Metric(Catalog.CORRELATION.define(null));
  }

  /**
   * The mean of a score that each row comes with; see {@link GroupedCounts.Row#value}.
   *
   * @param least its lowest possible value, which may be infinite
   * @param most its highest possible value, which may be infinite
   */
  public static Metric mean(double least, double most, Direction direction) {
    return new Metric(NumberMetrics.mean(new Range(least, most), smallerIsBetter(direction)));
  }

  private static boolean smallerIsBetter(Direction direction) {
    if (direction == Direction.NEAR_IDEAL) {
      throw new InputException("Say whether larger or smaller is better for a metric of your own.");
    }
    return direction == Direction.SMALLER_IS_BETTER;
  }

  /**
   * Returns this metric with the classes in their order, from least to most. Only the weighted
   * kappas change.
   */
  public Metric inOrder(List<String> classes) {
    return new Metric(definition.inOrder(List.copyOf(classes)));
  }

  /**
   * The mean cost of a row. An unclassified row gets the highest cost of its true class, as in
   * Weka.
   *
   * @param classes the labels of the matrix's rows and columns
   * @param costs {@code costs[truth][predicted]}
   */
  public static Metric expectedCost(List<String> classes, double[][] costs) {
    return new Metric(Costs.define(classes, costs));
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
    Traits traits = Traits.counted(new Range(least, most));
    return new Metric(
        CustomFormula.define(
            name,
            smallerIsBetter(direction) ? traits.smallerIsBetter() : traits,
            function,
            (classes, onAbsent) -> ClassShares.adapt(function, classes, onAbsent)));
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
    return new Metric(Catalog.define(name, positive));
  }

  /** Its name, such as "f1". */
  public String name() {
    return definition.name();
  }

  /** The class of a one-class metric. */
  public Optional<String> positive() {
    return Optional.ofNullable(definition.positive());
  }

  /** Which way is better. */
  public Direction direction() {
    return definition.traits().hasIdeal()
        ? Direction.NEAR_IDEAL
        : definition.sign() > 0 ? Direction.LARGER_IS_BETTER : Direction.SMALLER_IS_BETTER;
  }

  /** Whether it needs scores, as AUC does, and not predicted classes. */
  public boolean needsScores() {
    return definition.traits().needs().scores();
  }

  /** Whether those scores must be probabilities. */
  public boolean needsProbabilities() {
    return definition.traits().needs() == Traits.Needs.PROBABILITIES;
  }

  /** Whether it is for a model that predicts a number. */
  public boolean needsNumbers() {
    return definition.traits().needs() == Traits.Needs.NUMBERS;
  }

  /**
   * Whether it has units of its own, and so no highest value, as an RMSE has and a correlation has
   * not.
   */
  public boolean hasUnits() {
    return Double.isInfinite(definition.range().most());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Metric that && definition.equals(that.definition);
  }

  @Override
  public int hashCode() {
    return definition.hashCode();
  }

  /** Its name and class, such as "f1 (ill)". */
  @Override
  public String toString() {
    return definition.toString();
  }
}
