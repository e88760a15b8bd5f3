package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groupeval.cli.Cli.ROWS;
import static org.groupeval.cli.Cli.codes;
import static org.groupeval.cli.Cli.table;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wrong or forgotten columns, each beside the sound file that must stay quiet. */
class MistakesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "--metric brier",
        "--metric sensitivity --threshold 0.5",
        "--metric log-loss --reference-score s"
      })
  void theOtherClassesScoresAreSeenWhateverTheMetric(String flags) throws IOException {
    String file =
        table(
            "patient,t,s,other,half",
            row ->
                row.get("patient")
                    + ","
                    + row.get("truth")
                    + ","
                    + row.get("small_score")
                    + ","
                    + (1 - Double.parseDouble(row.get("small_score")))
                    + ","
                    + row.get("large_score"));
    String words =
        (flags.contains("reference") ? "compare" : "evaluate")
            + " - --group patient --truth t --positive ill "
            + flags
            + " --score ";
    assertThat(codes(file, words + "other")).contains("odd-scores");
    assertThat(codes(file, words + "half")).doesNotContain("odd-scores");
  }

  @Test
  void aForgottenCountIsNamedAndGuessed() throws IOException {
    String counted =
        ROWS.stream()
            .collect(
                Collectors.groupingBy(
                    row -> row.get("patient") + "," + row.get("truth") + "," + row.get("small"),
                    TreeMap::new,
                    Collectors.counting()))
            .entrySet()
            .stream()
            .map(cell -> cell.getKey() + "," + cell.getValue())
            .collect(Collectors.joining("\n", "g,t,p,Freq\n", "\n"));
    assertThat(codes(counted, "evaluate -" + Cli.COLUMNS)).contains("unused-count");
    assertThat(codes(counted, "evaluate -" + Cli.COLUMNS + " --count Freq"))
        .doesNotContain("unused-count");
    assertThat(
            codes(
                table(
                    "g,t,p,n",
                    row ->
                        row.get("patient")
                            + ","
                            + row.get("truth")
                            + ","
                            + row.get("small")
                            + ",3"),
                "evaluate -" + Cli.COLUMNS))
        .doesNotContain("unused-count");
    assertThat(Cli.run(counted, "evaluate -").err()).contains("--count Freq");
    for (String name : List.of("size", "0", "x", "len", "count(1)", "count_star()")) {
      assertThat(codes(counted.replace("Freq", name), "evaluate -" + Cli.COLUMNS))
          .contains("unused-count");
    }
    String sizes = counted.replace("Freq", "size").replaceAll("(?m),\\d+$", ",large");
    assertThat(codes(sizes, "evaluate -" + Cli.COLUMNS)).doesNotContain("unused-count");
  }

  @Test
  void pooledTargetsAreWarnedOf() throws IOException {
    String file =
        table(
            "g,task,t,p",
            row ->
                row.get("patient")
                    + ",height,"
                    + row.get("small_score")
                    + ",0.5\n"
                    + row.get("patient")
                    + ",weight,7"
                    + row.get("large_score")
                    + ",70.5");
    String words = "evaluate -" + Cli.COLUMNS + " --metric r2";
    assertThat(codes(file, words)).contains("stacked-rows");
    assertThat(codes(file, words + " --where task=height")).doesNotContain("stacked-rows");
    assertThat(codes(file, words + " --by task")).doesNotContain("stacked-rows");
  }

  @Test
  void aProbabilityIsNoGroup() throws IOException {
    assertThat(
            codes(
                table(
                    "g,t,p",
                    row ->
                        row.get("small_score").substring(0, 4)
                            + ","
                            + row.get("truth")
                            + ","
                            + row.get("small")),
                "evaluate -" + Cli.COLUMNS))
        .contains("row-ids");
  }

  @Test
  void theRowsThatTidymodelsTrainedOnAreSeen() throws IOException {
    assertThat(
            codes(
                table(
                    "g,t,p,Data",
                    row ->
                        row.get("patient")
                            + ","
                            + row.get("truth")
                            + ","
                            + row.get("small")
                            + (row.get("patient").endsWith("1") ? ",Assessment" : ",Analysis")),
                "evaluate -" + Cli.COLUMNS))
        .contains("shared-groups");
  }

  @Test
  void aFilterOnTheTestRowsStillSeesASplitByRow() throws IOException {
    String words = "evaluate -" + Cli.COLUMNS + " --where split=test";
    Function<Function<Map<String, String>, String>, String> file =
        side ->
            table(
                "g,t,p,fold,split",
                row ->
                    row.get("patient")
                        + ","
                        + row.get("truth")
                        + ","
                        + row.get("small")
                        + ","
                        + side.apply(row));
    assertThat(
            codes(
                file.apply(row -> row.get("small_score").endsWith("1") ? "1,train" : "1,test"),
                words))
        .contains("shared-groups");
    String byGroup = file.apply(row -> row.get("patient").endsWith("1") ? "1,train" : "1,test");
    String otherFold =
        file.apply(row -> row.get("patient").endsWith("1") ? "2,test" : "2,train")
            .replaceFirst(".*\n", "");
    assertThat(codes(byGroup + otherFold, words)).doesNotContain("shared-groups");
  }

  @Test
  void aSubjectThatAnIdSpellsOutIsSeenUnderAnyName() throws IOException {
    Function<String, String> file =
        id ->
            table(
                "study,t,p",
                row ->
                    id.replace("#", row.get("patient").substring(1)).replace("@", row.get("reader"))
                        + ","
                        + row.get("truth")
                        + ","
                        + row.get("small"));
    String words = "evaluate - --group study --truth t --predicted p";
    assertThat(codes(file.apply("train/patient#/study@"), words)).contains("other-group");
    assertThat(codes(file.apply("p#_@"), words)).contains("other-group");
    assertThat(codes(file.apply("@_p#"), words)).doesNotContain("other-group");
    assertThat(codes(file.apply("site@/patient#"), words)).doesNotContain("other-group");
  }

  @ParameterizedTest
  @ValueSource(strings = {"unknown", "-1", "-1.0"})
  void aWordForNoIdIsNotOneSubject(String word) throws IOException {
    assertThat(
            codes(
                table(
                    "g,t,p",
                    row ->
                        row.get("patient").replaceFirst("p0.", word)
                            + ","
                            + row.get("truth")
                            + ","
                            + row.get("small")),
                "evaluate -" + Cli.COLUMNS))
        .contains("odd-ids");
  }

  @Test
  void aDeviceInTheIdDividesAPatient() throws IOException {
    String words = "evaluate - --truth truth --score score --positive ill --group patient";
    String clinic = Project.read(Project.file("examples/clinic.csv"));
    assertThat(codes(clinic, words + ",device")).contains("other-group");
    assertThat(codes(clinic, words)).doesNotContain("other-group");
  }

  @Test
  void theGuessPassesOverColumnsThatOnlyLookLikeClasses() {
    String file =
        table(
            "target,patient,region,truth,model_a",
            row ->
                String.join(
                        ",",
                        row.get("small_score"),
                        row.get("patient"),
                        row.get("small_score").hashCode() % 2 == 0 ? "ill" : "well",
                        row.get("truth"),
                        row.get("small"))
                    .replace("ill", "1")
                    .replace("well", "0"));
    assertThat(Cli.run(file, "evaluate -").err()).contains("--truth truth --predicted model_a");
  }

  @Test
  void numbersOnAnotherScaleAreSeen() throws IOException {
    String file =
        table(
            "g,t,p,log,band",
            row -> {
              double truth = 30 + 10 * Double.parseDouble(row.get("large_score"));
              double predicted = 30 + 10 * Double.parseDouble(row.get("small_score"));
              return Stream.of(
                      row.get("patient"), truth, predicted, Math.log(predicted), (int) (truth / 2))
                  .map(String::valueOf)
                  .collect(Collectors.joining(","));
            });
    String words = " -" + Cli.COLUMNS + " --metric rmse";
    assertThat(codes(file, "compare" + words + " --reference log")).contains("odd-scores");
    assertThat(codes(file, "evaluate" + words)).doesNotContain("odd-scores");
    assertThat(
            Cli.run(file.replace(",15\n", ",low\n"), "evaluate" + words + " --by band").succeeded())
        .doesNotContain("logarithms");
  }

  @Test
  void aHalfIsNoThresholdForLogits() throws IOException {
    String file =
        table(
            "g,t,p,logit",
            row ->
                String.join(",", row.get("patient"), row.get("truth"), row.get("small_score"), "")
                    + 8 * (Double.parseDouble(row.get("small_score")) - 0.5));
    String words = "evaluate - --group g --truth t --positive ill --metric sensitivity --score ";
    assertThat(codes(file, words + "logit --threshold 0.5")).contains("odd-scores");
    assertThat(codes(file, words + "logit --threshold 0")).doesNotContain("odd-scores");
    assertThat(codes(file, words + "p --threshold 0.5")).doesNotContain("odd-scores");
  }

  @Test
  void pandasSplitJsonGetsTheLineThatReadsIt() {
    Cli.assertRefused(
        Cli.run(
            "{\"columns\":[\"g\",\"t\",\"p\"],\"index\":[0,1],\"data\":[[1,0,0],[2,1,1]]}",
            "evaluate -" + Cli.COLUMNS),
        "orient=\"split\"");
  }

  @Test
  void epochsOfTrainingAreAStackAndASubjectsOwnAreNot() throws IOException {
    StringBuilder stacked = new StringBuilder("g,t,p,epoch\n");
    StringBuilder own = new StringBuilder(stacked);
    for (int patient = 0; patient < 20; patient++) {
      for (int epoch = 0; epoch < 5; epoch++) {
        String line = patient + "," + patient % 2 + "," + (patient + epoch / 4) % 2 + "," + epoch;
        stacked.append((line + "\n").repeat(2 + patient));
        own.append(line).append("\n");
      }
    }
    assertThat(codes(stacked.toString(), "evaluate -" + Cli.COLUMNS)).contains("stacked-rows");
    assertThat(codes(own.toString(), "evaluate -" + Cli.COLUMNS)).doesNotContain("stacked-rows");
  }

  @Test
  void swappedClassScoresAreSeenUnderAMacroAuc() throws IOException {
    String file =
        table(
            "g,t,a,b",
            row ->
                String.join(",", row.get("patient"), row.get("truth"), row.get("small_score"), "")
                    + (1 - Double.parseDouble(row.get("small_score"))));
    String words = "evaluate - --group g --truth t --metric macro-auc --class-score ";
    assertThat(Cli.run(file, words + "ill=b --class-score well=a").succeeded())
        .contains("Clearly below 0.5");
    assertThat(codes(file, words + "ill=a --class-score well=b")).doesNotContain("odd-scores");
  }

  @Test
  void idsThatRestartAtEachCentreGetANote() throws IOException {
    String file =
        table(
            "centre,id,patient,t,p",
            row -> {
              int patient = Integer.parseInt(row.get("patient").substring(1));
              return patient % 2
                  + ","
                  + patient / 2
                  + ","
                  + patient
                  + ","
                  + row.get("truth")
                  + ","
                  + row.get("small");
            });
    String words = "evaluate - --truth t --predicted p --group ";
    assertThat(codes(file, words + "id")).contains("not-checked");
    assertThat(codes(file, words + "centre,id")).doesNotContain("not-checked");
    assertThat(codes(file, words + "patient")).doesNotContain("not-checked");
  }

  @Test
  void classesThatAreCodedTheOtherWayRoundAreSeen() throws IOException {
    String file =
        table(
            "g,t,p,swapped,always",
            row ->
                String.join(
                    ",",
                    row.get("patient"),
                    row.get("truth"),
                    row.get("small"),
                    row.get("large").equals("ill") ? "well" : "ill",
                    "ill"));
    String words = "compare -" + Cli.COLUMNS + " --metric accuracy --reference ";
    assertThat(Run.unwrapped(Cli.run(file, words + "swapped").succeeded()))
        .contains("swapped gets most rows of both classes wrong");
    assertThat(codes(file, words + "always")).doesNotContain("odd-labels");
  }

  @ParameterizedTest
  @CsvSource({
    "2.02305E+11, 2.02306E+11, true",
    "p01, p001, true",
    "p01, P-1, true",
    "7, 007, true",
    "1.1, 1.10, false",
    "7, -7, false",
    "1e+05, 2e+05, false",
    "p10, p100, false"
  })
  void idsThatWereRoundedOrRetypedAreSeen(String one, String other, boolean odd)
      throws IOException {
    String file = "g,t,p\n" + (one + ",a,a\n" + other + ",b,a\n").repeat(3);
    assertThat(codes(file, "evaluate -" + Cli.COLUMNS).contains("odd-ids")).isEqualTo(odd);
  }

  @Test
  void isValidMayMarkASplitAndGetsANote() throws IOException {
    String file =
        table(
            "g,t,p,is_valid",
            row ->
                String.join(",", row.get("patient"), row.get("truth"), row.get("small"), "")
                    + (row.get("reader").compareTo("r05") < 0));
    for (String filter : List.of("", " --where is_valid=true")) {
      assertThat(codes(file, "evaluate -" + Cli.COLUMNS + filter))
          .contains("not-checked")
          .doesNotContain("shared-groups");
    }
  }

  @Test
  void countsOfSeveralModelsGetAdviceThatWorks() {
    String file = "g,model,TP,FN,TN,FP\n1,a,5,1,4,2\n1,b,4,2,5,1\n2,a,3,3,6,1\n2,b,6,0,5,2\n";
    String words = "evaluate - --group g --metric accuracy ";
    Cli.assertRefused(Cli.run(file, words + "--models model"), "--where model=NAME");
    Cli.assertRefused(Cli.run(file, words + "--models model --key g"), "--where model=NAME");
    assertThat(Cli.run(file, words + "--where model=a").succeeded()).contains("0.7200");
  }

  @Test
  void aCopyOfTheTruthIsNotGuessedNorTakenInSilence() throws IOException {
    String file =
        table(
            "patient,diagnosis,label,net",
            row ->
                String.join(
                    ",", row.get("patient"), row.get("truth"), row.get("truth"), row.get("small")));
    assertThat(Cli.run(file, "evaluate -").err()).contains("--predicted net");
    String words = "evaluate - --group patient --truth diagnosis --predicted ";
    assertThat(Run.unwrapped(Cli.run(file, words + "label").succeeded()))
        .contains("copy of the truth");
    assertThat(codes(file, words + "net")).doesNotContain("not-checked");
  }

  @Test
  void noCountIsGuessedWhereEachRowHasAnId() {
    String file = "patient,image,truth,pred,n\na,1.png,x,x,2\na,2.png,y,x,2\nb,3.png,y,y,1\n";
    assertThat(Cli.run(file, "evaluate -").err())
        .contains("--predicted pred")
        .doesNotContain("--count");
  }

  @ParameterizedTest
  @CsvSource({"UNK, odd-labels", "unlabelled, odd-labels", "unknown, not-checked"})
  void aCodeForNoLabelIsSeenThoughTheModelLearntIt(String label, String code) throws IOException {
    String file =
        table(
                "g,t,p",
                row -> String.join(",", row.get("patient"), row.get("truth"), row.get("small")))
            + "p01,X,X\np02,X,ill\n".replace("X", label);
    assertThat(codes(file, "evaluate -" + Cli.COLUMNS)).contains(code);
    assertThat(codes(file, "evaluate -" + Cli.COLUMNS + " --classes ill,well," + label))
        .doesNotContain(code);
  }

  @Test
  void aColumnThatAThresholdReplacesIsNamed() {
    String words =
        "evaluate - --group patient --truth truth --predicted small --score small_score --positive"
            + " ill";
    String file = Project.read(Project.file("examples/predictions.csv"));
    assertThat(Run.unwrapped(Cli.run(file, words + " --threshold 0.9").succeeded()))
        .contains("not from the column 'small'");
    assertThat(Run.unwrapped(Cli.run(file, words).succeeded()))
        .doesNotContain("not from the column");
  }
}
