package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.Verdict;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.data.csv.CSVLoader;
import org.tribuo.ensemble.WeightedEnsembleModel;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.Transformation;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.BinningTransformation;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

/** Slips that would flatter a model. */
class LeakTest {
  private static final Dataset<Label> DATA = Samples.sample();

  @Test
  void anyTwoViewsAreFlaggedExactlyWhenTheyShareAGroup() {
    List<Dataset<Label>> views = new ArrayList<>(List.of(DATA));
    for (Splitter splitter :
        List.of(Splitter.holdout(0.5, 1), Splitter.holdout(0.5, 2), Splitter.folds(3, 1))) {
      GroupedData.split(DATA, "subject", splitter)
          .forEach(fold -> views.addAll(List.of(fold.train(), fold.test())));
    }
    for (Dataset<Label> training : views) {
      Model<Label> model = Samples.tree().train(training);
      for (Dataset<Label> test : views) {
        assertThat(leaks(model, test))
            .isEqualTo(
                !Collections.disjoint(
                    ExampleIds.of(Views.examples(training), "subject"),
                    ExampleIds.of(Views.examples(test), "subject")));
      }
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void theCheckSurvivesTransformsEnsemblesAndSaving() {
    GroupedData.Fold fold = GroupedData.holdout(DATA, "subject", 0.5, 1);
    GroupedData.Fold other = GroupedData.holdout(DATA, "subject", 0.5, 2);
    Trainer<Label> scaled =
        new TransformTrainer<>(
            Samples.tree(), new TransformationMap(List.of(new MeanStdDevTransformation())));
    for (Trainer<Label> trainer : List.of(scaled, Samples.forest(3))) {
      Model<Label> model =
          (Model<Label>) Model.deserialize(trainer.train(fold.train()).serialize());
      assertThat(List.of(leaks(model, fold.test()), leaks(model, other.test())))
          .containsExactly(false, true);
    }
  }

  private static boolean leaks(Model<Label> model, Dataset<Label> test) {
    return Samples.codes(Samples.EVALUATOR.evaluate(model, test))
        .contains(Warning.Code.SHARED_GROUPS);
  }

  @Test
  void aVerdictCarriesTheLeakAndAMisspeltClassIsRefused() {
    GroupedLabelEvaluation leaky = Samples.EVALUATOR.evaluate(Samples.tree().train(DATA), DATA);
    Verdict verdict = leaky.beats(Metric.accuracy(), 0.5);
    assertThat(verdict.toString()).startsWith("Shown").contains("same source and size");
    assertThat(verdict.message()).doesNotContain("same source");
    assertThat(leaky.against(leaky).reference().beats(Metric.accuracy(), 0.5).warnings())
        .isEqualTo(verdict.warnings());
    assertThatThrownBy(() -> leaky.beats(Metric.sensitivity("Run"), 0.5))
        .hasMessageContaining("The nearest is 'run'");
  }

  @Test
  void anIdInTwoLetterCasesIsFlaggedEvenIfTheTestRowsHaveOnlyOne(@TempDir Path folder)
      throws IOException {
    String text =
        Project.read(Project.file("examples/sample.csv")).replaceFirst("\ns01,", "\nS01,");
    Dataset<Label> data =
        GroupedData.loadCsv(
            Files.writeString(folder.resolve("ids.csv"), text), "activity", "subject");
    for (GroupedData.Fold fold : GroupedData.split(data, "subject", Splitter.folds(3, 1))) {
      assertThat(
              Samples.EVALUATOR
                  .evaluate(Samples.tree().train(fold.train()), fold.test())
                  .warnings())
          .filteredOn(warning -> warning.code() == Warning.Code.ODD_IDS)
          .singleElement()
          .asString()
          .contains("'S01' / 's01'");
    }
  }

  @Test
  void everyMemberOfAnEnsembleIsChecked() {
    List<GroupedData.Fold> folds = GroupedData.split(DATA, "subject", Splitter.folds(3, 1));
    Function<List<Integer>, Model<Label>> ensemble =
        members ->
            WeightedEnsembleModel.createEnsembleFromExistingModels(
                "folds",
                members.stream()
                    .<Model<Label>>map(fold -> Samples.tree().train(folds.get(fold).train()))
                    .toList(),
                new VotingCombiner());
    GroupedLabelEvaluation leaky =
        Samples.EVALUATOR.evaluate(ensemble.apply(List.of(0, 1, 2)), folds.get(0).test());
    assertThat(List.of(leaky, leaky.trainedOn(folds.get(0).train())))
        .allSatisfy(
            result -> assertThat(Samples.codes(result)).contains(Warning.Code.SHARED_GROUPS));
    assertThat(
            Samples.codes(
                Samples.EVALUATOR.evaluate(ensemble.apply(List.of(0, 0)), folds.get(0).test())))
        .doesNotContain(Warning.Code.SHARED_GROUPS, Warning.Code.NOT_CHECKED);
  }

  @Test
  void rowsAddedToAFoldEndItsAllClearInVerdictsToo() {
    GroupedData.Fold fold = GroupedData.holdout(DATA, "subject", 0.5, 1);
    MutableDataset<Label> train = MutableDataset.createDeepCopy(fold.train());
    MutableDataset<Label> test = MutableDataset.createDeepCopy(fold.test());
    BiFunction<Dataset<Label>, Dataset<Label>, String> verdict =
        (seen, tested) ->
            Samples.EVALUATOR
                .evaluate(Samples.tree().train(seen), tested)
                .beats(Metric.accuracy(), 0.5)
                .toString();
    assertThat(verdict.apply(train, test)).doesNotContain("Not checked");
    train.add(fold.test().getExample(0));
    test.add(fold.train().getExample(0));
    assertThat(List.of(verdict.apply(train, fold.test()), verdict.apply(fold.train(), test)))
        .allMatch(text -> text.contains("Not checked"));
  }

  @Test
  void aModelThatTransformsItsFeaturesLeavesTheIdsAlone(@TempDir Path folder) throws IOException {
    GroupedLabelFactory factory = new GroupedLabelFactory("subject");
    Dataset<Label> data =
        new CSVLoader<>(factory)
            .load(
                Files.writeString(
                    folder.resolve("ids.csv"),
                    Project.read(Project.file("examples/sample.csv")).replace("\ns", "\n")),
                "activity");
    Model<Label> model =
        new TransformTrainer<>(
                Samples.tree(),
                new TransformationMap(List.of(BinningTransformation.equalWidth(10))))
            .train(data);
    assertThat(factory.getEvaluator().evaluate(model, data).trainedOn(data).warnings().toString())
        .contains("30 of the 30 test groups");
    assertThatThrownBy(
            () -> factory.getEvaluator().evaluate(model, model.predict(data), data.getProvenance()))
        .hasMessageContaining("moveToMetadata");
  }

  @Test
  void trainedOnSaysWhatItsIdsCannotRuleOut(@TempDir Path folder) throws IOException {
    String text =
        Project.read(Project.file("examples/sample.csv"))
            .replaceAll("(?m)^(s\\d+),", "$1,$1,")
            .replaceFirst("subject,", "session,subject,");
    Dataset<Label> train =
        GroupedData.loadCsv(
            Files.writeString(folder.resolve("train.csv"), text), "activity", "session", "subject");
    Dataset<Label> test =
        GroupedData.loadCsv(
            Files.writeString(folder.resolve("test.csv"), text.replace("\ns", "\nlater-")),
            "activity",
            "session",
            "subject");
    assertThat(
            Samples.codes(
                GroupedLabelEvaluator.groupedBy("session")
                    .evaluate(Samples.tree().train(train), test)
                    .trainedOn(train)))
        .contains(Warning.Code.OTHER_GROUP, Warning.Code.NOT_CHECKED);
  }

  @Test
  void anIdThatWasTransformedBeforeItsMoveIsWarnedOf(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ids.csv"),
            Project.read(Project.file("examples/sample.csv")).replace("\ns", "\n"));
    CSVLoader<Label> loader = new CSVLoader<>(new GroupedLabelFactory("subject"));
    Function<Dataset<Label>, List<Warning.Code>> codes =
        data ->
            Samples.codes(
                GroupedLabelEvaluator.groupedBy("subject")
                    .crossValidate(
                        Samples.tree(),
                        GroupedData.moveToMetadata(data, "subject"),
                        Splitter.folds(2, 1)));
    List<Transformation> bins = List.of(BinningTransformation.equalWidth(10));
    for (TransformationMap map :
        List.of(
            new TransformationMap(bins),
            new TransformationMap(List.of(new MeanStdDevTransformation())),
            new TransformationMap(Map.of("s.*t", bins)))) {
      MutableDataset<Label> data = loader.load(file, "activity");
      assertThat(codes.apply(data.createTransformers(map).transformDataset(data)))
          .contains(Warning.Code.ODD_IDS);
      data.transform(data.createTransformers(map));
      assertThat(codes.apply(data)).contains(Warning.Code.ODD_IDS);
    }
    MutableDataset<Label> others = loader.load(file, "activity");
    others.transform(others.createTransformers(new TransformationMap(Map.of("(?!subj).*", bins))));
    assertThat(codes.apply(others)).doesNotContain(Warning.Code.ODD_IDS);
    assertThat(
            others.getOutputFactory().getEvaluator().evaluate(Samples.tree().train(others), others))
        .asString()
        .contains("30 groups");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NA", "UNK", "unknown"})
  void aClassThatStandsForNoLabelIsNamed(String label, @TempDir Path folder) throws IOException {
    Dataset<Label> data =
        new CSVLoader<>(new GroupedLabelFactory("subject"))
            .load(
                Files.writeString(
                    folder.resolve("na.csv"),
                    Project.read(Project.file("examples/sample.csv"))
                        .replace("\ns", "\n")
                        .replace("5,walk", "5," + label)),
                "activity");
    assertThat(data.getOutputFactory().getEvaluator().evaluate(Samples.tree().train(data), data))
        .asString()
        .containsOnlyOnce("'" + label + "' counts as a true class");
    assertThat(
            Samples.EVALUATOR
                .crossValidate(
                    Samples.tree(),
                    GroupedData.loadCsv(folder.resolve("na.csv"), "activity", "subject"),
                    Splitter.folds(3, 1))
                .warnings()
                .toString()
                .contains("counts as a true class"))
        .as("Our own loader takes NA as missing")
        .isEqualTo(!label.equals("NA"));
  }
}
