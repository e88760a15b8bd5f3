package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FrozenModelsTest {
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
}
