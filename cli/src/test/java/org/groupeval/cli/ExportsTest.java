package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groupeval.cli.Cli.ROWS;
import static org.groupeval.cli.Cli.codes;
import static org.groupeval.cli.Cli.lines;
import static org.groupeval.cli.Cli.table;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Slips that come with what pandas and PyTorch save, each beside the sound file that must stay
 * quiet.
 */
class ExportsTest {
  private static String numbered(
      String header, BiFunction<Integer, Map<String, String>, String> line) {
    return IntStream.range(0, ROWS.size())
        .mapToObj(i -> line.apply(i, ROWS.get(i)) + "\n")
        .collect(Collectors.joining("", header, ""));
  }

  private static String answer(Map<String, String> row, String model) {
    return row.get("patient") + "," + row.get("truth") + "," + row.get(model);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "Unnamed: 0"})
  void aSecondRunIsSeenByTheUnnamedIndex(String index) throws IOException {
    String first = numbered(index + ",g,t,p\n", (i, row) -> i + "," + answer(row, "small"));
    String words = "evaluate -" + Cli.COLUMNS;
    assertThat(codes(first + numbered("", (i, row) -> i + "," + answer(row, "large")), words))
        .contains("stacked-rows");
    // Another fold's index starts again too.
    assertThat(codes(first + numbered("", (i, row) -> i + ",x" + answer(row, "large")), words))
        .doesNotContain("stacked-rows");
  }

  @Test
  void theModelsOwnClassAsTheTruthIsNotedUnderAnAuc() {
    String words = "evaluate - --group g --score s --positive ill --metric auc --truth ";
    String file = table("g,t,p,s", row -> answer(row, "small") + "," + row.get("small_score"));
    assertThat(Run.unwrapped(Cli.run(file, words + "p").succeeded()))
        .contains("a copy of the truth");
    assertThat(Run.unwrapped(Cli.run(file, words + "t").succeeded())).doesNotContain("a copy of");
  }

  @Test
  void logitsAreFlaggedUnlessEachColumnRanksAsItsProbability() throws IOException {
    String file =
        numbered(
            "g,t,p,a,b,log_a,log_b,z,minus_z\n",
            (i, row) -> {
              double chance = 0.01 + 0.98 * Double.parseDouble(row.get("small_score"));
              double ill = Math.log(chance);
              double well = Math.log(1 - chance);
              return answer(row, "small")
                  + Stream.of(ill + i % 3, well + i % 3, ill, well, ill - well, well - ill)
                      .map(score -> "," + score)
                      .collect(Collectors.joining());
            });
    String words = "evaluate - --group g --truth t --metric macro-auc --class-score ill=";
    assertThat(Cli.run(file, words + "a --class-score well=b").succeeded()).contains("softmax");
    assertThat(codes(file, words + "log_a --class-score well=log_b")).doesNotContain("odd-scores");
    assertThat(codes(file, words + "z --class-score well=minus_z")).doesNotContain("odd-scores");
  }

  @Test
  void filesMayNameTheirIdsDifferently(@TempDir Path folder) throws IOException {
    String truth =
        numbered(
            "image_id,g,t\n",
            (i, row) -> "i" + i + "," + row.get("patient") + "," + row.get("truth"));
    Path answers =
        Files.writeString(
            folder.resolve("answers.csv"),
            numbered(
                "id,p\n",
                (i, row) -> {
                  int moved = (i + 100) % ROWS.size();
                  return "i" + moved + "," + ROWS.get(moved).get("small");
                }));
    List<String> words = List.of(("evaluate -" + Cli.COLUMNS + " --join").split(" "));
    Function<String, Run> join =
        key ->
            Cli.run(
                truth.getBytes(StandardCharsets.UTF_8),
                Stream.of(
                        words,
                        List.of(answers.toString()),
                        key.isEmpty() ? List.<String>of() : List.of("--key", key))
                    .flatMap(List::stream)
                    .toArray(String[]::new));
    Cli.assertRefused(join.apply(""), "in another order", "--key image_id=id");
    Cli.assertRefused(join.apply("id"), "give both");
    assertThat(join.apply("image_id=id").succeeded())
        .isEqualTo(join.apply("id=image_id").succeeded())
        .isEqualTo(
            Cli.run(table("g,t,p", row -> answer(row, "small")), "evaluate -" + Cli.COLUMNS)
                .succeeded());
  }

  @Test
  void idsThatAMergeDoubledGetANote() {
    BiFunction<Integer, Map<String, String>, String> line =
        (i, row) -> "i" + i + "," + answer(row, "small");
    BiFunction<Integer, Map<String, String>, String> uneven =
        (i, row) -> line.apply(i, row) + (i % 4 == 0 ? "\n" + line.apply(i, row) : "");
    String words = "evaluate -" + Cli.COLUMNS;
    assertThat(Run.unwrapped(Cli.run(numbered("image,g,t,p\n", uneven), words).succeeded()))
        .contains("some values of 'image' are on several lines");
    String often =
        numbered(
            "image,g,t,p\n",
            (i, row) -> (line.apply(i, row) + "\n").repeat(i % 4 == 0 ? 6 : 1).strip());
    assertThat(Run.unwrapped(Cli.run(often, words).succeeded())).contains("on several lines");
    assertThat(Cli.run(numbered("image,g,t,p\n", line), words).succeeded())
        .doesNotContain("Not checked");
    String lesions =
        numbered("image,g,t,p\n", uneven).replace("\n", ",1\n").replace("p,1", "p,lesion");
    assertThat(Cli.run(lesions, words).succeeded()).doesNotContain("Not checked");
    assertThat(Run.unwrapped(Cli.run(lesions.replace("lesion", "visit"), words).succeeded()))
        .contains("on several lines");
  }

  @ParameterizedTest
  @ValueSource(strings = {"study_id", "hadm_id"})
  void anExaminationInsideThePatientIsFlaggedAloneOrJoined(String name) throws IOException {
    String file =
        numbered(
            name + ",subject_id,t,p\n",
            (i, row) -> row.get("patient").substring(1) + i % 3 + "," + answer(row, "small"));
    String words = "evaluate - --truth t --predicted p --group ";
    assertThat(codes(file, words + name)).contains("other-group");
    assertThat(codes(file, words + "subject_id," + name)).contains("other-group");
    assertThat(codes(file, words + "subject_id")).doesNotContain("other-group", "not-checked");
    assertThat(codes(file, words + "subject_id,t")).contains("not-checked");
  }

  @Test
  void subjectsThatEachStudyNumbersAnewAreSound() throws IOException {
    String file = numbered("study,subject,t,p\n", (i, row) -> i % 12 + "," + answer(row, "small"));
    String words = "evaluate - --truth t --predicted p --group ";
    assertThat(codes(file, words + "study")).doesNotContain("other-group", "not-checked");
    assertThat(codes(file, words + "study,subject")).doesNotContain("other-group", "not-checked");
  }

  @ParameterizedTest
  @CsvSource({"-999, true", "999, true", "99, false"})
  void aCodeForAMissingNumberIsFlaggedUnderAnyMetric(int code, boolean flagged) throws IOException {
    String file =
        numbered(
            "g,t,p\n",
            (i, row) ->
                row.get("patient") + "," + (i % 50 == 0 ? code : i % 60) + "," + (i % 60 + i % 7));
    assertThat(
            Run.unwrapped(Cli.run(file, "evaluate -" + Cli.COLUMNS + " --metric mae").succeeded())
                .contains("true values is " + code))
        .isEqualTo(flagged);
  }

  @Test
  void twoSwappedColumnsOfThreeAreFlaggedUnderAMacroAuc() throws IOException {
    String file =
        numbered(
            "g,t,a,b,c\n",
            (i, row) ->
                row.get("patient")
                    + ","
                    + i % 3
                    + IntStream.range(0, 3)
                        .mapToObj(k -> "," + ((i % 3 == k ? 6 : 0) + i * (k + 2) % 7))
                        .collect(Collectors.joining()));
    String words =
        "evaluate - --group g --truth t --metric macro-auc --class-score 0=a --class-score ";
    assertThat(codes(file, words + "1=c --class-score 2=b")).contains("odd-scores");
    assertThat(codes(file, words + "1=b --class-score 2=c")).doesNotContain("odd-scores");
  }

  @Test
  void aLongFileSortedByItsScoresNeedsItsKey() {
    Random random = new Random(1);
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < 400; i++) {
      lines.add(
          random.nextDouble() + ",p" + i / 40 + ",i" + i / 2 + (i % 2 == 0 ? ",old" : ",new"));
    }
    String header = "dice,g,image,model\n";
    String words = "compare - --group g --value dice --models model --baseline old";
    String inOrder = Cli.run(header + String.join("\n", lines) + "\n", words).succeeded();
    Collections.sort(lines);
    String sorted = header + String.join("\n", lines) + "\n";
    Cli.assertRefused(Cli.run(sorted, words), "--key image");
    assertThat(Cli.run(sorted, words + " --key image").succeeded()).isEqualTo(inOrder);
  }

  @ParameterizedTest
  @CsvSource({"True, False, true", "yes, no, true", "mild, severe, false"})
  void noneBesideYesAndNoIsNoClass(String one, String other, boolean flagged) throws IOException {
    String rows = "#,A,A\n#,B,B\n#,A,B\n#,None,A\n".replace("A", one).replace("B", other);
    String table = "g,t,p\n" + rows.replace("#", "a") + rows.replace("#", "b");
    assertThat(Cli.json(table, "evaluate -" + Cli.COLUMNS).toString().contains("code for no label"))
        .isEqualTo(flagged);
  }

  @ParameterizedTest
  @CsvSource({
    "1 2 0 3, true",
    "1 0 2 3, true",
    "0 1 2 3, false",
    "1 1 1 1, false",
    "1 2 3 3, false"
  })
  void classesNumberedInAnotherOrderAreFlagged(String answers, boolean flagged) throws IOException {
    String[] usual = answers.split(" ");
    String table =
        "g,t,p\n"
            + lines(
                400,
                i -> "p" + i / 20 + "," + i % 4 + "," + (i % 7 == 0 ? i % 3 : usual[i % 4]) + "\n");
    assertThat(
            Cli.json(table, "evaluate -" + Cli.COLUMNS).toString().contains("each other's names"))
        .isEqualTo(flagged);
  }

  @Test
  void excelsMissingMarkIsKnownInOtherLanguages() throws IOException {
    String table = "g,t,p\n" + "a,x,x\na,y,y\nb,x,y\nb,y,y\n".repeat(2);
    assertThat(Cli.codes(table + "a,#NV,x\n", "evaluate -" + Cli.COLUMNS)).contains("odd-labels");
    assertThat(Cli.codes(table + "#N/D,x,x\n", "evaluate -" + Cli.COLUMNS)).contains("odd-ids");
  }

  @Test
  void aPrintedTableIsToldToBeSavedAsCsv() {
    Cli.assertRefused(
        Cli.run("  g   t  p\n a1 yes no\n  b  no no\n", "evaluate -" + Cli.COLUMNS),
        "save the table as CSV");
  }
}
