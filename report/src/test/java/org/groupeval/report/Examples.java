package org.groupeval.report;

import java.util.List;
import java.util.Map;
import org.groupeval.Comparison;
import org.groupeval.Goal;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Warning;

/** Small results whose numbers can be worked out by hand. */
final class Examples {
  /** A label that is markup in HTML, LaTeX and spreadsheets. */
  static final String HOSTILE = "=<b>&50%_$";

  private Examples() {}

  /**
   * 20 groups of 10 rows. The reference errs once in each; the candidate once in even groups and
   * three times in odd ones.
   */
  static Comparison comparison(String candidate) {
    GroupedCounts.Builder builder = GroupedCounts.builder().groupName("patient");
    for (int row = 0; row < 200; row++) {
      String truth = row % 2 == 0 ? HOSTILE : "well";
      String other = row % 2 == 0 ? "well" : HOSTILE;
      builder
          .row("p" + row / 10, truth)
          .predicted(row % 10 < 1 + 2 * (row / 10 % 2) ? other : truth)
          .reference(row % 10 == 9 ? other : truth)
          .add();
    }
    return Comparison.of(builder.build(), Settings.withDefaults().with(Method.SANDWICH))
        .named(candidate, "base");
  }

  static Report report() {
    return comparison("new")
        .report()
        .metrics(Metric.accuracy(), Metric.f1(HOSTILE))
        .test(Hypothesis.noninferior(Metric.accuracy(), 0.2))
        .test(Hypothesis.beats(Metric.accuracy(), 0.79))
        .warnings(List.of(new Warning(Warning.Code.FILE_READING, HOSTILE)))
        .command("groupeval <it>")
        .build();
  }

  static Plan plan() {
    return Plan.fromVariance(
        0.933,
        Goal.toShow(Hypothesis.beats(Metric.macroF1(), 0.755))
            .withExpected(0.786)
            .withGroupSize(369)
            .withPower(0.9),
        Settings.withDefaults().with(Method.SANDWICH));
  }

  static Batch batch() {
    return new Batch(
        Map.of(
            HOSTILE,
            Report.onCandidates(List.of(comparison("one"), comparison("two")))
                .test(Hypothesis.noninferior(Metric.accuracy(), 0.2))
                .build()),
        Map.of("one", "the first"));
  }
}
