package org.groupeval.validation;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Times Weka with and without the package. The timed code links to Weka, so it lives in the
 * package's module.
 */
record WekaSpeed(Path root, SpeedTable table) {
  private static final int ROUNDS = 5;

  private Path installed() {
    Path installed = root.resolve("validation/target/weka-home");
    Processes.run(
        Map.of("GROUPEVAL_WEKA_HOME", installed.toString()),
        List.of(root.resolve("bin/weka").toString(), "org.groupeval.weka.GroupedEvaluation", "-h"));
    return installed;
  }

  private static String classes(Path installed) {
    Path home = installed.resolve("packages/groupEval");
    return File.pathSeparator
        + home.resolve("groupEval.jar")
        + File.pathSeparator
        + home.resolve("lib")
        + "/*";
  }

  void folds() {
    String work = "Weka, 10 grouped folds of a 20-tree forest on har.csv, 2 threads";
    Path data = root.resolve("../shared/data/har.csv");
    if (!Files.exists(data)) {
      table.skipped(work, "no " + data);
      return;
    }
    Path installed = installed();
    double[] times = time(installed, classes(installed), "folds", data);
    table.row(work, times[1], "Weka's own cross-validation", times[0], 0.65);
  }

  void run() {
    Path installed = installed();
    Path empty = root.resolve("validation/target/empty-weka-home");
    for (String work : List.of("J48", "LMT", "LMT-wide")) {
      double[][] seconds = new double[2][ROUNDS];
      for (int round = 0; round < ROUNDS; round++) {
        seconds[0][round] = time(installed, "", work)[0];
        seconds[1][round] = time(empty, "", work)[0];
      }
      table.row(
          "Weka, " + work + " cross-validation, package installed, nothing marked",
          SpeedTable.median(seconds[0]),
          "not installed",
          SpeedTable.median(seconds[1]),
          Double.NaN);
    }
    double[] times = time(installed, classes(installed), "forest");
    table.row(
        "Weka, 100 trees on 10,000 rows, with the tick box", times[1], "without", times[0], 1.1);
    table.row("Weka, the same by GroupedEvaluation", times[3], "without", times[2], 1.1);
  }

  private double[] time(Path home, String moreClasses, String work) {
    return time(home, moreClasses, work, root.resolve("examples/sample.arff"));
  }

  private double[] time(Path home, String moreClasses, String work, Path data) {

    List<String> lines =
        Processes.run(
                Map.of("WEKA_HOME", home.toString()),
                Processes.weka(
                    root, moreClasses, "org.groupeval.weka.Timings", work, data.toString()))
            .lines()
            .toList();
    return Arrays.stream(lines.get(lines.size() - 1).split(" ", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }
}
