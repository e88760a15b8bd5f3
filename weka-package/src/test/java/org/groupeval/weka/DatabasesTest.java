package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Project;
import org.groupeval.weka.internal.experiments.Experiments;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.results.RowChecksums;
import org.groupeval.weka.internal.results.SkippedFolds;
import org.groupeval.weka.internal.results.StoredResults;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.experiment.DatabaseResultListener;

/** Results that are kept, and met again by a later run. */
class DatabasesTest {
  private static final String BAYES = "weka.classifiers.bayes.NaiveBayes";

  @TempDir Path folder;

  private String url() {
    return "jdbc:sqlite:" + folder.resolve("results.db");
  }

  private static List<String> words(Path data, Object results, String... classifiers) {
    List<String> words =
        new ArrayList<>(List.of("-t", data.toString(), "-results", results.toString()));
    words.addAll(List.of("-group", "subject", "-x", "2"));
    Stream.of(classifiers).forEach(classifier -> words.addAll(List.of("-W", classifier)));
    return words;
  }

  private void run(String results, String classifier) {
    GroupedExperiment.execute(words(Sets.SAMPLE, results, BAYES, classifier));
  }

  private String costs(int dear) throws Exception {
    Path file =
        Files.writeString(folder.resolve("c.cost"), "3 3\n0 " + dear + " 1\n1 0 1\n1 1 0\n");
    return "weka.classifiers.meta.CostSensitiveClassifier -C \""
        + file.toString().replace('\\', '/')
        + "\" -W "
        + BAYES;
  }

  @Test
  void anEditedCostFileDoesNotKeepItsOldResults() throws Exception {
    run(url(), costs(1));
    run(url(), costs(1));
    String edited = costs(10);
    assertThatThrownBy(() -> run(url(), edited)).hasMessageContaining("its costs, has changed");
  }

  @Test
  void aClassifierWithAFileIsStillPairedAndItsCostsOrderIsGiven() throws Exception {
    String file = folder.resolve("results.arff").toString();
    run(file, costs(10));
    StoredResults results = new StoredResults(ResultSources.load(file, null));
    String dataset = results.datasets().get(0);
    results.requirePaired(dataset, results.schemes().get(1), BAYES);
    assertThat(
            org.groupeval.Assessment.of(results.counts(dataset, results.schemes().get(1)))
                .warnings()
                .toString())
        .contains("cost matrix");
  }

  @Test
  void aDatabaseThatIgnoresLetterCaseDropsNoClassifier() throws Exception {
    String without =
        "weka.classifiers.meta.FilteredClassifier -F"
            + " \"weka.filters.unsupervised.attribute.RemoveByName -E %s\" -W "
            + BAYES;
    run(url(), without.formatted("x1"));
    // As MySQL compares text.
    try (Connection connection = DriverManager.getConnection(url());
        Statement sql = connection.createStatement()) {
      String create;
      try (ResultSet table =
          sql.executeQuery("SELECT sql FROM sqlite_master WHERE name = 'Results0'")) {
        create = table.getString(1);
      }
      sql.execute("ALTER TABLE Results0 RENAME TO old");
      sql.execute(create.replaceFirst("Key_Scheme_options \\w+", "$0 COLLATE NOCASE"));
      sql.execute("INSERT INTO Results0 SELECT * FROM old");
    }
    run(url(), without.formatted("x1"));
    assertThatThrownBy(() -> run(url(), without.formatted("X1")))
        .hasMessageContaining("ignores letter case");
  }

  @Test
  void mySqlIsToldToShowOneDatabase() {
    for (String typed : List.of("jdbc:mysql://localhost/a", "jdbc:mysql://localhost/a?user=me")) {
      String used = ((DatabaseResultListener) Experiments.listener(typed)).getDatabaseURL();
      assertThat(used)
          .startsWith(typed)
          .endsWith("nullDatabaseMeansCurrent=true")
          .containsOnlyOnce("?");
      assertThat(ResultSources.url(used)).isEqualTo(used);
    }
  }

  @Test
  void aMistypedDatabaseIsNotMade() {
    assertThatThrownBy(() -> ResultSources.load(url(), null))
        .hasMessageContaining("There is no file");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void resultsThatAnotherProgramSavedAreExplained() throws Exception {
    Path file = folder.resolve("results.csv");
    run(file.toString(), "weka.classifiers.trees.J48");
    List<String> lines = Files.readAllLines(file);
    Files.write(
        file, lines.stream().map(line -> (line.startsWith("Key_") ? "," : "0,") + line).toList());
    assertThatThrownBy(() -> ResultSources.load(file.toString(), null))
        .hasMessageContaining("saved again by a spreadsheet or pandas");
  }

  @Test
  void noSpellingOfADataSetsPathLetsItBeOverwritten() throws Exception {
    Path data = Files.copy(Sets.SAMPLE, folder.resolve("own.arff"));
    Files.createDirectory(folder.resolve("sub"));
    for (Path results :
        List.of(
            folder.resolve("./own.arff"),
            folder.resolve("sub/../own.arff"),
            Files.createLink(folder.resolve("link.arff"), data))) {
      List<String> words = words(data, results, BAYES);
      assertThatThrownBy(() -> GroupedExperiment.execute(words)).hasMessageContaining("overwrite");
    }
    assertThat(data).hasSameBinaryContentAs(Sets.SAMPLE);
  }

  @Test
  void aReportDoesNotOverwriteTheModelThatItIsAbout() {
    String model = folder.resolve("a.model").toString();
    String data = Sets.SAMPLE.toString();
    EvaluationCommand.run(
        List.of("-t", data, "-group", "subject", "-x", "2", "-d", model, "-W", BAYES));
    for (String output : List.of("-output", "-predictions")) {
      List<String> words = List.of("-l", model, "-T", data, "-group", "subject", output, model);
      assertThatThrownBy(() -> EvaluationCommand.run(words)).hasMessageContaining("overwrite");
    }
  }

  @Test
  void aFailureNamesItsDataSet() throws Exception {
    assertThatThrownBy(
            () -> run(folder.resolve("r.arff").toString(), "weka.classifiers.functions.SGD"))
        .hasMessageContainingAll("of 'synthetic-sample'", "MultiClassClassifier");
    Path file =
        Files.writeString(folder.resolve("trail.csv"), "subject,x,y,note\na,1,p,\nb,2,q,\n");
    List<String> words = words(file, folder.resolve("r.arff"), BAYES);
    assertThatThrownBy(() -> GroupedExperiment.execute(words))
        .hasMessageContainingAll("trail.csv", "put it last");
  }

  @Test
  void aFileThatTrainingWritesDoesNotStopARerun() throws Exception {
    Path notes =
        Files.writeString(
            folder.resolve("notes.arff"),
            Sets.arff(
                    "@attribute subject numeric\n"
                        + "@attribute note string\n"
                        + "@attribute y {a,b}\n"
                        + "@data\n"
                        + IntStream.range(0, 30)
                            .mapToObj(i -> i / 3 + ",'w" + i + "'," + "ab".charAt(i % 2))
                            .collect(Collectors.joining("\n")))
                .toString());
    String scheme =
        "weka.classifiers.meta.FilteredClassifier -F"
            + " \"weka.filters.unsupervised.attribute.StringToWordVector -dictionary \\\""
            + folder.resolve("words.txt").toString().replace('\\', '/')
            + "\\\"\" -W "
            + BAYES;
    List<String> words = words(notes, url(), scheme);
    GroupedExperiment.execute(words);
    assertThat(folder.resolve("words.txt")).exists();
    assertThat(GroupedExperiment.execute(words)).contains("The results are in");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"kind numeric|kind {0,1}", "word|text", "{ill,well}|{well,ill}"})
  void aCorrectionThatKeepsWekasNumbersIsStillAChange(String before, String after)
      throws Exception {
    Function<String, String> data =
        labels ->
            "@relation r\n"
                + "@attribute subject numeric\n"
                + "@attribute kind numeric\n"
                + "@attribute note string\n"
                + "@attribute y {"
                + labels
                + "}\n@data\n"
                + IntStream.range(0, 30)
                    .mapToObj(
                        i ->
                            i / 3
                                + ","
                                + i % 2
                                + ",word"
                                + i
                                + ","
                                + labels.split(",", -1)[i % 2]
                                + "\n")
                    .collect(Collectors.joining());
    Path file = Files.writeString(folder.resolve("data.arff"), data.apply("ill,well"));
    List<String> words = words(file, url(), "weka.classifiers.rules.ZeroR");
    GroupedExperiment.execute(words);
    GroupedExperiment.execute(words);
    Files.writeString(
        file,
        before.startsWith("{")
            ? data.apply("well,ill")
            : data.apply("ill,well").replace(before, after));
    assertThatThrownBy(() -> GroupedExperiment.execute(words)).hasMessageContaining("other rows");
  }

  @Test
  void eachVersionOfTheChecksumsIsRead() {
    RowChecksums first = RowChecksums.parse("rows-3464f216-9a973218");
    RowChecksums second = RowChecksums.parse("rows-3464f216-9a973218-text-1f-files-2e");
    assertThat(first).isEqualTo(new RowChecksums("rows-3464f216-9a973218", "", ""));
    assertThat(second).isEqualTo(new RowChecksums(first.numbers(), "1f", "2e"));
    assertThatCode(() -> SkippedFolds.requireUnchanged("a", first, second))
        .doesNotThrowAnyException();
  }

  @Test
  void dataSetsNamedLikeNumbersStayApartInCsvResults() throws Exception {
    List<String> words = new ArrayList<>(List.of("-group", "subject", "-x", "2", "-W", BAYES));
    for (String name : List.of("1.1.csv", "1.10.csv")) {
      words.addAll(
          List.of(
              "-t",
              Files.copy(Project.file("examples/sample.csv"), folder.resolve(name)).toString()));
    }
    String results = folder.resolve("results.csv").toString();
    words.addAll(List.of("-results", results));
    GroupedExperiment.execute(words);
    assertThat(new StoredResults(ResultSources.load(results, null)).datasets())
        .containsExactly("1.1", "1.10");
  }
}
