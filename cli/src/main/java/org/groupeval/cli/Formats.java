package org.groupeval.cli;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Damage;
import org.groupeval.internal.csv.FileRows;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.csv.TextSource;
import org.groupeval.internal.front.GivenOptions;
import org.jspecify.annotations.Nullable;

/** Tells a file's format by its first bytes. A format's library is loaded only when it is met. */
final class Formats {
  static final long MOST_UNPACKED = 1L << 30;
  private static final int HEAD = 1 << 16;
  private static final Pattern JSON = Pattern.compile("\\s*(\\[\\s*)?\\{\\s*[\"}]");
  private static final Pattern ARFF =
      Pattern.compile("(?i)(\\s*+%[^\\n]*+){0,500}+\\s*+@relation\\s");
  private static final Pattern WEKA = Pattern.compile("(?m)^\\s*inst#[,\\t; ]+actual");

  /** What a file starts with, what it is, and the line that converts it. */
  private static final List<List<String>> FOREIGN =
      List.of(
          List.of(
              "RD[XA]\\d",
              "an R data file",
              "in R, write.csv(get(load(FILE)), \"predictions.csv\")"),
          List.of(
              "X\n[\\x02\\x03]",
              "an R data file",
              "in R, write.csv(readRDS(FILE), \"predictions.csv\")"),
          List.of(
              "\\x80[\\x02-\\x05]",
              "a Python pickle",
              "in Python, pandas.read_pickle(FILE).to_csv(\"predictions.csv\")"),
          List.of(
              "\\x93NUMPY",
              "a NumPy array",
              "in Python, pandas.DataFrame(numpy.load(FILE)).to_csv(\"predictions.csv\")"),
          List.of(
              "ARROW1|FEA1",
              "a Feather file",
              "in Python, pandas.read_feather(FILE).to_csv(\"predictions.csv\")"),
          List.of(
              "\\x89HDF",
              "an HDF5 file",
              "in Python, pandas.read_hdf(FILE).to_csv(\"predictions.csv\")"),
          List.of(
              "MATLAB \\d",
              "a MATLAB file",
              "in MATLAB, load FILE, then writetable(TABLE, \"predictions.csv\")"),
          List.of(
              "\\$FL[23]",
              "an SPSS file",
              "in R, write.csv(haven::read_sav(FILE), \"predictions.csv\")"),
          List.of(
              "<stata_dta>",
              "a Stata file",
              "in R, write.csv(haven::read_dta(FILE), \"predictions.csv\")"),
          List.of(
              "\\s*\\[\\s*\\[\\s*[-\"\\d]",
              "JSON with no column names",
              "save the table again with to_json(orient=\"records\"), or as CSV"),
          List.of(
              "SQLite format",
              "a SQLite database",
              "sqlite3 -header -csv FILE \"SELECT * FROM TABLE\" > predictions.csv"),
          List.of(
              "\\xd0\\xcf\\x11\\xe0",
              "an old or password-protected Excel workbook",
              "in Excel, save it as .xlsx with no password, or as CSV"));

  private Formats() {}

  /** One of the two is there: CSV is read as it is, and anything else through its rows. */
  record Opened(String name, @Nullable CsvFile csv, @Nullable Rows other, List<String> wanted) {
    Opened(String name, Rows rows) {
      this(name, null, rows, List.of());
    }

    Rows rows() {
      return other != null ? other : new FileRows(Objects.requireNonNull(csv), wanted);
    }

    CsvFile file() {
      return csv != null ? csv : CsvFile.of(name, rows());
    }
  }

  static Opened open(
      String path,
      InputStream standardInput,
      List<String> wanted,
      @Nullable Charset encoding,
      @Nullable String sheet) {
    String name = path.equals("-") ? "standard input" : path;
    Path file = path.equals("-") ? null : GivenOptions.toPath(path);
    BufferedInputStream in =
        new BufferedInputStream(file == null ? standardInput : Damage.open(file), HEAD);
    try {
      in.mark(HEAD);
      byte[] start = in.readNBytes(HEAD);
      in.reset();
      String head = head(start);
      Rows rows =
          start.length > 3 && (start[0] == 'P' && head.startsWith("PK\3\4"))
              ? WorkbookRows.open(name, onDisk(file, in), wanted, sheet)
              : start.length > 3 && start[0] == 'P' && head.startsWith("PAR1\25")
                  ? ParquetRows.open(name, onDisk(file, in))
                  : JSON.matcher(head).lookingAt()
                      ? new JsonRows(name, new TextSource(in, encoding))
                      : head.contains("@") && ARFF.matcher(head).lookingAt()
                          ? new ArffRows(name, new TextSource(in, encoding))
                          : head.contains("inst#") && WEKA.matcher(head).find()
                              ? new WekaOutputRows(name, new TextSource(in, encoding))
                              : null;
      if (rows == null) {
        refuseForeign(name, head);
      }
      return new Opened(
          name, rows == null ? CsvFile.open(name, in, wanted, encoding) : null, rows, wanted);
    } catch (IOException e) {
      throw new InputException(name + ": " + Damage.describe(e), e);
    }
  }

  private static void refuseForeign(String name, String head) {
    FOREIGN.stream()
        .filter(format -> Pattern.compile(format.get(0)).matcher(head).lookingAt())
        .findFirst()
        .ifPresent(
            format -> {
              throw new InputException(
                  name
                      + " is "
                      + format.get(1)
                      + ", which groupeval does not read. Convert it: "
                      + format.get(2)
                      + ".");
            });
  }

  /**
   * Unzipped, a character for each byte, and without the marks and zeros of Unicode's encodings.
   */
  private static String head(byte[] start) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    if (start.length > 2 && start[0] == 0x1f && start[1] == (byte) 0x8b) {
      try (InputStream unzipped = new GZIPInputStream(new ByteArrayInputStream(start))) {
        for (int next = unzipped.read(); next >= 0 && bytes.size() < 4096; next = unzipped.read()) {
          bytes.write(next);
        }
      } catch (IOException onlyTheStartIsHere) {
        bytes.write(' ');
      }
    } else {
      bytes.writeBytes(start);
    }
    String text = bytes.toString(StandardCharsets.ISO_8859_1).replace("\0", "");
    return text.substring(
        text.startsWith("\u00ef\u00bb\u00bf")
            ? 3
            : text.startsWith("\u00ff\u00fe") || text.startsWith("\u00fe\u00ff") ? 2 : 0);
  }

  /** These formats are read from their end, so a pipe goes to a temporary file first. */
  private static Path onDisk(@Nullable Path file, InputStream in) throws IOException {
    try (in) {
      if (file != null && Files.isRegularFile(file)) {
        return file;
      }
      Path copy = Files.createTempFile("groupeval", ".tmp");
      copy.toFile().deleteOnExit();
      try (OutputStream out = Files.newOutputStream(copy)) {
        in.transferTo(out);
      }
      return copy;
    }
  }

  static InputException tooLarge(String name) {
    return new InputException(
        name
            + " unpacks to more than "
            + (MOST_UNPACKED >> 20)
            + " MB at once, which is the limit. Save the columns that you need as CSV.");
  }
}
