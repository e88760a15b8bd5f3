package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.testing.Docs;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.GroupedRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;

/** The built zip in a stock Weka, from the command line. */
class InstalledPackageIT {
  private static final String EVALUATE = "org.groupeval.weka.GroupedEvaluation ";
  private static final String FOREST = "weka.classifiers.trees.RandomForest";

  @TempDir Path folder;

  @Test
  void tenTreesAgainstAHundredOnHar() throws Exception {
    Path har = Project.shared("data/har.csv");
    JsonNode json =
        new ObjectMapper()
            .readTree(
                Installed.weka()
                    .run(
                        folder,
                        EVALUATE
                            + "-t "
                            + har
                            + " -group subject -split-percentage 20 -format json -metric macro-f1"
                            + " -margin 0.04 -reference \""
                            + FOREST
                            + " -I 100\" -W "
                            + FOREST
                            + " -- -I 10")
                    .succeeded());
    // Here Weka's own loader reads the file, and Weka's own evaluation gives the scores.
    GroupedResult direct =
        GroupedEvaluation.groupedBy("subject")
            .withReference(Sets.forest(100))
            .evaluate(Sets.forest(10), Sets.read(har), Splitter.holdout(0.2, 1));
    assertThat(json.get("groups").asInt()).isEqualTo(24);
    assertThat(json.at("/results/0/estimate").asDouble())
        .isCloseTo(
            direct.evaluation().unweightedMacroFmeasure()
                - direct.referenceEvaluation().orElseThrow().unweightedMacroFmeasure(),
            within(1e-12));
    assertThat(json.at("/results/0/test/pValue").asDouble())
        .isEqualTo(direct.comparison().orElseThrow().noninferior(Metric.macroF1(), 0.04).pValue());
  }

  @Test
  void withNoMarkWekasOutputIsUnchanged() throws Exception {
    String line = "weka.classifiers.trees.J48 -t " + Sets.QUOTED_SAMPLE;
    UnaryOperator<String> timeless = text -> text.replaceAll("Time taken.*", "");
    assertThat(timeless.apply(Installed.weka().run(folder, line).succeeded()))
        .contains("Confusion Matrix")
        .isEqualTo(timeless.apply(Installed.bare("current").run(folder, line).succeeded()));
  }

  @Test
  void modelsSavedWithThePackageLoadWithoutIt() throws Exception {
    Files.writeString(folder.resolve("marked.arff"), Sets.marked().toString());
    for (String scheme :
        List.of(
            FOREST + " -t marked.arff -no-cv -d model -I 5 -O -store-out-of-bag-predictions",
            "weka.classifiers.meta.HideGroup -t marked.arff -no-cv -d model")) {
      assertThat(Installed.weka().run(folder, scheme).succeeded())
          .contains("Group-aware evaluation");
      assertThat(
              new String(Files.readAllBytes(folder.resolve("model")), StandardCharsets.ISO_8859_1))
          .doesNotContain("org.groupeval", "HideGroup");
      assertThat(
              Installed.bare("current")
                  .run(
                      folder,
                      scheme.split(" ")[0].replace("HideGroup", "FilteredClassifier")
                          + " -l model -T marked.arff")
                  .succeeded())
          .contains("Correctly Classified");
    }
  }

  @Test
  void stockExperimentsRunWhereverTheyWereSaved() throws Exception {
    for (List<Installed> wekas :
        List.of(
            List.of(Installed.bare("current"), Installed.weka()),
            List.of(Installed.weka(), Installed.bare("current")))) {
      Files.deleteIfExists(folder.resolve("out.arff"));
      wekas
          .get(0)
          .java(
              folder,
              Utils.splitOptions(
                  "weka.experiment.Experiment -s stock.exp -L 1 -U 1 -T "
                      + Sets.QUOTED_SAMPLE
                      + " -D \"weka.experiment.InstancesResultListener -O out.arff\" -P"
                      + " weka.experiment.CrossValidationResultProducer -- -X 3 -W"
                      + " weka.experiment.ClassifierSplitEvaluator -- -W"
                      + " weka.classifiers.trees.J48"))
          .succeeded();
      wekas.get(1).java(folder, "weka.experiment.Experiment", "-l", "stock.exp", "-r").succeeded();
      assertThat(Sets.read(folder.resolve("out.arff"))).hasSize(3);
    }
  }

  @Test
  void badInputExitsWithTwo() throws Exception {
    Run run =
        Installed.weka()
            .run(
                folder,
                EVALUATE
                    + "-t "
                    + Sets.QUOTED_SAMPLE
                    + " -group subjct -W weka.classifiers.trees.J48");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("The nearest is 'subject'").doesNotContain("\tat ");
  }

  @Test
  void twoEnginesOnLoopbackGiveTheLocalResults() throws Exception {
    Installed weka = Installed.weka();
    String experiment =
        "org.groupeval.weka.GroupedExperiment -group subject -x 3 -runs 2 -t "
            + Sets.QUOTED_SAMPLE
            + " -W weka.classifiers.trees.J48 -W weka.classifiers.bayes.NaiveBayes -results ";
    String database = "jdbc:sqlite:" + folder.resolve("results.db") + "?busy_timeout=60000";
    // An engine registers under the machine's name, which this file maps to loopback.
    Path hosts =
        Files.writeString(
            folder.resolve("hosts"),
            "127.0.0.1 localhost " + java.net.InetAddress.getLocalHost().getHostName() + "\n");
    List<Process> engines = new ArrayList<>();
    StringBuilder named = new StringBuilder();
    try {
      for (int i = 0; i < 2; i++) {
        int port;
        try (var probe =
            new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
          port = probe.getLocalPort();
        }
        Path log = folder.resolve("engine" + i);
        ProcessBuilder engine =
            new ProcessBuilder(
                    weka.command(
                        "-Djdk.net.hosts.file=" + hosts,
                        "-Djava.rmi.server.hostname=127.0.0.1",
                        "weka.experiment.RemoteEngine",
                        "-p",
                        Integer.toString(port)))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        engine.environment().put("WEKA_HOME", weka.home().toString());
        engines.add(engine.start());
        for (int tries = 0;
            tries < 600 && !Project.read(log).contains("bound in RMI registry");
            tries++) {
          Thread.sleep(100);
        }
        named.append(" -host 127.0.0.1:").append(port);
      }
      weka.run(folder, experiment + database + named).succeeded();
    } finally {
      engines.forEach(Process::destroyForcibly);
    }
    assertThat(
            List.of(
                Project.read(folder.resolve("engine0")), Project.read(folder.resolve("engine1"))))
        .allMatch(log -> log.contains("Postprocessing"));
    weka.run(folder, experiment + "local.arff").succeeded();
    String analyse =
        "org.groupeval.weka.GroupedTester -metric accuracy -margin 0.02 -format json -results ";
    assertThat(weka.run(folder, analyse + database).succeeded())
        .contains("\"groups\": 30")
        .isEqualTo(weka.run(folder, analyse + "local.arff").succeeded());
  }

  @Test
  void idsOfAnyKindSurviveArffCsvAndSqlite() throws Exception {
    List<String> ids =
        List.of(
            "O'Neil",
            "a,b",
            "\"q\"",
            "back\\slash",
            "new\nline",
            "50%",
            "'); DROP TABLE x;--",
            "\u00e9\u4e2d");
    ArrayList<Attribute> attributes =
        new ArrayList<>(
            List.of(
                new Attribute("it's", (List<String>) null),
                new Attribute("x"),
                new Attribute("y", List.of("don't", "do"))));
    Instances data = new Instances("o'clock", attributes, 0);
    IntStream.range(0, 80)
        .forEach(
            i ->
                data.add(
                    new DenseInstance(
                        1,
                        new double[] {
                          data.attribute(0).addStringValue(ids.get(i / 10)),
                          i % 2 + (i * i % 7) / 4.0,
                          i % 2
                        })));
    Files.writeString(folder.resolve("odd.arff"), data.toString());
    Set<String> analyses = new HashSet<>();
    for (String results : List.of("r.arff", "r.csv", "jdbc:sqlite:r.db")) {
      Installed.weka()
          .run(
              folder,
              "org.groupeval.weka.GroupedExperiment -t odd.arff -group it's -x 4 -W"
                  + " weka.classifiers.trees.J48 -W weka.classifiers.rules.OneR -results "
                  + results)
          .succeeded();
      JsonNode json =
          new ObjectMapper()
              .readTree(
                  Installed.weka()
                      .run(
                          folder,
                          "org.groupeval.weka.GroupedTester -metric accuracy -margin 0.1 -format"
                              + " json -results "
                              + results)
                      .succeeded());
      assertThat(json.at("/datasets/0/groups").asInt()).isEqualTo(ids.size());
      analyses.add(json.at("/datasets/0/results").toString());
    }
    assertThat(analyses).hasSize(1);
  }

  @Test
  void aDatabaseDoesNotPassOffOldResultsForChangedData() throws Exception {
    Instances data = Sets.marked();
    Path file = Files.writeString(folder.resolve("data.arff"), data.toString());
    String run =
        "org.groupeval.weka.GroupedExperiment -t data.arff -split-percentage 50 -W"
            + " weka.classifiers.rules.OneR -results ";
    Installed.weka().run(folder, run + "jdbc:sqlite:r.db").succeeded();
    Installed.weka().run(folder, run + "jdbc:sqlite:r.db").succeeded();
    // One row of each side of the holdout, in turn.
    Splitter.Split split =
        GroupedRows.of(data, "", "").known().splits(Splitter.holdout(0.5, 1)).get(0);
    for (int row : new int[] {split.train()[0], split.test()[0]}) {
      Instances changed = new Instances(data);
      changed.instance(row).setValue(1, 99);
      Files.writeString(file, changed.toString());
      Run again = Installed.weka().run(folder, run + "jdbc:sqlite:r.db");
      assertThat(again.exit()).isEqualTo(2);
      assertThat(again.err()).contains("from other rows than it has now");
    }
    assertThat(Installed.weka().run(folder, run + "jdbc:absent:r.db").err())
        .contains("driver is on Weka's class path");
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/weka-command-line.md", "docs/experimenter.md"})
  void theExamplesInTheDocsRun(String page) {
    assertThat(Docs.run(page, folder)).isPositive();
  }

  @Test
  void theJavaExampleRuns() throws IOException {
    Run.shell(folder, "true").succeeded();
    Path home = Installed.weka().home().resolve("packages/groupEval");
    assertThat(
            Docs.runJava(
                "docs/weka-command-line.md",
                folder,
                String.join(
                    File.pathSeparator,
                    home + "/*",
                    home + "/lib/*",
                    Project.file("weka-package/target/weka") + "/*")))
        .contains("noninferior");
  }

  @Test
  void thePageOnNumbersRuns() throws IOException {
    Files.createSymbolicLink(
        folder.resolve("parkinsons.csv"), Project.shared("data/parkinsons.csv"));
    assertThat(Docs.run("docs/numbers.md", folder)).isPositive();
  }

  @Test
  void theWayWithOnlyJavaRunsInAFolderWithASpace() throws IOException {
    Path spaced = Files.createDirectory(folder.resolve("my files"));
    for (String module : List.of("cli", "weka-package", "tribuo-module")) {
      Files.createSymbolicLink(spaced.resolve(module), Project.file(module));
    }
    Docs.requireQuoted(
        "docs/windows.md",
        Run.shell(
                spaced,
                "export WEKA_HOME=\"$PWD/weka home\"\n"
                    + String.join("\n", Project.blocks("docs/windows.md", "sh"))
                        .replace(";", File.pathSeparator))
            .succeeded());
  }

  @Test
  void theTutorialRuns() throws IOException {
    Files.createSymbolicLink(folder.resolve("har.csv"), Project.shared("data/har.csv"));
    assertThat(Docs.run("docs/tutorial.md", folder)).isPositive();
    assertThat(folder.resolve("superiority/power.png")).isNotEmptyFile();
  }

  @Test
  void theCommandLineGetsTheSameNumbersFromThePredictionsFile() throws Exception {
    Instances data = Sets.marked();
    IntStream.range(0, data.size()).forEach(row -> data.instance(row).setWeight(1 + row % 3));
    data.instance(0).setClassMissing();
    Files.writeString(folder.resolve("data.arff"), data.toString());
    JsonNode weka =
        new ObjectMapper()
            .readTree(
                Installed.weka()
                    .run(
                        folder,
                        EVALUATE
                            + "-t data.arff -x 3 -predictions p.csv -format json -metric kappa,auc"
                            + " -positive run -reference weka.classifiers.trees.J48 -W"
                            + " weka.classifiers.bayes.NaiveBayes")
                    .succeeded());
    JsonNode ours =
        new ObjectMapper()
            .readTree(
                Run.shell(
                        folder,
                        "bin/groupeval compare p.csv --group subject --truth truth --predicted"
                            + " predicted --reference reference --score score_run --reference-score"
                            + " reference_score_run --weight weight --metric kappa,auc --positive"
                            + " run --format json")
                    .succeeded());
    for (String key : List.of("estimate", "lower", "upper", "rowsLeftOut")) {
      assertThat(ours.findValues(key)).isNotEmpty().isEqualTo(weka.findValues(key));
    }
  }

  @Test
  void markGroupsDefaultWarnsOfALikelierAttribute() throws Exception {
    Files.writeString(
        folder.resolve("ids.arff"),
        "@relation r\n@attribute row numeric\n@attribute user {a}\n@data\n1,a\n");
    String mark = "weka.filters.unsupervised.attribute.MarkGroup -i ";
    assertThat(Run.unwrapped(Installed.weka().run(folder, mark + "ids.arff").err()))
        .contains("'user' looks more like");
    assertThat(Installed.weka().run(folder, mark + Sets.QUOTED_SAMPLE).err())
        .doesNotContain("MarkGroup");
  }
}
