package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import java.util.List;
import java.util.Map;
import org.groupeval.internal.summary.ConfusionTable;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.text.HtmlText;
import org.tribuo.Dataset;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.classification.evaluation.ConfusionMatrix;
import org.tribuo.classification.evaluation.LabelEvaluation;
import org.tribuo.classification.evaluation.LabelEvaluationUtil;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.provenance.EvaluationProvenance;

/**
 * Tribuo's own label evaluation, unchanged, with the intervals and tests of a {@link
 * GroupedResult}.
 */
public final class GroupedLabelEvaluation extends GroupedResult implements LabelEvaluation {
  private final LabelEvaluation tribuo;
  private final ConfiguredObjectProvenance evaluator;

  GroupedLabelEvaluation(
      GroupedResult result,
      Overlap overlap,
      LabelEvaluation tribuo,
      ConfiguredObjectProvenance evaluator) {
    super(result, overlap);
    this.tribuo = tribuo;
    this.evaluator = evaluator;
  }

  @Override
  public GroupedLabelEvaluation trainedOn(Dataset<Label> training) {
    return new GroupedLabelEvaluation(this, overlapWith(training), tribuo, evaluator);
  }

  /** The evaluator's settings, which Tribuo's {@link #getProvenance} has no place for. */
  public ConfiguredObjectProvenance getEvaluatorProvenance() {
    return evaluator;
  }

  /** Tribuo's table, then the intervals. */
  @Override
  public String toString() {
    return tribuo + "\n\n" + super.toString();
  }

  /**
   * The confusion matrix, then the intervals. Tribuo's own HTML has wrong totals, and does not
   * escape labels.
   */
  @Override
  public String toHTML() {
    return HtmlText.of(
            ConfusionTable.of(Counts.summary(counts()).cells(), 0, "Confusion matrix").stream()
                .toList(),
            "h3")
        + reportAsHtml();
  }

  @Override
  public double confusion(Label predicted, Label truth) {
    return tribuo.confusion(predicted, truth);
  }

  @Override
  public double tp(Label label) {
    return tribuo.tp(label);
  }

  @Override
  public double tp() {
    return tribuo.tp();
  }

  @Override
  public double macroTP() {
    return tribuo.macroTP();
  }

  @Override
  public double fp(Label label) {
    return tribuo.fp(label);
  }

  @Override
  public double fp() {
    return tribuo.fp();
  }

  @Override
  public double macroFP() {
    return tribuo.macroFP();
  }

  @Override
  public double tn(Label label) {
    return tribuo.tn(label);
  }

  @Override
  public double tn() {
    return tribuo.tn();
  }

  @Override
  public double macroTN() {
    return tribuo.macroTN();
  }

  @Override
  public double fn(Label label) {
    return tribuo.fn(label);
  }

  @Override
  public double fn() {
    return tribuo.fn();
  }

  @Override
  public double macroFN() {
    return tribuo.macroFN();
  }

  @Override
  public double precision(Label label) {
    return tribuo.precision(label);
  }

  @Override
  public double microAveragedPrecision() {
    return tribuo.microAveragedPrecision();
  }

  @Override
  public double macroAveragedPrecision() {
    return tribuo.macroAveragedPrecision();
  }

  @Override
  public double recall(Label label) {
    return tribuo.recall(label);
  }

  @Override
  public double microAveragedRecall() {
    return tribuo.microAveragedRecall();
  }

  @Override
  public double macroAveragedRecall() {
    return tribuo.macroAveragedRecall();
  }

  @Override
  public double f1(Label label) {
    return tribuo.f1(label);
  }

  @Override
  public double microAveragedF1() {
    return tribuo.microAveragedF1();
  }

  @Override
  public double macroAveragedF1() {
    return tribuo.macroAveragedF1();
  }

  @Override
  public double balancedErrorRate() {
    return tribuo.balancedErrorRate();
  }

  @Override
  public ConfusionMatrix<Label> getConfusionMatrix() {
    return tribuo.getConfusionMatrix();
  }

  @Override
  public double accuracy() {
    return tribuo.accuracy();
  }

  @Override
  public double accuracy(Label label) {
    return tribuo.accuracy(label);
  }

  @Override
  public double AUCROC(Label label) {
    return tribuo.AUCROC(label);
  }

  @Override
  public double averageAUCROC(boolean weighted) {
    return tribuo.averageAUCROC(weighted);
  }

  @Override
  public double averagedPrecision(Label label) {
    return tribuo.averagedPrecision(label);
  }

  @Override
  public LabelEvaluationUtil.PRCurve precisionRecallCurve(Label label) {
    return tribuo.precisionRecallCurve(label);
  }

  @Override
  public Map<MetricID<Label>, Double> asMap() {
    return tribuo.asMap();
  }

  @Override
  public List<Prediction<Label>> getPredictions() {
    return tribuo.getPredictions();
  }

  @Override
  public EvaluationProvenance getProvenance() {
    return tribuo.getProvenance();
  }
}
