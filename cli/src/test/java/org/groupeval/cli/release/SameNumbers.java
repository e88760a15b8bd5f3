package org.groupeval.cli.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Compares two folders of JSON results for .ci/check-release: every released key must be there,
 * with the same number.
 */
public final class SameNumbers {
  private static final Set<String> PROSE = Set.of("message", "reason", "version", "warnings");

  private final List<String> differences = new ArrayList<>();
  private int numbers;

  private SameNumbers() {}

  /** The arguments are the release's folder, and today's. */
  public static void main(String[] args) throws IOException {
    SameNumbers check = new SameNumbers();
    ObjectMapper json = new ObjectMapper();
    for (File file : new File(args[0]).listFiles()) {
      JsonNode released = json.readTree(file);
      if (released.isEmpty()) {
        throw new AssertionError(file + " holds no results");
      }
      check.compare(file.getName(), released, json.readTree(new File(args[1], file.getName())));
    }
    if (!check.differences.isEmpty() || check.numbers == 0) {
      throw new AssertionError(String.join("\n", check.differences));
    }
    System.out.println(check.numbers + " numbers are as the release gave them.");
  }

  private void compare(String path, JsonNode released, JsonNode today) {
    if (released.isObject()) {
      released
          .fieldNames()
          .forEachRemaining(
              key -> {
                if (!PROSE.contains(key) || !today.has(key)) {
                  compare(path + "/" + key, released.get(key), today.path(key));
                }
              });
    } else if (released.isArray()) {
      IntStream.range(0, released.size())
          .forEach(i -> compare(path + "/" + i, released.get(i), today.path(i)));
    } else if (released.isNumber()
        && today.isNumber()
        && Math.abs(released.asDouble() - today.asDouble()) <= 1e-12) {
      numbers++;
    } else if (!released.equals(today)) {
      differences.add(path + " was " + released + ", and is " + today);
    }
  }
}
