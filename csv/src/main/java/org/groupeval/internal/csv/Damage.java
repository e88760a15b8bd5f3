package org.groupeval.internal.csv;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.internal.text.Numbers;

/** Says what is wrong with a file that cannot be read. */
public final class Damage {
  private Damage() {}

  public static String describe(Throwable error) {
    Throwable cause = error;
    while (cause.getCause() != null) {
      cause = cause.getCause();
    }
    String message = String.valueOf(cause.getMessage());
    if (cause instanceof java.nio.charset.CharacterCodingException) {
      return "the text is not valid in its encoding, mixes two encodings, or is cut off. Save the"
          + " file as UTF-8.";
    }
    if (cause instanceof java.io.EOFException || cause instanceof java.util.zip.ZipException) {
      return "the compressed file is cut off or damaged. Copy or compress it again.";
    }
    if (cause instanceof IOException) {
      return "reading failed (" + message + ").";
    }
    return message.contains("maximum")
        ? "the line is over the limit of "
            + Numbers.whole(Records.LONGEST_LINE)
            + " characters or "
            + Numbers.whole(Records.MOST_COLUMNS)
            + " columns. Look for a quote that never closes, or for missing line ends."
        : "a quoted field does not end where it should. Close the quote, and double any quote"
            + " inside a field.";
  }

  /** A file's bytes, or why they cannot be had. */
  public static InputStream open(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + " is a folder. Name a CSV file.");
    }
    try {
      return new java.io.FileInputStream(file.toFile());
    } catch (IOException e) {
      throw new InputException(
          Files.exists(file)
              ? "Cannot read " + file + ". Check its permissions."
              : "There is no file " + file + ". Check its name and folder.",
          e);
    }
  }

  /** Refuses what is no table at all. */
  public static Layout layout(String name, Replay replay, List<String> wanted) throws IOException {
    if (replay.head().indexOf(0) >= 0) {
      throw new InputException(
          name + " is not a text file, or is damaged: it holds zero bytes. Save the table as CSV.");
    }
    Layout layout =
        Layout.of(replay.head(), replay.whole(), wanted.stream().map(CsvFile::tidy).toList());
    IOException deferred = replay.deferred();
    if (deferred != null && (layout == null || layout.sample().isEmpty())) {
      throw deferred;
    }
    if (layout == null) {
      throw new InputException(
          name
              + (replay.head().chars().allMatch(c -> Field.blank((char) c) || c == ',')
                  ? " is empty. It needs a line of column names, then the rows."
                  : ", line 1: "
                      + describe(
                          new de.siegmar.fastcsv.reader.CsvParseException(
                              replay.whole() ? "quote" : "maximum"))));
    }
    return layout;
  }
}
