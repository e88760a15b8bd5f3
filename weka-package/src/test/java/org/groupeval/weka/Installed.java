package org.groupeval.weka;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import weka.core.Utils;
import weka.experiment.Experiment;

/**
 * A stock Weka, in a JVM of its own, with the built zip installed by Weka's package manager or with
 * no package.
 */
record Installed(Path home, String version) {
  private static final Map<String, Installed> SHARED = new HashMap<>();

  static synchronized Installed weka(String version) {
    return SHARED.computeIfAbsent(
        version,
        key -> {
          Installed weka = bare(key);
          weka.java(
                  weka.home(),
                  "weka.core.WekaPackageManager",
                  "-offline",
                  "-install-package",
                  Project.file("weka-package/target/groupEval.zip").toString())
              .succeeded();
          return weka;
        });
  }

  static Installed weka() {
    return weka("current");
  }

  static Installed bare(String version) {
    try {
      Path home = Files.createTempDirectory(Project.file("weka-package/target"), "home");
      Files.createDirectories(home.resolve("props"));
      try (InputStream props =
          Experiment.class.getResourceAsStream("DatabaseUtils.props.sqlite3")) {
        Files.copy(props, home.resolve("props/DatabaseUtils.props"));
      }
      return new Installed(home, version);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> command(String... words) {
    List<String> classPath =
        new ArrayList<>(
            List.of(
                Project.file("weka-package/target/test-classes").toString(),
                java.net
                    .URI
                    .create(
                        org.sqlite
                            .JDBC
                            .class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toString())
                    .getPath()));
    for (File jar :
        Project.file("weka-package/target/weka")
            .toFile()
            .listFiles(file -> file.getName().endsWith(".jar"))) {
      classPath.add(
          jar.getName().equals("weka-stable.jar") && version.equals("3.8.6")
              ? Project.file("weka-package/target/old-weka/weka-stable-3.8.6.jar").toString()
              : jar.getPath());
    }
    return Stream.concat(
            Stream.of(
                Run.java(),
                "-XX:+UseSerialGC",
                "--add-opens",
                "java.base/java.lang=ALL-UNNAMED",
                "-Dweka.packageManager.offline=true",
                "-cp",
                String.join(File.pathSeparator, classPath)),
            Arrays.stream(words))
        .toList();
  }

  Run java(Path folder, String... words) {
    return Run.of(folder, Map.of("WEKA_HOME", home.toString()), command(words));
  }

  /** Runs weka.Run with a line that is split as Weka splits options. */
  Run run(Path folder, String line) throws Exception {
    return java(folder, Utils.splitOptions("weka.Run " + line));
  }

  /** Runs a class that drives Weka's windows, on a virtual screen. */
  Run onScreen(Path folder, String... words) {
    return onScreen(1366, folder, words);
  }

  Run onScreen(int width, Path folder, String... words) {
    boolean xvfb =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(path -> Files.isExecutable(Path.of(path, "xvfb-run")));
    Project.need(
        xvfb && Files.exists(Path.of(System.getProperty("java.home"), "lib", "libawt_xawt.so")),
        "there is no display: Xvfb and a Java that is not headless are needed");
    return Run.of(
        folder,
        Map.of("WEKA_HOME", home.toString()),
        Stream.concat(
                Stream.of("xvfb-run", "-a", "-s", "-screen 0 " + width + "x768x24"),
                command(words).stream())
            .toList());
  }
}
