package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each format must give what the CSV file gives, or be refused with the way out. */
class FileFormatsTest extends SampleFiles {
  @ParameterizedTest
  @CsvSource({"UTF-8,false", "UTF-16,false", "UTF-8,true"})
  void jsonIsReadHoweverItWasSaved(String encoding, boolean array) throws IOException {
    String lines =
        table(
            "",
            (i, f) ->
                "{\"doc\": {\"patient\": \""
                    + f[0]
                    + "\", \"text\": \"a,\\n\\\"b\\\"\"}, \"truth\": \""
                    + f[2]
                    + "\", \"said\": [\""
                    + f[3]
                    + "\"]"
                    + (i % 2 == 0 ? ", \"x\": NaN}" : "}"));
    Path file =
        Files.writeString(
            folder.resolve("log.txt"),
            array
                ? "\ufeff[\n"
                    + lines.strip().replace("}\n", "},\r\n").replace(", \"", ",\n \"")
                    + "]"
                : lines + "\n",
            Charset.forName(encoding));
    assertThat(
            numbers(
                "",
                "evaluate --group doc.patient --truth truth --predicted said.0",
                file.toString()))
        .isEqualTo(clean("evaluate -" + ONE));
  }

  @Test
  void damagedOrDeepJsonIsRefused() {
    String good = "{\"g\":1,\"t\":1,\"p\":1}\n".repeat(3);
    Cli.assertRefused(
        run(good + "{\"g\":1,\"t\"", "evaluate -" + Cli.COLUMNS), "line 4", "cut off");
    Cli.assertRefused(
        run(good + "{\"g\":" + "[".repeat(100_000), "evaluate -" + Cli.COLUMNS), "nested over 50");
    Cli.assertRefused(
        run("{\"g\":{\"0\":1,\"1\":2}}", "evaluate -" + Cli.COLUMNS), "orient=\"records\"");
  }

  @Test
  void wekasOwnOutputIsReadAsItIs() throws IOException {
    UnaryOperator<String> numbered = label -> label.equals("ill") ? "1:ill" : "2:well";
    String expected = clean("evaluate -" + ONE + " --score small_score --positive ill");
    String output =
        table(
                "\n"
                    + "=== Predictions under cross-validation ===\n\n"
                    + "inst#,actual,predicted,error,distribution,,patient\n",
                (i, f) ->
                    (i + 1)
                        + ","
                        + numbered.apply(f[2])
                        + ","
                        + numbered.apply(f[3])
                        + ","
                        + (f[2].equals(f[3]) ? "," : "+,")
                        + (f[3].equals("ill") ? "*" : "")
                        + f[6]
                        + ",0.5,'a "
                        + f[0]
                        + "'")
            + "\n=== Summary ===\n";
    String words =
        "evaluate - --group patient --truth actual --predicted predicted --score score_ill"
            + " --positive ill";
    assertThat(numbers(output, words)).isEqualTo(expected);
    assertThat(Cli.json(output, words).get("warnings").findValuesAsText("code"))
        .contains("shared-groups");
    String arff =
        table(
            "% made up\n"
                + "@relation r\n"
                + "@attribute 'group:patient' string\n"
                + "@attribute truth {ill,well}\n"
                + "@attribute 'small' {ill,well}\n"
                + "@attribute small_score numeric\n"
                + "@data\n",
            (i, f) ->
                i % 2 == 0
                    ? f[0] + "," + f[2] + ",'" + f[3] + "'," + f[6]
                    : "{0 "
                        + f[0]
                        + (f[2].equals("ill") ? "" : ",1 well")
                        + ",2 "
                        + f[3]
                        + ",3 "
                        + f[6]
                        + "}");
    assertThat(numbers(arff, "evaluate -" + ONE + " --score small_score --positive ill"))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "predictions-snappy.parquet",
        "predictions-zstd.parquet",
        "predictions-openpyxl.xlsx",
        "predictions-xlsxwriter.xlsx",
        "predictions-merged.xlsx"
      })
  void parquetAndWorkbooksAsPandasSavesThem(String name) throws IOException {
    Path file = Project.file("cli/src/test/resources/" + name);
    String more = " --score small_score --positive ill";
    String expected =
        numbers(
            wide().lines().limit(201).collect(Collectors.joining("\n", "", "\n")),
            "evaluate -" + ONE + more);
    assertThat(numbers("", "evaluate" + ONE + more, file.toString())).isEqualTo(expected);
    byte[] bytes = Files.readAllBytes(file);
    assertThat(Cli.run(bytes, "evaluate -" + ONE).succeeded()).contains("200 rows");
    Cli.assertRefused(
        Cli.run(Arrays.copyOf(bytes, bytes.length / 2), "evaluate -" + ONE), "cut off");
  }

  @Test
  void aZipThatUnpacksToTooMuchIsRefused() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
      for (int i = 0; i <= 1024; i++) {
        zip.write(new byte[1 << 20]);
      }
    }
    Cli.assertRefused(Cli.run(bytes.toByteArray(), "evaluate -" + ONE), "more than 1024 MB");
  }

  @Test
  void aFormatThatWeDoNotReadIsNamed() {
    Cli.assertRefused(
        run(
            "",
            "evaluate",
            Project.file("cli/src/test/resources/predictions-gzip.parquet").toString()),
        "compressed with GZIP",
        "to_parquet");
    Cli.assertRefused(
        Cli.run(new byte[] {(byte) 0x80, 4, 1, 2}, "evaluate -"), "Python pickle", "read_pickle");
    Cli.assertRefused(run("RDX3\nX\n", "evaluate -"), "R data file", "write.csv");
  }

  @Test
  void formulasThatNothingCalculatedAreRefused() {
    Cli.assertRefused(
        run(
            "",
            "evaluate --group patient --correct formula",
            Project.file("cli/src/test/resources/predictions-merged.xlsx").toString()),
        "every formula in 'formula'",
        "save it");
  }

  @Test
  void recordsInsideAnObjectAreNamed() {
    Cli.assertRefused(
        run("{\"model\":\"x\",\"results\":[{\"g\":1},{\"g\":2}]}", "evaluate -"),
        "under 'results'",
        "json_normalize");
  }
}
