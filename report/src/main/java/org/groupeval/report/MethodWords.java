package org.groupeval.report;

import org.groupeval.Method;
import org.groupeval.Plan;
import org.groupeval.Report;

/** The paragraph on the method, for a reader who does not have the tool. */
final class MethodWords {
  static final String CITATION =
      "Hong, Lim and Bae, \"Beyond Point Estimates: Reliable Evaluation of Prediction Performance"
          + " Metrics under Clustered Data\".";

  private MethodWords() {}

  static String of(Report report) {
    Method method = report.settings().method();
    String text = intervals(method);
    if (report.reference().isPresent()) {
      text +=
          method == Method.JACKKNIFE
              ? " The interval of a difference joins the two models' own intervals through their"
                  + " correlation across groups (the MOVER construction)."
              : " The two models are paired, on the same rows.";
    }
    if (report.crossedGroups().isPresent()) {
      text +=
          " With two crossed groupings, the variance is the sum of the two groupings' variances,"
              + " less that of their intersection.";
    }
    if (report.results().stream().anyMatch(result -> result.verdict().isPresent())) {
      text +=
          " A claim is shown when its one-sided bound clears the benchmark or margin"
              + (report.analyses().size() > 1
                  ? ", after Holm's adjustment for the number of candidates."
                  : ".");
    }
    return text;
  }

  static String of(Plan plan) {
    String formula =
        plan.settings().method() == Method.JACKKNIFE
            ? "The size follows the power formula of Hong, Lim and Bae, adapted to the planned"
                + " test: the jackknife variance, Student's t quantiles and, for one model, the"
                + " effect on the logit scale. "
            : "The size follows the power formula of Hong, Lim and Bae, with normal quantiles. ";
    return formula
        + "The study is to be analysed as follows. "
        + intervals(plan.settings().method());
  }

  private static String intervals(Method method) {
    String grouped =
        "The model is taken as fixed, and the groups as independent of each other; inside a group,"
            + " rows may depend on each other in any way. ";
    return switch (method) {
      case JACKKNIFE ->
          grouped
              + "Standard errors come from leaving out one group at a time. Intervals are formed on"
              + " the logit scale with Student's t, whose degrees of freedom fall when few groups"
              + " carry the variance, and are no wider than the Clopper-Pearson interval for"
              + " all-or-nothing groups. This is groupeval's small-sample refinement of the"
              + " cluster-robust method of Hong, Lim and Bae.";
      case SANDWICH ->
          grouped
              + "Standard errors are the cluster-robust (sandwich) ones of Hong, Lim and Bae, and"
              + " an interval is the estimate plus or minus a normal quantile times the standard"
              + " error. With few groups or a rare class it is too narrow.";
      case NAIVE ->
          "Every row is taken as independent, which grouped rows are not. These intervals serve"
              + " only as a contrast to the cluster-robust ones of Hong, Lim and Bae.";
      case CONSERVATIVE ->
          grouped
              + "The groups, and one made-up worst-case group, get random exponential weights many"
              + " times over, and the interval is read from the quantiles of the metric. This is"
              + " groupeval's cautious alternative to the cluster-robust method of Hong, Lim and"
              + " Bae; its coverage is simulated, not proved.";
    };
  }
}
