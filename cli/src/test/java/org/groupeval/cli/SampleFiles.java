package org.groupeval.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.io.TempDir;

/** Rewrites the synthetic predictions in other shapes, and reads the numbers that they give. */
abstract class SampleFiles {
  static final String ONE = " --group patient --truth truth --predicted small";
  static final String TEST = " --metric macro-f1 --margin 0.05";

  @TempDir Path folder;

  /** The columns are patient, reader, truth, small, medium, large, and those three's scores. */
  static String table(String header, BiFunction<Integer, String[], String> line) {
    List<String> lines =
        Project.read(Project.file("examples/predictions.csv")).lines().skip(1).toList();
    return header
        + IntStream.range(0, lines.size())
            .mapToObj(i -> line.apply(i, lines.get(i).split(",")))
            .collect(Collectors.joining("\n", "", "\n"));
  }

  static String wide() {
    return Project.read(Project.file("examples/predictions.csv"));
  }

  static String numbers(JsonNode json) {
    return json.get("rows")
        + " "
        + json.get("groups")
        + Stream.of("estimate", "lower", "upper", "pValue")
            .map(key -> json.get("results").findValuesAsText(key))
            .toList();
  }

  static String clean(String words) throws IOException {
    return numbers(Cli.json(wide(), words));
  }

  Run run(String input, String words, String... more) {
    return Cli.run(
        input.getBytes(StandardCharsets.UTF_8),
        Stream.concat(Arrays.stream(words.split(" ")), Arrays.stream(more)).toArray(String[]::new));
  }

  String numbers(String input, String words, String... more) throws IOException {
    return numbers(
        new com.fasterxml.jackson.databind.ObjectMapper()
            .readTree(run(input, words.replaceFirst(" ", " --format json "), more).succeeded()));
  }

  String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  static String reversed(String table) {
    List<String> lines = new ArrayList<>(table.lines().toList());
    Collections.reverse(lines.subList(1, lines.size()));
    return String.join("\n", lines) + "\n";
  }

  static String longRows(String header, String model, int column) {
    return table(header, (i, f) -> f[0] + "," + i + "," + f[2] + "," + model + "," + f[column]);
  }
}
