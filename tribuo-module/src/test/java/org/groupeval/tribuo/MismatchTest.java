package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.data.csv.CSVLoader;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.baseline.DummyRegressionTrainer;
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
}
