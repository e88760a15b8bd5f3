package org.groupeval.validation;

import java.util.Arrays;
import org.groupeval.internal.text.Numbers;

/**
 * Times work beside its baseline, taking turns so that both meet the same machine, and prints the
 * medians.
 */
final class SpeedTable {
  private final Findings findings;
  private boolean started;

  SpeedTable(Findings findings) {
    this.findings = findings;
  }

  /** The median seconds of each piece of work. */
  static double[] medians(int warmUps, int rounds, Runnable... work) {
    double[][] seconds = new double[work.length][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int i = 0; i < work.length; i++) {
        System.gc();
        long start = System.nanoTime();
        work[i].run();
        seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds).mapToDouble(SpeedTable::median).toArray();
  }

  static double median(double[] values) {
    return new org.apache.commons.math3.stat.descriptive.rank.Median().evaluate(values);
  }

  void row(String work, double ours, String baseline, double theirs, double most) {
    start();
    boolean met = ours / theirs <= most;
    findings.row(
        work,
        Numbers.fixed(ours, 3),
        baseline,
        Numbers.fixed(theirs, 3),
        Numbers.significant(ours / theirs, 3),
        Double.isNaN(most) ? "none" : Numbers.significant(most, 3) + (met ? "" : ", missed"));
    findings.check(
        met || Double.isNaN(most), work + " against " + baseline + " is over its target");
  }

  void skipped(String work, String why) {
    start();
    findings.row(work, "skipped: " + why, "", "", "", "");
  }

  private void start() {
    if (!started) {
      findings.table(
          "Median seconds, on "
              + Runtime.getRuntime().availableProcessors()
              + " cores with Java "
              + Runtime.version().feature(),
          "Work",
          "Ours",
          "Baseline",
          "Its time",
          "Ratio",
          "Target");
      started = true;
    }
  }
}
