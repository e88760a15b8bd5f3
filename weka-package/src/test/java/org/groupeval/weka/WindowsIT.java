package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.groupeval.Goal;
import org.groupeval.Hypothesis;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.trees.J48;
import weka.core.Instances;

/** The real Explorer, Workbench and Experimenter, with the installed zip. */
class WindowsIT {
  @ParameterizedTest
  @CsvSource({"current, whole, 1366", "current, workbench, 1366", "3.8.6, explorer, 1100"})
  void theTickBoxAndTheButtonGiveGroupedEvaluationsNumbers(String version, String mode, int width)
      throws Exception {
    Path folder = Sets.screenshots(mode);
    Instances data = Sets.marked();
    Instances test = Sets.subjects(data, subject -> subject >= 10);
    Files.writeString(folder.resolve("test.arff"), test.toString());
    Installed weka = Installed.weka(version);
    Files.copy(
        Project.file("weka-package/src/test/resources/dialog-format-1.properties"),
        weka.home().resolve("groupEval-dialog.properties"),
        java.nio.file.StandardCopyOption.REPLACE_EXISTING);
    weka.onScreen(width, folder, ExplorerScript.class.getName(), mode, Sets.SAMPLE.toString())
        .succeeded();
    Function<String, String> shown =
        name -> Run.unwrapped(Project.read(folder.resolve(name + ".txt")));

    assertThat(shown.apply("folds"))
        .contains(
            "1,754 rows in 30 groups (subject)",
            "30 of the 30 groups had rows in both",
            "Grouped... button");
    // The dialog's own command line repeats its report.
    Files.writeString(folder.resolve("DATA.arff"), data.toString());
    String command =
        Project.read(folder.resolve("button.txt"))
            .lines()
            .filter(line -> line.startsWith("java weka.Run"))
            .findFirst()
            .orElseThrow();
    String repeated =
        weka.run(folder, command.substring("java weka.Run ".length()).replace('\'', '"'))
            .succeeded();
    assertThat(shown.apply("button"))
        .contains(
            "Confusion Matrix",
            Run.unwrapped(repeated.substring(repeated.indexOf("Group-aware comparison"))));
    if (mode.equals("whole")) {
      theResultWindowAgrees(folder, data, shown);
      theKeptModelsAgree(folder, data, test, shown);
    }
  }

  private static void theResultWindowAgrees(
      Path folder, Instances data, Function<String, String> shown) {
    GroupedResult direct =
        new GroupedEvaluation()
            .withReference(Sets.forest(100))
            .evaluate(Sets.forest(10), data, Splitter.folds(10, 1));
    Hypothesis claim = Hypothesis.noninferior(Metric.macroF1(), 0.04);
    assertThat(shown.apply("button"))
        .contains(Run.unwrapped(direct.report().test(claim).build().toString()));
    Plan plan = direct.comparison().orElseThrow().plan(Goal.toShow(claim).withPower(0.9));
    assertThat(shown.apply("plan"))
        .contains(String.join(" ", plan.paragraphs()), plan.warnings().get(0).message());
    assertThat(shown.apply("other-level"))
        .contains(
            Sets.ends(
                direct
                    .comparison()
                    .orElseThrow()
                    .with(Settings.withDefaults().withLevel(0.9))
                    .interval(Metric.macroF1())))
        .doesNotContain("first look");
    assertThat(shown.apply("other-metric"))
        .contains(
            direct.comparison().orElseThrow().noninferior(Metric.kappa(), 0.04).message(),
            "first look");
    assertThat(folder.resolve("predictions.csv"))
        .content()
        .startsWith("subject,fold,truth,predicted,score_")
        .hasLineCount(1755);
  }

  private static void theKeptModelsAgree(
      Path folder, Instances data, Instances test, Function<String, String> shown)
      throws Exception {
    J48 tree = new J48();
    tree.buildClassifier(GroupedRows.of(data, "", "").features());
    assertThat(shown.apply("tree"))
        .contains(Run.unwrapped(tree.toString()), "Predictions on test data", "(s30)");
    assertThat(SavedModel.read(folder.resolve("all.model")).model()).hasToString(tree.toString());
    assertThat(shown.apply("confirmed"))
        .contains(
            new GroupedEvaluation()
                .with(Settings.withDefaults().with(Method.GUARDED))
                .evaluate(new J48(), data, Splitter.folds(3, 1))
                .assessment()
                .beats(Metric.macroF1(), 0.7)
                .message());
    GroupedResult supplied =
        new GroupedEvaluation()
            .evaluate(new J48(), Sets.subjects(data, subject -> subject < 10), test);
    assertThat(shown.apply("supplied"))
        .contains(
            Sets.ends(supplied.assessment().interval(Metric.macroF1())),
            "A supplied test set of other groups is sound");
    assertThat(shown.apply("button-supplied"))
        .contains(Sets.ends(supplied.assessment().interval(Metric.auc("run"))));
    assertThat(shown.apply("frozen"))
        .contains(
            Sets.ends(supplied.assessment().interval(Metric.accuracy())),
            "20 of the 20 test groups also had rows in training");
    assertThat(shown.apply("training")).contains("seem to be the same rows");
    assertThat(shown.apply("split")).contains("All 30 declared groups are among the test rows");
    assertThat(List.of(shown.apply("remembered"), shown.apply("stopped")))
        .containsExactly("70%", "results: 0");
    assertThat(folder.resolve("exported.html"))
        .content()
        .contains("Hong, Lim and Bae", "data:image/png");
    assertThat(folder.resolve("saved.svg")).content().contains("<svg");
  }

  @Test
  void studiesInTheExplorerGiveTheLibrarysNumbers() throws Exception {
    Path folder = Sets.screenshots("studies");
    Installed weka = Installed.weka();
    Files.deleteIfExists(weka.home().resolve("groupEval-dialog.properties"));
    weka.onScreen(folder, StudyScript.class.getName(), Project.file("examples").toString())
        .succeeded();
    org.groupeval.Assessment clinic =
        GroupedEvaluation.groupedBy("patient")
            .withSubgroups("device")
            .evaluate(
                new weka.classifiers.bayes.NaiveBayes(),
                Sets.read(Project.file("examples/clinic.arff")),
                Splitter.folds(10, 1))
            .assessment();
    String worst =
        clinic.report().metrics(Metric.accuracy()).perGroup().build().perGroup().get(0).id();
    assertThat(folder.resolve("subgroups.txt"))
        .content()
        .contains(
            Sets.ends(clinic.subgroup("device", "phone").interval(Metric.accuracy())),
            "in every subgroup");
    assertThat(folder.resolve("sorted.txt")).hasContent(worst + " p01");
    assertThat(folder.resolve("groups.csv"))
        .content()
        .startsWith("group,rows,accuracy\n" + worst)
        .hasLineCount(81);
    assertThat(folder.resolve("decided.txt"))
        .content()
        .contains(
            Sets.ends(
                clinic
                    .with(
                        Settings.withDefaults()
                            .with(org.groupeval.Decision.MEAN)
                            .withThreshold("ill", 0.3))
                    .interval(Metric.accuracy())),
            "first look");
    assertThat(folder.resolve("rmse.txt"))
        .content()
        .contains(
            Sets.ends(
                GroupedEvaluation.groupedBy("patient")
                    .evaluate(
                        new weka.classifiers.trees.REPTree(),
                        Sets.read(Project.file("examples/severity.csv")),
                        Splitter.folds(10, 1))
                    .assessment()
                    .interval(Metric.rmse())));
    assertThat(folder.resolve("output.txt")).content().contains("Correlation coefficient");
  }

  @Test
  void setupRunAndAnalyse() throws Exception {
    Path folder = Sets.screenshots("experimenter");
    Installed weka = Installed.weka();
    for (String name : List.of("sample.arff", "screening.arff")) {
      Files.copy(Project.file("examples/" + name), folder.resolve(name));
    }
    weka.onScreen(folder, ExperimenterScript.class.getName(), "sample.arff", "screening.arff")
        .succeeded();
    assertThat(folder.resolve("analysis.txt"))
        .hasContent(Run.shell(folder, "bin/demo experiment").succeeded())
        .content()
        .contains("synthetic-sample", "synthetic-screening", "2 runs");
    assertThat(folder.resolve("scores.txt"))
        .content()
        .contains("auc (run)", "auc (ill)", "Its interval");
    assertThat(folder.resolve("producers.txt")).content().contains("GroupedResultProducer");
    assertThat(folder.resolve("analysis.txt"))
        .hasContent(
            weka.run(
                    folder,
                    "org.groupeval.weka.GroupedTester -results results.arff -metric macro-f1"
                        + " -margin 0.04")
                .succeeded());
    assertThat(folder.resolve("analysis.tex")).content().contains("\\begin{tabular}");
  }
}
