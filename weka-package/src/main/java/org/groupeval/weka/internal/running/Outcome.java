package org.groupeval.weka.internal.running;

import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.internal.front.Tested;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.schemes.Pretrained;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * What an {@link Evaluator} found.
 *
 * @param evaluations Weka's own: the candidate's, then any reference's
 * @param details sentences on how the data was split, and on what could not be checked
 * @param model the model that was tested, if there was just one
 * @param source the data that the test rows came from
 */
public record Outcome(
    Analysis analysis,
    GroupedCounts counts,
    List<Evaluation> evaluations,
    List<String> names,
    List<String> details,
    @Nullable Metric cost,
    @Nullable SavedModel model,
    Tested tested,
    Instances source) {
  public Outcome with(Settings settings) {
    return new Outcome(
        analysis.with(settings), counts, evaluations, names, details, cost, model, tested, source);
  }

  /** The test rows with all their attributes, and the classes in the order of the scores. */
  public Instances testRows() {
    Attribute label = evaluations.get(0).getHeader().classAttribute();
    Instances header = new Instances(source, 0);
    header.setClassIndex(
        source.classIndex() < 0 ? source.numAttributes() - 1 : source.classIndex());
    Instances rows = Pretrained.withClass(header, label);
    for (int at = 0; at < tested.indices().length; at++) {
      double[] values = source.instance(tested.indices()[at]).toDoubleArray();
      String truth = tested.rows().truths().get(at);
      values[rows.classIndex()] =
          label.isNumeric()
              ? tested.rows().targets()[at]
              : truth == null ? Utils.missingValue() : label.indexOfValue(truth);
      rows.add(new DenseInstance(tested.rows().weights()[at], values));
    }
    return rows;
  }

  public Report.Builder report() {
    Report.Builder report = analysis.report();
    details.forEach(report::detail);
    WekaDifferences.ofSettings(analysis.settings()).ifPresent(report::detail);
    if (tested.rows().numeric()) {
      return report.detail(
          Metric.r2(),
          "Here r2 compares with the test rows' own mean; Weka's relative errors compare with each"
              + " training set's.");
    }
    evaluations.forEach(
        each ->
            WekaDifferences.explain(
                report,
                each.confusionMatrix(),
                each.unclassified(),
                GroupedRows.labels(each.getHeader().classAttribute())));
    if (evaluations.get(0).predictions().stream()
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
                      + (tested.rows().numeric()
                          ? ""
                          : evaluation.toClassDetailsString()
                              + "\n"
                              + evaluation.toMatrixString()
                              + "\n")));
    }
    return text.toString();
  }
}
