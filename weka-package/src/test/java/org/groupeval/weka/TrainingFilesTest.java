package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.GroupedRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

class TrainingFilesTest {
  private static final String ZERO_R = "weka.classifiers.rules.ZeroR";

  @TempDir Path folder;

  private String scores(String name, String text, String... words) throws IOException {
    String output =
        EvaluationCommand.run(
            Stream.concat(
                    Stream.of(
                        "-t",
                        Files.writeString(folder.resolve(name), text).toString(),
                        "-x",
                        "3",
                        "-metric",
                        "kappa",
                        "-W",
                        "weka.classifiers.bayes.NaiveBayes"),
                    Stream.of(words))
                .toList());
    return output.lines().filter(line -> line.startsWith("kappa ")).findFirst().orElseThrow();
  }

  private static String sample() {
    return Project.read(Project.file("examples/sample.csv"));
  }

  private static String scans() {
    int[] row = {0};
    return Pattern.compile("(?m)^s\\d+")
        .matcher(sample())
        .replaceAll(id -> "scan_" + id.group() + "_" + row[0]++);
  }

  @Test
  void dataFilesWithOrWithoutAHeaderGiveTheSame() throws IOException {
    Files.writeString(folder.resolve("a.names"), "Title: a description, and no C4.5 file.\n");
    assertThat(
            List.of(
                scores("a.data", sample(), "-group", "subject"),
                scores("b.txt", sample().replaceFirst(".*\n", ""), "-group", "1"),
                scores("c.csv", scans(), "-group", "subject", "-group-pattern", "_(s\\d+)_")))
        .containsOnly(scores("clean.csv", sample(), "-group", "subject"));
  }

  @Test
  void aMarksPatternReachesTheTickBoxsRowsAndATestSet() throws Exception {
    Instances data = Sets.read(Files.writeString(folder.resolve("scans.csv"), scans()));
    weka.filters.unsupervised.attribute.MarkGroup mark =
        new weka.filters.unsupervised.attribute.MarkGroup();
    mark.setOptions(new String[] {"-group-pattern", "_(s\\d+)[_;]"});
    mark.setInputFormat(data);
    Instances marked =
        Sets.arff(weka.filters.Filter.useFilter(data, mark).toString().replaceFirst(".*\n", ""));
    assertThat(Set.copyOf(GroupedRows.of(marked, "", "").groups())).hasSize(30).contains("s07");
    assertThat(
            Run.unwrapped(
                new GroupedEvaluation()
                    .evaluate(new weka.classifiers.rules.ZeroR(), marked, data)
                    .toString()))
        .contains("30 of the 30 test groups");
  }

  @Test
  void theManualNamesEveryOption() {
    String manual = Project.read(Project.file("docs/weka-command-line.md"));
    assertThat(
            EvaluationCommand.usage()
                .lines()
                .filter(line -> line.startsWith("-"))
                .map(line -> line.split(" ", 2)[0]))
        .isNotEmpty()
        .allSatisfy(flag -> assertThat(manual).containsPattern("`" + flag + "[ `]"));
  }

  private String report(String text, String... more) throws IOException {
    Path file = Files.writeString(folder.resolve("rows.csv"), text);
    return Run.unwrapped(
        EvaluationCommand.run(
            Stream.concat(
                    Stream.of("-t", file.toString(), "-group", "g", "-x", "3"), Stream.of(more))
                .toList()));
  }

  private static String rows(IntFunction<String> featureAndClass) {
    return IntStream.range(0, 240)
        .mapToObj(i -> "s" + i / 20 + "," + featureAndClass.apply(i) + "\n")
        .collect(Collectors.joining("", "g,x,y\n", ""));
  }

  @Test
  void textsReadAsCategoriesAreFlaggedUnlessTheSchemeConvertsThem() throws IOException {
    String texts = rows(i -> (i % 2 == 0 ? "a fine film " : "a dull film ") + i + ",c" + i % 2);
    String learner = "weka.classifiers.bayes.NaiveBayesMultinomialText";
    assertThat(report(texts, "-W", learner)).contains("whole text in 'x'", "NominalToString");
    assertThat(
            report(
                texts,
                "-metric",
                "accuracy",
                "-W",
                "weka.classifiers.meta.FilteredClassifier",
                "--",
                "-F",
                "weka.filters.unsupervised.attribute.NominalToString -C first",
                "-W",
                learner))
        .contains("accuracy 1.0000")
        .doesNotContain("whole text");
    assertThat(report(rows(i -> "New York " + i % 30 + ",c" + i % 7), "-W", ZERO_R))
        .doesNotContain("whole text");
  }

  @Test
  void aTargetThatOneValueTurnsIntoClassesNamesThatValue() throws IOException {
    assertThat(report(rows(i -> i % 7 + "," + (i == 5 ? "<10" : i % 30 + ".5")), "-W", ZERO_R))
        .contains("'<10' is not a number, so each number");
    assertThatThrownBy(
            () -> report(rows(i -> i % 7 + "," + (i == 5 ? "<10" : i + ".5")), "-W", ZERO_R))
        .hasMessageContaining("'<10' is not a number");
    assertThatThrownBy(() -> report(rows(i -> i % 7 + ",?"), "-W", ZERO_R))
        .hasMessageContaining("No row has a value in the class column 'y'");
  }

  @Test
  void theClassUnderAnotherNameIsFlagged() throws IOException {
    assertThat(report(rows(i -> i % 3 + ",c" + i % 3), "-W", ZERO_R))
        .contains("'x' alone tells the class");
    assertThat(report(rows(i -> (i == 9 ? 1 : i % 3) + ",c" + i % 3), "-W", ZERO_R))
        .doesNotContain("tells the class");
  }

  @Test
  void anInfiniteValueIsNamed() throws IOException {
    String file = rows(i -> (i == 5 ? "inf" : i % 7) + ",c" + i % 2);
    assertThat(report(file, "-W", ZERO_R)).contains("'x' is infinite in row 6");
    assertThatThrownBy(() -> report(file, "-W", "weka.classifiers.functions.Logistic"))
        .hasMessageContaining("An infinite value");
  }

  @Test
  void savedPredictionsFollowTheThreshold() throws IOException {
    Path saved = folder.resolve("saved.csv");
    String file = rows(i -> i % 7 + "," + (i % 7 + i % 5 > 5 ? "ill" : "well"));
    assertThat(
            report(
                file,
                "-threshold",
                "0.2",
                "-positive",
                "ill",
                "-predictions",
                saved.toString(),
                "-W",
                "weka.classifiers.bayes.NaiveBayes"))
        .contains("confusion matrix ignore the threshold");
    assertThat(Project.rows(saved))
        .allMatch(
            row ->
                row.get("predicted")
                    .equals(Double.parseDouble(row.get("score_ill")) >= 0.2 ? "ill" : "well"))
        .anyMatch(
            row ->
                row.get("predicted").equals("ill")
                    && Double.parseDouble(row.get("score_ill")) < 0.5);
  }

  @Test
  void theAdviceOnATestFileWithOtherLabelsWorks() throws IOException {
    String test =
        Files.writeString(
                folder.resolve("test.csv"), rows(i -> i % 7 + ",d" + i % 2).replace("s", "t"))
            .toString();
    String training = rows(i -> i % 7 + ",c" + i % 2).replace("g,x,y\n", "");
    Path arff = folder.resolve("train.arff");
    String header =
        "@relation r\n@attribute g string\n@attribute x numeric\n@attribute y {%s}\n@data\n";
    List<String> words = List.of("-t", arff.toString(), "-T", test, "-group", "g", "-W", ZERO_R);
    Files.writeString(arff, header.formatted("c0,c1") + training);
    assertThatThrownBy(() -> EvaluationCommand.run(words)).hasMessageContaining("ARFF header");
    Files.writeString(arff, header.formatted("c0,c1,d0,d1") + training);
    assertThat(EvaluationCommand.run(words)).containsPattern("accuracy +0.0000");
  }

  @Test
  void aCategoryThatNamesEachRowIsFlagged() throws IOException {
    assertThat(report(rows(i -> "clip" + i + ".wav,c" + i % 2), "-W", ZERO_R))
        .contains("'x' is a category with a new value");
    assertThat(report(rows(i -> "kind" + i % 41 + ",c" + i % 2), "-W", ZERO_R))
        .doesNotContain("new value");
  }

  @Test
  void anEncodedIdIsASecondOne() throws IOException {
    String file = rows(i -> i / 20 + ",c" + i % 2);
    assertThat(report(file.replace("g,x,y", "g,subject_encoded,y"), "-W", ZERO_R))
        .contains("second id");
    assertThat(report(file.replace("g,x,y", "g,height_encoded,y"), "-W", ZERO_R))
        .doesNotContain("second id");
  }
}
