package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.functions.LinearRegression;
import weka.classifiers.trees.REPTree;
import weka.core.Instances;

class RegressionTest {
  @TempDir Path folder;

  private static Instances severity() {
    return DataFile.read(Project.file("examples/severity.csv"), "patient", "", "", null);
  }

  @Test
  void estimatesAreWekasOwn() throws Exception {
    GroupedResult result =
        new GroupedEvaluation()
            .withReference(new LinearRegression())
            .withSubgroups("sex")
            .with(Settings.withDefaults().with(Method.GUARDED))
            .evaluate(new REPTree(), severity(), Splitter.folds(4, 1));
    assertThat(
            Stream.of(Metric.rmse(), Metric.mae(), Metric.correlation())
                .mapToDouble(metric -> result.assessment().interval(metric).estimate())
                .toArray())
        .containsExactly(
            new double[] {
              result.evaluation().rootMeanSquaredError(),
              result.evaluation().meanAbsoluteError(),
              result.evaluation().correlationCoefficient()
            },
            within(1e-9));
    assertThat(Run.unwrapped(result.toString()))
        .contains("Correlation coefficient", "6 more fits", "Subgroups by sex");
    assertThat(Sets.alarms(result.assessment().warnings())).isEmpty();
  }

  @Test
  void theSummedBrierScoreIsWekasRmseSquaredTimesTheClasses() throws Exception {
    GroupedResult result =
        new GroupedEvaluation()
            .evaluate(new weka.classifiers.bayes.NaiveBayes(), Sets.marked(), Splitter.folds(3, 1));
    assertThat(result.assessment().interval(Metric.brier()).estimate())
        .isCloseTo(3 * Math.pow(result.evaluation().rootMeanSquaredError(), 2), within(1e-9));
  }

  @Test
  void aSavedModelKnowsItsGroups() {
    String data = Project.file("examples/severity.csv").toString();
    String model = folder.resolve("a.model").toString();
    assertThat(
            EvaluationCommand.run(
                List.of(
                    "-t",
                    data,
                    "-group",
                    "patient",
                    "-x",
                    "3",
                    "-d",
                    model,
                    "-predictions",
                    folder.resolve("p.csv").toString(),
                    "-W",
                    "weka.classifiers.meta.GroupedSelection",
                    "--",
                    "-B",
                    "weka.classifiers.rules.ZeroR",
                    "-B",
                    LinearRegression.class.getName())))
        .contains("chose LinearRegression");
    assertThat(folder.resolve("p.csv")).content().startsWith("patient,fold,truth,predicted\n");
    assertThat(
            Run.unwrapped(
                EvaluationCommand.run(
                    List.of(
                        "-l", model, "-T", data, "-group", "patient", "-metric", "bias", "-margin",
                        "3"))))
        .contains("within 3 of 0", "40 of the 40 test groups");
  }

  @Test
  void theOrderOfAFilesRowsIsNotAnOrderOfClasses() {
    Function<String, String> run =
        file ->
            Run.unwrapped(
                EvaluationCommand.run(
                    List.of(
                        "-t",
                        Project.file(file).toString(),
                        "-group",
                        "subject",
                        "-x",
                        "2",
                        "-metric",
                        "linear-kappa",
                        "-W",
                        "weka.classifiers.trees.J48")));
    assertThat(run.apply("examples/sample.arff")).contains("in the order rest, walk, run");
    assertThatThrownBy(() -> run.apply("examples/sample.csv"))
        .hasMessageContaining("never guessed");
  }

  @Test
  void parkinsonsCorrelationIsAlmostNothingOnNewSubjects() throws Exception {
    Instances data =
        DataFile.read(Project.shared("data/parkinsons.csv"), "subject#", "", "total_UPDRS", null);
    data.deleteAttributeAt(data.attribute("motor_UPDRS").index());
    GroupedResult result =
        new GroupedEvaluation().evaluate(new REPTree(), data, Splitter.folds(10, 1));
    assertThat(result.assessment().interval(Metric.correlation()).lower()).isNegative();
    assertThat(result.assessment().interval(Metric.correlation()).upper()).isLessThan(0.6);
    assertThat(Sets.alarms(result.assessment().warnings())).isEmpty();
  }

  @Test
  void wholeNumbersTakenForClassesPointToTheFlag() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("grades.csv"),
            IntStream.range(0, 60)
                .mapToObj(i -> "p" + i % 12 + "," + i % 7 + "," + i % 5 + "\n")
                .collect(Collectors.joining("", "patient,x,grade\n", "")));
    List<String> words =
        List.of("-t", file.toString(), "-group", "patient", "-W", LinearRegression.class.getName());
    assertThatThrownBy(() -> EvaluationCommand.run(words)).hasMessageContaining("add -numeric");
    assertThat(EvaluationCommand.run(Stream.concat(Stream.of("-numeric"), words.stream()).toList()))
        .contains("rmse");
  }
}
