package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Docs;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The built jar, as a process, outside the checkout. */
class RunnableJarIT {
  @TempDir Path folder;

  private Run jar(String options, String words) {
    List<String> command = new ArrayList<>(List.of(Run.java()));
    command.addAll(List.of(options.split(" ")));
    command.addAll(List.of("-jar", Project.file("cli/target/groupeval.jar").toString()));
    command.addAll(List.of(words.split(" ")));
    return Run.of(folder, Map.of(), command);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv"})
  void theLocaleChangesNothing(String format) throws IOException {
    Files.copy(Project.file("examples/predictions.csv"), folder.resolve("predictions.csv"));
    String words =
        "evaluate predictions.csv --group PATIENT --truth truth --predicted small --metric"
            + " SENSITIVITY --level 0.9 --format "
            + format;
    String plain = jar("-Duser.language=en", words).succeeded();
    assertThat(plain).contains("0.843");
    assertThat(jar("-Duser.language=tr -Duser.country=TR", words).succeeded()).isEqualTo(plain);
    assertThat(jar("-Duser.language=ar -Duser.country=EG", words).succeeded()).isEqualTo(plain);
  }

  @Test
  void theJarKeepsItsLibrariesLicences() throws IOException {
    try (var jar =
        java.nio.file.FileSystems.newFileSystem(Project.file("cli/target/groupeval.jar"))) {
      assertThat(jar.getPath("META-INF/LICENSE"))
          .content()
          .contains("Apache License", "MIT License");
      assertThat(jar.getPath("META-INF/NOTICE.txt"))
          .content()
          .contains("Commons Math", "Commons CLI");
      assertThat(jar.getPath("META-INF/LGPL-3.0.txt")).content().contains("LESSER");
    }
  }

  @Test
  void pastTheLimitsASmallHeapStillGivesARefusal() throws IOException {
    Files.write(
        folder.resolve("ids.csv"),
        (Iterable<String>)
            Stream.concat(
                    Stream.of("g,t,p"),
                    IntStream.range(0, 1_000_001).mapToObj(i -> "subject-" + i + ",x,x"))
                ::iterator);
    Cli.assertRefused(
        jar("-Xmx256m", "evaluate ids.csv" + Cli.COLUMNS), "more than 1,000,000 groups");
    Cli.assertRefused(
        jar("-Xmx256m", "evaluate ids.csv --group t --truth p --predicted g"),
        "more than 10,000 classes");
    Cli.assertRefused(jar("-Xmx16m", "evaluate ids.csv" + Cli.COLUMNS), "memory");
  }

  @Test
  void theJavaPageRuns() throws IOException {
    Run.shell(folder, "true").succeeded();
    assertThat(
            Docs.runJava(
                "docs/java.md", folder, Project.file("cli/target/groupeval.jar").toString()))
        .contains("youden");
    assertThat(folder.resolve("report.html")).content().contains("youden", "data:image/png");
    assertThat(folder.resolve("intervals.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"docs/command-line.md", "docs/planning.md", "docs/subgroups.md"})
  void theExamplesInTheDocsRun(String page) {
    assertThat(Docs.run(page, folder)).isPositive();
  }
}
