package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groupeval.cli.Cli.lines;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SubgroupsTest {
  private static final String CLINIC =
      "evaluate - --group patient --truth truth --score score --positive ill --threshold 0.5";

  private static String clinic() {
    return Project.read(Project.file("examples/clinic.csv"));
  }

  @Test
  void jsonHasTheAgreedKeys() throws IOException {
    JsonNode json =
        Cli.json(
            clinic(),
            CLINIC + " --metric sensitivity --benchmark 0.5 --by sex --by device --per-group");
    assertThat(json.get("subgroups")).hasSize(5);
    assertThat(json.at("/subgroups/0").fieldNames())
        .toIterable()
        .contains("column", "value", "groups", "rows", "results", "gaps");
    assertThat(json.at("/subgroups/4/gaps/0/test/pValue").isNumber()).isTrue();
    assertThat(json.at("/results/0/newGroupBound").isNumber()).isTrue();
    assertThat(json.at("/perGroup/0").fieldNames())
        .toIterable()
        .containsExactly("id", "rows", "model", "metric", "class", "estimate");
    assertThat(json.get("inEverySubgroup")).hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "csv", "html", "latex", "json"})
  void everyFormatShowsSubgroupsAndCanHideIds(String format) {
    assertThat(
            Cli.run(
                    clinic(),
                    CLINIC + " --by device --per-group --number-groups --format " + format)
                .succeeded()
                .replaceAll("base64,[^\"]*", ""))
        .contains("phone", "#80")
        .doesNotContain("p80");
  }

  @Test
  void aSecondGroupingOfTwoValuesPointsToSubgroups() {
    assertThat(Run.unwrapped(Cli.run(clinic(), CLINIC + " --crossed sex").succeeded()))
        .contains("name the column as subgroups");
  }

  @Test
  void agesAreRefused() {
    Cli.assertRefused(
        Cli.run(
            "g,t,p,age\n"
                + IntStream.range(0, 200)
                    .mapToObj(i -> i / 2 + ",a,a," + (20 + i % 50) + "\n")
                    .collect(Collectors.joining()),
            "evaluate -" + Cli.COLUMNS + " --by age"),
        "looks like a measurement");
  }

  @Test
  void aColumnOfFoldsSaysThatTheRowsAreCrossValidated() throws IOException {
    assertThat(
            Cli.json(
                    "g,t,p,fold\n"
                        + IntStream.range(0, 200)
                            .mapToObj(
                                i -> i / 4 + ",a," + (i % 7 == 0 ? "b," : "a,") + i / 40 + "\n")
                            .collect(Collectors.joining()),
                    "evaluate -" + Cli.COLUMNS)
                .get("warnings")
                .findValuesAsText("code"))
        .contains("cross-validation");
  }

  @Test
  void subgroupsHideNeitherAnUnusedCountNorTheRealSubject() throws IOException {
    String table =
        "g,patient,t,p,device,n\n"
            + lines(
                160,
                i ->
                    "%d,%d,%d,%d,%s,%d\n"
                        .formatted(
                            i / 8,
                            i / 16,
                            i % 2,
                            i / 2 % 2,
                            i / 4 % 2 == 0 ? "phone" : "lab",
                            1 + i % 5));
    String words = "evaluate -" + Cli.COLUMNS + " --by ";
    assertThat(Cli.codes(table, words + "device")).contains("unused-count");
    assertThat(Cli.codes(table + "0,0,0,0,phone,1\n", words + "device"))
        .doesNotContain("unused-count");
    assertThat(Cli.codes(table, words + "patient")).contains("other-group");
  }
}
