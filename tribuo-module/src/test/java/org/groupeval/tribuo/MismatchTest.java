package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.data.csv.CSVLoader;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.baseline.DummyRegressionTrainer;
import org.tribuo.regression.rtree.CARTRegressionTrainer;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.TransformerMap;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

/** Test data that was prepared otherwise than the training data. */
class MismatchTest {
  private static final Path SAMPLE = Project.file("examples/sample.csv");
  private static final TransformationMap SCALE =
      new TransformationMap(List.of(new MeanStdDevTransformation()));

  private static GroupedData.Fold fold() {
    return GroupedData.holdout(
        GroupedData.loadCsv(SAMPLE, "activity", "subject"), "subject", 0.6, 1);
  }

  private static TransformerMap fitted(Dataset<Label> data) {
    return MutableDataset.createDeepCopy(data).createTransformers(SCALE);
  }

  private static boolean warned(Model<Label> model, Dataset<Label> test) {
    return Samples.codes(GroupedLabelEvaluator.groupedBy("subject").evaluate(model, test))
        .contains(Warning.Code.ODD_FEATURES);
  }

  @Test
  void theTestDataMustBeTransformedAsTheTrainingDataWas() {
    GroupedData.Fold fold = fold();
    TransformerMap scale = fitted(fold.train());
    Model<Label> scaled = Samples.tree().train(scale.transformDataset(fold.train()));
    Model<Label> scaling = new TransformTrainer<>(Samples.tree(), SCALE).train(fold.train());
    Dataset<Label> alike = scale.transformDataset(fold.test());
    assertThat(warned(scaled, fold.test())).isTrue();
    assertThat(warned(scaled, fitted(fold.test()).transformDataset(fold.test()))).isTrue();
    assertThat(warned(Samples.tree().train(fold.train()), alike)).isTrue();
    assertThat(warned(scaling, alike)).isTrue();
    assertThat(warned(scaling, fold.test())).isFalse();
    assertThat(
            warned(
                WeightedEnsembleModel.createEnsembleFromExistingModels(
                    "both", List.of(scaling, scaling), new VotingCombiner()),
                fold.test()))
        .isFalse();
    assertThat(warned(scaled, alike)).isFalse();
    assertThat(warned(scaled, MutableDataset.createDeepCopy(alike))).isFalse();
    Model<Label> reloaded = Model.deserialize(scaled.serialize()).castModel(Label.class);
    assertThat(warned(reloaded, fitted(fold().train()).transformDataset(fold().test()))).isFalse();
  }

  @Test
  void aLoneOutputMayBeUnnamedButNotAnother(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("numbers.csv"),
            Project.read(SAMPLE).replace("\ns", "\n").replaceAll("(?m),[a-z]+$", ""));
    Dataset<Regressor> theirs =
        GroupedData.withFeatureAsMetadata(
            new CSVLoader<>(new RegressionFactory()).load(file, "x6"), "subject");
    Dataset<Regressor> ours = GroupedData.loadRegressionCsv(file, "x6", "subject");
    GroupedRegressionEvaluator evaluator = GroupedRegressionEvaluator.groupedBy("subject");
    Model<Regressor> model = DummyRegressionTrainer.createMeanTrainer().train(theirs);
    assertThat(evaluator.evaluate(model, ours).averageRMSE())
        .isEqualTo(evaluator.evaluate(model, theirs).averageRMSE());
    assertThatThrownBy(
            () ->
                evaluator.evaluate(
                    DummyRegressionTrainer.createMeanTrainer().train(ours),
                    GroupedData.loadRegressionCsv(file, "x5", "subject")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("The model predicts 'x6', and a test row has 'x5'");
  }

  @Test
  void anIndexThatTribuosLoaderKeptIsSeen(@TempDir Path folder) throws IOException {
    List<String> lines = Project.read(SAMPLE).replace("\ns", "\n").lines().toList();
    Path file =
        Files.write(
            folder.resolve("indexed.csv"),
            IntStream.range(0, lines.size())
                .mapToObj(i -> (i == 0 ? "" : i - 1) + "," + lines.get(i))
                .toList());
    GroupedLabelEvaluator evaluator = GroupedLabelEvaluator.groupedBy("subject");
    Dataset<Label> data =
        GroupedData.moveToMetadata(
            new CSVLoader<>(new LabelFactory()).load(file, "activity"), "subject");
    assertThat(Samples.codes(evaluator.crossValidate(Samples.tree(), data, Splitter.folds(2, 1))))
        .containsOnlyOnce(Warning.Code.ROW_NUMBER);
    GroupedData.Fold fold = GroupedData.holdout(data, "subject", 0.6, 1);
    assertThat(Samples.codes(evaluator.evaluate(Samples.tree().train(fold.train()), fold.test())))
        .containsOnlyOnce(Warning.Code.ROW_NUMBER);
    assertThat(Samples.codes(evaluator.evaluate(Samples.tree().train(fold().train()), fold.test())))
        .doesNotContain(Warning.Code.ROW_NUMBER);
  }

  @Test
  void standardisingATextColumnGetsAdviceThatWorks() {
    MutableDataset<Regressor> data =
        GroupedData.loadRegressionCsv(Project.file("examples/severity.csv"), "severity", "patient");
    GroupedRegressionEvaluator evaluator = GroupedRegressionEvaluator.groupedBy("patient");
    Trainer<Regressor> tree = new CARTRegressionTrainer(3);
    Splitter folds = Splitter.folds(2, 1);
    assertThatThrownBy(
            () -> evaluator.crossValidate(new TransformTrainer<>(tree, SCALE), data, folds))
        .hasMessageContaining("densify()");
    data.densify();
    assertThat(evaluator.crossValidate(new TransformTrainer<>(tree, SCALE), data, folds))
        .asString()
        .contains("rmse");
  }
}
