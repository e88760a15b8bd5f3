package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Splitter;
import org.groupeval.report.Batch;
import org.groupeval.report.Format;
import org.groupeval.testing.Project;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.experiments.Experiments;
import org.groupeval.weka.internal.experiments.ReadingExperiment;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.results.ResultColumns;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.results.StoredResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.rules.ZeroR;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.Utils;
import weka.experiment.AveragingResultProducer;
import weka.experiment.Experiment;
import weka.experiment.PairedCorrectedTTester;

class ExperimentTest {
  private static final Path STORED = Project.file("weka-package/src/test/resources");
  private static final String TEST = "-metric macro-f1 -margin 0.04";

  @TempDir Path folder;

  @SuppressWarnings("unchecked")
  private Experiment experiment(String flags, List<Path> datasets, Classifier... classifiers)
      throws Exception {
    Experiment experiment = Experiments.blank();
    Experiments.configure(
        experiment, new Flags(Experiments.FLAGS, List.of(Utils.splitOptions(flags))));
    datasets.forEach(file -> experiment.getDatasets().addElement(file.toFile()));
    experiment.setPropertyArray(classifiers);
    return experiment;
  }

  private Instances results(Experiment experiment) throws Exception {
    String file = folder.resolve("results.arff").toString();
    experiment.setResultListener(Experiments.listener(file));
    experiment.initialize();
    while (experiment.hasMoreIterations()) {
      experiment.nextIteration();
    }
    experiment.postProcess();
    return ResultSources.load(file, null);
  }

  private static Batch analysed(Instances results, String options) throws Exception {
    GroupedTester tester = new GroupedTester();
    tester.setOptions(Utils.splitOptions(options));
    tester.setInstances(results);
    return tester.analyse(0);
  }

  @Test
  void selectionRunsInAnExperimentOnAnyNumberOfThreads() throws Exception {
    List<String> tables = new ArrayList<>();
    for (int slots : List.of(1, 2)) {
      Classifier selection =
          org.groupeval.weka.internal.schemes.Schemes.parse(
              "weka.classifiers.meta.GroupedSelection -X 2 -B weka.classifiers.trees.J48 -B"
                  + " weka.classifiers.bayes.NaiveBayes");
      Instances results =
          results(
              experiment(
                  "-x 3 -group subject -covariance -num-slots " + slots,
                  List.of(Sets.SAMPLE),
                  selection));
      assertThat(results.firstInstance().stringValue(results.attribute("Summary")))
          .isEqualTo("NaiveBayes");
      tables.add(Format.JSON.render(analysed(results, "-method guarded")));
    }
    assertThat(tables.get(1)).isEqualTo(tables.get(0));
  }

  @Test
  void aNumberIsPredictedAsGroupedEvaluationDoesIt() throws Exception {
    Path file = Project.file("examples/severity.csv");
    Classifier linear = new weka.classifiers.functions.LinearRegression();
    Classifier tree = new weka.classifiers.trees.REPTree();
    Instances results =
        results(
            org.groupeval.weka.internal.experiments.ReadingExperiment.of(
                experiment("-x 4 -group patient", List.of(file), linear, tree)));
    assertThat(
            analysed(results, "-metric rmse -margin 1")
                .reports()
                .values()
                .iterator()
                .next()
                .analyses()
                .get(0)
                .interval(Metric.rmse())
                .toString())
        .isEqualTo(
            new GroupedEvaluation()
                .withReference(linear)
                .evaluate(tree, DataFile.read(file, "patient", "", "", null), Splitter.folds(4, 1))
                .comparison()
                .orElseThrow()
                .interval(Metric.rmse())
                .toString());
    assertThat(Format.TEXT.render(analysed(results, ""))).contains("rmse");
  }

  private static Instances stored() {
    return ResultSources.load(STORED.resolve("results-format-1.arff").toString(), null);
  }

  private static void assertSame(Analysis actual, Analysis expected) {
    Function<Analysis, double[]> numbers =
        analysis ->
            Stream.of(analysis, analysis.candidate())
                .map(each -> each.interval(Metric.macroF1()))
                .flatMapToDouble(
                    interval ->
                        DoubleStream.of(
                            interval.estimate(),
                            interval.standardError(),
                            interval.lower(),
                            interval.upper()))
                .toArray();
    assertThat(numbers.apply(actual)).containsExactly(numbers.apply(expected), within(1e-10));
  }

  @Test
  void oneRunOnRealDataEqualsGroupedEvaluation() throws Exception {
    List<Path> files =
        Stream.of("har.csv", "wisdm.arff", "vowel.arff")
            .map(name -> Project.shared("data/" + name))
            .toList();
    List<String> groups = List.of("subject", "user", "Speaker Number");
    Classifier[] classifiers = {
      new NaiveBayes(), new weka.classifiers.trees.RandomTree(), new weka.classifiers.rules.OneR()
    };
    List<Report> reports =
        List.copyOf(
            analysed(
                    results(
                        experiment(
                            "-x 3 -group \"" + String.join(";", groups) + "\"",
                            files,
                            classifiers)),
                    TEST)
                .reports()
                .values());
    for (int i = 0; i < files.size(); i++) {
      Instances data = DataFile.read(files.get(i), groups.get(i), "", "last", null);
      for (int candidate = 1; candidate < 3; candidate++) {
        assertSame(
            reports.get(i).analyses().get(candidate - 1),
            GroupedEvaluation.groupedBy(groups.get(i))
                .withReference(classifiers[0])
                .evaluate(classifiers[candidate], data, Splitter.folds(3, 1))
                .comparison()
                .orElseThrow());
      }
    }
  }

  @Test
  void tenIdenticalRunsLeaveTheIntervalsAsTheyWere() throws Exception {
    List<Report> reports = new ArrayList<>();
    for (int runs : new int[] {1, 10}) {
      reports.addAll(
          analysed(
                  results(
                      experiment(
                          "-leave-one-group-out -runs " + runs,
                          List.of(Project.file("examples/screening.arff")),
                          new NaiveBayes(),
                          new ZeroR())),
                  TEST)
              .reports()
              .values());
    }
    assertSame(reports.get(1).analyses().get(0), reports.get(0).analyses().get(0));
    assertThat(reports.get(1).summary().toString()).contains("1,421 rows in 24 groups", "10 runs");
  }

  @Test
  void formatOneResultsAndExperimentsStillOpen() throws Exception {
    Comparison direct =
        GroupedEvaluation.groupedBy("subject")
            .withReference(new J48())
            .evaluate(new NaiveBayes(), Sets.read(Sets.SAMPLE), Splitter.folds(3, 1))
            .comparison()
            .orElseThrow();
    assertSame(
        analysed(stored(), TEST).reports().get("synthetic-sample").analyses().get(0), direct);
    Experiment saved = Experiments.load(STORED.resolve("experiment-format-1.exp"));
    saved.setDatasets(experiment("", List.of(Sets.SAMPLE)).getDatasets());
    assertSame(
        analysed(results(saved), TEST).reports().get("synthetic-sample").analyses().get(0), direct);
  }

  @Test
  void anUnfinishedExperimentIsRefused() throws Exception {
    new StoredResults(stored())
        .requireRuns(
            Experiments.steps(experiment("", List.of(Sets.SAMPLE), new J48(), new NaiveBayes())));
    Experiment larger =
        experiment("", List.of(Sets.SAMPLE), new J48(), new NaiveBayes(), new ZeroR());
    assertThatThrownBy(() -> new StoredResults(stored()).requireRuns(Experiments.steps(larger)))
        .hasMessageContaining("2 of its 3 runs");
  }

  @Test
  void theStockTesterStillWorks() throws Exception {
    PairedCorrectedTTester stock = new PairedCorrectedTTester();
    stock.setOptions(Utils.splitOptions("-D 1 -R 2 -F 3 -G 4,5,6"));
    Instances results = stored();
    stock.setInstances(results);
    assertThat(stock.multiResultsetFull(0, results.attribute("Percent_correct").index()))
        .contains("synthetic-sample", "(3)");
  }

  @Test
  void whatCannotBeTrustedIsRefused() throws Exception {
    Map<String, Consumer<Instances>> damage =
        Map.of(
            "has 2 of its 3 folds", rows -> rows.delete(0),
            "come twice", rows -> rows.add(rows.get(0)),
            "not paired", rows -> rows.get(0).setValue(rows.attribute(ResultColumns.TEST_ROWS), 1),
            "cut short",
                rows ->
                    rows.renameAttributeValue(
                        rows.attribute(ResultColumns.COUNTS).index(),
                        0,
                        rows.attribute(ResultColumns.COUNTS).value(0).substring(0, 200)),
            "no per-group counts",
                rows -> rows.deleteAttributeAt(rows.attribute(ResultColumns.COUNTS).index()));
    damage.forEach(
        (message, change) -> {
          Instances rows = stored();
          change.accept(rows);
          assertThatThrownBy(() -> analysed(rows, TEST))
              .isInstanceOf(InputException.class)
              .hasMessageContaining(message);
        });
    Stream.of("naive", "conservative")
        .forEach(
            method ->
                assertThatThrownBy(() -> analysed(stored(), TEST + " -method " + method))
                    .hasMessageContaining("on each row"));
    assertThatThrownBy(() -> analysed(stored(), "-metric macro-auc -margin 0.1"))
        .hasMessageContaining("Run it again with 'Store scores' ticked");
    Experiment averaged = experiment("-x 3 -group subject", List.of(Sets.SAMPLE));
    AveragingResultProducer averaging = new AveragingResultProducer();
    averaging.setResultProducer(averaged.getResultProducer());
    averaging.setExpectedResultsPerAverage(3);
    averaged.setResultProducer(averaging);
    averaged.setUsePropertyIterator(false);
    assertThatThrownBy(() -> analysed(results(averaged), TEST)).hasMessageContaining("averaged");
  }

  @Test
  void aHoldoutIsTheOneOfGroupedEvaluation() throws Exception {
    Report report =
        analysed(
                results(
                    experiment(
                        "-split-percentage 50 -group subject",
                        List.of(Sets.SAMPLE),
                        new J48(),
                        new NaiveBayes())),
                TEST + " -weighting groups")
            .reports()
            .get("synthetic-sample");
    assertSame(
        report.analyses().get(0),
        GroupedEvaluation.groupedBy("subject")
            .with(report.settings())
            .withReference(new J48())
            .evaluate(new NaiveBayes(), Sets.read(Sets.SAMPLE), Splitter.holdout(0.5, 1))
            .comparison()
            .orElseThrow());
    assertThat(report.groups()).isEqualTo(15);
  }

  @Test
  void guardedWithRefitsAndRebalancingEqualsGroupedEvaluation() throws Exception {
    Report report =
        analysed(
                results(
                    experiment(
                        "-x 4 -group subject -covariance -rebalance",
                        List.of(Sets.SAMPLE),
                        new J48(),
                        new NaiveBayes())),
                TEST + " -method guarded")
            .reports()
            .get("synthetic-sample");
    assertSame(
        report.analyses().get(0),
        GroupedEvaluation.groupedBy("subject")
            .with(report.settings())
            .withReference(new J48())
            .evaluate(new NaiveBayes(), Sets.read(Sets.SAMPLE), Splitter.folds(4, 1).rebalanced())
            .comparison()
            .orElseThrow());
    assertThat(report.summary().toString()).contains("6 more fits");
    assertThat(analysed(stored(), TEST + " -method guarded").toString()).contains("1.25");
  }

  @Test
  void aFormatTwoExperimentKeepsItsSwitches() {
    Experiment saved = Experiments.load(STORED.resolve("experiment-format-2.exp"));
    Experiments.configure(saved, new Flags(Experiments.FLAGS, List.of("-runs", "2")));
    assertThat(Experiments.producer(saved).getOptions()).contains("-rebalance", "-covariance");
  }

  @Test
  void storedScoresGiveEachDataSetsAucWithoutATest() throws Exception {
    Path screening = Project.file("examples/screening.arff");
    Instances results =
        results(
            experiment(
                "-x 3 -group subject -scores", List.of(Sets.SAMPLE, screening), new NaiveBayes()));
    Batch batch = analysed(results, "-metric auc -positive ill;run");
    assertThat(batch.reports().get("synthetic-screening").results().get(0).interval().lower())
        .isCloseTo(
            new GroupedEvaluation()
                .evaluate(new NaiveBayes(), Sets.read(screening), Splitter.folds(3, 1))
                .assessment()
                .interval(Metric.auc("ill"))
                .lower(),
            within(1e-12));
    assertThat(Format.values())
        .allSatisfy(format -> assertThat(format.render(batch)).contains("auc", "NaiveBayes"));
    assertThatThrownBy(() -> analysed(results, "-metric auc -positive ill"))
        .hasMessageContaining("'synthetic-sample' has no class");
    assertThatThrownBy(() -> analysed(stored(), "-metric macro-auc"))
        .hasMessageContaining("Store scores");
  }

  @Test
  void dataSetsOfOneNameGoByTheirFolders() throws Exception {
    List<Path> files =
        List.of(
            folder.resolve("a/data.csv"),
            folder.resolve("b/data.csv"),
            folder.resolve("b/other.csv"));
    for (Path file : files) {
      Files.createDirectories(file.getParent());
      Files.copy(Project.file("examples/sample.csv"), file);
    }
    Instances results =
        results(ReadingExperiment.of(experiment("-group subject -x 2", files, new ZeroR())));
    assertThat(Collections.list(results.attribute("Key_Dataset").enumerateValues()))
        .containsExactly("a/data.csv: data", "b/data.csv: data", "other");
  }
}
