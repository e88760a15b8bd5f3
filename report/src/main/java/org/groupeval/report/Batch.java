package org.groupeval.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.groupeval.Hypothesis;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Verdict;

/** Several classifiers' scores on each of several data sets, with any test against a baseline. */
public final class Batch {
  private final Map<String, Report> reports;
  private final Map<String, String> key;

  /**
   * Collects reports of one metric each: made by {@link Report#onCandidates}, with the same paired
   * test or none, or about one model.
   *
   * @param reports by data set, in the order to show
   * @param key what the models' short names stand for
   */
  public Batch(Map<String, Report> reports, Map<String, String> key) {
    this.reports = Collections.unmodifiableMap(new LinkedHashMap<>(reports));
    this.key = Collections.unmodifiableMap(new LinkedHashMap<>(key));
    if (reports.isEmpty()
        || reports.values().stream().map(report -> tested(report).isEmpty()).distinct().count()
            > 1) {
      throw new InputException(
          "A batch needs at least one report, and a paired test in each or in none.");
    }
  }

  /** The reports, by data set. */
  public Map<String, Report> reports() {
    return reports;
  }

  /** What the models' short names stand for. */
  public Map<String, String> key() {
    return key;
  }

  Report first() {
    return reports.values().iterator().next();
  }

  Optional<Hypothesis> hypothesis() {
    return tested(first()).stream().findFirst().flatMap(Result::verdict).map(Verdict::hypothesis);
  }

  /** With its class, unless that differs between the data sets. */
  String metric() {
    return reports.values().stream().map(Batch::metric).distinct().count() == 1
        ? metric(first()).toString()
        : metric(first()).name();
  }

  static Metric metric(Report report) {
    return (tested(report).isEmpty() ? report.results() : tested(report))
        .get(0)
        .interval()
        .metric();
  }

  /** The metric's differences from the baseline or, where there is none, the model's own score. */
  static List<Result> lines(Report report) {
    return report.results().stream()
        .filter(
            result ->
                result.interval().metric().equals(metric(report))
                    && (result.role() == Result.Role.DIFFERENCE
                        || result.role() == Result.Role.MODEL))
        .toList();
  }

  /** The differences that were tested. */
  static List<Result> tested(Report report) {
    return report.results().stream()
        .filter(result -> result.role() == Result.Role.DIFFERENCE && result.verdict().isPresent())
        .toList();
  }

  @Override
  public String toString() {
    return BatchText.of(this);
  }
}
