package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandsTest {
  private static final String SMALL = "g,t,p\na,x,x\na,y,y\nb,x,y\nb,y,y\nc,x,x\n";

  @Test
  void compareGivesTheCheckValuesUnderThePromisedKeys() throws IOException {
    JsonNode json =
        Cli.json(
            Project.shared("data/predictions/har-validation.csv"),
            "compare - --group subject --truth activity --predicted forest10 --reference forest100"
                + " --metric macro-f1 --margin 0.04");
    assertThat(
            List.of(
                json.get("groups").asText(),
                json.get("rows").asText(),
                json.get("method").asText(),
                json.get("level").asText()))
        .containsExactly("25", "8690", "jackknife", "0.95");
    JsonNode result = json.at("/results/0");
    assertThat(
            Stream.of("/estimate", "/standardError", "/lower", "/upper", "/test/pValue")
                .mapToDouble(key -> result.at(key).asDouble())
                .toArray())
        .containsExactly(
            new double[] {-0.0335818, 0.0057846, -0.0468479, -0.0193921, 0.144405}, within(5e-7));
    assertThat(result.get("class").isNull()).isTrue();
    assertThat(result.at("/test/rejected").toString()).isEqualTo("false");
    assertThat(result.at("/test/bound").asDouble()).isLessThan(-0.04);
    assertThat(json.get("warnings")).isEmpty();
  }

  @Test
  void aucAndManyCandidates() throws IOException {
    JsonNode auc =
        Cli.json(
            Project.shared("data/predictions/contraception.csv"),
            "compare - --group district --truth use --metric auc --score small_score"
                + " --reference-score full_score --positive Y");
    assertThat(auc.at("/results/0/standardError").asDouble()).isCloseTo(0.0137543, within(5e-8));
    JsonNode many =
        Cli.json(
            Project.shared("data/predictions/sleep.csv"),
            "compare - --group record --truth stage --reference SimpleNet --metric macro-f1"
                + " --margin 0.03 --predicted DeepSleepNet --predicted Chambon_et_Al --predicted"
                + " MixedNeuralNetwork --predicted SeqSleepNet --predicted Tsinalis_et_Al");
    assertThat(many.get("results"))
        .hasSize(5)
        .allMatch(
            result ->
                result.at("/test/pValue").asDouble()
                    >= result.at("/test/unadjustedPValue").asDouble());
    assertThat(many.at("/results/0/estimate").asDouble())
        .isCloseTo(0.00404080151282893, within(1e-12));
  }

  @Test
  void twoColumnsMakeOneId() throws IOException {
    for (var expected : Map.of("center,id", 111, "id", 56).entrySet()) {
      assertThat(
              Cli.json(
                      Project.shared("data/respiratory.csv"),
                      "evaluate - --truth outcome --predicted baseline --group "
                          + expected.getKey())
                  .get("groups")
                  .asInt())
          .isEqualTo(expected.getValue());
    }
  }

  @Test
  void undefinedIsNullWithAReason() throws IOException {
    JsonNode result =
        Cli.json(
                "g,t,p\n007,x,x\n7,x,x\n",
                "evaluate -" + Cli.COLUMNS + " --metric mcc --benchmark 0.5")
            .at("/results/0");
    assertThat(result.get("estimate").isNull()).isTrue();
    assertThat(result.get("reason").asText()).contains("same true class");
    assertThat(result.at("/test/rejected").asBoolean(true)).isFalse();
  }

  @Test
  void billionsOfRowsThroughCount() throws IOException {
    String lines = "G,x,x,2.5e9\nG,y,y,2500000000\nG,x,y,250000000.0\nG,y,x,\"250,000,000\"\n";
    JsonNode json =
        Cli.json(
            "g,t,p,n\n" + lines + lines.replace('G', 'H'),
            "evaluate -" + Cli.COLUMNS + " --count n --metric mcc");
    assertThat(json.get("rows").asLong()).isEqualTo(11_000_000_000L);
    assertThat(json.at("/results/0/estimate").asDouble()).isCloseTo(0.818182, within(5e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "--expected 0.786 --benchmark 0.755 --variance 0.933, 23",
    "--expected -0.015 --margin 0.036 --variance 0.521, 28"
  })
  void thePapersPlans(String words, int groups) throws IOException {
    assertThat(
            Cli.json("", "plan --method sandwich --group-size 369 --power 0.9 " + words)
                .get("groups")
                .asInt())
        .isEqualTo(groups);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "evaluate - --group g --truth t --predicted pp | The nearest is 'p'",
        "evaluate - COLS --level 95 | Did you mean 0.95",
        "compare - COLS --reference t --metric accuracy --margin 5 | Did you mean 0.05",
        "evaluate - COLS --benchmark 0.5 | exactly one metric",
        "evaluate - COLS --metric f1 --benchmark 0.5 | positive",
        "evaluate - COLS --metric acuracy | The nearest is 'accuracy'",
        "evaluate - COLS --positive z | no true class 'z'",
        "evaluate - COLS --metric auc | needs scores",
        "evaluate - --group g --truth t --score p | --positive",
        "evaluate - COLS --margin 0.1 | Use compare",
        "compare - COLS --reference t --power 0.9 | Use plan",
        "evaluate - COLS --metrc=f1 | The nearest is '--metric'",
        "evaluate - COLS --level | --level needs a value",
        "evaluate - --group --truth t --predicted p | --group needs a value",
        "evaluate - COLS --level high | must be a number",
        "evaluate - COLS --level 0.9 --level 0.95 | more than once",
        "evaluate - COLS --seed 1.5 | whole number",
        "evaluate - COLS --encoding klingon | no encoding",
        "evaluate - COLS --metric f1 mcc | Give one file",
        "evaluate COLS | Name the file",
        "evaluate - --group g --truth t --class-score p | LABEL=COL",
        "evaluate - --group g --truth t --class-score a=p --class-score a=t | twice",
        "plan --variance 1 --expected 0.9 --benchmark 0.8 --group-size 1,000 | thousands",
        "plan --variance 1 --expected 0.9 --benchmark 0.8 --group-size 5 --weight w | pilot",
        "plan --variance 1 --expected 0.9 --benchmark 0.8 --groups 4294967306 | too large",
        "evaluate absent.csv COLS | There is no file",
        "evaluate - COLS --output absent/out.txt | folder does not exist",
        "compare - COLS | --reference",
        "plan --variance 1 --expected 0.7 --benchmark 0.8 --group-size 5 | No study size",
        "evalute | The nearest is 'evaluate'"
      })
  void badUsageGetsOneMessage(String words, String message) {
    Cli.assertRefused(Cli.run(SMALL, words.replace(" COLS", Cli.COLUMNS)), message);
  }

  @Test
  void valuesMayStartWithAMinusOrHoldAnEqualsSign() throws IOException {
    String signs = "g,t,p\n1,-1,-1\n1,-1,1\n2,-1,-1\n2,-1,-1\n2,1,1\n";
    assertThat(
            Cli.json(signs, "evaluate -" + Cli.COLUMNS + " --positive -1 --metric=recall")
                .at("/results/0/estimate")
                .asDouble())
        .isEqualTo(0.75);
    String incomes = "g,t,low,high\n1,<=50K,9,1\n1,>50K,2,8\n2,<=50K,7,3\n2,>50K,4,6\n";
    assertThat(
            Cli.json(
                    incomes,
                    "evaluate - --group g --truth t --metric macro-auc --class-score <=50K=low"
                        + " --class-score >50K=high")
                .at("/results/0/estimate")
                .asDouble())
        .isEqualTo(1);
  }

  @Test
  void helpAndManualNameEveryFlag() throws IOException {
    String manual =
        Files.readString(Project.file("docs/command-line.md"))
            + Files.readString(Project.file("docs/planning.md"));
    String help =
        Cli.run("", "plan --help").succeeded() + Cli.run("", "compare --help").succeeded();
    assertThat(help.lines()).allMatch(line -> line.length() <= 80);
    for (OptionEntry flag : Flag.all()) {
      assertThat(help).contains("\n  --" + flag.id() + " ");
      assertThat(manual).containsPattern("--" + flag.id() + "[ `]");
    }
    Pattern.compile("`--([a-z-]+)")
        .matcher(manual)
        .results()
        .forEach(found -> assertThat(help).contains("--" + found.group(1)));
    assertThat(org.groupeval.Warning.Code.values())
        .allSatisfy(
            code ->
                assertThat(Project.read(Project.file("docs/warnings.md")))
                    .contains("`" + code + "`"));
    assertThat(org.groupeval.Metric.names())
        .allSatisfy(
            name ->
                assertThat(Project.read(Project.file("docs/method.md")))
                    .contains("`" + name + "`"));
    assertThat(Cli.run("", "evaluate -h").succeeded())
        .contains("--benchmark")
        .doesNotContain("\n  --reference");
    assertThat(Cli.run("", "--help").succeeded()).contains("evaluate", "compare", "plan");
  }

  @Test
  void countingInADatabaseGivesIdenticalResults() throws Exception {
    Path file = Project.file("examples/predictions.csv");
    List<String> columns = List.of("patient", "truth", "small", "large");
    StringBuilder counted = new StringBuilder("patient,truth,small,large,n\n");
    try (var database = java.sql.DriverManager.getConnection("jdbc:sqlite::memory:")) {
      database.createStatement().execute("CREATE TABLE predictions (patient, truth, small, large)");
      var insert = database.prepareStatement("INSERT INTO predictions VALUES (?, ?, ?, ?)");
      for (Map<String, String> row : Project.rows(file)) {
        for (int i = 0; i < columns.size(); i++) {
          insert.setString(i + 1, row.get(columns.get(i)));
        }
        insert.execute();
      }
      var lines =
          database.createStatement().executeQuery(Project.blocks("docs/files.md", "sql").get(0));
      while (lines.next()) {
        for (int i = 1; i <= 5; i++) {
          counted.append(lines.getString(i)).append(i < 5 ? ',' : '\n');
        }
      }
    }
    String words = "compare - --group patient --truth truth --predicted small --reference large";
    assertThat(Cli.json(counted.toString(), words + " --count n")).isEqualTo(Cli.json(file, words));
  }

  @Test
  void costsComeFromAFile(@TempDir Path folder) throws IOException {
    Path costs =
        Files.writeString(folder.resolve("costs.csv"), "truth,predicted,cost\nx,y,10\ny,x,1\n");
    assertThat(
            Cli.json(SMALL, "evaluate -" + Cli.COLUMNS + " --costs " + costs)
                .at("/results/0/estimate")
                .asDouble())
        .isCloseTo(2, within(1e-12));
  }

  @Test
  void labelsStayTextInEveryFormat(@TempDir Path folder) throws IOException {
    String input =
        "g,t,p\n<b>,=1+1,=1+1\n<b>,<script>&_%,=1+1\n@c,=1+1,=1+1\n@c,<script>&_%,<script>&_%\n";
    String words = "evaluate -" + Cli.COLUMNS + " --metric f1 --format ";
    assertThat(Cli.run(input, words + "html").succeeded())
        .contains("&lt;script&gt;&amp;", "data:image/png", "Hong, Lim and Bae", "--metric f1")
        .doesNotContain("<script", "<b>", "http");
    assertThat(Cli.run(input, words + "csv").succeeded())
        .contains(",'=1+1,")
        .doesNotContain(",=", ",\"=");
    assertThat(Cli.run(input, words + "latex").succeeded())
        .contains("\\textless{}script\\textgreater{}\\&\\_\\%");
    Cli.run(input, words + "text --chart-format svg --charts " + folder).succeeded();
    assertThat(Files.readString(folder.resolve("intervals.svg")))
        .contains("<svg")
        .doesNotContain("<script");
  }

  @Test
  void aFailureLeavesTheOldOutput(@TempDir Path folder) throws IOException {
    Path output = Files.writeString(folder.resolve("out.txt"), "old");
    Cli.assertRefused(
        Cli.run(SMALL + "d,x\n", "evaluate -" + Cli.COLUMNS + " --output " + output), "line 7");
    assertThat(output).hasContent("old");
    assertThat(Cli.run(SMALL, "evaluate -" + Cli.COLUMNS + " --output " + output).succeeded())
        .isEmpty();
    assertThat(output).content().contains("accuracy");
    assertThat(folder.toFile().list()).containsExactly("out.txt");
  }
}
