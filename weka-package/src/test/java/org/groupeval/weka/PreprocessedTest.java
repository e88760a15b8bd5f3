package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Assessment;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.running.Contender;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.lazy.IBk;
import weka.classifiers.rules.ZeroR;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializedObject;
import weka.core.Utils;
import weka.core.converters.ConverterUtils;
import weka.filters.Filter;
import weka.filters.supervised.attribute.Discretize;
import weka.filters.supervised.instance.Resample;
import weka.filters.unsupervised.attribute.AddCluster;
import weka.filters.unsupervised.attribute.AddID;
import weka.filters.unsupervised.attribute.InterquartileRange;
import weka.filters.unsupervised.attribute.NumericToNominal;
import weka.filters.unsupervised.attribute.ReplaceMissingValues;
import weka.filters.unsupervised.attribute.StringToNominal;
import weka.filters.unsupervised.instance.RemovePercentage;

/** Data as Weka's own loader and the Preprocess tab leave it. */
class PreprocessedTest {
  private static final GroupedEvaluation BY_SUBJECT = GroupedEvaluation.groupedBy("subject");

  @TempDir Path folder;

  private static Instances filtered(Filter filter, Instances data) throws Exception {
    filter.setInputFormat(data);
    return Filter.useFilter(data, filter);
  }

  private static List<String> codes(GroupedResult result) {
    return result.assessment().warnings().stream().map(each -> each.code().toString()).toList();
  }

  private static GroupedResult onFolds(Instances data) {
    return BY_SUBJECT.evaluate(new NaiveBayes(), data, Splitter.folds(3, 1));
  }

  /** The sample as CSV, with every tenth row changed. */
  private Path csv(UnaryOperator<String> everyRow, UnaryOperator<String> tenthRow)
      throws Exception {
    List<String> lines = Files.readAllLines(Project.file("examples/sample.csv"));
    for (int i = 1; i < lines.size(); i++) {
      String line = everyRow.apply(lines.get(i));
      lines.set(i, i % 10 == 0 && i > 200 ? tenthRow.apply(line) : line);
    }
    return Files.write(folder.resolve("changed.csv"), lines);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Normalize", "Standardize", "Center"})
  void theTestRowsMustBeScaledAsTheTrainingRowsWere(String name) throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    Instances train = Sets.subjects(data, id -> id < 19);
    Instances test = Sets.subjects(data, id -> id >= 19);
    Filter filter =
        (Filter) Utils.forName(Filter.class, "weka.filters.unsupervised.attribute." + name, null);
    Instances scaled = filtered(filter, train);
    Instances alike = Filter.useFilter(test, filter);
    Instances apart = filtered(filter, test);
    NaiveBayes model = new NaiveBayes();
    assertThat(codes(BY_SUBJECT.evaluate(model, scaled, test))).contains("odd-features");
    assertThat(codes(BY_SUBJECT.evaluate(model, train, alike))).contains("odd-features");
    assertThat(codes(BY_SUBJECT.evaluate(model, scaled, apart))).contains("odd-features");
    assertThat(codes(BY_SUBJECT.evaluate(model, scaled, alike))).doesNotContain("odd-features");
    assertThat(codes(BY_SUBJECT.evaluate(model, train, test))).doesNotContain("odd-features");
    Instances features = GroupedRows.of(scaled, "subject", "").features();
    model.buildClassifier(features);
    assertThat(codes(BY_SUBJECT.evaluateTrained(model, features, test))).contains("odd-features");
    assertThat(codes(BY_SUBJECT.evaluateTrained(model, features, alike)))
        .doesNotContain("odd-features");
  }

  @ParameterizedTest
  @CsvSource({"1, 0, false", "2, 1, false", "1, 100, true", "255, 0, true", "0.01, 0, true"})
  void scalingThatLeftNoRecordIsSeenByTheValues(double factor, double shift, boolean flagged)
      throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    Instances test = Sets.subjects(data, id -> id >= 19);
    test.forEach(
        row ->
            IntStream.range(1, test.classIndex())
                .forEach(at -> row.setValue(at, factor * row.value(at) + shift)));
    Instances train = Sets.subjects(data, id -> id < 19);
    train.instance(0).setValue(1, 1e6);
    assertThat(codes(BY_SUBJECT.evaluate(new NaiveBayes(), train, test)).contains("odd-features"))
        .isEqualTo(flagged);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Normalize",
        "MathExpression",
        "Discretize -Y",
        "OrdinalToNumeric -R 2",
        "MakeIndicator -C 2"
      })
  void aFilterThatRanOnEachFileInTurnIsSeen(String specification) throws Exception {
    String[] words = Utils.splitOptions(specification);
    Filter filter =
        (Filter)
            Utils.forName(
                Filter.class,
                "weka.filters.unsupervised.attribute." + words[0],
                Arrays.copyOfRange(words, 1, words.length));
    Instances train = filtered(filter, pains("training", 0, 100));
    Instances test = pains("test", 20, 60);
    Instances inBatchMode = Filter.useFilter(test, filter);
    assertThat(codes(BY_SUBJECT.evaluate(new NaiveBayes(), train, inBatchMode)))
        .doesNotContain("odd-features");
    assertThat(codes(BY_SUBJECT.evaluate(new NaiveBayes(), train, filtered(filter, test))))
        .contains("odd-features");
  }

  private static Instances pains(String name, int first, int rows) throws Exception {
    Instances data =
        Sets.arff(
            "@attribute subject string\n"
                + "@attribute pain {a,b,c}\n"
                + "@attribute x numeric\n"
                + "@attribute y {p,q}\n"
                + "@data\n"
                + IntStream.range(first, first + rows)
                    .mapToObj(
                        i ->
                            name
                                + i / 5
                                + ","
                                + "abc".charAt(i % 3)
                                + ","
                                + i
                                + ","
                                + "pq".charAt(i % 2))
                    .collect(Collectors.joining("\n")));
    data.setRelationName(name);
    return data;
  }

  @Test
  void naIsNoSubjectAndNoClass() throws Exception {
    UnaryOperator<String> same = UnaryOperator.identity();
    assertThat(codes(onFolds(Sets.read(csv(same, line -> line.replaceFirst("s\\d+", "NA"))))))
        .contains("odd-ids");
    assertThat(codes(onFolds(Sets.read(csv(same, line -> line.replaceFirst("\\w+$", "NA"))))))
        .contains("odd-labels");
    assertThat(codes(onFolds(Sets.read(csv(same, same)))))
        .doesNotContain("odd-ids", "odd-labels", "odd-features", "not-checked");
  }

  @Test
  void measurementsAsCategoriesAreWarnedOf() throws Exception {
    Instances numbered = Sets.read(csv(line -> line.substring(1), line -> line));
    NumericToNominal filter = new NumericToNominal();
    assertThat(codes(onFolds(filtered(filter, numbered)))).contains("odd-features");
    filter.setAttributeIndices("first");
    assertThat(codes(onFolds(filtered(filter, numbered)))).doesNotContain("odd-features");
    Instances text = Sets.read(csv(line -> line, line -> line.replaceFirst(",[^,]+", ",NA")));
    assertThatThrownBy(() -> onFolds(text)).hasMessageContaining("missingValue");
    StringToNominal toNominal = new StringToNominal();
    toNominal.setAttributeRange("first-last");
    assertThat(codes(onFolds(filtered(toNominal, text)))).contains("odd-features");
  }

  @Test
  void idsThatAFilterFilledInAreSeenOrSaidToBeUnchecked() throws Exception {
    UnaryOperator<String> noId = line -> line.replaceFirst("\\w+", "?");
    Instances numbered = Sets.read(csv(line -> line.substring(1), noId));
    assertThat(codes(onFolds(filtered(new ReplaceMissingValues(), numbered)))).contains("odd-ids");
    Instances named = Sets.read(csv(line -> line, noId));
    assertThat(codes(onFolds(filtered(new ReplaceMissingValues(), named)))).contains("not-checked");
  }

  @Test
  void aCsvFileThatWekaWroteKeepsItsValues() throws Exception {
    Instances data = filtered(new Discretize(), Sets.read(Sets.SAMPLE));
    data.renameAttributeValue(data.classIndex(), 0, "it's 5% \"a\\b\", so");
    Path file = folder.resolve("binned.csv");
    ConverterUtils.DataSink.write(file.toString(), data);
    Instances read = DataFile.read(file, "subject", "", "", null);
    assertThat(read.stream().map(Object::toString).toList())
        .isEqualTo(data.stream().map(Object::toString).toList());
  }

  @Test
  void aNumberToPredictHasNoLabelsThatLookAlike() throws Exception {
    Path file = csv(line -> line, line -> line.replaceFirst(",[^,]+", ",-0.00"));
    Files.writeString(file, "s01,0.00,0,0,0,0,0,walk\n", java.nio.file.StandardOpenOption.APPEND);
    assertThat(
            EvaluationCommand.run(
                List.of(
                    "-t",
                    file.toString(),
                    "-c",
                    "x1",
                    "-group",
                    "subject",
                    "-W",
                    "weka.classifiers.rules.ZeroR")))
        .contains("rmse")
        .doesNotContain("look alike");
  }

  @Test
  void anExperimentNamesEachClassAndTestsTheDataSetsThatTheMetricSuits() throws Exception {
    Instances numbers = Sets.read(Sets.SAMPLE);
    numbers.setClassIndex(-1);
    numbers.deleteAttributeAt(numbers.numAttributes() - 1);
    numbers.setRelationName("numbers");
    InterquartileRange flags = new InterquartileRange();
    flags.setExtremeValuesFactor(100);
    Path flagged =
        Files.writeString(
            folder.resolve("flagged.arff"), filtered(flags, Sets.read(Sets.SAMPLE)).toString());
    Path measured = Files.writeString(folder.resolve("numbers.arff"), numbers.toString());
    String results = folder.resolve("results.arff").toString();
    GroupedExperiment.execute(
        List.of(
            "-t",
            flagged.toString(),
            "-t",
            measured.toString(),
            "-group",
            "subject",
            "-runs",
            "1",
            "-W",
            "weka.classifiers.rules.ZeroR",
            "-results",
            results));
    GroupedTester tester = new GroupedTester();
    tester.setInstances(ResultSources.load(results, null));
    tester.setOptions(new String[] {"-metric", "rmse"});
    assertThat(Run.unwrapped(tester.analyse(0).toString()))
        .contains("The class is 'x6'", "Left out: the results on 'synthetic-sample")
        .doesNotContain("ExtremeValue'");
    tester.setOptions(new String[] {"-metric", "accuracy"});
    assertThat(Run.unwrapped(tester.analyse(0).toString()))
        .contains("Every row has the same class in 'ExtremeValue'", "the results on 'numbers'");
  }

  @Test
  void aSupervisedFilterBeforeASplitIntoTwoSetsIsSeen() throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    Instances binned = filtered(new Discretize(), data);
    RemovePercentage half = new RemovePercentage();
    Instances train = filtered(half, binned);
    half.setInvertSelection(true);
    assertThat(codes(BY_SUBJECT.evaluate(new NaiveBayes(), train, filtered(half, binned))))
        .contains("filtered-first");
    Instances test = filtered(half, data);
    half.setInvertSelection(false);
    Discretize batch = new Discretize();
    train = filtered(batch, filtered(half, data));
    assertThat(codes(BY_SUBJECT.evaluate(new NaiveBayes(), train, Filter.useFilter(test, batch))))
        .contains("not-checked")
        .doesNotContain("filtered-first");
  }

  @Test
  void aSampleThatKeepsTheClassSharesIsSound() throws Exception {
    Resample filter = new Resample();
    filter.setSampleSizePercent(50);
    Instances data = Sets.read(Sets.SAMPLE);
    assertThat(codes(onFolds(filtered(filter, data)))).doesNotContain("filtered-first");
    filter.setBiasToUniformClass(0.05);
    assertThat(codes(onFolds(filtered(filter, data)))).contains("filtered-first");
  }

  @Test
  void aMissingFileIsSaidToBeMissing() {
    Path none = folder.resolve("none");
    assertThatThrownBy(() -> ResultSources.load(none.toString(), null))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> SavedModel.read(none)).hasMessageContaining("does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Normalize", "Standardize"})
  void aRescaledClassIsSeen(String name) throws Exception {
    Filter filter =
        (Filter) Utils.forName(Filter.class, "weka.filters.unsupervised.attribute." + name, null);
    Instances data = Sets.read(Sets.SAMPLE);
    Instances withIt = filtered(filter, data);
    withIt.setClassIndex(1);
    data.setClassIndex(1);
    Splitter folds = Splitter.folds(3, 1);
    assertThat(codes(BY_SUBJECT.evaluate(new ZeroR(), withIt, folds))).contains("odd-labels");
    assertThat(codes(BY_SUBJECT.evaluate(new ZeroR(), filtered(filter, data), folds)))
        .doesNotContain("odd-labels");
  }

  @Test
  void clustersThatMayHoldTheClassAreSaidToBeUnchecked() throws Exception {
    assertThat(codes(onFolds(filtered(new AddCluster(), Sets.read(Sets.SAMPLE)))))
        .contains("not-checked");
  }

  @ParameterizedTest
  @CsvSource({"patient_id, true", "height, false"})
  void aSecondIdAmongTheFeaturesIsSeen(String name, boolean warned) throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    data.insertAttributeAt(new Attribute(name), 1);
    data.forEach(row -> row.setValue(1, 150 + row.value(0)));
    assertThat(codes(onFolds(data)).contains("group-as-feature")).isEqualTo(warned);
    Instances train = Sets.subjects(data, id -> id < 19);
    Instances test = Sets.subjects(data, id -> id >= 19);
    assertThat(
            codes(BY_SUBJECT.evaluate(new NaiveBayes(), train, test)).contains("group-as-feature"))
        .isEqualTo(warned);
  }

  @Test
  void aRowNumberCalledAlmostLikeTheGroupIsNotTheGroup() throws Exception {
    AddID numbering = new AddID();
    numbering.setAttributeName("SUBJECT");
    assertThat(codes(onFolds(filtered(numbering, Sets.read(Sets.SAMPLE)))))
        .contains("row-number")
        .doesNotContain("group-as-feature");
  }

  @Test
  void groupsThatAreThereTwiceAreSeenUnderFolds() throws Exception {
    List<String> lines = new ArrayList<>(Files.readAllLines(Project.file("examples/sample.csv")));
    lines.addAll(
        lines.stream().filter(line -> line.startsWith("s02,")).map(line -> "new" + line).toList());
    assertThat(codes(onFolds(asWekaLoadsIt(Files.write(folder.resolve("twice.csv"), lines)))))
        .contains("shared-groups");
    Instances coarse = Sets.read(Sets.SAMPLE);
    coarse.forEach(row -> IntStream.rangeClosed(1, 6).forEach(index -> row.setValue(index, 0)));
    assertThat(codes(onFolds(coarse))).doesNotContain("shared-groups");
  }

  @Test
  void aStraySpaceOrCapitalFromWekasLoaderIsSeen() throws Exception {
    assertThat(codes(onFolds(asWekaLoadsIt(csv(row -> row, row -> row.replaceFirst(",", " ,"))))))
        .contains("odd-ids");
    assertThat(codes(onFolds(asWekaLoadsIt(csv(row -> row, row -> row + " ")))))
        .contains("odd-labels");
    assertThat(codes(onFolds(asWekaLoadsIt(csv(row -> row, row -> row.replace("walk", "Walk"))))))
        .contains("odd-labels");
    assertThat(codes(onFolds(asWekaLoadsIt(csv(row -> row, row -> row.replace("walk", "wAlk"))))))
        .doesNotContain("odd-labels");
  }

  @Test
  void testingAModelOfTheResultListLeavesItAsItWas() throws Exception {
    Instances data = GroupedRows.of(Sets.read(Sets.SAMPLE), "subject", "").features();
    IBk model = new IBk();
    model.buildClassifier(new Instances(data, 0, 20));
    SerializedObject before = new SerializedObject(model);
    Contender.trained(new SavedModel(model, data), "earlier")
        .classifier()
        .classifyInstance(data.lastInstance());
    assertThat(new SerializedObject(model)).isEqualTo(before);
  }

  @Test
  void countsKeepTheWarningOfALeak() throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    assertThat(Assessment.of(BY_SUBJECT.evaluate(new NaiveBayes(), data, data).counts()).warnings())
        .anyMatch(warning -> warning.code() == Warning.Code.SHARED_GROUPS);
  }

  @Test
  void anExperimentGivesTheOrderOfACostMatrixAndDecidesForThreeClassifiers() throws Exception {
    String results = folder.resolve("results.arff").toString();
    GroupedExperiment.execute(
        List.of(
            "-t",
            Project.file("examples/clinic.arff").toString(),
            "-group",
            "patient",
            "-runs",
            "2",
            "-W",
            "weka.classifiers.bayes.NaiveBayes",
            "-W",
            "weka.classifiers.trees.J48",
            "-W",
            "weka.classifiers.meta.CostSensitiveClassifier -cost-matrix \"[0 1; 10 0]\" -W"
                + " weka.classifiers.trees.J48",
            "-results",
            results));
    GroupedTester tester = new GroupedTester();
    tester.setInstances(ResultSources.load(results, null));
    tester.setOptions(new String[] {"-metric", "accuracy", "-decide", "vote"});
    assertThat(Run.unwrapped(tester.analyse(0).toString()))
        .contains("a cost matrix are taken in the order", "Each group gets one answer");
  }

  private static Instances asWekaLoadsIt(Path file) throws Exception {
    Instances data = ConverterUtils.DataSource.read(file.toString());
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }
}
