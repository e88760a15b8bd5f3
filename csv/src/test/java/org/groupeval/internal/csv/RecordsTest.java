package org.groupeval.internal.csv;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our shortcut for lines with no quote must read exactly what FastCSV alone reads. */
class RecordsTest {
  private static final String[] PIECES = {
    "a", "bc", "7", " ", ",", ",", ";", "\n", "\r", "\r\n", "\u00e9"
  };
  private static final String DAMAGED = "damaged";

  @Test
  void randomTextInRandomChunks() {
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      StringBuilder text = new StringBuilder();
      for (int piece = random.nextInt(60); piece > 0; piece--) {
        text.append(random.nextInt(40) == 0 ? "\"" : PIECES[random.nextInt(PIECES.length)]);
      }
      assertSame(text.toString(), trial % 2 == 0 ? ',' : ';', 1 + random.nextInt(20));
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {4094, 4095, 4096, 4097, 32_766, 32_767, 32_768, 65_534, 65_535, 65_536})
  void linesAroundTheSizesOfItsBuffers(int size) {
    for (String line : List.of("x,".repeat(size), "x".repeat(size))) {
      assertSame("a,b\r\n" + line + "\r\nc,d\r\n\"e\r\nf\",g\r\nh", ',', Integer.MAX_VALUE);
    }
  }

  @Test
  void moreValuesThanTheCacheHolds() {
    StringBuilder text = new StringBuilder();
    new Random(2)
        .ints(60_000, 0, 40_000)
        .forEach(id -> text.append("id").append(id).append(",x\r\n"));
    assertSame(text.toString(), ',', Integer.MAX_VALUE);
  }

  private static void assertSame(String text, char separator, int chunk) {
    assertThat(ours(text, separator, chunk)).isEqualTo(fastCsv(text, separator));
  }

  private static List<String> ours(String text, char separator, int chunk) {
    Reader trickle =
        new FilterReader(new StringReader(text)) {
          @Override
          public int read(char[] into, int offset, int length) throws IOException {
            return super.read(into, offset, Math.min(length, chunk));
          }
        };
    List<String> lines = new ArrayList<>();
    Records records = new Records(trickle, separator, '"');
    try {
      while (records.next()) {
        note(lines, records.line, records.texts());
      }
    } catch (CsvParseException e) {
      lines.add(DAMAGED);
    }
    return lines;
  }

  private static List<String> fastCsv(String text, char separator) {
    List<String> lines = new ArrayList<>();
    try {
      CsvReader.builder()
          .fieldSeparator(separator)
          .allowExtraFields(true)
          .allowMissingFields(true)
          .trimWhitespacesAroundQuotes(true)
          .build(CsvRecordHandler.of(handler -> handler.maxFields(Records.MOST_COLUMNS)), text)
          .forEach(
              row ->
                  note(
                      lines,
                      row.getStartingLineNumber(),
                      row.getFields().stream().map(String::strip).toList()));
    } catch (CsvParseException e) {
      lines.add(DAMAGED);
    }
    return lines;
  }

  private static void note(List<String> lines, long line, List<String> fields) {
    if (!String.join("", fields).isEmpty()) {
      lines.add(line + ": " + String.join("|", fields));
    }
  }
}
