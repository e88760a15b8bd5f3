package org.groupeval.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groupeval.Hypothesis;
import org.groupeval.InputException;
import org.groupeval.Report;
import org.groupeval.Result;

/** One test of several candidates against a baseline, on each of several data sets. */
public final class Batch {
  private final Map<String, Report> reports;
  private final Map<String, String> key;

  /**
   * Collects reports made by {@link Report#onCandidates}, all with the same paired test.
   *
   * @param reports by data set, in the order to show
   * @param key what the models' short names stand for
   */
  public Batch(Map<String, Report> reports, Map<String, String> key) {
    this.reports = Collections.unmodifiableMap(new LinkedHashMap<>(reports));
    this.key = Collections.unmodifiableMap(new LinkedHashMap<>(key));
    if (reports.isEmpty()
        || reports.values().stream().anyMatch(report -> tested(report).isEmpty())) {
      throw new InputException("A batch needs at least one report, and a paired test in each.");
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

  Hypothesis hypothesis() {
    return tested(first()).get(0).verdict().orElseThrow().hypothesis();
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
