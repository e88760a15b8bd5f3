package org.groupeval.report;

import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.internal.inference.IntervalMethod;

/** The paragraph on the method, for a reader who does not have the tool. */
final class MethodWords {
  static final String CITATION =
      "Hong, Lim and Bae, \"Beyond Point Estimates: Reliable Evaluation of Prediction Performance"
          + " Metrics under Clustered Data\".";

  private MethodWords() {}

  static String of(Report report) {
    IntervalMethod method = IntervalMethod.of(report.settings().method());
    String text = method.description();
    if (report.reference().isPresent()) {
      text += " " + method.pairing();
    }
    if (report.crossedGroups().isPresent()) {
      text +=
          " With two crossed groupings, the variance is the sum of the two groupings' variances,"
              + " less that of their intersection.";
    }
    if (report.results().stream().anyMatch(result -> result.verdict().isPresent())) {
      text +=
          " A claim is shown when its one-sided bound clears the benchmark or margin, and refuted"
              + " when the opposite bound lies past it"
              + (report.analyses().size() > 1
                  ? ", after Holm's adjustment for the number of candidates."
                  : ".");
    }
    return text;
  }

  static String of(Plan plan) {
    IntervalMethod method = IntervalMethod.of(plan.settings().method());
    return method.planDescription()
        + " The study is to be analysed as follows. "
        + method.description();
  }
}
