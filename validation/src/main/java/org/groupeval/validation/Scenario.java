package org.groupeval.validation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;

/**
 * A way to draw synthetic data for one model, with the true value of each metric.
 *
 * @param family the row of the summary table that it belongs to
 */
record Scenario(
    String family,
    String name,
    Map<Metric, Double> truths,
    Function<SplittableRandom, GroupedCounts> draw) {
  static final String POSITIVE = "1";
  static final String NEGATIVE = "0";

  /** True values by their textbook formulas, apart from the code under test. */
  static Map<Metric, Double> binaryTruths(
      double tp, double fp, double fn, double tn, List<String> metrics) {
    Map<Metric, Double> truths = new LinkedHashMap<>();
    metrics.forEach(
        name ->
            truths.put(
                Metric.named(name, name.equals("mcc") ? null : POSITIVE),
                switch (name) {
                  case "accuracy" -> tp + tn;
                  case "sensitivity" -> tp / (tp + fn);
                  case "specificity" -> tn / (tn + fp);
                  case "precision" -> tp / (tp + fp);
                  case "f1" -> 2 * tp / (2 * tp + fp + fn);
                  case "mcc" ->
                      (tp * tn - fp * fn)
                          / Math.sqrt((tp + fp) * (tp + fn) * (tn + fp) * (tn + fn));
                  default -> throw new IllegalArgumentException(name);
                }));
    return truths;
  }

  static GroupedCounts.Builder builder() {
    return GroupedCounts.builder().declareClasses(List.of(NEGATIVE, POSITIVE, "2"));
  }

  static String label(boolean positive) {
    return positive ? POSITIVE : NEGATIVE;
  }
}
