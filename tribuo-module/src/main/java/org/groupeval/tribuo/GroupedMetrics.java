package org.groupeval.tribuo;

import org.groupeval.Metric;
import org.tribuo.classification.Label;

/**
 * The one-class metrics for a Tribuo {@link Label}. They go by its name, whatever score it carries.
 */
public final class GroupedMetrics {
  private GroupedMetrics() {}

  /** TP / (TP + FN), also called recall. */
  public static Metric sensitivity(Label positive) {
    return Metric.sensitivity(positive.getLabel());
  }

  /** TN over all negatives. */
  public static Metric specificity(Label positive) {
    return Metric.specificity(positive.getLabel());
  }

  /** TP / (TP + FP). */
  public static Metric precision(Label positive) {
    return Metric.precision(positive.getLabel());
  }

  /** TN / (TN + FN). */
  public static Metric npv(Label positive) {
    return Metric.npv(positive.getLabel());
  }

  /** 2TP / (2TP + FP + FN). */
  public static Metric f1(Label positive) {
    return Metric.f1(positive.getLabel());
  }

  /** The Matthews correlation coefficient of one class against the rest. */
  public static Metric mcc(Label positive) {
    return Metric.mcc(positive.getLabel());
  }

  /** The area under the ROC curve, from probabilities or from an SVM's scores. */
  public static Metric auc(Label positive) {
    return Metric.auc(positive.getLabel());
  }

  /** Any metric of {@link Metric#names}, about this class. */
  public static Metric named(String name, Label positive) {
    return Metric.named(name, positive.getLabel());
  }
}
