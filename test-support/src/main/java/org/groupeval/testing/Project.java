package org.groupeval.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Assumptions;

/** Finds the project's files, and the things that some tests need beyond them. */
public final class Project {
  private Project() {}

  /** A path from the project's root. */
  public static Path file(String path) {
    return Path.of(System.getProperty("groupeval.root", ".."))
        .toAbsolutePath()
        .normalize()
        .resolve(path);
  }

  /** A file of the real data and published results that are kept beside the project. */
  public static Path shared(String path) {
    Path file = file("../shared/" + path).normalize();
    need(Files.exists(file), "../shared/" + path + " is absent");
    return file;
  }

  /** Skips the test, saying why, if something is missing. In CI it fails instead. */
  public static void need(boolean present, String lack) {
    if (!present) {
      if ("true".equals(System.getenv("CI"))) {
        throw new AssertionError("CI may not skip a test, but " + lack);
      }
      System.err.println("Skipped: " + lack);
    }
    Assumptions.assumeTrue(present, "Skipped: " + lack);
  }

  /** The rows of a plain CSV file with no quotes, by column name. */
  public static List<Map<String, String>> rows(Path file) {
    List<String> lines = read(file).lines().toList();
    String[] header = lines.get(0).split(",", -1);
    return lines.stream()
        .skip(1)
        .map(
            line -> {
              String[] fields = line.split(",", -1);
              Map<String, String> row = new HashMap<>();
              for (int i = 0; i < header.length; i++) {
                row.put(header[i], fields[i]);
              }
              return row;
            })
        .toList();
  }

  /** A UTF-8 file's text. */
  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fenced blocks of one language in a page of the docs. */
  public static List<String> blocks(String page, String language) {
    return Pattern.compile("(?ms)^```" + language + "\n(.*?)^```")
        .matcher(read(file(page)))
        .results()
        .map(match -> match.group(1))
        .toList();
  }
}
