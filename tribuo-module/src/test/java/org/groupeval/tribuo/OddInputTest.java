package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Assessment;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.liblinear.LibLinearClassificationTrainer;
import org.tribuo.classification.liblinear.LinearClassificationType;
import org.tribuo.classification.libsvm.LibSVMClassificationTrainer;
import org.tribuo.classification.libsvm.SVMClassificationType;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.data.columnar.RowProcessor;
import org.tribuo.data.columnar.extractors.IdentityExtractor;
import org.tribuo.data.columnar.processors.field.DoubleFieldProcessor;
import org.tribuo.data.columnar.processors.response.FieldResponseProcessor;
import org.tribuo.data.csv.CSVDataSource;
import org.tribuo.hash.HashCodeHasher;
import org.tribuo.hash.HashingTrainer;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

/** Files, ids and models off the documented path. */
class OddInputTest {
  @TempDir Path folder;

  private Path stages(String name, int firstId, List<String> stages) throws IOException {
    return Files.writeString(
        folder.resolve(name),
        IntStream.range(0, 120)
            .mapToObj(
                row ->
                    firstId
                        + row / 12
                        + ","
                        + stages.get(row % stages.size())
                        + ","
                        + (row % stages.size() == 1 ? "ill" : "well")
                        + ",1\n")
            .collect(Collectors.joining("", "subject,stage,y,constant\n", "")));
  }

  @Test
  void aTestFileCanTakeTheTrainingTypes() throws IOException {
    Model<Label> model =
        new CARTClassificationTrainer()
            .train(
                GroupedData.loadCsv(
                    stages("train.csv", 0, List.of("1", "2", "3", "4b")), "y", "subject"));
    Path test = stages("test.csv", 100, List.of("1", "2", "3"));
    GroupedResult typed =
        Samples.EVALUATOR.evaluate(
            model, GroupedData.loadCsv(test, model.getFeatureIDMap(), "y", "subject"));
    assertThat(typed.interval(Metric.accuracy()).estimate()).isEqualTo(1);
    // One is about the separate files, and one about the flawless score.
    assertThat(typed.warnings())
        .extracting(Warning::code)
        .containsExactly(Warning.Code.NOT_CHECKED, Warning.Code.NOT_CHECKED);
    assertThat(
            Samples.EVALUATOR
                .evaluate(model, GroupedData.loadCsv(test, "y", "subject"))
                .warnings()
                .toString())
        .contains("lacks the test rows' 'stage'");
    assertThatThrownBy(
            () ->
                GroupedData.loadCsv(
                    folder.resolve("train.csv"),
                    GroupedData.loadCsv(test, "y", "subject").getFeatureMap(),
                    "y",
                    "subject"))
        .hasMessageContaining("'4b' is not a number");
  }

  @Test
  void featuresThatTheModelLacksAreFlagged() throws IOException {
    Path renamed =
        Files.writeString(
            folder.resolve("renamed.csv"),
            Project.read(Project.file("examples/sample.csv")).replaceFirst("x1", "X1"));
    assertThat(
            Samples.EVALUATOR
                .evaluate(
                    Samples.tree().train(Samples.sample()),
                    GroupedData.loadCsv(renamed, "activity", "subject"))
                .warnings()
                .toString())
        .contains("trained on 'x1', which no test row has", "'X1'");
  }

  private static MutableDataset<Label> synthetic(
      IntFunction<Object> idOfGroup, IntFunction<String> labelOfRow) {
    MutableDataset<Label> data =
        new MutableDataset<>(
            new SimpleDataSourceProvenance("synthetic " + UUID.randomUUID(), new LabelFactory()),
            new LabelFactory());
    Random random = new Random(1);
    for (int row = 0; row < 120; row++) {
      ArrayExample<Label> example =
          new ArrayExample<>(
              new Label(labelOfRow.apply(row)),
              new String[] {"x"},
              new double[] {row % 2 + random.nextGaussian()});
      example.setMetadataValue("subject", idOfGroup.apply(row / 10));
      data.add(example);
    }
    return data;
  }

  @Test
  @SuppressWarnings("unchecked")
  void numericIdsStayApartAndStayThemselves() {
    Dataset<Label> floats = synthetic(group -> 2e7f + group, row -> "c" + row % 2);
    assertThatThrownBy(() -> GroupedData.holdout(floats, "subject", 0.5, 1))
        .hasMessageContaining("too many digits");
    for (double first : new double[] {0, 2e7}) {
      Dataset<Label> doubles = synthetic(group -> first + group, row -> "c" + row % 2);
      Dataset<Label> saved = (Dataset<Label>) Dataset.deserialize(doubles.serialize());
      assertThat(
              Samples.EVALUATOR
                  .evaluate(Samples.tree().train(doubles), saved)
                  .trainedOn(doubles)
                  .warnings()
                  .toString())
          .contains("12 of the 12 test groups");
    }
  }

  @Test
  void aClassThatOnlyTheTestGroupsHaveGivesAResult() {
    Dataset<Label> data = synthetic(group -> group, row -> row < 10 ? "rare" : "c" + row % 2);
    GroupedData.Fold fold =
        GroupedData.split(data, "subject", Splitter.folds(3, 1)).stream()
            .filter(each -> ExampleIds.of(Views.examples(each.test()), "subject").contains("0"))
            .findFirst()
            .orElseThrow();
    var svm =
        new SVMParameters<>(
            new SVMClassificationType(SVMClassificationType.SVMMode.C_SVC), KernelType.LINEAR);
    svm.setProbability();
    for (Trainer<Label> trainer :
        List.<Trainer<Label>>of(
            new LibLinearClassificationTrainer(
                new LinearClassificationType(LinearClassificationType.LinearType.L2R_LR), 1, 0.1),
            new LibSVMClassificationTrainer(svm),
            new TransformTrainer<>(
                Samples.tree(), new TransformationMap(List.of(new MeanStdDevTransformation()))))) {
      GroupedLabelEvaluation evaluation =
          Samples.EVALUATOR.evaluate(trainer.train(fold.train()), fold.test());
      assertThat(evaluation.interval(Metric.sensitivity("rare")).estimate()).isZero();
      assertThat(evaluation.interval(Metric.accuracy()).estimate())
          .isEqualTo(evaluation.accuracy());
    }
  }

  @Test
  void aProbabilityThatIsNoNumberCostsOnlyTheAuc() {
    Dataset<Label> data = synthetic(group -> group, row -> "c" + row % 2);
    Model<Label> model = Samples.tree().train(data);
    List<Prediction<Label>> predictions = new ArrayList<>(model.predict(data));
    predictions.set(
        0,
        new Prediction<>(
            predictions.get(0).getOutput(),
            Map.of("c0", new Label("c0", Double.NaN), "c1", new Label("c1", Double.NaN)),
            1,
            data.getExample(0),
            true));
    GroupedResult result = Samples.EVALUATOR.evaluate(model, predictions, data.getProvenance());
    assertThat(result.interval(Metric.accuracy()).lower())
        .isEqualTo(Samples.EVALUATOR.evaluate(model, data).interval(Metric.accuracy()).lower());
    assertThat(result.interval(Metric.auc("c0")).reason().orElseThrow())
        .contains("not a number in 1 row");
  }

  @Test
  void aHashedGroupFeatureIsFlagged() {
    Dataset<Label> data = synthetic(group -> group, row -> "c" + row % 2);
    Trainer<Label> trainer =
        new HashingTrainer<>(
            new LogisticRegressionTrainer(), new HashCodeHasher("long enough salt"));
    assertThat(Samples.EVALUATOR.evaluate(trainer.train(data), data).toString()).contains("hashed");
    MutableDataset<Label> leaky =
        new MutableDataset<>(data.getSourceProvenance(), new LabelFactory());
    data.forEach(
        example -> {
          example.add(
              new Feature("subject", (Integer) example.getMetadataValue("subject").orElseThrow()));
          leaky.add(example);
        });
    assertThat(Samples.codes(Samples.EVALUATOR.evaluate(trainer.train(leaky), leaky)))
        .contains(Warning.Code.GROUP_AS_FEATURE);
  }

  @Test
  void drawsAreKept() {
    Settings settings = Settings.withDefaults().with(Method.CONSERVATIVE).withDraws(199);
    Dataset<Label> data = synthetic(group -> group, row -> "c" + row % 2);
    GroupedResult result =
        Samples.EVALUATOR
            .with(settings)
            .withExampleWeights()
            .evaluate(Samples.tree().train(data), data);
    assertThat(result.interval(Metric.accuracy()).lower())
        .isEqualTo(Assessment.of(result.counts(), settings).interval(Metric.accuracy()).lower());
  }

  @Test
  void leavingOutGroupsOfOneClassIsFlagged() {
    Dataset<Label> data = synthetic(group -> group, row -> "c" + row / 10 % 2);
    assertThat(
            Samples.EVALUATOR
                .crossValidate(Samples.tree(), data, Splitter.leaveOneGroupOut())
                .warnings()
                .toString())
        .contains("folds are shifted");
    assertThat(
            Samples.EVALUATOR
                .crossValidate(Samples.tree(), data, Splitter.folds(3, 1))
                .warnings()
                .toString())
        .doesNotContain("folds are shifted");
  }

  @Test
  void aTestFileWithNoKnownFeatureIsRefusedInPlainWords() throws IOException {
    Path upper =
        Files.writeString(
            folder.resolve("upper.csv"),
            Project.read(Project.file("examples/sample.csv")).replace('x', 'X'));
    assertThatThrownBy(
            () ->
                Samples.EVALUATOR.evaluate(
                    Samples.tree().train(Samples.sample()),
                    GroupedData.loadCsv(upper, "activity", "subject")))
        .hasMessageContainingAll("'X1'", "'x1'", "letter case");
  }

  @Test
  void aTestFileTakesTheNamesThatARowProcessorGave() throws IOException {
    Path file = Project.file("examples/sample.csv");
    RowProcessor<Label> processor =
        new RowProcessor.Builder<Label>()
            .addFieldProcessor(new DoubleFieldProcessor("x1"))
            .addFieldProcessor(new DoubleFieldProcessor("x2"))
            .addMetadataExtractor(new IdentityExtractor("subject"))
            .build(
                new FieldResponseProcessor<>(
                    List.of("activity"), List.of("none"), new LabelFactory(), false, false));
    Dataset<Label> processed = new MutableDataset<>(new CSVDataSource<>(file, processor, true));
    Model<Label> model = Samples.tree().train(processed);
    Dataset<Label> loaded =
        GroupedData.loadCsv(file, model.getFeatureIDMap(), "activity", "subject");
    assertThat(Samples.EVALUATOR.evaluate(model, loaded).accuracy())
        .isEqualTo(Samples.EVALUATOR.evaluate(model, processed).accuracy());

    Dataset<Label> named =
        GroupedData.loadCsv(stages("a.csv", 0, List.of("low", "high")), "y", "subject");
    Path numbered = stages("b.csv", 100, List.of("1", "2"));
    assertThatThrownBy(() -> GroupedData.loadCsv(numbered, named.getFeatureMap(), "y", "subject"))
        .hasMessageContaining("'stage' holds numbers, but the model knows it as 'high' and 'low'");
  }

  @Test
  void theDataThatWasCrossValidatedIsNoLeak() {
    Dataset<Label> data =
        GroupedData.loadCsv(Project.file("examples/sample.csv"), "activity", "subject");
    GroupedResult result =
        Samples.EVALUATOR.crossValidate(Samples.tree(), data, Splitter.folds(2, 1));
    assertThat(Samples.codes(result.trainedOn(data))).doesNotContain(Warning.Code.SHARED_GROUPS);
    assertThat(
            Samples.codes(result.trainedOn(GroupedData.holdout(data, "subject", 0.5, 1).train())))
        .contains(Warning.Code.SHARED_GROUPS);
  }
}
