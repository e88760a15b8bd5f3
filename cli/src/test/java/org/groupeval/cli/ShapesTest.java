package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.internal.text.Numbers;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each shape of file must give what the clean, wide one gives. */
class ShapesTest extends SampleFiles {
  @Test
  void aLongFilePairsByOrderOrByKey() throws IOException {
    String start = longRows("patient,image,truth,algorithm,p\n", "small", 3);
    String words =
        "compare - --group patient --truth truth --predicted p --models algorithm --baseline large"
            + TEST;
    String expected = clean("compare -" + ONE + " --predicted medium --reference large" + TEST);
    assertThat(numbers(start + longRows("", "large", 5) + longRows("", "medium", 4), words))
        .isEqualTo(expected);
    String shuffled = start + reversed(longRows("\n", "large", 5)) + longRows("", "medium", 4);
    assertThat(numbers(shuffled, words + " --key image")).isEqualTo(expected);
    Cli.assertRefused(run(shuffled, words), "--key");
    Cli.assertRefused(
        run(start + longRows("", "large", 5).replaceFirst(".*\n", ""), words + " --key image"),
        "line 2",
        "'large' has no row");
    assertThat(
            Cli.json(
                    shuffled,
                    "evaluate - --group patient --truth truth --predicted p --models algorithm"
                        + " --key image --metric kappa")
                .at("/results/1/lower"))
        .isEqualTo(
            Cli.json(
                    wide(),
                    "evaluate - --group patient --truth truth --predicted large --metric kappa")
                .at("/results/0/lower"));
  }

  @Test
  void aFilterCountsWhatItDrops() throws IOException {
    String tasks =
        table(
            "task,cv,patient,truth,small\n",
            (i, f) ->
                "a," + f[0].charAt(2) + "," + f[0] + "," + f[2] + "," + f[3] + "\nb,0,x,ill,ill");
    assertThat(numbers(tasks, "evaluate -" + ONE + " --where task=a"))
        .isEqualTo(clean("evaluate -" + ONE));
    assertThat(
            Run.unwrapped(run(tasks, "evaluate -" + ONE + " --where task=a --fold cv").succeeded()))
        .contains(
            "Left out by --where: " + Numbers.whole(wide().lines().count() - 1.0) + " rows",
            "Cross-validation can");
    Cli.assertRefused(
        run(tasks, "evaluate -" + ONE + " --where task=a --where task=B"),
        "no row has 'B'",
        "'a' and 'b'");
    Cli.assertRefused(
        run(tasks.replaceFirst("a,1,p01", "a,1,"), "evaluate -" + ONE + " --where task=a"),
        "line 2, column 'patient'");
  }

  @Test
  void scoresAloneGiveClasses() throws IOException {
    String scores =
        table(
            "patient,truth,ill,well\n",
            (i, f) -> f[0] + "," + f[2] + "," + f[6] + "," + (1 - Double.parseDouble(f[6])));
    assertThat(
            List.of(
                numbers(
                    scores,
                    "evaluate - --group patient --truth truth --class-score ill=ill --class-score"
                        + " well=well --metric kappa"),
                numbers(
                    scores,
                    "evaluate - --group patient --truth truth --score ill --positive ill"
                        + " --threshold 0.5 --metric kappa")))
        .containsOnly(clean("evaluate -" + ONE + " --metric kappa"));
  }

  @Test
  void filesJoinByOrderOrByKey() throws IOException {
    String other =
        table("image,patient,truth,p\n", (i, f) -> i + "," + f[0] + "," + f[2] + "," + f[5]);
    String own =
        file(
            "new model.csv",
            table("image,patient,truth,p\n", (i, f) -> i + "," + f[0] + "," + f[2] + "," + f[3]));
    String words = "compare --group patient --truth truth --reference old.p" + TEST;
    String expected = clean("compare -" + ONE + " --reference large" + TEST);
    assertThat(
            numbers("", words, own, "--predicted", "new model.p", "--join", file("old.csv", other)))
        .isEqualTo(expected);
    assertThat(
            numbers(
                "",
                words + " --key image",
                own,
                "--predicted",
                "new model.p",
                "--join",
                file("old.csv", reversed(other))))
        .isEqualTo(expected);
    Cli.assertRefused(
        run(
            "",
            words,
            own,
            "--predicted",
            "new model.p",
            "--join",
            file("old.csv", reversed(other))),
        "disagree on 'patient'");
    Cli.assertRefused(
        run("", words + " --key image", own, "--predicted", "p", "--join", file("old.csv", other)),
        "disagree on 'p'",
        "'new model.p'");
    for (var slip :
        Map.of("0,p01,ill,ill\n", "comes twice", "x,p01,ill,ill\n", "1 key that").entrySet()) {
      Cli.assertRefused(
          run(
              "",
              words + " --key image",
              own,
              "--predicted",
              "new model.p",
              "--join",
              file("old.csv", other + slip.getKey())),
          slip.getValue());
    }
  }

  @Test
  void theGroupIsFoundInsideAName() throws IOException {
    String scans =
        table(
            "patient,truth,small\n",
            (i, f) -> "scan_" + f[0] + "_" + i + ".png," + f[2] + "," + f[3]);
    assertThat(numbers(scans, "evaluate -" + ONE + " --group-pattern _(p\\d+)_"))
        .isEqualTo(clean("evaluate -" + ONE));
    Cli.assertRefused(
        run(scans, "evaluate -" + ONE + " --group-pattern P(\\d+)"), "line 2", "finds no id");
    Cli.assertRefused(
        run(scans, "evaluate -" + ONE + " --group-pattern (p"), "no regular expression");
    Cli.assertRefused(
        run(
            scans.replace("scan_", "a".repeat(60)),
            "evaluate -" + ONE + " --group-pattern (.*a){20}z"),
        "takes too long");
  }

  @Test
  void rightOrWrongGivesAccuracy() throws IOException {
    String log =
        table(
            "passage,a,b\n",
            (i, f) ->
                f[0]
                    + ","
                    + (f[3].equals(f[2]) ? i % 2 == 0 ? "c" : "1.0" : "I")
                    + ","
                    + (f[5].equals(f[2]) ? "True" : "FALSE"));
    assertThat(
            numbers(
                log,
                "compare - --group passage --correct a --reference-correct b --metric error-rate"
                    + " --margin 0.05"))
        .isEqualTo(
            clean("compare -" + ONE + " --reference large --metric error-rate --margin 0.05"));
    assertThat(Cli.json(log, "evaluate - --group passage --correct a").get("warnings")).isEmpty();
    Cli.assertRefused(
        run(log, "evaluate - --group passage --correct a --metric kappa"), "only right or wrong");
    Cli.assertRefused(
        run(log.replace("1.0", "0.5"), "evaluate - --group passage --correct a"), "--value");
  }

  @Test
  void aLineOfCountsNeedsOnlyItsGroup() throws IOException {
    Map<String, int[]> counts = new TreeMap<>();
    wide()
        .lines()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(
            f ->
                counts
                    .computeIfAbsent(f[0], id -> new int[4])[
                    (f[2].equals("ill") ? 0 : 2) + (f[2].equals(f[3]) ? 0 : 1)]++);
    String lines =
        "id,TP,FN,TN,FP\n"
            + counts.entrySet().stream()
                .map(
                    entry ->
                        entry.getKey()
                            + ","
                            + Arrays.toString(entry.getValue()).replaceAll("[\\[\\] ]", "")
                            + "\n")
                .collect(Collectors.joining());
    assertThat(
            Run.unwrapped(
                run(lines + "Total,400,100,500,100\n", "evaluate - --group id").succeeded()))
        .contains("Left out: the line 'Total'", "1,147 rows");
    assertThat(numbers(lines, "evaluate - --group id --metric sensitivity,specificity,precision"))
        .isEqualTo(
            clean(
                "evaluate -" + ONE + " --positive ill --metric sensitivity,specificity,precision"));
  }

  @Test
  void aFileWithNoHeaderGoesByNumber() throws IOException {
    assertThat(
            List.of(
                numbers(
                    wide().replaceFirst(".*\n", ""),
                    "evaluate - --group 1 --truth 3 --predicted 4"),
                numbers(wide(), "evaluate - --group 1 --truth 3 --predicted 4")))
        .containsOnly(clean("evaluate -" + ONE));
  }

  @Test
  void theFirstTryListsTheColumnsAndGuessesWithoutRunning() {
    Run run = run(wide(), "evaluate -");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("large_score", "ill, well", "groupeval evaluate -" + ONE);
  }

  @Test
  void aGateExitsWithOneUnlessTheClaimIsShown() {
    Function<String, Run> gate =
        more -> run(wide(), "evaluate -" + ONE + " --metric accuracy --require-shown" + more);
    assertThat(
            Stream.of(" --benchmark 0.75", " --benchmark 0.82", " --benchmark 0.75 --by reader", "")
                .map(gate)
                .map(Run::exit))
        .containsExactly(0, 1, 1, 2);
    assertThat(gate.apply(" --benchmark 0.82").out()).contains("Unsettled");
  }

  @Test
  void anIdInAnotherOrderStopsAPairingByOrder() throws IOException {
    String own =
        file(
            "new.csv",
            table("id,patient,truth,small\n", (i, f) -> i + "," + f[0] + "," + f[2] + "," + f[3]));
    String other = table("id,large\n", (i, f) -> i + "," + f[5]);
    String words = "compare" + ONE + " --reference large" + TEST;
    Cli.assertRefused(
        run("", words, own, "--join", file("old.csv", reversed(other))),
        "another order",
        "--key id");
    assertThat(numbers("", words, own, "--join", file("old.csv", other)))
        .isEqualTo(clean("compare -" + ONE + " --reference large" + TEST));
    String indexed = file("indexed.csv", Files.readString(Path.of(own)).substring(2));
    assertThat(
            Run.unwrapped(
                run("", words, indexed, "--join", file("old.csv", reversed(other).substring(2)))
                    .succeeded()))
        .contains("unnamed first column in another order", "--key 1");
    // Each run may number its own rows.
    assertThat(
            run(
                    "",
                    words,
                    own,
                    "--join",
                    file("old.csv", table("id,large\n", (i, f) -> "b" + i + "," + f[5])))
                .succeeded())
        .doesNotContain("another order");
  }

  @Test
  void aLongFileOfRightAndWrongIsCheckedByItsId() throws IOException {
    BiFunction<String, String, String> rows =
        (header, model) ->
            table(
                header,
                (i, f) ->
                    f[0] + "," + i + "," + model + "," + f[2].equals(f[model.equals("a") ? 3 : 5]));
    String file = rows.apply("patient,id,model,ok\n", "a") + reversed(rows.apply("\n", "b"));
    String words = "compare - --group patient --correct ok --models model --baseline b";
    Cli.assertRefused(run(file, words), "--key id");
    assertThat(
            Cli.json(file.replaceFirst(",id,", ",scan,"), words)
                .get("warnings")
                .findValuesAsText("code"))
        .contains("odd-ids");
    assertThat(Cli.json(file, words + " --key id").get("warnings")).isEmpty();
  }

  @Test
  void aFooterIsNoGroup() throws IOException {
    String scores = table("patient,dice\n", (i, f) -> f[0] + "," + f[6]);
    String words = "evaluate - --group patient --value dice";
    Cli.assertRefused(run(scores + "Average,0.4\n", words), "'Average' seems to sum up");
    assertThat(
            Cli.json(
                    "g,t,p,n\na,x,x,3\nb,x,y,2\nb,y,y,1\nTotal,x,x,3\n",
                    "evaluate -" + Cli.COLUMNS + " --count n")
                .get("warnings")
                .findValuesAsText("message"))
        .anyMatch(message -> message.contains("'Total'"));
    Cli.assertRefused(
        run(
            table(",patient,dice\n", (i, f) -> i + "," + f[0] + "," + f[6]) + "mean,21.5,0.4\n",
            words),
        "'mean' seems to sum up");
    assertThat(
            run(table("subset,patient,dice\n", (i, f) -> "all," + f[0] + "," + f[6]), words).exit())
        .isZero();
    assertThat(
            run(
                    ",id,TP,FN,TN,FP\n0,1,5,1,2,3\n1,2,4,2,2,1\nTotal,3,9,3,4,4\n",
                    "evaluate - --group id")
                .succeeded())
        .contains("20 rows in 2 groups");
    Cli.assertRefused(
        run("id,TP,FN,TN,FP\na,1,,2,3\n", "evaluate - --group id"), "line 2, column 'FN'");
    assertThat(Cli.json(scores + "ALL,0.4\n", words).get("warnings").findValuesAsText("code"))
        .doesNotContain("odd-ids");
  }

  @ParameterizedTest
  @CsvSource({"1,0,True,False", "TRUE,FALSE,1,0", "true,false,1.0,0.0"})
  void trueAndFalseMatchOneAndZero(String ill, String well, String yes, String no)
      throws IOException {
    String rows =
        table(
            "patient,truth,small\n",
            (i, f) ->
                f[0]
                    + ","
                    + (f[2].equals("ill") ? ill : well)
                    + ","
                    + (f[3].equals("ill") ? yes : no));
    String words = "evaluate -" + ONE + " --metric kappa";
    assertThat(numbers(rows, words)).isEqualTo(clean(words));
    Cli.assertRefused(run(rows + "p01,2," + yes + "\n", words), "do not match");
  }

  @Test
  void theFirstTryNeverTakesARowsIdForTheGroup() {
    assertThat(
            run(
                    table("doc_id,doc.subject,target,acc\n", (i, f) -> i + "," + f[0] + ",a,1"),
                    "evaluate -")
                .err())
        .contains("--group doc.subject");
    assertThat(
            run(
                    table(
                        "id,truth,small,file\n",
                        (i, f) ->
                            i
                                + ","
                                + f[2]
                                + ","
                                + f[3]
                                + ",a/long/way/down/scan_"
                                + f[0]
                                + "_"
                                + i
                                + ".png"),
                    "evaluate -")
                .err())
        .contains("--group COLUMN", "--group-pattern", "scan_p01_0.png");
    assertThat(run(wide().replaceFirst(".*\n", ""), "evaluate -").err()).contains("no header");
  }
}
