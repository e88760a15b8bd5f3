package org.groupeval.weka;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.weka.internal.GroupedRows;
import org.groupeval.weka.internal.SavedModel;
import org.groupeval.weka.internal.WekaDifferences;
import org.groupeval.weka.internal.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;

/** What a {@link GroupedEvaluation} found. */
public final class GroupedResult {
  private final Analysis analysis;
  private final GroupedCounts counts;
  private final List<Evaluation> evaluations;
  private final List<String> names;
  private final String how;
  private final @Nullable Metric cost;
  private final @Nullable SavedModel model;

  GroupedResult(
      Analysis analysis,
      GroupedCounts counts,
      List<Evaluation> evaluations,
      List<String> names,
      String how,
      @Nullable Metric cost,
      @Nullable SavedModel model) {
    this.analysis = analysis;
    this.counts = counts;
    this.evaluations = evaluations;
    this.names = names;
    this.how = how;
    this.cost = cost;
    this.model = model;
  }

  /** Intervals, tests and plans for the classifier alone. */
  public Assessment assessment() {
    return analysis.candidate();
  }

  /** Intervals, tests and plans for its difference from the reference, if there was one. */
  public Optional<Comparison> comparison() {
    return analysis instanceof Comparison comparison ? Optional.of(comparison) : Optional.empty();
  }

  /** The per-group counts, to merge or to store. */
  public GroupedCounts counts() {
    return counts;
  }

  /** Weka's own evaluation of the classifier on the same test rows. */
  public Evaluation evaluation() {
    return evaluations.get(0);
  }

  /** Weka's own evaluation of the reference, if there was one. */
  public Optional<Evaluation> referenceEvaluation() {
    return evaluations.stream().skip(1).findFirst();
  }

  /** The metric of the cost matrix, if there was one. */
  public Optional<Metric> expectedCost() {
    return Optional.ofNullable(cost);
  }

  /**
   * The model that was tested, if there was just one. It takes rows without the group attribute.
   */
  public Optional<Classifier> model() {
    return saved().map(SavedModel::model);
  }

  Optional<SavedModel> saved() {
    return Optional.ofNullable(model);
  }

  /** Starts a report that says how the data was split, and where Weka's own numbers differ. */
  public Report.Builder report() {
    Report.Builder report = analysis.report().detail(how);
    evaluations.forEach(
        each ->
            WekaDifferences.explain(
                report,
                each.confusionMatrix(),
                each.unclassified(),
                GroupedRows.labels(each.getHeader().classAttribute())));
    if (evaluation().predictions().stream()
        .anyMatch(prediction -> Double.isNaN(prediction.actual()))) {
      Stream.concat(counts.classes().stream().map(Metric::auc), Stream.of(Metric.macroAuc()))
          .forEach(
              auc ->
                  report.detail(
                      auc,
                      "Weka's ROC Area differs: it counts rows with a missing class as negatives,"
                          + " and here they are left out."));
    }
    return report;
  }

  /** Weka's usual summary, class details and confusion matrix, for each classifier. */
  public String wekaSummary() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < names.size(); i++) {
      Evaluation evaluation = evaluations.get(i);
      String title =
          "=== Weka's summary: " + names.get(i) + (i > 0 ? ", the reference" : "") + " ===\n";
      text.append(
          Work.attempt(
              "Weka cannot print its summary",
              () ->
                  evaluation.toSummaryString(title, false)
                      + "\n"
                      + evaluation.toClassDetailsString()
                      + "\n"
                      + evaluation.toMatrixString()
                      + "\n"));
    }
    return text.toString();
  }

  /** Weka's summary, then the default report. */
  @Override
  public String toString() {
    return wekaSummary() + report().build();
  }
}
