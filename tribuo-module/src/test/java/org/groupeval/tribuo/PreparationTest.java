package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tribuo.Dataset;
import org.tribuo.FeatureSelector;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.SelectedFeatureSet;
import org.tribuo.classification.Label;
import org.tribuo.dataset.SelectedFeatureDataset;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.provenance.FeatureSelectorProvenance;
import org.tribuo.provenance.FeatureSetProvenance;
import org.tribuo.provenance.impl.FeatureSelectorProvenanceImpl;
import org.tribuo.regression.baseline.DummyRegressionTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.LinearScalingTransformation;

/** Slips in the steps before training. */
class PreparationTest {
  private static final Dataset<Label> DATA =
      GroupedData.loadCsv(Project.file("examples/sample.csv"), "activity", "subject");

  @TempDir Path folder;

  /** Only where it looked matters here. */
  public static final class FirstTwo implements FeatureSelector<Label> {
    @Override
    public boolean isOrdered() {
      return true;
    }

    @Override
    public SelectedFeatureSet select(Dataset<Label> data) {
      return new SelectedFeatureSet(
          List.of("x1", "x2"),
          List.of(2.0, 1.0),
          true,
          new FeatureSetProvenance(
              SelectedFeatureSet.class.getName(), data.getProvenance(), getProvenance()));
    }

    @Override
    public FeatureSelectorProvenance getProvenance() {
      return new FeatureSelectorProvenanceImpl(this);
    }
  }

  @Test
  void featuresSelectedBeforeTheSplitAreFlagged() {
    GroupedData.Fold fold = GroupedData.holdout(DATA, "subject", 0.5, 1);
    for (boolean first : new boolean[] {true, false}) {
      SelectedFeatureSet chosen = new FirstTwo().select(first ? DATA : fold.train());
      Model<Label> model = Samples.tree().train(new SelectedFeatureDataset<>(fold.train(), chosen));
      assertThat(
              Samples.codes(Samples.EVALUATOR.evaluate(model, fold.test()))
                  .contains(Warning.Code.FILTERED_FIRST))
          .isEqualTo(first);
    }
    Dataset<Label> selected = new SelectedFeatureDataset<>(DATA, new FirstTwo().select(DATA));
    assertThat(
            Samples.codes(
                Samples.EVALUATOR.crossValidate(Samples.tree(), selected, Splitter.folds(2, 1))))
        .contains(Warning.Code.FILTERED_FIRST);
    GroupedData.Fold later = GroupedData.holdout(selected, "subject", 0.5, 1);
    assertThat(
            Samples.codes(
                Samples.EVALUATOR.evaluate(Samples.tree().train(later.train()), later.test())))
        .contains(Warning.Code.FILTERED_FIRST);
  }

  private Path file(String name, String column, IntFunction<String> valueAndTruth)
      throws IOException {
    return Files.writeString(
        folder.resolve(name),
        IntStream.range(0, 200)
            .mapToObj(i -> name + i / 10 + "," + i % 7 + "," + valueAndTruth.apply(i) + "\n")
            .collect(Collectors.joining("", "subject,x," + column + ",y\n", "")));
  }

  private Dataset<Label> load(String name, String column, String values, String label)
      throws IOException {
    String[] each = values.split(" ");
    return GroupedData.loadCsv(
        file(name, column, i -> each[i % each.length] + "," + label + i % 3), "y", "subject");
  }

  @ParameterizedTest
  @CsvSource({
    "smoker, yes no, true",
    "smoker, Y N, true",
    "smoker, Yes no, true",
    "smoker, Yes No Unsure, false",
    "site, East West, false"
  })
  void categoriesSpeltOtherwiseAreFlagged(String column, String values, boolean flagged)
      throws IOException {
    Model<Label> model = Samples.tree().train(load("a", column, "Yes No", "c"));
    assertThat(
            Samples.codes(Samples.EVALUATOR.evaluate(model, load("b", column, values, "c")))
                .contains(Warning.Code.ODD_FEATURES))
        .isEqualTo(flagged);
  }

  @Test
  void labelsInAnotherCaseNameTribuosHabit() throws IOException {
    Model<Label> model = Samples.tree().train(load("a", "z", "1", "C"));
    Dataset<Label> test = load("b", "z", "1", "c");
    assertThatThrownBy(() -> Samples.EVALUATOR.evaluate(model, test).assessment())
        .hasMessageContaining("Spell them the same. A FieldResponseProcessor");
  }

  @Test
  void aCopyOfTheNumberToPredictIsFlagged() throws IOException {
    for (boolean copy : new boolean[] {true, false}) {
      var data =
          GroupedData.loadRegressionCsv(
              file("a", "raw", i -> i % (copy ? 37 : 31) + "," + i % 37), "y", "subject");
      assertThat(
              GroupedRegressionEvaluator.groupedBy("subject")
                  .crossValidate(
                      DummyRegressionTrainer.createMeanTrainer(), data, Splitter.folds(2, 1))
                  .toString()
                  .contains("'raw' puts the rows"))
          .isEqualTo(copy);
    }
  }

  @Test
  void tribuosOwnFoldsLogTheirLeak() {
    List<String> logged = new ArrayList<>();
    Logger logger = Logger.getLogger(GroupedData.class.getName());
    logger.setFilter(record -> !logged.add(record.getMessage()));
    try {
      new CrossValidation<>(Samples.tree(), DATA, Samples.EVALUATOR, 2, 1).evaluate();
    } finally {
      logger.setFilter(null);
    }
    assertThat(logged).anyMatch(line -> line.contains("split this data by row"));
  }

  @ParameterizedTest
  @CsvSource({"a fine film #", "clip#.wav"})
  void wholeTextsAndRowNamesAreFlagged(String form) throws IOException {
    var texts =
        GroupedData.loadCsv(
            file("a", "text", i -> form.replace("#", "" + i) + ",c" + i % 2), "y", "subject");
    assertThat(
            Samples.codes(
                Samples.EVALUATOR.crossValidate(Samples.tree(), texts, Splitter.folds(2, 1))))
        .contains(Warning.Code.ODD_FEATURES);
  }

  @Test
  void equalHalvesMadeByHandAreNotTheSameRows() throws IOException {
    var all =
        GroupedData.loadCsv(
            file("a", "z", i -> Math.sin(i) + i / 200.0 + ",c" + i % 2), "y", "subject");
    var first =
        new MutableDataset<>(
            all.getData().subList(0, 100), all.getProvenance(), all.getOutputFactory());
    var second =
        new MutableDataset<>(
            all.getData().subList(100, 200), all.getProvenance(), all.getOutputFactory());
    for (boolean swapped : new boolean[] {false, true}) {
      Model<Label> model = Samples.tree().train(swapped ? second : first);
      assertThat(Samples.codes(Samples.EVALUATOR.evaluate(model, swapped ? first : second)))
          .contains(Warning.Code.NOT_CHECKED)
          .doesNotContain(Warning.Code.SHARED_GROUPS);
      assertThat(Samples.codes(Samples.EVALUATOR.evaluate(model, swapped ? second : first)))
          .contains(Warning.Code.SHARED_GROUPS);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0, false", "1.5, 10, false", "0.055, 0, true", "1, -120, true"})
  void aTestFileInOtherUnitsIsFlagged(double factor, double shift, boolean flagged)
      throws IOException {
    IntToDoubleFunction glucose = i -> 120 + 20 * Math.sin(i);
    var train =
        GroupedData.loadCsv(
            file("a", "z", i -> glucose.applyAsDouble(i) + ",c" + i % 2), "y", "subject");
    var test =
        GroupedData.loadCsv(
            file("b", "z", i -> (factor * glucose.applyAsDouble(i) + shift) + ",c" + i % 2),
            "y",
            "subject");
    assertThat(
            Samples.EVALUATOR
                .evaluate(Samples.tree().train(train), test)
                .toString()
                .contains("'z' runs from 100 to 140"))
        .isEqualTo(flagged);
  }

  @Test
  void twoFilesOfOneSizeThatWereEachScaledAloneAreFlagged() throws IOException {
    var scaling = new TransformationMap(List.of(new LinearScalingTransformation(0, 1)));
    var train = load("a", "z", "1 2 3", "c");
    var test = load("b", "z", "1 2 5", "c");
    Model<Label> model =
        Samples.tree().train(train.createTransformers(scaling).transformDataset(train));
    for (var fitted : List.of(test, load("a", "z", "1 2 3", "c"))) {
      assertThat(
              Samples.codes(
                      Samples.EVALUATOR.evaluate(
                          model, fitted.createTransformers(scaling).transformDataset(test)))
                  .contains(Warning.Code.ODD_FEATURES))
          .isEqualTo(fitted.equals(test));
    }
  }

  @Test
  void eachColumnOfAJoinedIdCanBeUsedAlone() throws IOException {
    Path file = file("a", "site", i -> "s/" + i / 50 + ",c" + i % 2);
    for (String[] kept : new String[][] {{}, {"site"}}) {
      var data = GroupedData.loadCsv(file, "y", "site,subject", kept);
      assertThat(data.getExample(60).getMetadata())
          .containsEntry("site", "s/1")
          .containsEntry("subject", "a6");
      assertThat(GroupedData.holdout(data, "site", 0.5, 1).test()).hasSize(100);
    }
  }
}
