package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as Excel, R, pandas and people save them, and as they get damaged. */
class FilesAsSavedTest {
  private static final String CLEAN =
      "g,w,t,p\n"
          + "M\u00fcller,0.5,yes,yes\n"
          + "M\u00fcller,1.25,no,yes\n"
          + "b,2,no,no\n"
          + "b,1,yes,\n"
          + "c,1.5,yes,yes\n"
          + "c,1,,no\n"
          + "c,1,no,no\n";
  private static final String WORDS = "evaluate -" + Cli.COLUMNS + " --weight w --format json";

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  private static byte[] gzip(byte[] bytes) throws IOException {
    ByteArrayOutputStream zipped = new ByteArrayOutputStream();
    try (GZIPOutputStream out = new GZIPOutputStream(zipped)) {
      out.write(bytes);
    }
    return zipped.toByteArray();
  }

  private static String numbers(byte[] file) throws IOException {
    JsonNode json = new ObjectMapper().readTree(Cli.run(file, WORDS).succeeded());
    return (json.get("groups")
            + " "
            + json.get("rows")
            + " "
            + json.get("rowsLeftOut")
            + " "
            + json.get("results"))
        .toLowerCase(Locale.ROOT);
  }

  private static String numbered(String header) {
    List<String> lines = CLEAN.lines().toList();
    return header
        + lines.get(0)
        + "\n"
        + IntStream.range(1, lines.size())
            .mapToObj(i -> "\"" + i + "\"," + lines.get(i) + "\n")
            .collect(Collectors.joining());
  }

  @Test
  void everyOrdinaryFormGivesTheSameNumbers() throws IOException {
    List<byte[]> forms =
        new ArrayList<>(
            List.of(
                gzip(utf8(CLEAN)),
                CLEAN.getBytes("windows-1252"),
                CLEAN.getBytes("IBM850"),
                CLEAN.getBytes("UTF-16LE")));
    Stream.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")
        .forEach(charset -> forms.add(("\ufeff" + CLEAN).getBytes(Charset.forName(charset))));
    Stream.of(
            CLEAN.replace(',', ';').replace('.', ','),
            "sep=;\n" + CLEAN.replace(',', ';'),
            CLEAN.replace(',', '\t'),
            CLEAN.replace(',', '|'),
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace('\n', '\r'),
            CLEAN.strip(),
            CLEAN.replaceAll("([^,\n]+)", "\"$1\""),
            CLEAN.replaceAll("([^,\n]+)", " \"$1\" "),
            "Results, second try\n\n" + CLEAN,
            numbered(","),
            numbered(""),
            CLEAN.replace("\n", "\n\n,,,\n"),
            CLEAN.replace("\n", ",\n"),
            CLEAN.replace(",", " , "),
            CLEAN.replace("g,w,t,p", "G,W,T,P"),
            CLEAN.replace(",\n", ",NA\n").replace(",,", ",?,"),
            CLEAN.replace("\nc,1.5", "\ng,w,t,p\nc,1.5"),
            CLEAN.replace(",\n", ",NA\n").replace(",,", ",NA,").replace(',', ' '),
            CLEAN.replace("M\u00fcller", "'M\u00fcller, A'"))
        .forEach(text -> forms.add(utf8(text)));
    String expected = numbers(utf8(CLEAN));
    assertThat(expected).startsWith("3 6 1 ");
    for (byte[] form : forms) {
      assertThat(numbers(form))
          .as(new String(form, StandardCharsets.ISO_8859_1))
          .isEqualTo(expected);
    }
  }

  @Test
  void wholeNumbersFromPandasMatchAndIdsDoNot() throws IOException {
    JsonNode json =
        Cli.json(
            "g,t,p\n007,1,1.0\n7,0,0.0\n12345678901234567,1,1.0\n12345678901234568,0,1.0\n",
            "evaluate -" + Cli.COLUMNS);
    assertThat(json.get("groups").asInt()).isEqualTo(4);
    assertThat(json.at("/results/0/estimate").asDouble()).isEqualTo(0.75);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "d,1,yes | line 9: the row has 3 fields",
        "d,1,yes,no,extra~ | line 9: the row has 5 fields",
        "d,1,yes,ye | line 9, column 'p': the file seems cut off",
        "d,1,yes,\"no~d,1,no,no~ | line 9: a quote opens here",
        "\"d,1,yes,no~e\",1,no,no~ | line 9, column 'g': the value runs over several lines",
        "d,-1,yes,no~ | line 9, column 'w'",
        "d,NaN,yes,no~ | line 9, column 'w'",
        "d,heavy,yes,no~ | 'heavy' is not a number",
        "NA,1,yes,no~ | line 9, column 'g': the row has no group id",
        "d,1,yes,Yes~ | 'Yes' where the truth has 'yes'",
        "d,1,yes,0.93~ | look like scores"
      })
  void damageIsNamed(String lastLines, String message) {
    Cli.assertRefused(Cli.run(CLEAN + lastLines.replace('~', '\n'), WORDS), message);
  }

  @Test
  void negativeNumbersInAccountingFormatsKeepTheirSign() throws IOException {
    JsonNode json =
        Cli.json(
            "g,t,s\na,x,1\na,y,(2.5)\nb,x,-1\nb,y,3-\n",
            "evaluate - --group g --truth t --score s --positive x");
    assertThat(json.at("/results/0/estimate").asDouble()).isEqualTo(1);
  }

  @Test
  void whatCannotBeReadSaysWhy() throws IOException {
    byte[] zipped = gzip(utf8(CLEAN));
    Cli.assertRefused(Cli.run(Arrays.copyOf(zipped, zipped.length - 12), WORDS), "cut off");
    Cli.assertRefused(Cli.run("", WORDS), "empty");
    Cli.assertRefused(Cli.run("g,w,t,p\n", WORDS), "no rows");
    Cli.assertRefused(Cli.run("PK\3\4", WORDS), "Excel");
    Cli.assertRefused(
        Cli.run("g;w;t;p\na;1.234;x;x\nb;2;y;y\n", WORDS), "line 2, column 'w'", "thousands");
    Cli.assertRefused(Cli.run("g,w,t,p,p\na,1,x,x,y\n", WORDS), "More than one column");
    Cli.assertRefused(
        Cli.run(CLEAN + "x".repeat(1_000_001) + ",1,no,no\n", WORDS), "line 9", "limit");
  }

  @Test
  void fuzzedFilesGiveAReportOrOneMessage() {
    Random random = new Random(1);
    byte[] awkward = utf8(",;\"'\n\r\t .-0e#\0\uffff");
    int refused = 0;
    for (int attempt = 0; attempt < 1500; attempt++) {
      byte[] bytes = utf8(CLEAN);
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean()
                ? awkward[random.nextInt(awkward.length)]
                : (byte) random.nextInt();
      }
      Run run =
          Cli.run(
              Arrays.copyOf(
                  bytes, random.nextInt(4) == 0 ? random.nextInt(bytes.length) : bytes.length),
              WORDS);
      if (run.exit() == 0) {
        assertThat(run.out()).contains("\"results\"").doesNotContain(": NaN");
      } else {
        Cli.assertRefused(run, "groupeval: ");
        refused++;
      }
    }
    assertThat(refused).isBetween(1, 1499);
  }
}
