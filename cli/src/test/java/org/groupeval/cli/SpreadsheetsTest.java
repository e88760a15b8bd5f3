package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.groupeval.cli.Cli.lines;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lines that spreadsheets leave among the rows. All the data is synthetic. */
class SpreadsheetsTest {
  private static final String CLASSES = "evaluate -" + Cli.COLUMNS;
  private static final String VALUES = "evaluate - --group g --value p";

  private static String rows(int first, int step) {
    return "g,t,p\n"
        + lines(120, i -> (first + i / 6 * step) + "," + i % 2 + "," + i % 5 / 3 + "\n");
  }

  @Test
  void formulasFilledPastTheDataAreFlagged() throws IOException {
    String filled = rows(1, 1) + "0,0,0\n".repeat(9);
    for (String words : new String[] {CLASSES, CLASSES + " --numeric", VALUES}) {
      assertThat(Cli.json(filled, words).toString()).contains("ends in 9 lines with the id 0");
      assertThat(Cli.codes(rows(0, 1) + "0,0,0\n", words)).doesNotContain("odd-ids");
      assertThat(Cli.codes(rows(20, -1) + "0,0,0\n", words)).doesNotContain("odd-ids");
    }
    assertThat(Cli.codes(filled + "0,1,1\n", CLASSES)).doesNotContain("odd-ids");
    assertThat(Cli.codes(rows(1, 1) + "0,0,0.8\n", VALUES)).doesNotContain("odd-ids");
    assertThat(Cli.codes(rows(80, -4) + "0,0,0\n", CLASSES)).doesNotContain("odd-ids");
  }

  @ParameterizedTest
  @CsvSource({
    "Mean Dice, true",
    "Median, true",
    "Std, true",
    "7 Average, true",
    "Grand Average, true",
    "Max, false",
    "total knee 3, false"
  })
  void aLineOfMeansIsFlaggedUnderAnyUsualName(String id, boolean flagged) throws IOException {
    assertThat(Cli.codes(rows(1, 1) + id + ",,0.4\n", VALUES).contains("odd-ids"))
        .isEqualTo(flagged);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AVERAGE(B2:B41); true",
        "SUBTOTAL(1,$B$2:$B$41); true",
        "AVERAGE(C42:E42); false",
        "AVERAGE(B2:AB2); false",
        "AVERAGE(raw!B2:B41); false"
      })
  void aFormulaOverItsOwnColumnIsNoRow(String formula, boolean sumsUp) throws IOException {
    var run = Cli.run(withFormula(formula, 42), VALUES);
    if (sumsUp) {
      Cli.assertRefused(run, "cell B42", "sums up");
    } else {
      assertThat(run.succeeded()).contains("41 rows");
    }
  }

  @Test
  void aTestTableBelowATrainingTableIsFlagged() throws IOException {
    String titled = "Training set,,\n" + rows(1, 1) + ",,\n#,,\n" + rows(1, 1);
    assertThat(Cli.codes(titled.replace("#", "Test set"), CLASSES)).contains("shared-groups");
    assertThat(Cli.codes(titled.replace("#", "Site B"), CLASSES)).doesNotContain("shared-groups");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"g,p,t", "g,t,p2", "t,g,p"})
  void aSecondHeaderThatDiffersIsRefused(String header) {
    Cli.assertRefused(
        Cli.run(rows(1, 1) + rows(21, 1).replace("g,t,p", header), CLASSES),
        "line 122",
        "second header");
  }

  @Test
  void classesMayBeNamedAsColumnsAre() {
    String table = "t,p,g,cat,dog\n" + "cat,dog,a,1,0\ndog,dog,b,0,1\ncat,cat,c,1,0\n".repeat(4);
    assertThat(Cli.run(table, CLASSES).succeeded()).contains("12 rows");
  }

  @Test
  void jsonWithoutNamesIsToldHowToGetThem() {
    Cli.assertRefused(Cli.run("[[\"a\",1,1],[\"b\",0,1]]", CLASSES), "no column names", "records");
  }

  @Test
  void aSheetWithNoHeaderKeepsEveryRow() throws IOException {
    // Some rows are 1, 2, 3, as the columns' numbers are, and 30 of the 120 are right.
    String rows =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    "<row r='#'><c r='A#'><v>%d</v></c><c r='B#'><v>%d</v></c><c r='C#'><v>%d</v></c></row>"
                        .formatted(i / 12 + 1, i % 4, i % 4 == 0 ? 0 : i % 4 % 3 + 1)
                        .replace("#", "" + (i + 1)))
            .collect(Collectors.joining());
    assertThat(Cli.run(workbook(rows), "evaluate - --group 1 --truth 2 --predicted 3").succeeded())
        .contains("120 rows in 10 groups", "0.2500", "has no header");
  }

  @Test
  void subtotalsAmongCountsAreFlagged() throws IOException {
    String leeds = "a,1,2,3,4\nb,2,0,5,1\n";
    String york = "c,3,1,1,0\nd,4,1,2,2\ne,1,0,1,0\n";
    String words = "evaluate - --group g";
    String header = "g,TP,FN,TN,FP\n";
    for (String table :
        new String[] {
          leeds
              + "Leeds Total,3,2,8,5\n"
              + york
              + "York Total,8,2,4,2\nf,1,1,1,1\nHull Total,1,1,1,1\n",
          "Leeds,3,2,8,5\n" + leeds + "York,8,2,4,2\n" + york + "Grand Total,11,4,12,7\n"
        }) {
      assertThat(Cli.json(header + table, words).toString()).contains("counted twice", "'York");
    }
    assertThat(Cli.codes(header + leeds + "f,3,2,8,5\n" + york, words)).doesNotContain("odd-ids");
  }

  @Test
  void markdownsRuleAndNumPysHashAreNoData() throws IOException {
    String clean = Cli.json(rows(1, 1), CLASSES).get("results").toString();
    String markdown =
        rows(1, 1)
            .replace(",", " | ")
            .replaceAll("(?m)^.+$", "| $0 |")
            .replaceFirst("\n", "\n|:--|--:|---|\n");
    assertThat(Cli.json(markdown, CLASSES).get("results")).hasToString(clean);
    assertThat(Cli.json("# " + rows(1, 1).replace(',', ' '), CLASSES).get("results"))
        .hasToString(clean);
  }

  private static String amounts(String separator, String mark, int least) {
    return String.join(separator, "g", "t", "p\n")
        + lines(
            60,
            i ->
                String.format(Locale.ROOT, "p%d;%,d;%,d\n", i / 5, least + 50 * i, least + 49 * i)
                    .replace(",", mark)
                    .replace(";", separator));
  }

  @Test
  void thousandsAreNotTakenForDecimalsInSilence() throws IOException {
    String words = CLASSES + " --metric mae";
    Cli.assertRefused(Cli.run(amounts(";", ",", 600), words), "thousands separator");
    Cli.assertRefused(Cli.run(amounts(",", ".", 600), words), "thousands separator");
    assertThat(Cli.json(amounts(";", ",", 2000), words).toString()).contains("for a decimal comma");
    assertThat(Cli.codes(amounts(",", ".", 2000), words)).doesNotContain("file-reading");
  }

  @Test
  void percentagesAreSaidToBeDivided() throws IOException {
    String percentages = amounts(";", "", 20).replaceAll("(;\\d+)", "$1%");
    assertThat(Cli.json(percentages, CLASSES + " --metric mae").toString())
        .contains("divided by 100");
  }

  @Test
  void whatOnlyResemblesAStrayLineIsLeftAlone() throws IOException {
    assertThat(Cli.codes(rows(1, 1) + "Dev,1,1\nDev,,1\n", CLASSES))
        .doesNotContain("shared-groups");
    int[] row = {0};
    String indexed =
        rows(1, 1)
            .lines()
            .map(line -> (row[0]++ == 0 ? "...1" : row[0]) + "," + line + "\n")
            .collect(Collectors.joining());
    assertThat(Cli.codes(indexed, CLASSES)).doesNotContain("shared-groups", "cross-validation");
    String hashed = indexed.replace("...1", "#").replace(',', ' ');
    assertThat(Cli.run(hashed, "evaluate - --group 2 --truth 3 --predicted 4").succeeded())
        .contains("120 rows in 20 groups");
    String measured = amounts(",", ".", 150_000) + "p1,140,160\np2,155,170\n";
    assertThat(Cli.run(measured, CLASSES + " --metric mae").succeeded()).contains("62 rows");
    assertThat(Cli.run(withFormula("MAX($B$1:B1)+1", 2), VALUES).succeeded()).contains("41 rows");
  }

  /** The formula is in each row from that one on. */
  private static byte[] withFormula(String formula, int from) throws IOException {
    String heading = "<c r='%s1' t='inlineStr'><is><t>%s</t></is></c>";
    String cells =
        IntStream.rangeClosed(2, 42)
            .mapToObj(
                row ->
                    "<row r='#'><c r='A#'><v>%d</v></c><c r='B#'>%s<v>0.%d</v></c></row>"
                        .formatted(row / 3 + 1, row >= from ? "<f>" + formula + "</f>" : "", row)
                        .replace("#", "" + row))
            .collect(Collectors.joining());
    return workbook(
        "<row r='1'>%s%s</row>%s"
            .formatted(heading.formatted("A", "g"), heading.formatted("B", "p"), cells));
  }

  /** A real workbook, with its rows replaced. */
  private static byte[] workbook(String rows) throws IOException {
    String sheet = "<worksheet><sheetData>" + rows + "</sheetData></worksheet>";
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipFile old =
            new ZipFile(Project.file("cli/src/test/resources/predictions-openpyxl.xlsx").toFile());
        ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (ZipEntry entry : Collections.list(old.entries())) {
        zip.putNextEntry(new ZipEntry(entry.getName()));
        zip.write(
            entry.getName().endsWith("/sheet1.xml")
                ? sheet.getBytes(StandardCharsets.UTF_8)
                : old.getInputStream(entry).readAllBytes());
      }
    }
    return bytes.toByteArray();
  }
}
