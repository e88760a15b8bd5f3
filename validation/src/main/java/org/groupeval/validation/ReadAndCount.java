package org.groupeval.validation;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The baseline: a bare program that reads a CSV file and counts its different rows. */
public final class ReadAndCount {
  private ReadAndCount() {}

  /** Prints the number of filled cells in the file named first. */
  public static void main(String[] args) throws IOException {
    Map<String, Map<List<String>, Integer>> counts = new HashMap<>();
    try (BufferedReader reader = Files.newBufferedReader(Path.of(args[0]))) {
      for (String line = reader.readLine(); line != null; line = reader.readLine()) {
        List<String> fields = Arrays.asList(line.split(",", -1));
        counts
            .computeIfAbsent(fields.get(0), group -> new HashMap<>())
            .merge(fields.subList(1, fields.size()), 1, Integer::sum);
      }
    }
    System.out.println(counts.values().stream().mapToInt(Map::size).sum());
  }
}
