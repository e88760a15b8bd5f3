package org.groupeval.weka;

import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import weka.classifiers.AbstractClassifier;
import weka.core.Instances;

/**
 * The part of {@code bin/validate calibration} that runs inside Weka. Each line in is a study's
 * rows and a seed; each line out, its counts.
 */
public final class FoldWorker {
  private FoldWorker() {}

  /** The argument is the classifier. */
  public static void main(String[] args) throws Exception {
    var in =
        new java.io.BufferedReader(
            new java.io.InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      String rows = line.substring(0, line.lastIndexOf(' ')).replace(' ', '\n');
      String header =
          IntStream.range(1, rows.lines().findFirst().orElseThrow().split(",").length)
              .mapToObj(k -> "@attribute a" + k + " numeric\n")
              .collect(Collectors.joining());
      Instances data =
          new Instances(
              new java.io.StringReader(
                  "@relation voices\n" + header + "@attribute y {0,1}\n@data\n" + rows));
      Splitter folds =
          Splitter.folds(10, Long.parseLong(line.substring(line.lastIndexOf(' ') + 1)));
      System.out.println(
          GroupedEvaluation.groupedBy("a1")
              .with(Settings.withDefaults().with(Method.GUARDED))
              .evaluate(AbstractClassifier.forName(args[0], null), data, folds)
              .counts()
              .encode());
    }
  }
}
