package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groupeval.cli.Cli.lines;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Synthetic sound files, each beside the stacked one that it resembles. */
class LookAlikesTest {
  private static List<String> codes(String file, String flags) throws IOException {
    return Cli.codes(file, "evaluate -" + Cli.COLUMNS + flags);
  }

  /** 30 patients with 1 to 7 recordings, whose rest of the line depends on its number and truth. */
  private static String recordings(BiFunction<Integer, Integer, String> rest) {
    return lines(
        30,
        patient ->
            lines(
                1 + patient % 7,
                own ->
                    "p"
                        + patient
                        + ","
                        + own % 2
                        + ","
                        + rest.apply(7 * patient + own, own % 2)
                        + "\n"));
  }

  private static String answer(int row, int truth) {
    return "" + (row % 5 == 0 ? 1 - truth : truth);
  }

  @ParameterizedTest
  @CsvSource({"window, false", "view, false", "hour, false", "variant, true"})
  void aFixedNumberOfPiecesIsNoStack(String column, boolean flagged) throws IOException {
    String file =
        "g,t,p,"
            + column
            + "\n"
            + lines(
                4, piece -> recordings((row, truth) -> answer(row + piece, truth) + "," + piece));
    assertThat(codes(file, "").contains("stacked-rows")).isEqualTo(flagged);
  }

  @Test
  void aSecondRunIsSeenWithNoId() throws IOException {
    assertThat(
            codes(
                "g,t,p\n" + lines(2, run -> recordings((row, truth) -> answer(row + run, truth))),
                ""))
        .contains("stacked-rows");
    assertThat(codes("g,t,p\n" + recordings(LookAlikesTest::answer), ""))
        .doesNotContain("stacked-rows");
    String dayByDay =
        lines(160, row -> "p" + row % 40 + "," + row % 2 + "," + answer(row / 3, row % 2) + "\n");
    assertThat(codes("g,t,p\n" + dayByDay, "")).doesNotContain("stacked-rows");
  }

  @Test
  void aCarsModelAndASalesTargetAreJustColumns() throws IOException {
    String cars =
        lines(
            600,
            row ->
                "d"
                    + row / 30
                    + ","
                    + (900 + row)
                    + ","
                    + (890 + row + row % 19)
                    + ",m"
                    + row % 3
                    + ","
                    + row % 5 * 500
                    + "\n");
    assertThat(codes("g,t,p,model,target\n" + cars, " --metric mae"))
        .doesNotContain("stacked-rows");
    String models =
        lines(
            600,
            row ->
                "d"
                    + row / 30
                    + ","
                    + row / 3
                    + ","
                    + (row / 3 + row % 19)
                    + ",m"
                    + row % 3
                    + "\n");
    assertThat(codes("g,t,p,model\n" + models, " --metric mae")).contains("stacked-rows");
  }

  @ParameterizedTest
  @CsvSource({"repeat", "seed"})
  void repeatedHoldoutsInALongFileAreSound(String column) throws IOException {
    String file =
        "g,t,p,model,"
            + column
            + "\n"
            + lines(
                6,
                run ->
                    recordings(
                        (row, truth) -> answer(row + run, truth) + ",m" + run % 2 + "," + run / 2));
    assertThat(codes(file, " --models model --fold " + column))
        .doesNotContain("shared-groups", "stacked-rows");
  }

  @ParameterizedTest
  @CsvSource({
    "split, unseen, true",
    "stage, eval, true",
    "stage, validate, true",
    "vehicle, bus, false"
  })
  void trainingRowsAreSeenBesideAnyOtherSide(String column, String other, boolean flagged)
      throws IOException {
    String file =
        "g,t,p,"
            + column
            + "\n"
            + recordings(
                (row, truth) -> answer(row, truth) + "," + (row % 3 == 0 ? other : "train"));
    assertThat(codes(file, "").contains("shared-groups")).isEqualTo(flagged);
  }

  @ParameterizedTest
  @CsvSource({"Gesamtergebnis", "Total général", "Общий итог"})
  void excelsGrandTotalIsKnownInOtherLanguages(String total) throws IOException {
    String table =
        "g,TP,FN,TN,FP\n"
            + lines(10, group -> "p" + group + ",5,1,3,1\n")
            + total
            + ",50,10,30,10\n";
    assertThat(Cli.json(table, "evaluate - --group g").get("rows").asInt()).isEqualTo(100);
  }

  @Test
  void anIdThatReadsAsMissingIsExplained() {
    Cli.assertRefused(
        Cli.run("g,t,p\nNA,a,a\nNL,b,b\n", "evaluate -" + Cli.COLUMNS), "'NA' means missing");
  }

  @Test
  void modelsThatPredictNumbersAreSeenUnderAnyName() throws IOException {
    IntFunction<String> rest =
        row -> "," + (row / 2 + row % 19) + (row % 2 == 0 ? ",lm\n" : ",ridge\n");
    String stacked = lines(600, row -> "d" + row / 30 + "," + row / 2 + rest.apply(row));
    String sound = lines(600, row -> "d" + row / 30 + "," + row / 2.0 + rest.apply(row));
    assertThat(codes("g,t,p,name\n" + stacked, " --metric mae")).contains("stacked-rows");
    assertThat(codes("g,t,p,name\n" + sound, " --metric mae")).doesNotContain("stacked-rows");
  }

  @Test
  void idsInAnotherOrderAreSeenThroughAnExtension(@TempDir Path folder) throws IOException {
    Path answers =
        Files.writeString(
            folder.resolve("p.csv"), "image,p\n" + lines(40, row -> "i" + (39 - row) + ".png,1\n"));
    byte[] truth =
        ("image,g,t\n" + lines(40, row -> "i" + row + ",p" + row / 4 + ",1\n"))
            .getBytes(StandardCharsets.UTF_8);
    List<String> words =
        new ArrayList<>(List.of(("evaluate -" + Cli.COLUMNS + " --join").split(" ")));
    words.add(answers.toString());
    Cli.assertRefused(Cli.run(truth, words.toArray(String[]::new)), "in another order");
    words.addAll(List.of("--key", "image"));
    Cli.assertRefused(Cli.run(truth, words.toArray(String[]::new)), "keys such as 'i39.png'");
  }

  @ParameterizedTest
  @CsvSource({"image_count, true", "Count of image, true", "n_images, true", "county, false"})
  void aForgottenCountIsKnownByManyNames(String column, boolean flagged) throws IOException {
    String file =
        "g,t,p,"
            + column
            + "\n"
            + lines(80, row -> "p" + row / 4 + "," + row % 2 + "," + row / 2 % 2 + ",7\n");
    assertThat(codes(file, "").contains("unused-count")).isEqualTo(flagged);
  }

  @Test
  void aLongCodeThatEnclosesTheGroupsIsSeen() throws IOException {
    String file =
        "g,t,p,wsi\n"
            + lines(
                400,
                row ->
                    row / 4
                        + ","
                        + row % 2
                        + ","
                        + answer(row, row % 2)
                        + ",CCB0"
                        + row / 20
                        + "HE\n");
    assertThat(codes(file, "")).contains("other-group");
  }

  @ParameterizedTest
  @CsvSource({"_flip", "_rescan", "_rot90"})
  void aPatientsAlteredCopyIsSeen(String tail) throws IOException {
    String file =
        "g,t,p\n"
            + lines(
                400,
                row ->
                    "P"
                        + row / 10
                        + (row % 10 < 5 ? "" : tail)
                        + ","
                        + row % 2
                        + ","
                        + answer(row, row % 2)
                        + "\n");
    assertThat(codes(file, "")).contains("other-group");
  }

  @Test
  void segmentationsCodeForNoLabelIsFlagged() throws IOException {
    String file = "g,t,p\n" + recordings(LookAlikesTest::answer);
    assertThat(codes(file + "p1,255,1\n", "")).contains("odd-labels");
    assertThat(codes(file + "p1,2,1\n", "")).doesNotContain("odd-labels");
  }
}
