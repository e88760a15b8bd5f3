package org.groupeval.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;

/** Runs the command line inside the test's JVM. */
final class Cli {
  static final String COLUMNS = " --group g --truth t --predicted p";
  static final List<Map<String, String>> ROWS =
      Project.rows(Project.file("examples/predictions.csv"));

  private Cli() {}

  static String table(String header, Function<Map<String, String>, String> line) {
    return ROWS.stream().map(line).collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  static List<String> codes(String file, String words) throws IOException {
    return Cli.json(file, words).get("warnings").findValuesAsText("code");
  }

  static Run run(byte[] input, String words) {
    return run(input, words.split(" "));
  }

  static Run run(byte[] input, String[] words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exit = Main.run(words, new ByteArrayInputStream(input), out, err);
    return new Run(
        exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Run run(String input, String words) {
    return run(input.getBytes(StandardCharsets.UTF_8), words);
  }

  static JsonNode json(Path file, String words) throws IOException {
    return json(Files.readString(file), words);
  }

  static JsonNode json(String input, String words) throws IOException {
    return new ObjectMapper().readTree(run(input, words + " --format json").succeeded());
  }

  static void assertRefused(Run run, String... parts) {
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(parts).doesNotContain("Exception");
  }

  static String lines(int count, IntFunction<String> line) {
    return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining());
  }
}
