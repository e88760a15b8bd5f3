package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrozenModelsTest {
  private static final String CSV = Project.file("examples/sample.csv").toString();

  @TempDir Path folder;

  /** The sample's subjects, named by a site and a number, and a model saved from them. */
  private List<String> saved() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("two.csv"),
            Project.read(Project.file("examples/sample.csv"))
                .replaceFirst("subject", "site,id")
                .replaceAll("(?m)^s(\\d)(\\d)", "$1,$2"));
    EvaluationCommand.run(
        List.of(
            "-t",
            file.toString(),
            "-group",
            "site,id",
            "-x",
            "2",
            "-d",
            folder.resolve("a.model").toString(),
            "-W",
            "weka.classifiers.bayes.NaiveBayes"));
    return List.of("-l", folder.resolve("a.model").toString(), "-T", file.toString());
  }

  private static String run(List<String> start, String... more) {
    return Run.unwrapped(
        EvaluationCommand.run(Stream.concat(start.stream(), Stream.of(more)).toList()));
  }

  @Test
  void theOrderOfTheGroupsColumnsDoesNotHideALeak() throws IOException {
    assertThat(run(saved(), "-group", "id,site")).contains("30 of the 30 test groups");
  }

  @Test
  void anotherGroupingIsSaidToBeUnchecked() throws IOException {
    assertThat(run(saved(), "-group", "id")).contains("Not checked", "grouped by 'site,id'");
  }

  @Test
  void twoModelsOfOneSchemeGoByTheirFiles() throws IOException {
    List<String> start = saved();
    assertThat(
            run(
                start,
                "-group",
                "site,id",
                "-reference-model",
                Files.copy(folder.resolve("a.model"), folder.resolve("b.model")).toString()))
        .contains(
            "NaiveBayes (a.model) against NaiveBayes (b.model)",
            "NaiveBayes (b.model): 30 of the 30");
  }

  @Test
  void aCentreIsNotSuggestedOverAnId() {
    assertThat(OtherGroups.likeliest(List.of("center", "id", "age"))).isEmpty();
    assertThat(OtherGroups.likeliest(List.of("center", "age"))).contains("center");
  }

  @Test
  void anotherClassThanTheModelsIsNotIgnoredInSilence() throws IOException {
    assertThat(run(saved(), "-group", "site,id", "-c", "x1"))
        .contains("against 'activity', the saved model's class, and not against 'x1'");
    assertThat(run(saved(), "-group", "site,id", "-c", "last")).doesNotContain("which -c names");
  }

  private String model(String name, String data) {
    String file = folder.resolve(name).toString();
    run(
        List.of(
            "-t",
            data,
            "-group",
            "subject",
            "-x",
            "2",
            "-d",
            file,
            "-W",
            "weka.classifiers.bayes.NaiveBayes"));
    return file;
  }

  @Test
  void aReferenceThatPredictsAnotherColumnIsFlagged() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.csv"), Project.read(Path.of(CSV)).replace("activity", "plan"));
    List<String> start = List.of("-l", model("a", CSV), "-T", CSV, "-group", "subject");
    assertThat(run(start, "-reference-model", model("b", other.toString())))
        .contains("trained to predict 'plan', but is scored against 'activity'");
    assertThat(run(start, "-reference-model", model("c", CSV)))
        .doesNotContain("trained to predict");
  }

  @Test
  void aModelFromACsvFileHasNoOrderOfClassesUntilOneIsGiven() throws IOException {
    List<String> saved = List.of("-l", model("a", CSV));
    List<String> fresh = List.of("-t", CSV, "-W", "weka.classifiers.bayes.NaiveBayes");
    String costs = Files.writeString(folder.resolve("c"), "3 3\n0 1 9\n2 0 1\n30 1 0\n").toString();
    assertThatThrownBy(() -> run(saved, "-T", CSV, "-group", "subject", "-metric", "linear-kappa"))
        .hasMessageContaining("never guessed");
    assertThat(run(saved, "-T", CSV, "-group", "subject")).contains("30 of the 30 test groups");
    for (String order : List.of("rest,walk,run", "run,rest,walk")) {
      String[] flags = {
        "-T", CSV, "-group", "subject", "-classes", order, "-m", costs, "-metric", "expected-cost"
      };
      assertThat(cost(run(saved, flags))).isEqualTo(cost(run(fresh, flags)));
    }
  }

  private static String cost(String report) {
    return Pattern.compile("expected-cost +[\\d.]+")
        .matcher(report)
        .results()
        .findFirst()
        .orElseThrow()
        .group();
  }
}
