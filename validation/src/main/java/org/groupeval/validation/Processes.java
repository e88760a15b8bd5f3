package org.groupeval.validation;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.groupeval.InputException;
import org.groupeval.internal.text.Shell;

/** Runs whole processes for the benchmarks. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  /** The output of a command, which must succeed. */
  static String run(Map<String, String> environment, List<String> command) {
    try {
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().putAll(environment);
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new InputException(Shell.line(command) + " failed: " + output);
      }
      return output;
    } catch (IOException | InterruptedException e) {
      throw new InputException("Cannot run " + command.get(0) + ".", e);
    }
  }
}
