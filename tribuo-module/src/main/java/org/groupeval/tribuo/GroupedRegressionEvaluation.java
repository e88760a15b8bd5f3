package org.groupeval.tribuo;

import java.util.List;
import java.util.Map;
import org.tribuo.Dataset;
import org.tribuo.Prediction;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluation;

/** Tribuo's own regression evaluation, unchanged, with intervals and tests for each output. */
public final class GroupedRegressionEvaluation extends GroupedOutputs
    implements RegressionEvaluation {
  private final RegressionEvaluation tribuo;

  GroupedRegressionEvaluation(Map<String, GroupedResult> results, RegressionEvaluation tribuo) {
    super(results);
    this.tribuo = tribuo;
  }

  /** A copy that compares the test groups with those of the model's training data. */
  public GroupedRegressionEvaluation trainedOn(Dataset<Regressor> training) {
    return new GroupedRegressionEvaluation(checkedAgainst(training), tribuo);
  }

  /** Tribuo's figures, then the intervals. */
  @Override
  public String toString() {
    return tribuo + "\n\n" + super.toString();
  }

  @Override
  public double averageMAE() {
    return tribuo.averageMAE();
  }

  @Override
  public double mae(Regressor variable) {
    return tribuo.mae(variable);
  }

  @Override
  public Map<Regressor, Double> mae() {
    return tribuo.mae();
  }

  @Override
  public double averageR2() {
    return tribuo.averageR2();
  }

  @Override
  public double r2(Regressor variable) {
    return tribuo.r2(variable);
  }

  @Override
  public Map<Regressor, Double> r2() {
    return tribuo.r2();
  }

  @Override
  public double averageRMSE() {
    return tribuo.averageRMSE();
  }

  @Override
  public double rmse(Regressor variable) {
    return tribuo.rmse(variable);
  }

  @Override
  public Map<Regressor, Double> rmse() {
    return tribuo.rmse();
  }

  @Override
  public double averagedExplainedVariance() {
    return tribuo.averagedExplainedVariance();
  }

  @Override
  public double explainedVariance(Regressor variable) {
    return tribuo.explainedVariance(variable);
  }

  @Override
  public Map<Regressor, Double> explainedVariance() {
    return tribuo.explainedVariance();
  }

  @Override
  public Map<MetricID<Regressor>, Double> asMap() {
    return tribuo.asMap();
  }

  @Override
  public List<Prediction<Regressor>> getPredictions() {
    return tribuo.getPredictions();
  }

  @Override
  public EvaluationProvenance getProvenance() {
    return tribuo.getProvenance();
  }
}
