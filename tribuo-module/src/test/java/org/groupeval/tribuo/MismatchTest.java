package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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

  @Test
  void aReferenceIsNotScoredByTheCandidatesThreshold() {
    GroupedData.Fold fold = fold();
    Model<Label> model = Samples.tree().train(fold.train());
    Function<Settings, GroupedResult> with =
        settings ->
            GroupedLabelEvaluator.groupedBy("subject").with(settings).evaluate(model, fold.test());
    Settings plain = Settings.withDefaults();
    GroupedResult cut = with.apply(plain.withThreshold("walk", 0.4));
    for (Settings other : List.of(plain, plain.withThreshold("walk", 0.15))) {
      assertThatThrownBy(() -> cut.against(with.apply(other))).hasMessageContaining("threshold");
      assertThatThrownBy(() -> with.apply(other).against(cut)).hasMessageContaining("threshold");
    }
    GroupedResult wider = with.apply(plain.withThreshold("walk", 0.4).withLevel(0.99));
    assertThat(Run.unwrapped(cut.against(wider).toString())).contains("hold for both");
  }

  @Test
  void aComparisonSaysWhichModelSawTheTestGroups() {
    Dataset<Label> data = GroupedData.loadCsv(SAMPLE, "activity", "subject");
    GroupedData.Fold fold = GroupedData.holdout(data, "subject", 0.6, 1);
    GroupedLabelEvaluator evaluator = GroupedLabelEvaluator.groupedBy("subject");
    assertThat(
            evaluator
                .evaluate(Samples.tree().train(fold.train()), fold.test())
                .against(evaluator.evaluate(Samples.tree().train(data), fold.test()))
                .warnings())
        .filteredOn(warning -> warning.code() == Warning.Code.SHARED_GROUPS)
        .singleElement()
        .matches(warning -> warning.message().startsWith("The reference: "));
  }

  @ParameterizedTest
  @CsvSource({"patient_id, 1, true", "alias, name, true", "height, 1, false"})
  void aSecondIdAmongTheFeaturesIsSeen(
      String name, String prefix, boolean warned, @TempDir Path folder) throws IOException {
    List<String> lines =
        Files.readAllLines(SAMPLE).stream()
            .map(
                line ->
                    (line.startsWith("subject") ? name : prefix + line.substring(1, 3))
                        + ","
                        + line)
            .toList();
    Dataset<Label> data =
        GroupedData.loadCsv(Files.write(folder.resolve("two.csv"), lines), "activity", "subject");
    GroupedData.Fold fold = GroupedData.holdout(data, "subject", 0.6, 1);
    GroupedLabelEvaluator evaluator = GroupedLabelEvaluator.groupedBy("subject");
    for (GroupedResult result :
        List.of(
            evaluator.crossValidate(Samples.tree(), data, Splitter.folds(3, 1)),
            evaluator.evaluate(Samples.tree().train(fold.train()), fold.test()))) {
      assertThat(Samples.codes(result).contains(Warning.Code.GROUP_AS_FEATURE)).isEqualTo(warned);
    }
  }

  @Test
  void countsKeepTheWarningOfALeak() {
    Dataset<Label> data = GroupedData.loadCsv(SAMPLE, "activity", "subject");
    GroupedCounts counts =
        GroupedLabelEvaluator.groupedBy("subject")
            .evaluate(Samples.tree().train(data), data)
            .counts();
    assertThat(Assessment.of(GroupedCounts.decode(counts.encode())).warnings())
        .anyMatch(warning -> warning.code() == Warning.Code.SHARED_GROUPS);
  }

  private static List<Warning.Code> codesOfALoop(Splitter splitter) {
    Dataset<Label> data = GroupedData.loadCsv(SAMPLE, "activity", "subject");
    List<GroupedCounts> parts =
        GroupedData.split(data, "subject", splitter).stream()
            .map(
                fold ->
                    GroupedLabelEvaluator.groupedBy("subject")
                        .evaluate(Samples.tree().train(fold.train()), fold.test())
                        .trainedOn(fold.train())
                        .counts())
            .toList();
    return Assessment.of(GroupedCounts.merge(parts)).warnings().stream()
        .map(Warning::code)
        .toList();
  }

  @Test
  void foldsThatAreMergedByHandAreCrossValidation() {
    assertThat(codesOfALoop(Splitter.folds(3, 1))).contains(Warning.Code.CROSS_VALIDATION);
    assertThat(codesOfALoop(Splitter.holdout(0.5, 1)))
        .doesNotContain(Warning.Code.CROSS_VALIDATION);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theClassUnderAnotherNameIsFlagged(boolean copy, @TempDir Path own) throws IOException {
    StringBuilder text = new StringBuilder("g,code,y\n");
    for (int i = 0; i < 120; i++) {
      text.append("s" + i / 10 + "," + i % (copy ? 6 : 4) + ",c" + i % 3 + "\n");
    }
    Dataset<Label> data =
        GroupedData.loadCsv(Files.writeString(own.resolve("a.csv"), text), "y", "g");
    assertThat(
            Samples.codes(
                    GroupedLabelEvaluator.groupedBy("g")
                        .crossValidate(Samples.tree(), data, Splitter.folds(3, 1)))
                .contains(Warning.Code.SAME_COLUMN))
        .isEqualTo(copy);
  }
}
