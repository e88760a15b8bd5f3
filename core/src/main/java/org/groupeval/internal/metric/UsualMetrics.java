package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Shape;
import org.jspecify.annotations.Nullable;

/** The metrics of a report for which none were chosen. */
public final class UsualMetrics {
  private UsualMetrics() {}

  /** With a positive class they end in a clinical summary, as far as the method serves it. */
  public static List<Definition> of(
      Cells cells, @Nullable String positive, boolean paired, Predicate<Definition> served) {
    if (cells.shape().numeric()) {
      return (cells.shape().truth() == Shape.Truth.NONE
              ? List.of(Catalog.MEAN)
              : Catalog.forTruth(true))
          .stream().map(metric -> metric.define(null)).toList();
    }
    if (cells.onlyCorrectness()) {
      return List.of(Catalog.ACCURACY.define(null), Catalog.ERROR_RATE.define(null));
    }
    if (!cells.shape().predictions()) {
      return cells.shape().scored().stream().map(Catalog.AUC::define).toList();
    }
    List<Definition> metrics = new ArrayList<>();
    Stream.of(
            Catalog.ACCURACY,
            Catalog.BALANCED_ACCURACY,
            Catalog.MACRO_F1,
            Catalog.KAPPA,
            Catalog.MCC)
        .forEach(metric -> metrics.add(metric.define(null)));
    List<String> classes = cells.trueClasses();
    if (positive != null) {
      Stream.of(
              Catalog.SENSITIVITY, Catalog.SPECIFICITY, Catalog.PRECISION, Catalog.F1, Catalog.NPV)
          .forEach(metric -> metrics.add(metric.define(positive)));
      Stream.of(Catalog.PREVALENCE, Catalog.AUC)
          .filter(
              metric -> metric == Catalog.AUC ? cells.shape().scored().contains(positive) : !paired)
          .map(metric -> metric.define(positive))
          .filter(served)
          .forEach(metrics::add);
    } else if (classes.size() <= 2) {
      Stream.of(Catalog.SENSITIVITY, Catalog.PRECISION)
          .forEach(metric -> classes.forEach(label -> metrics.add(metric.define(label))));
    }
    return metrics;
  }
}
