package org.groupeval.validation;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Shell;
import org.jspecify.annotations.Nullable;

/** Runs whole processes for the benchmarks. */
final class Processes {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Processes() {}

  /**
   * The command for a class among the Weka package's tests. Without other classes, the package's
   * own are on the class path.
   */
  static List<String> weka(Path root, @Nullable String moreClasses, String... words) {
    Path target = root.resolve("weka-package/target");
    String classes =
        target.resolve("test-classes")
            + File.pathSeparator
            + target.resolve("weka")
            + "/*"
            + (moreClasses == null
                ? File.pathSeparator
                    + target.resolve("groupEval.jar")
                    + File.pathSeparator
                    + root.resolve("validation/target/lib")
                    + "/*"
                : moreClasses);
    return Stream.concat(
            Stream.of(
                JAVA,
                "--add-opens",
                "java.base/java.lang=ALL-UNNAMED",
                "-Dweka.packageManager.offline=true",
                "-Dweka.packageManager.loadPackages=" + (moreClasses != null),
                "-cp",
                classes),
            Stream.of(words))
        .toList();
  }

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
