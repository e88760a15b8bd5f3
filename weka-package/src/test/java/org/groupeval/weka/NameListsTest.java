package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.report.Format;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.NameLists;
import org.groupeval.weka.internal.data.NameLists.Pick;
import org.groupeval.weka.internal.results.ClassChoices;
import org.groupeval.weka.internal.results.ResultSources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.core.Instances;

/** One list names the group, or the positive class, of several synthetic data sets. */
class NameListsTest {
  @TempDir Path folder;

  @Test
  void theListGivesEachDataSetWhatWasChosenForIt() {
    Pick zeroOrOne = new Pick(List.of("0", "1"), "1");
    Pick oneOrTwo = new Pick(List.of("1", "2"), "2");
    assertThat(NameLists.join(List.of(zeroOrOne, oneOrTwo, new Pick(List.of("1"), "")), ""))
        .isEqualTo("2;1");
    assertThat(
            NameLists.join(
                List.of(new Pick(List.of("ID"), "ID"), new Pick(List.of("id"), "id")), ""))
        .isEqualTo("ID;id");
    assertThatThrownBy(
            () -> NameLists.join(List.of(oneOrTwo, new Pick(List.of("1", "2", "3"), "1")), "Fix."))
        .hasMessageContaining("'2' and '1' cannot use different ones at once. Fix.");
  }

  private String file(String name, String header, IntFunction<String> line) throws IOException {
    return Files.writeString(
            folder.resolve(name),
            IntStream.range(0, 120)
                .mapToObj(line)
                .collect(Collectors.joining("\n", header + "\n", "\n")))
        .toString();
  }

  /** Runs an experiment on two files, and gives its results. */
  private Instances results(String first, String second, String groups) {
    String results = folder.resolve("results.arff").toString();
    GroupedExperiment.execute(
        List.of(
            "-t",
            first,
            "-t",
            second,
            "-group",
            groups,
            "-x",
            "2",
            "-results",
            results,
            "-W",
            "weka.classifiers.bayes.NaiveBayes"));
    return ResultSources.load(results, null);
  }

  private static String report(Instances results, String... options) {
    GroupedTester tester = new GroupedTester();
    tester.setOptions(options);
    tester.setInstances(results);
    return Format.TEXT.render(tester.analyse(0));
  }

  private String analysis(String groups, String positives) throws IOException {
    Instances results =
        results(
            file("a.csv", "id,x,y", i -> i / 6 + "," + i % 7 + "," + i % 2),
            file(
                "b.csv", "dog,id,x,y", i -> i / 12 + "," + i / 4 + "," + i % 7 + "," + (1 + i % 2)),
            groups);
    return Run.unwrapped(report(results, "-metric", "sensitivity", "-positive", positives));
  }

  @Test
  void aClassCanBeGivenToOneDataSetAlone() throws IOException {
    assertThat(analysis("dog;id", "1;2=2"))
        .contains("sensitivity (1)", "sensitivity (2)")
        .doesNotContain("also has");
    List<String> both = List.of("0", "1");
    assertThat(
            ClassChoices.list(
                List.of(
                    new Pick(both, "1"),
                    new Pick(both, "0"),
                    new Pick(both, ""),
                    new Pick(List.of("1", "2"), ""))))
        .isEqualTo("1=1;2=0;3=1");
  }

  @Test
  void aDataSetWithNoChoiceIsNamed() {
    assertThatThrownBy(() -> analysis("dog;id", "1=1"))
        .hasMessageContaining("'b' has no positive class yet");
  }

  @Test
  void eachDataSetHasItsOwnScale() throws IOException {
    Function<String, IntFunction<String>> scale =
        labels -> i -> i / 6 + "," + (i % 3 + i % 5 / 2) + "," + labels.split(",")[i % 3];
    Instances results =
        results(
            file("a.csv", "subject,x,y", scale.apply("none,mild,severe")),
            file("b.csv", "subject,x,y", scale.apply("none,low,high")),
            "subject");
    Function<String, String> kappas =
        orders -> report(results, "-metric", "quadratic_kappa", "-classes", orders);
    // The rows are the same but for the labels.
    List<String> scores =
        kappas
            .apply("none,mild,severe;none,low,high")
            .lines()
            .filter(line -> line.matches("NaiveBayes +\\d.*"))
            .toList();
    assertThat(scores).hasSize(2).containsOnly(scores.get(0));
    assertThat(Run.unwrapped(kappas.apply("none,mild,severe,low,high")))
        .contains("only other data sets have");
    assertThatThrownBy(() -> kappas.apply("none,mild,severe"))
        .hasMessageContaining("the data set 'b'");
  }

  @Test
  void aNameThatAnEarlierOneHidesIsFlagged() throws IOException {
    assertThat(analysis("id;dog", "1;2")).contains("also has 'dog'", "also has '2'");
    assertThat(analysis("dog;id", "2;1"))
        .contains("10 groups (dog)", "sensitivity (2)")
        .doesNotContain("also has");
  }
}
