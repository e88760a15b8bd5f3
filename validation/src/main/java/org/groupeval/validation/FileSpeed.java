package org.groupeval.validation;

import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.groupeval.InputException;

/** The command line, start to finish, on synthetic files whose rows are in random order. */
record FileSpeed(Path root, SpeedTable table) {
  /** Macro-F1's error by the survey package's delta method. */
  private static final String R_SCRIPT =
      """
      suppressMessages(library(survey))
      d <- read.csv(commandArgs(TRUE)[1]); k <- sort(unique(d$truth))
      for (c in k) { d[[paste0("h", c)]] <- as.numeric(d$truth == c & d$a == c); d[[paste0("m", c)]] <- (d$truth == c) + (d$a == c) }
      totals <- svytotal(reformulate(c(paste0("h", k), paste0("m", k))), svydesign(~group, weights = ~1, data = d))
      print(svycontrast(totals, str2lang(paste0("(", paste0("2*h", k, "/m", k, collapse = "+"), ")/", length(k)))))
      """;

  void run() {
    Path million = write("million", 1_000_000, 1_000, 10, false);
    Path tenMillion = write("ten-million", 10_000_000, 1_000, 10, false);
    Path wide = write("wide", 1_000_000, 100_000, 1_000, true);
    Runnable script = ours("", "evaluate", million);
    List<String> jarWords =
        new ArrayList<>(
            List.of(Processes.JAVA, "-jar", root.resolve("cli/target/groupeval.jar").toString()));
    jarWords.addAll(words("evaluate", million));
    Runnable jar = () -> Processes.run(Map.of(), jarWords);
    double[] times = SpeedTable.medians(1, 7, script, bare(million));
    String work = "1,000,000 rows, 1,000 groups, 10 classes, default report";
    table.row(work, times[0], "Java that reads and counts", times[1], 1.5);
    if (hasSurvey()) {
      List<String> rWords =
          List.of("Rscript", "-e", R_SCRIPT.strip().replace('\n', ';'), million.toString());
      double[] beside =
          SpeedTable.medians(0, 5, script, jar, () -> Processes.run(Map.of(), rWords));
      table.row(work, beside[0], "R's survey, macro-F1", beside[2], 1.0 / 15);
      table.row(
          "The same by plain java -jar", beside[1], "R's survey, macro-F1", beside[2], Double.NaN);
    } else {
      table.skipped(work, "R's survey package is not installed");
    }
    table.row(
        "10,000,000 rows, 128 MB heap",
        SpeedTable.medians(0, 3, ours("-Xmx128m", "evaluate", tenMillion))[0],
        "1,000,000 rows",
        times[0],
        11);
    times =
        SpeedTable.medians(
            1,
            5,
            ours(
                "-Xmx512m",
                "compare",
                wide,
                "--reference",
                "b",
                "--metric",
                "macro-f1,mcc,accuracy"),
            bare(wide));
    table.row(
        "100,000 groups, 1,000 classes, two models, 512 MB heap",
        times[0],
        "Java that reads and counts",
        times[1],
        3);
  }

  void subgroups() {
    Path plain = write("million", 1_000_000, 1_000, 10, false);
    SplittableRandom random = new SplittableRandom(2);
    Path file =
        rewrite(
            plain,
            "subgroups",
            "group,truth,a,site,device",
            line ->
                line
                    + ",site"
                    + Math.floorMod(line.substring(0, line.indexOf(',')).hashCode(), 20)
                    + ",device"
                    + random.nextInt(20));
    double[] times =
        SpeedTable.medians(
            1,
            5,
            ours("", "evaluate", file),
            ours("", "evaluate", file, "--by", "site"),
            ours("", "evaluate", file, "--by", "device"));
    table.row("1,000,000 rows, 20 subgroups of whole groups", times[1], "none", times[0], 2);
    table.row("The same, 20 subgroups within groups", times[2], "none", times[0], 2);
  }

  void numbers() {
    Path classes = write("ten-million", 10_000_000, 1_000, 10, false);
    SplittableRandom random = new SplittableRandom(2);
    Path numbers =
        rewrite(
            classes,
            "numbers",
            "group,truth,a",
            line -> {
              int truth = 1_000_000 + random.nextInt(9_000_000);
              return line.substring(0, line.indexOf(',') + 1)
                  + BigDecimal.valueOf(truth, 4)
                  + ","
                  + BigDecimal.valueOf(truth + random.nextInt(200_000), 4);
            });
    double[] times =
        SpeedTable.medians(
            1,
            3,
            ours("-Xmx128m", "evaluate", numbers, "--numeric"),
            ours("-Xmx128m", "evaluate", classes));
    table.row(
        "Regression on 10,000,000 rows, 128 MB heap", times[0], "classification", times[1], 2);
  }

  private Path rewrite(Path source, String name, String header, UnaryOperator<String> change) {
    Path file = root.resolve("validation/target/" + name + ".csv");
    file.toFile().deleteOnExit();
    try (BufferedReader in = Files.newBufferedReader(source);
        BufferedWriter out = Files.newBufferedWriter(file)) {
      in.readLine();
      out.write(header + "\n");
      for (String line; (line = in.readLine()) != null; ) {
        out.write(change.apply(line) + "\n");
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }

  private static boolean hasSurvey() {
    try {
      Processes.run(Map.of(), List.of("Rscript", "-e", "library(survey)"));
      return true;
    } catch (InputException absent) {
      return false;
    }
  }

  private static List<String> words(String command, Path file) {
    return List.of(
        command, file.toString(), "--group", "group", "--truth", "truth", "--predicted", "a");
  }

  private Runnable ours(String heap, String command, Path file, String... more) {
    List<String> words = new ArrayList<>(List.of(root.resolve("bin/groupeval").toString()));
    words.addAll(words(command, file));
    words.addAll(List.of(more));
    return () -> Processes.run(Map.of("JAVA_OPTS", heap), words);
  }

  /** With the collector that bin/groupeval uses. */
  private Runnable bare(Path file) {
    return () ->
        Processes.run(
            Map.of(),
            List.of(
                Processes.JAVA,
                "-XX:+UseSerialGC",
                "-cp",
                root.resolve("validation/target/classes").toString(),
                ReadAndCount.class.getName(),
                file.toString()));
  }

  private Path write(String name, int rows, int groups, int classes, boolean paired) {
    Path file = root.resolve("validation/target/" + name + ".csv");
    file.toFile().deleteOnExit();
    SplittableRandom random = new SplittableRandom(1);
    double[] accuracies = random.doubles(groups, 0.6, 1).toArray();
    try (BufferedWriter out = Files.newBufferedWriter(file)) {
      out.write(paired ? "group,truth,a,b\n" : "group,truth,a\n");
      for (int row = 0; row < rows; row++) {
        // A stride that shares no factor with the number of groups gives each the same number of
        // rows.
        int group = (int) (row * 7919L % groups);
        int truth = random.nextInt(classes);
        out.write("subject" + group + ",class" + truth);
        for (int model = paired ? 2 : 1; model > 0; model--) {
          out.write(
              ",class"
                  + (random.nextDouble() < accuracies[group] ? truth : random.nextInt(classes)));
        }
        out.write('\n');
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file;
  }
}
