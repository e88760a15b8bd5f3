package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Assessment;
import org.groupeval.Hypothesis;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.testing.Project;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.results.StoredResults;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.MarkGroup;

/** Data sets that are not what they were taken for. */
class WrongDataTest {
  private static final Splitter FOLDS = Splitter.folds(5, 1);

  @TempDir Path folder;

  private static JsonNode json(String line) throws Exception {
    return new ObjectMapper()
        .readTree(EvaluationCommand.run(List.of(Utils.splitOptions("-format json " + line))));
  }

  private static List<String> alarms(GroupedResult result) {
    return Sets.alarms(result.assessment().warnings());
  }

  /** Synthetic noise: 30 patients of one class each, with 4 visits of 2 rows. */
  private static Instances visits() throws IOException {
    Random random = new Random(1);
    return Sets.arff(
        "@attribute visit numeric\n"
            + "@attribute patient_id numeric\n"
            + "@attribute x numeric\n"
            + "@attribute y {a,b}\n"
            + "@data\n"
            + IntStream.range(0, 240)
                .mapToObj(
                    row ->
                        row / 2
                            + ","
                            + row / 8
                            + ","
                            + random.nextGaussian()
                            + ","
                            + (row / 8 % 2 == 0 ? "a" : "b")
                            + "\n")
                .collect(Collectors.joining()));
  }

  @Test
  void groupingByVisitIsFlaggedOnFoldsAndOnASuppliedTestSet() throws Exception {
    Instances data = visits();
    GroupedEvaluation byVisit = GroupedEvaluation.groupedBy("visit");
    // Each patient has one class, so the patient's number also gives that away.
    assertThat(alarms(byVisit.evaluate(new J48(), data, FOLDS)))
        .containsExactly("other-group", "same-column");
    assertThat(
            alarms(
                byVisit.evaluate(
                    new J48(),
                    Sets.subjects(data, visit -> visit % 4 == 0),
                    Sets.subjects(data, visit -> visit % 4 == 1))))
        .containsExactly("other-group");
    assertThat(alarms(GroupedEvaluation.groupedBy("patient_id").evaluate(new J48(), data, FOLDS)))
        .isEmpty();
  }

  @Test
  void theRowIdOfRealDataIsFlagged() throws Exception {
    assertThat(
            alarms(
                GroupedEvaluation.groupedBy("UNIQUE_ID")
                    .evaluate(new ZeroR(), Sets.read(Project.shared("data/wisdm.arff")), FOLDS)))
        .contains("other-group");
  }

  @Test
  void leavingOutGroupsOfOneClassIsFlagged() throws Exception {
    GroupedResult result =
        GroupedEvaluation.groupedBy("patient_id")
            .withReference(new ZeroR())
            .evaluate(new NaiveBayes(), visits(), Splitter.leaveOneGroupOut());
    assertThat(alarms(result)).containsExactly("shifted-folds");
    assertThat(result.report().test(Hypothesis.superior(Metric.accuracy())).build().toString())
        .containsSubsequence("Shown", "folds are shifted", "95% interval");
    GroupedResult rebalanced =
        GroupedEvaluation.groupedBy("patient_id")
            .evaluate(new ZeroR(), visits(), Splitter.leaveOneGroupOut().rebalanced());
    assertThat(alarms(rebalanced)).isEmpty();
    assertThat(Sets.accuracy(rebalanced)).isEqualTo(0.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "examples/sample.csv | subject | last",
        "examples/sample.arff | subject | last",
        "examples/screening.arff | patient | last",
        "har.csv | subject | last",
        "wisdm.arff | user | last",
        "vowel.arff | Speaker Number | last",
        "respiratory.csv | center,id | last",
        "parkinsons.csv | subject# | sex"
      })
  void soundDataRaisesNoAlarm(String name, String group, String label) throws Exception {
    Path file = name.startsWith("examples") ? Project.file(name) : Project.shared("data/" + name);
    assertThat(
            json("-t \""
                    + file.toString().replace('\\', '/')
                    + "\" -group \""
                    + group
                    + "\" -c "
                    + label
                    + " -W weka.classifiers.rules.OneR")
                .get("warnings")
                .findValuesAsText("code"))
        .isSubsetOf(
            "cross-validation",
            "thin-support",
            "size-matters",
            "host-differs",
            "zero-term",
            "groups-too-alike");
  }

  /** Synthetic noise, sorted by class, with a column that numbers the rows. */
  private Path numbered(String heading) throws IOException {
    Random random = new Random(1);
    return Files.writeString(
        folder.resolve("noise.csv"),
        heading
            + ",id,x,y\n"
            + IntStream.range(0, 400)
                .mapToObj(
                    row ->
                        row
                            + ","
                            + (row % 20 == 0 ? "007" : row % 20)
                            + ","
                            + random.nextGaussian()
                            + ","
                            + (row < 200 ? "a" : "b")
                            + "\n")
                .collect(Collectors.joining()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "\"\"", "Unnamed: 0"})
  void anExperimentReadsCsvAsGroupedEvaluationDoes(String heading) throws Exception {
    String data = numbered(heading).toString();
    Path results = folder.resolve("results.arff");
    GroupedExperiment.execute(
        List.of(
            "-t",
            data,
            "-group",
            "id",
            "-W",
            "weka.classifiers.trees.J48",
            "-results",
            results.toString()));
    StoredResults stored = new StoredResults(ResultSources.load(results.toString(), null));
    Interval interval =
        Assessment.of(stored.counts("noise", stored.schemes().get(0))).interval(Metric.accuracy());
    JsonNode direct =
        json("-t " + data + " -group id -W weka.classifiers.trees.J48").at("/results/0");
    assertThat(interval.estimate()).isEqualTo(direct.get("estimate").asDouble()).isLessThan(0.6);
    assertThat(interval.lower()).isCloseTo(direct.get("lower").asDouble(), within(1e-12));
  }

  @Test
  void rowNumbersThatWekaLoadedAreLeftOutOrFlagged() throws Exception {
    assertThat(
            Sets.accuracy(
                GroupedEvaluation.groupedBy("id")
                    .evaluate(new J48(), Sets.read(numbered("'Unnamed: 0'")), FOLDS)))
        .isLessThan(0.6);
    assertThat(
            alarms(
                GroupedEvaluation.groupedBy("id")
                    .evaluate(new J48(), Sets.read(numbered("X")), FOLDS)))
        .containsExactly("row-number", "same-column");
  }

  @Test
  void datesInATestCsvFollowTheTrainingFormat() throws Exception {
    IntFunction<String> rows =
        from ->
            IntStream.range(0, 40)
                .mapToObj(
                    row ->
                        from + row / 4 + "," + (row % 2 == 0 ? "20200115,a" : "20230115,b") + "\n")
                .collect(Collectors.joining());
    Path train =
        Files.writeString(
            folder.resolve("train.arff"),
            "@relation dated\n"
                + "@attribute id numeric\n"
                + "@attribute day date yyyyMMdd\n"
                + "@attribute y {a,b}\n"
                + "@data\n"
                + rows.apply(0));
    Path test = Files.writeString(folder.resolve("test.csv"), "id,day,y\n" + rows.apply(100));
    String line = "-t " + train + " -T " + test + " -group id -W weka.classifiers.trees.J48";
    assertThat(json(line).at("/results/0/estimate").asDouble()).isEqualTo(1);
    assertThat(
            Sets.accuracy(
                GroupedEvaluation.groupedBy("id")
                    .evaluate(new J48(), Sets.read(train), Sets.read(test))))
        .isEqualTo(1);
    Files.writeString(test, "id,day,y\n" + rows.apply(100).replace("20200115", "Jan 2020"));
    assertThatThrownBy(() -> json(line))
        .hasMessageContaining("yyyyMMdd")
        .hasMessageContaining("'Jan 2020'");
  }

  @Test
  void wekasOtherAucIsExplained() throws Exception {
    Instances data = Sets.marked();
    IntStream.range(0, data.size())
        .filter(row -> row % 5 == 0)
        .forEach(row -> data.instance(row).setClassMissing());
    GroupedResult result = new GroupedEvaluation().evaluate(new NaiveBayes(), data, FOLDS);
    Metric auc = Metric.auc(data.classAttribute().value(0));
    assertThat(result.assessment().interval(auc).estimate())
        .isGreaterThan(result.evaluation().areaUnderROC(0) + 0.01);
    assertThat(result.report().metrics(auc).build().summary().toString())
        .contains("missing class as negatives");
  }

  @Test
  void rowNumbersAreFlaggedInAnyOrder() throws Exception {
    Instances data = Sets.read(numbered("X"));
    data.randomize(new Random(1));
    assertThat(
            alarms(
                GroupedEvaluation.groupedBy("id")
                    .evaluate(new J48(), new Instances(data, 0, 250), FOLDS)))
        .containsExactly("row-number", "same-column");
  }

  @Test
  void aSavedModelKnowsItsTrainingGroups() throws Exception {
    Path train =
        Files.writeString(
            folder.resolve("train.arff"), Sets.subjects(Sets.marked(), id -> id < 20).toString());
    Path others =
        Files.writeString(
            folder.resolve("others.arff"), Sets.subjects(Sets.marked(), id -> id >= 20).toString());
    Path model = folder.resolve("model");
    json("-t " + train + " -x 2 -d " + model + " -W weka.classifiers.trees.J48");
    assertThat(json("-l " + model + " -group subject -T " + Sets.QUOTED_SAMPLE).toString())
        .contains("20 of the 30 test groups");
    assertThat(
            json("-t "
                    + others
                    + " -T "
                    + train
                    + " -reference-model "
                    + model
                    + " -W weka.classifiers.trees.J48")
                .toString())
        .contains("20 of the 20 test groups");
    assertThat(json("-l " + model + " -T " + others).toString())
        .doesNotContain("shared-groups", "Not checked");
    J48 plain = new J48();
    plain.buildClassifier(Sets.marked());
    assertThat(
            new GroupedEvaluation()
                .evaluateTrained(plain, Sets.marked(), Sets.marked())
                .report()
                .build()
                .summary()
                .toString())
        .contains("Not checked");
  }

  @Test
  void markGroupTakesAWholeCsvFileOnTheCommandLine() throws Exception {
    Path marked = folder.resolve("marked.arff");
    new MarkGroup()
        .run(
            new MarkGroup(),
            new String[] {
              "-i", Project.file("examples/sample.csv").toString(), "-o", marked.toString()
            });
    assertThat(Sets.read(marked)).hasSize(1754);
  }

  @Test
  void aClassifiersOptionInTheWrongPlaceIsExplained() {
    assertThatThrownBy(
            () -> json("-t " + Sets.QUOTED_SAMPLE + " -W weka.classifiers.trees.J48 -M 50"))
        .hasMessageContaining("the classifier's");
  }

  @Test
  void aModelOfFormatOneStillKnowsItsGroups() throws Exception {
    SavedModel saved =
        SavedModel.read(Project.file("weka-package/src/test/resources/model-format-1.model"));
    assertThat(
            new GroupedEvaluation()
                .evaluateTrained(saved.model(), saved.header(), Sets.marked())
                .assessment()
                .warnings()
                .toString())
        .contains("30 of the 30 test groups");
  }
}
