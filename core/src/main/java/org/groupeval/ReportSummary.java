package org.groupeval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.text.Text;

/** The data and the method in brief. */
final class ReportSummary {
  private ReportSummary() {}

  static List<String> of(List<Analysis> analyses, List<String> details) {
    Assessment first = analyses.get(0).candidate();
    Settings settings = first.settings();
    Cells cells = first.summary.cells();
    String groupings =
        first.design.margins().stream()
            .map(
                grouping ->
                    Text.count(grouping.size(), "group")
                        + (grouping.name().isEmpty() ? "" : " (" + grouping.name() + ")"))
            .collect(Collectors.joining(" crossed with "));
    List<String> summary = new ArrayList<>();
    summary.add(
        Text.count((double) first.summary.rows(), "row")
            + " in "
            + groupings
            + ", "
            + first.summary.describeTruth()
            + ". Method: "
            + settings.method()
            + ".");
    if (settings.decision().isEmpty()) {
      summary.add(
          switch (settings.weighting()) {
            case ROWS ->
                "Each row counts "
                    + (Arrays.equals(cells.rows(), cells.weight()) ? "equally" : "by its weight")
                    + ": the scores are for a typical row.";
            case GROUPS ->
                "Each group counts equally: its rows are weighted to one total, then pooled. Apart"
                    + " from accuracy, error rate and cost, that is not the mean of the groups' own"
                    + " scores.";
            case GROUP_MEAN -> "Each score is the plain mean of the groups' own scores.";
          });
    }
    summary.addAll(settings.values.decisions().describe(first.counts.summary));
    analyses.stream()
        .flatMap(analysis -> analysis.details().stream())
        .distinct()
        .forEach(summary::add);
    summary.addAll(details);
    summary.addAll(settings.values.procedure().describe(first.folds()));
    return summary;
  }
}
