package org.groupeval.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A finished process. */
public record Run(int exit, String out, String err) {
  private static final int PATIENCE_MINUTES = 3;

  /** A short run ends before Java's optimising compiler has paid for itself. */
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";

  /** The java of the running JVM. */
  public static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** Runs a command in a folder, with more environment variables. */
  public static Run of(Path folder, Map<String, String> environment, List<String> command) {
    try {
      Path out = Files.createTempFile("out", ".txt");
      Path err = Files.createTempFile("err", ".txt");
      List<String> words = new ArrayList<>(command);
      if (words.contains(java())) {
        words.add(words.indexOf(java()) + 1, QUICK_START);
      }
      ProcessBuilder builder =
          new ProcessBuilder(words)
              .directory(folder.toFile())
              .redirectOutput(out.toFile())
              .redirectError(err.toFile());
      builder.environment().put("JAVA_OPTS", QUICK_START);
      builder.environment().putAll(environment);
      Process process = builder.start();
      process.getOutputStream().close();
      if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly().waitFor();
      }
      Run run =
          new Run(
              process.exitValue(),
              new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
              new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
      Files.delete(out);
      Files.delete(err);
      return run;
    } catch (IOException | InterruptedException e) {
      throw new AssertionError("Could not run " + command, e);
    }
  }

  /** Runs shell commands, as the docs give them, on what has already been built. */
  public static Run shell(Path folder, String commands) {
    try {
      for (String name : List.of("bin", "examples")) {
        if (!Files.exists(folder.resolve(name))) {
          Files.createSymbolicLink(folder.resolve(name), Project.file(name));
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return of(
        folder,
        Map.of(
            "GROUPEVAL_NO_BUILD",
            "1",
            "GROUPEVAL_WEKA_HOME",
            Project.file("weka-package/target/script-home").toString()),
        List.of("bash", "-euo", "pipefail", "-c", commands));
  }

  /** The standard output, of a process that must have succeeded. */
  public String succeeded() {
    if (exit != 0) {
      throw new AssertionError("Exit code " + exit + "\n" + out + "\n" + err);
    }
    return out;
  }

  /** Text on one line with single spaces, for finding a sentence that may have been wrapped. */
  public static String unwrapped(String text) {
    return text.replaceAll("\\s+", " ");
  }
}
