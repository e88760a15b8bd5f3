package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groupeval.cli.Cli.lines;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Folds as other tools label them: those by row are flagged, and those by group are not. */
class FoldsTest {
  private static final List<Map<String, String>> ROWS =
      Project.rows(Project.file("examples/predictions.csv"));

  /** In the label, # is the fold and @ the repeat. */
  private static String file(String columns, String label, int repeats, boolean byRow) {
    StringBuilder text = new StringBuilder("g,t,p," + columns + "\n");
    for (int repeat = 1; repeat <= repeats; repeat++) {
      for (int i = 0; i < ROWS.size(); i++) {
        int unit = byRow ? i : Integer.parseInt(ROWS.get(i).get("patient").substring(1));
        text.append(line(i, label.replace("#", "" + (1 + unit / repeat % 5)), repeat));
      }
    }
    return text.toString();
  }

  private static String line(int i, String label, int repeat) {
    Map<String, String> row = ROWS.get(i);
    return String.join(",", row.get("patient"), row.get("truth"), row.get("small"), label)
            .replace("@", "" + repeat)
        + "\n";
  }

  private static List<String> codes(String file, String flags) throws IOException {
    return Cli.codes(file, "evaluate -" + Cli.COLUMNS + flags);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Resample | Fold#.Rep@ | 1",
        "Resample | Fold#.Rep@ | 3",
        "id | Fold0# | 1",
        "id,id2 | Repeat@,Fold# | 3",
        "row_ids,iteration | 1,# | 1",
        "split | # | 1",
        "fold_idx | # | 1",
        "cv | # | 1",
        "split | #.0 | 1",
        "cv_iter | # | 1",
        "repeat,fold | @,# | 3",
        "fold,seed | #,@ | 2"
      })
  void foldsAreSeenAsEachToolLabelsThem(String columns, String label, int repeats)
      throws IOException {
    assertThat(codes(file(columns, label, repeats, true), "")).contains("shared-groups");
    assertThat(codes(file(columns, label, repeats, false), ""))
        .contains("cross-validation")
        .doesNotContain("shared-groups", "stacked-rows");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "fold | # | 1 | fold=1",
        "Resample | Fold#.Rep@ | 3 | Resample=Fold1.Rep2",
        "rep,fold | @,# | 3 | fold=1",
        "rep,fold | @,# | 3 | fold=1 --where rep=2"
      })
  void keepingOneFoldStillChecksTheOthers(String columns, String label, int repeats, String where)
      throws IOException {
    assertThat(codes(file(columns, label, repeats, true), " --where " + where))
        .contains("shared-groups");
    assertThat(codes(file(columns, label, repeats, false), " --where " + where))
        .doesNotContain("shared-groups");
  }

  @Test
  void aSubjectsOwnRepetitionsAreNoRepeatsOfTheFolds() throws IOException {
    StringBuilder text = new StringBuilder("g,t,p,repetition,fold\n");
    for (int i = 0; i < ROWS.size(); i++) {
      text.append(line(i, "@,@", i % 5));
    }
    assertThat(codes(text.toString(), "")).contains("shared-groups");
  }

  @Test
  void anIterationAloneIsNoFold() throws IOException {
    assertThat(codes(file("iteration", "#", 1, true), ""))
        .doesNotContain("shared-groups", "cross-validation");
  }

  @Test
  void trainingRowsBelongToTheirRepeatButNotToASubjectsRun() throws IOException {
    StringBuilder repeated = new StringBuilder("g,t,p,fold,run,side\n");
    StringBuilder byRun = new StringBuilder(repeated);
    for (int i = 0; i < ROWS.size(); i++) {
      int patient = Integer.parseInt(ROWS.get(i).get("patient").substring(1));
      for (int fold = 0; fold < 2; fold++) {
        for (int run = 1; run <= 2; run++) {
          repeated.append(
              line(i, fold + (patient / run % 2 == fold ? ",@,test" : ",@,train"), run));
        }
      }
      byRun.append(line(i, i % 2 == 0 ? "1,1,train" : "1,2,test", 0));
    }
    assertThat(codes(repeated.toString(), " --where side=test")).doesNotContain("shared-groups");
    assertThat(codes(byRun.toString(), " --where side=test")).contains("shared-groups");
  }

  @ParameterizedTest
  @CsvSource({"split, train, test", "is_test, False, True", "is_train, 1, 0", "holdout, no, yes"})
  void trainingRowsAreSeenHoweverTheyAreMarkedAndUsed(String column, String train, String test)
      throws IOException {
    Function<Boolean, String> file =
        byRow ->
            file(column, "#", 1, byRow)
                .replaceAll("(?m),[1-3]$", ",A")
                .replaceAll("(?m),[45]$", "," + test)
                .replace(",A", "," + train);
    String where = " --where " + column + "=";
    assertThat(codes(file.apply(false), " --by " + column)).contains("shared-groups");
    assertThat(codes(file.apply(false), where + train)).contains("shared-groups");
    assertThat(codes(file.apply(true), where + test)).contains("shared-groups");
    assertThat(codes(file.apply(false), where + test)).doesNotContain("shared-groups");
  }

  @Test
  void foldsAsSubgroupsAndSidesInAnUnnamedIndexAreSeen() throws IOException {
    assertThat(codes(file("fold", "#", 1, true), " --by fold")).contains("shared-groups");
    assertThat(codes(file("fold", "#", 1, false), " --by fold")).doesNotContain("shared-groups");
    String indexed =
        file("side", "#", 1, false)
            .replace("g,t,p,side", ",g,t,p")
            .replaceAll("(?m)^(.*),[1-3]$", "train,$1")
            .replaceAll("(?m)^(.*),[45]$", "test,$1");
    assertThat(codes(indexed, "")).contains("shared-groups");
  }

  /** 30 patients of 3 rows. Each repeat is wrong on another third, so their majority never is. */
  private static String diagnoses(String columns, String label) {
    StringBuilder text = new StringBuilder("g,t,p," + columns + "\n");
    for (int repeat = 1; repeat <= 3; repeat++) {
      for (int patient = 0; patient < 30; patient++) {
        int said = (patient + (patient % 3 + 1 == repeat ? 1 : 0)) % 2;
        String place = label.replace("#", "" + (patient + repeat) % 5).replace("@", "" + repeat);
        text.append((patient + "," + patient % 2 + "," + said + "," + place + "\n").repeat(3));
      }
    }
    return text.toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"Resample | Fold#.Rep@", "repeat,fold | @,#"})
  void repeatsDoNotVoteTogether(String columns, String label) {
    String words = "evaluate -" + Cli.COLUMNS + " --metric accuracy --decide vote";
    assertThat(Cli.run(diagnoses(columns, label), words).succeeded())
        .contains("0.6667", "3 repeats");
  }

  @Test
  void repeatsThatAreNotNumberedAreAskedFor() {
    String words = "evaluate -" + Cli.COLUMNS + " --metric accuracy --decide vote";
    assertThat(Run.unwrapped(Cli.run(diagnoses("fold", "#"), words).succeeded()))
        .contains("number the repeats");
  }

  @Test
  void repeatsAreNotMoreRowsToAPlan() throws IOException {
    String words = "plan -" + Cli.COLUMNS + " --metric accuracy --benchmark 0.7 --group-size 200";
    assertThat(Cli.json(file("Resample", "Fold#.Rep@", 3, false), words).get("groups").asInt())
        .isEqualTo(Cli.json(file("Resample", "Fold#.Rep@", 1, false), words).get("groups").asInt())
        .isPositive();
  }

  /** The second model's lines, with its own name for the column of folds. */
  private static String withSecondFolds(String header, boolean byRow) {
    List<String> own = file("fold", "#", 1, false).lines().toList();
    List<String> other = file("fold", "#", 1, byRow).lines().toList();
    return IntStream.range(1, own.size())
        .mapToObj(i -> own.get(i) + other.get(i).replaceFirst(".*?,.*?,", ",") + "\n")
        .collect(Collectors.joining("", header + "\n", ""));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void everyModelsFoldsAreChecked(boolean byRow, @TempDir Path folder) throws IOException {
    String first = file("fold", "#", 1, false);
    String second = file("fold", "#", 1, byRow);
    Path joined = Files.writeString(folder.resolve("b.csv"), second.replace("g,t,p", "g,t,q"));
    String stacked =
        first.replace("\n", ",a\n").replaceFirst(",a", ",m")
            + second.replaceFirst(".*\n", "").replace("\n", ",b\n");
    String words = "compare - --group g --truth t --metric accuracy --margin 0.1 --predicted ";
    for (Run run :
        List.of(
            Cli.run(first, words + "q --reference p --join " + joined),
            Cli.run(stacked, words + "p --models m --baseline a"),
            Cli.run(stacked, words + "p --models m --baseline a --fold fold"),
            Cli.run(
                withSecondFolds("g,t,p_a,fold_a,p_b,fold_b", byRow),
                words + "p_b --reference p_a"))) {
      assertThat(Run.unwrapped(run.succeeded()).contains("folds were by row")).isEqualTo(byRow);
    }
  }

  @Test
  void aFoldChangeIsNoFold() throws IOException {
    assertThat(codes(withSecondFolds("g,t,p,fold,q,fold_change", true), ""))
        .doesNotContain("shared-groups");
  }

  /** Each of 3 holdouts tests two thirds of 30 patients, and is wrong on a quarter of those. */
  private static String holdouts(String column, boolean uneven) {
    StringBuilder text = new StringBuilder("g,t,p," + column + "\n");
    for (int repeat = 0; repeat < 3; repeat++) {
      for (int patient = 0; patient < 30; patient++) {
        boolean wrong = patient < 15 && patient % 3 == (repeat + 1) % 3;
        String line = patient + "," + patient % 2 + "," + (patient + (wrong ? 1 : 0)) % 2;
        int rows = patient % 3 == repeat ? 0 : uneven ? 1 + patient % 4 : 3;
        text.append((line + "," + repeat + "\n").repeat(rows));
      }
    }
    return text.toString();
  }

  @Test
  void repeatedHoldoutsDoNotVoteTogether() throws IOException {
    String flags = " --metric accuracy --decide vote";
    String words = "evaluate -" + Cli.COLUMNS + flags;
    assertThat(Cli.run(holdouts("repeat", true), words).succeeded()).contains("0.7500");
    assertThat(Run.unwrapped(Cli.run(holdouts("repeat", false), words).succeeded()))
        .contains("name it with --fold");
    assertThat(Cli.run(holdouts("repeat", false), words + " --fold repeat").succeeded())
        .contains("0.7500")
        .doesNotContain("--fold.", "by row");
    assertThat(codes(holdouts("run", false), flags))
        .contains("not-checked")
        .doesNotContain("stacked-rows");
    assertThat(codes(holdouts("run", false), " --fold run")).contains("shared-groups");
  }

  @Test
  void howTheOtherGroupsWereSplitIsNoLeakIntoAHeldOutSet() throws IOException {
    StringBuilder text = new StringBuilder("g,t,p,fold\n");
    for (int i = 0; i < ROWS.size(); i++) {
      boolean heldOut = Integer.parseInt(ROWS.get(i).get("patient").substring(1)) % 3 == 0;
      text.append(line(i, heldOut ? "test" : "" + i % 5, 1));
    }
    assertThat(codes(text.toString(), " --where fold=test")).doesNotContain("shared-groups");
    assertThat(codes(text.toString(), " --where fold=1")).contains("shared-groups");
  }

  @Test
  void trainingRowsWithNoTruthStillShowALeak() throws IOException {
    for (boolean byRow : new boolean[] {true, false}) {
      String table =
          "g,split,t,p\n"
              + lines(
                  200,
                  i ->
                      "p"
                          + i / 10
                          + ((byRow ? i : i / 10) % 2 == 0
                              ? ",train,,"
                              : ",test," + i % 3 + "," + i % 4 % 3)
                          + "\n");
      assertThat(codes(table, "").contains("shared-groups")).isEqualTo(byRow);
    }
  }

  @ParameterizedTest
  @CsvSource({"fold", "fold.1", "fold_1", "fold...5", "fold_assignment"})
  void aSecondColumnOfFoldsIsCheckedAsToolsRenameIt(String second) throws IOException {
    for (boolean byRow : new boolean[] {true, false}) {
      String table =
          "g,t,p,fold,"
              + second
              + "\n"
              + lines(
                  200,
                  i ->
                      "p%d,%d,%d,%d,%d\n"
                          .formatted(i / 10, i % 3, i % 4 % 3, i / 40, (byRow ? i : i / 10) % 5));
      assertThat(codes(table, "").contains("shared-groups")).isEqualTo(byRow);
    }
  }

  @ParameterizedTest
  @CsvSource({"fold, ''", "'', ' --fold 1'", "fold, ' --where 1=fold0'"})
  void foldsUnderNoHeadingAreChecked(String prefix, String flags) throws IOException {
    for (boolean byRow : new boolean[] {true, false}) {
      String table =
          ",,g,t,p\n"
              + lines(
                  200,
                  i ->
                      "%s%d,%d,p%d,%d,%d\n"
                          .formatted(
                              prefix, (byRow ? i : i / 10) % 4, i, i / 10, i % 3, i % 5 % 3));
      assertThat(codes(table, flags).contains("shared-groups")).isEqualTo(byRow);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "Training (70%), Test (30%), true",
    "X_train, X_test, true",
    "Training, PublicTest, true",
    "derivation, validation, true",
    "train, test1, true",
    "training, posttest, false",
    "train.csv, test.csv, true",
    "train station, test track, false"
  })
  void theSidesAreKnownWithWordsAroundThem(String training, String test, boolean flagged)
      throws IOException {
    String table =
        "g,t,p,part\n"
            + lines(
                200,
                i ->
                    "p%d,%d,%d,%s\n"
                        .formatted(i / 10, i % 3, i % 5 % 3, i % 2 == 0 ? training : test));
    assertThat(codes(table, "").contains("shared-groups")).isEqualTo(flagged);
  }

  @Test
  void aFilterOnAnotherColumnStillShowsTheTrainingRowsThatItDrops() throws IOException {
    for (boolean byRow : new boolean[] {true, false}) {
      String table =
          "g,t,p,split,year\n"
              + lines(
                  200,
                  i ->
                      "p%d,%d,%d,%s\n"
                          .formatted(
                              i / 10,
                              i % 3,
                              i % 5 % 3,
                              (byRow ? i : i / 10) % 2 == 0 ? "train,2022" : "test,2023"));
      assertThat(codes(table, " --where year=2023").contains("shared-groups")).isEqualTo(byRow);
    }
  }
}
