package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.impl.ArrayExample;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.rtree.CARTRegressionTrainer;

class RegressionTest {
  private static final GroupedRegressionEvaluator EVALUATOR =
      GroupedRegressionEvaluator.groupedBy("patient");

  /** With a second output, which is minus ten times the first. */
  private static Dataset<Regressor> twoOutputs() {
    Dataset<Regressor> one =
        GroupedData.loadRegressionCsv(Project.file("examples/severity.csv"), "severity", "patient");
    MutableDataset<Regressor> two =
        new MutableDataset<>(one.getProvenance(), one.getOutputFactory());
    for (Example<Regressor> example : one) {
      double value = example.getOutput().getValues()[0];
      Example<Regressor> copy =
          new ArrayExample<>(
              new Regressor(new String[] {"z", "a"}, new double[] {value, -10 * value}),
              example,
              1);
      GroupedData.copyMetadata(example, copy);
      two.add(copy);
    }
    return two;
  }

  @Test
  void eachOutputsEstimatesAreTribuosOwn() {
    GroupedSplit<Regressor> split =
        GroupedSplit.of(twoOutputs(), "patient", Splitter.holdout(0.5, 1)).get(0);
    GroupedRegressionEvaluation evaluation =
        EVALUATOR.evaluate(new CARTRegressionTrainer(3).train(split.train()), split.test());
    for (String name : List.of("a", "z")) {
      Regressor output = new Regressor.DimensionTuple(name, Double.NaN);
      assertThat(
              Stream.of(Metric.rmse(), Metric.mae(), Metric.r2())
                  .mapToDouble(metric -> evaluation.output(name).interval(metric).estimate())
                  .toArray())
          .containsExactly(
              new double[] {evaluation.rmse(output), evaluation.mae(output), evaluation.r2(output)},
              within(1e-9));
    }
    assertThatThrownBy(evaluation::output).hasMessageContaining("Name one");
    assertThat(evaluation.toString()).contains("Output 'z'").doesNotContain("Not checked");
    assertThat(Samples.codes(evaluation.trainedOn(twoOutputs()).output("a")))
        .contains(Warning.Code.SHARED_GROUPS);
  }

  @Test
  void crossValidationKeepsTheOutputsApart() {
    GroupedOutputs outputs =
        EVALUATOR
            .withThreads(2)
            .with(Settings.withDefaults().with(Method.GUARDED))
            .crossValidate(new CARTRegressionTrainer(2), twoOutputs(), Splitter.folds(3, 1));
    assertThat(
            outputs.output("a").interval(Metric.rmse()).upper()
                / outputs.output("z").interval(Metric.rmse()).upper())
        .isCloseTo(10, within(1e-3));
  }

  @Test
  void parkinsonsCorrelationIsAlmostNothingOnNewSubjects() {
    Interval correlation =
        GroupedRegressionEvaluator.groupedBy("subject#")
            .crossValidate(
                new CARTRegressionTrainer(8),
                GroupedData.loadRegressionCsv(
                    Project.shared("data/parkinsons.csv"),
                    "total_UPDRS",
                    "subject#",
                    "motor_UPDRS"),
                Splitter.folds(10, 1))
            .interval(Metric.correlation());
    assertThat(correlation.lower()).isNegative();
    assertThat(correlation.upper()).isLessThan(0.6);
  }
}
