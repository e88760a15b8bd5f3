package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.liblinear.LibLinearClassificationTrainer;
import org.tribuo.classification.liblinear.LinearClassificationType;
import org.tribuo.classification.libsvm.LibSVMClassificationTrainer;
import org.tribuo.classification.libsvm.SVMClassificationType;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;

/** One subject alone has the class "fall". The right scores come from plain copies of the folds. */
class RareClassTest {
  private static final Splitter FOLDS = Splitter.folds(3, 1);
  private static final List<String> COMMON = List.of("rest", "run", "walk");

  @TempDir Path folder;

  private Dataset<Label> data() throws IOException {
    String rows =
        Project.read(Project.file("examples/sample.csv"))
            .lines()
            .map(line -> line.startsWith("s03") ? line.replaceFirst("\\w+$", "fall") : line)
            .collect(Collectors.joining("\n", "", "\n"));
    return GroupedData.loadCsv(
        Files.writeString(folder.resolve("fall.csv"), rows), "activity", "subject");
  }

  private static Trainer<Label> trainer(String kind) {
    libsvm.svm.svm_set_print_string_function(text -> {});
    if (!kind.equals("svm")) {
      return new LibLinearClassificationTrainer(
          new LinearClassificationType(LinearClassificationType.LinearType.valueOf(kind)),
          1,
          1000,
          0.1);
    }
    var svm =
        new SVMParameters<>(
            new SVMClassificationType(SVMClassificationType.SVMMode.C_SVC), KernelType.LINEAR);
    svm.setProbability();
    return new LibSVMClassificationTrainer(svm);
  }

  private static Dataset<Label> copy(Dataset<Label> train) {
    return new MutableDataset<>(train, train.getProvenance(), train.getOutputFactory());
  }

  @ParameterizedTest
  @ValueSource(strings = {"L2R_LR", "L2R_L2LOSS_SVC", "svm"})
  void crossValidationKeepsEveryClassesScore(String kind) throws IOException {
    Dataset<Label> data = data();
    Trainer<Label> trainer = trainer(kind);
    List<Prediction<Label>> predictions = new ArrayList<>();
    Model<Label> model = null;
    for (GroupedData.Fold fold : GroupedData.split(data, "subject", FOLDS)) {
      model = trainer.train(copy(fold.train()));
      predictions.addAll(model.predict(fold.test()));
    }
    GroupedResult right = Samples.EVALUATOR.assess(model, predictions);
    GroupedResult ours = Samples.EVALUATOR.crossValidate(trainer(kind), data, FOLDS);
    for (String label : COMMON) {
      assertThat(ours.interval(Metric.auc(label)).estimate())
          .isCloseTo(right.interval(Metric.auc(label)).estimate(), within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"L2R_LR", "L2R_L2LOSS_SVC", "svm"})
  void aScoreThatTheUsersOwnModelLostGivesNoAuc(String kind) throws IOException {
    int flagged = 0;
    for (GroupedData.Fold fold : GroupedData.split(data(), "subject", FOLDS)) {
      var right = Samples.EVALUATOR.evaluate(trainer(kind).train(copy(fold.train())), fold.test());
      var ours = Samples.EVALUATOR.evaluate(trainer(kind).train(fold.train()), fold.test());
      assertThat(Samples.codes(right))
          .doesNotContain(Warning.Code.ODD_SCORES, Warning.Code.NOT_CHECKED);
      for (String label : COMMON) {
        Interval auc = ours.interval(Metric.auc(label));
        if (auc.isDefined()) {
          assertThat(auc.estimate())
              .isCloseTo(right.interval(Metric.auc(label)).estimate(), within(1e-9));
        } else {
          assertThat(ours.warnings().toString()).contains("'" + label + "'", "train on a copy");
          flagged++;
        }
      }
    }
    assertThat(flagged).isEqualTo(1);
  }
}
