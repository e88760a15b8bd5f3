package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files and columns that are not what they were given as. */
class WrongRowsTest {
  private static final Path EXAMPLE = Project.file("examples/predictions.csv");
  private static final List<Map<String, String>> ROWS = Project.rows(EXAMPLE);
  private static final List<String> ALARMS =
      List.of("other-group", "stacked-rows", "same-column", "odd-scores", "shared-groups");

  private static List<String> alarms(String text, String words) throws IOException {
    return Cli.json(text, words).get("warnings").findValuesAsText("code").stream()
        .filter(ALARMS::contains)
        .toList();
  }

  private static String stacked(String column, List<String> values) {
    StringBuilder text = new StringBuilder("g,t,p," + column + "\n");
    for (int i = 0; i < values.size(); i++) {
      for (Map<String, String> row : ROWS) {
        text.append(
                String.join(
                    ",",
                    row.get("patient"),
                    row.get("truth"),
                    row.get(i == 0 ? "small" : "large"),
                    values.get(i)))
            .append('\n');
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource({"model, a b", "mtry, 2 5 9", "anything, x y z"})
  void rowsStackedByModelAreFlagged(String column, String values) throws IOException {
    String text = stacked(column, List.of(values.split(" ")));
    assertThat(alarms(text, "evaluate -" + Cli.COLUMNS)).containsExactly("stacked-rows");
    assertThat(
            Run.unwrapped(
                Cli.run(text, "evaluate -" + Cli.COLUMNS + " --metric accuracy --benchmark 0.5")
                    .succeeded()))
        .containsSubsequence("Shown", "each value of '" + column + "'", "95% interval");
    assertThat(alarms(text, "evaluate -" + Cli.COLUMNS + " --crossed " + column)).isEmpty();
  }

  @Test
  void aStackWithRowsMissingIsFlaggedByItsName() throws IOException {
    List<String> lines = stacked("classifier", List.of("a", "b")).lines().toList();
    String text =
        IntStream.range(0, lines.size())
            .filter(i -> i % 9 != 8)
            .mapToObj(i -> lines.get(i) + "\n")
            .collect(Collectors.joining());
    assertThat(alarms(text, "evaluate -" + Cli.COLUMNS)).containsExactly("stacked-rows");
  }

  private static String visits() {
    return IntStream.range(0, 240)
        .mapToObj(
            row ->
                "v"
                    + row / 2
                    + ",P"
                    + row / 8
                    + ","
                    + row / 2 % 4
                    + ","
                    + row / 8 % 2
                    + ","
                    + (row % 7 == 0 ? 1 : row / 8 % 2)
                    + "\n")
        .collect(Collectors.joining("", "scan,patient,visit,t,p\n", ""));
  }

  @Test
  void aBalancedDesignIsNoStack() throws IOException {
    assertThat(alarms(visits(), "evaluate - --group patient --truth t --predicted p")).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"patient", "who"})
  void aGroupInsideThePatientIsFlagged(String name) throws IOException {
    assertThat(
            alarms(
                visits().replace("patient", name),
                "evaluate - --group scan --truth t --predicted p"))
        .containsExactly("other-group");
  }

  @Test
  void trainingRowsAmongTheTestRowsAreFlagged() throws IOException {
    String text =
        ROWS.stream()
            .map(
                row ->
                    String.join(
                            ",",
                            row.get("patient"),
                            row.get("truth"),
                            row.get("small"),
                            row.get("patient").compareTo("p20") < 0 ? "Train" : "Test")
                        + "\n")
            .collect(Collectors.joining("", "g,t,p,set\n", ""));
    assertThat(alarms(text, "evaluate -" + Cli.COLUMNS)).containsExactly("shared-groups");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "evaluate - --predicted truth",
        "compare - --predicted small --reference small",
        "compare - --predicted small --reference truth",
        "compare - --score small_score --reference-score small_score --positive ill"
      })
  void oneColumnInTwoRolesIsFlagged(String words) throws IOException {
    assertThat(alarms(Project.read(EXAMPLE), words + " --group patient --truth truth"))
        .contains("same-column");
  }

  @Test
  void predictionsWithScoresGetTheUsualMetricsAfterAuc() throws IOException {
    JsonNode report =
        Cli.json(
            EXAMPLE,
            "evaluate - --group patient --truth truth --predicted small --score small_score"
                + " --positive ill");
    assertThat(report.get("results").findValuesAsText("metric"))
        .startsWith("auc", "accuracy")
        .contains("sensitivity");
    assertThat(report.get("warnings").findValuesAsText("code")).doesNotContainAnyElementsOf(ALARMS);
  }

  @ParameterizedTest
  @CsvSource({
    "contraception.csv, district, use, small",
    "har-pilot.csv, subject, activity, forest10",
    "har-validation.csv, subject, activity, forest10",
    "mitosis.csv, slide, truth, microscope_r1",
    "sleep.csv, record, stage, SimpleNet"
  })
  void realFilesRaiseNoAlarm(String file, String group, String truth, String predicted)
      throws IOException {
    assertThat(
            alarms(
                Project.read(Project.shared("data/predictions/" + file)),
                "evaluate - --group " + group + " --truth " + truth + " --predicted " + predicted))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "is_train, 2, true",
    "Test, 2, true",
    "fold, 5, true",
    "strat_fold, 5, true",
    "fold, 1, false",
    "visit, 2, false"
  })
  void aSplitThatASpareColumnGivesAwayIsFlagged(String column, int values, boolean flagged)
      throws IOException {
    String text =
        IntStream.range(0, ROWS.size())
            .mapToObj(
                i ->
                    String.join(
                            ",",
                            ROWS.get(i).get("patient"),
                            ROWS.get(i).get("truth"),
                            ROWS.get(i).get("small"),
                            "" + i % values)
                        + "\n")
            .collect(Collectors.joining("", "g,t,p," + column + "\n", ""));
    assertThat(alarms(text, "evaluate -" + Cli.COLUMNS).contains("shared-groups"))
        .isEqualTo(flagged);
  }

  @Test
  void anIdWrittenAsSixAndSixPointZeroIsFlagged() throws IOException {
    assertThat(
            Cli.json("g,t,p\n6,a,a\n6.0,b,b\n7,a,b\n", "evaluate -" + Cli.COLUMNS)
                .get("warnings")
                .findValuesAsText("code"))
        .contains("odd-ids");
  }

  @Test
  void modelsAsSubgroupsAreStillPooledOverall() throws IOException {
    assertThat(
            alarms(stacked("model", List.of("a", "b")), "evaluate -" + Cli.COLUMNS + " --by model"))
        .containsExactly("stacked-rows");
  }

  /** Two questions about each of 6 images of 600 patients, sorted by question. */
  private static String findings(int secondIsOneIn) {
    return IntStream.range(0, 7200)
        .mapToObj(
            i ->
                (i % 3600 / 6)
                    + (i % (i < 3600 ? 2 : secondIsOneIn) == 0 ? ",1," : ",0,")
                    + (i < 3600 ? "1,mass\n" : "0,nodule\n"))
        .collect(Collectors.joining("", "g,t,p,finding\n", ""));
  }

  @Test
  void pooledLabelsAreFlaggedWhereOneIsCommoner() throws IOException {
    String words = "evaluate -" + Cli.COLUMNS;
    assertThat(alarms(findings(10), words)).containsExactly("stacked-rows");
    assertThat(alarms(findings(10), words + " --by finding")).isEmpty();
    assertThat(alarms(findings(2), words)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "ill, well, Ill, true",
    "1, 0, -1, true",
    "ill, well, unknown, true",
    "1, 0, ., true",
    "1, 0, 99, true",
    "1, 0, None, true",
    "ill, well, #REF!, true",
    "severe, mild, None, false",
    "1, 8, 9, false",
    "1, 0, 2, false"
  })
  void oddTruthsAreSeenWithScoresAlone(String yes, String no, String third, boolean odd)
      throws IOException {
    String text =
        IntStream.range(0, 120)
            .mapToObj(i -> i / 6 + "," + List.of(yes, no, third).get(i % 3) + ",0." + i % 7 + "\n")
            .collect(Collectors.joining("", "g,t,s\n", ""));
    for (String flags : List.of("", " --threshold 0.5")) {
      JsonNode report =
          Cli.json(text, "evaluate - --group g --truth t --score s --positive " + yes + flags);
      assertThat(report.get("warnings").findValuesAsText("code").contains("odd-labels"))
          .isEqualTo(odd);
    }
  }

  @ParameterizedTest
  @CsvSource({"n, 3, true", "n, 0.5, false", "w, 3, false"})
  void aCountThatIsGivenAsAWeightIsFlagged(String column, String value, boolean flagged)
      throws IOException {
    JsonNode report =
        Cli.json(
            stacked(column, List.of(value)), "evaluate -" + Cli.COLUMNS + " --weight " + column);
    assertThat(report.get("warnings").findValuesAsText("code").contains("unused-count"))
        .isEqualTo(flagged);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void testPredictionsJoinATableOfAllRows(boolean byRow, @TempDir Path folder) throws IOException {
    StringBuilder all = new StringBuilder("id,g,t,split\n");
    StringBuilder predicted = new StringBuilder("id,p\n");
    for (int i = 0; i < 200; i++) {
      boolean test = (byRow ? i : i / 10) % 2 == 0;
      all.append(i + "," + i / 10 + "," + i % 3 + (test ? ",test\n" : ",train\n"));
      predicted.append(test ? i + "," + (i < 40 ? i + 1 : i) % 3 + "\n" : "");
    }
    Path table = Files.writeString(folder.resolve("all.csv"), all);
    String words = "evaluate -" + Cli.COLUMNS + " --metric accuracy --key id --join " + table;
    Cli.assertRefused(Cli.run(predicted.toString(), words), "100 keys", "--where");
    words += " --where split=test";
    assertThat(Cli.run(predicted.toString(), words).succeeded())
        .contains("0.8000", "Left out by --where: 100 rows");
    assertThat(alarms(predicted.toString(), words).contains("shared-groups")).isEqualTo(byRow);
    Cli.assertRefused(Cli.run(predicted.toString().replaceFirst("\n0,1", ""), words), "1 key");
    Path few = Files.writeString(folder.resolve("few.csv"), predicted);
    String swapped = words.replace(table.toString(), few.toString());
    assertThat(Cli.run(all.toString(), swapped).succeeded())
        .contains("0.8000", "Left out by --where: 100 rows");
    assertThat(alarms(all.toString(), swapped).contains("shared-groups")).isEqualTo(byRow);
    Cli.assertRefused(Cli.run(all + "200,3,1,test\n", swapped), "'200' is not in");
  }

  /** 20 subjects with 3 questions each, once under each of two values, which end the lines. */
  private static String twice(String header, String first, String second) {
    return IntStream.range(0, 120)
        .mapToObj(
            i ->
                "P"
                    + i % 60 / 3
                    + ","
                    + i % 60
                    + ","
                    + (i % 7 == 0 ? 0 : 1)
                    + (i < 60 ? first : second))
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  @ParameterizedTest
  @CsvSource({"temperature, true", "filter, true", "name, true", "repeat, false", "organ, false"})
  void itemsThatComeUnderEachValueAreAStack(String column, boolean flagged) throws IOException {
    String file = twice("g,question_id,ok," + column, ",a", ",b");
    for (String role : List.of("--correct", "--value")) {
      String words = "evaluate - --group g " + role + " ok";
      assertThat(alarms(file, words).contains("stacked-rows")).isEqualTo(flagged);
      assertThat(alarms(file, words + " --where " + column + "=a")).isEmpty();
      assertThat(alarms(file, words + " --crossed " + column)).isEmpty();
    }
  }

  @Test
  void aSecondRunAtTheEndOfTheFileIsFlagged() throws IOException {
    String words = "evaluate - --group g --correct ok";
    String file = twice("g,image,ok", "", "");
    assertThat(alarms(file, words)).containsExactly("stacked-rows");
    String tiles =
        file.lines().skip(1).sorted().collect(Collectors.joining("\n", "g,image,ok\n", ""));
    assertThat(alarms(tiles, words)).isEmpty();
    String numberedInEachGroup =
        IntStream.range(0, 1200)
            .mapToObj(i -> "P" + i % 600 / 30 + "," + i % 30 + "," + i % 7 % 2)
            .collect(Collectors.joining("\n", "g,image,ok\n", ""));
    assertThat(alarms(numberedInEachGroup, words)).isEmpty();
  }

  @Test
  void valuesOfTwoMetricsAreNotAveragedInSilence() throws IOException {
    assertThat(alarms(twice("g,x,v,metric", ",dice", ",hd95"), "evaluate - --group g --value v"))
        .containsExactly("stacked-rows");
  }

  @Test
  void aJoinedFileWithNoHeaderIsToldSo(@TempDir Path folder) throws IOException {
    Path bare = Files.writeString(folder.resolve("bare.csv"), "p\n1\n0\n");
    String words = "evaluate -" + Cli.COLUMNS + " --join " + bare;
    Cli.assertRefused(Cli.run("g,t\na,1\nb,1\nc,0\n", words), "bare.csv has no header");
    assertThat(Cli.run("g,t\na,1\nb,1\nc,0\nd,0\n", words).err())
        .contains("fewer rows")
        .doesNotContain("header");
  }

  @Test
  void rowsThatEqualAHeaderOfNumbersAreRows(@TempDir Path folder) throws IOException {
    Path pandas = Files.writeString(folder.resolve("pandas.csv"), "0\n1\n0\n0\n0\n");
    assertThat(
            Cli.run(
                    "g,t\na,1\nb,1\nc,0\nd,0\n",
                    "evaluate - --group g --truth t --predicted 0 --metric accuracy --join "
                        + pandas)
                .succeeded())
        .contains("4 rows", "0.7500");
  }
}
