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
import org.groupeval.testing.Run;

/** Runs the command line inside the test's JVM. */
final class Cli {
  static final String COLUMNS = " --group g --truth t --predicted p";

  private Cli() {}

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
}
