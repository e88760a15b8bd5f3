package org.groupeval.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Runs the examples in the docs. */
public final class Docs {
  private Docs() {}

  /**
   * Runs a page's {@code sh} blocks in order, in a folder. Each paragraph of its {@code text}
   * blocks must then be in what they printed.
   *
   * @return the number of blocks run
   */
  public static int run(String page, Path folder) {
    List<String> examples = Project.blocks(page, "sh");
    requireQuoted(
        page,
        examples.stream()
            .map(example -> Run.shell(folder, example).succeeded())
            .collect(Collectors.joining("\n")));
    return examples.size();
  }

  /** Each paragraph of a page's {@code text} blocks must be in the output. */
  public static void requireQuoted(String page, String output) {
    Project.blocks(page, "text").stream()
        .flatMap(block -> Arrays.stream(block.split("\n\n", -1)))
        .forEach(
            quoted -> {
              if (!Run.unwrapped(output).contains(Run.unwrapped(quoted).strip())) {
                throw new AssertionError(
                    page
                        + " shows output that its examples do not print:\n"
                        + quoted
                        + "\nThey print:\n"
                        + output);
              }
            });
  }

  /**
   * Runs a page's {@code java} blocks as one main method, with their imports on top; returns what
   * it printed.
   */
  public static String runJava(String page, Path folder, String classPath) throws IOException {
    Map<Boolean, String> code =
        Project.blocks(page, "java").stream()
            .flatMap(String::lines)
            .collect(
                Collectors.partitioningBy(
                    line -> line.startsWith("import "), Collectors.joining("\n")));
    Files.writeString(
        folder.resolve("Example.java"),
        code.get(true)
            + "\nclass Example { public static void main(String[] args) throws Exception {\n"
            + code.get(false)
            + "\n}}\n");
    return Run.shell(
            folder,
            "WEKA_HOME=$PWD/home '"
                + Run.java()
                + "' --add-opens java.base/java.lang=ALL-UNNAMED -Dweka.packageManager.offline=true"
                + " -cp '"
                + classPath
                + "' Example.java")
        .succeeded();
  }
}
