package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import org.groupeval.internal.summary.Cells;
import org.jspecify.annotations.Nullable;

/** The metrics of a report for which none were chosen. */
final class UsualMetrics {
  private UsualMetrics() {}

  static List<Metric> of(Cells cells, @Nullable String positive) {
    if (!cells.shape().predictions()) {
      return cells.shape().scored().stream().map(Metric::auc).toList();
    }
    List<Metric> metrics =
        new ArrayList<>(
            List.of(
                Metric.accuracy(),
                Metric.balancedAccuracy(),
                Metric.macroF1(),
                Metric.kappa(),
                Metric.mcc()));
    List<String> classes = cells.trueClasses();
    if (positive != null) {
      metrics.addAll(
          List.of(
              Metric.sensitivity(positive),
              Metric.specificity(positive),
              Metric.precision(positive),
              Metric.f1(positive)));
    } else if (classes.size() <= 2) {
      classes.forEach(label -> metrics.add(Metric.sensitivity(label)));
      classes.forEach(label -> metrics.add(Metric.precision(label)));
    }
    return metrics;
  }
}
