package org.groupeval.validation;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.groupeval.internal.text.Numbers;

/** Prints tables, and keeps the checks that failed. */
final class Findings {
  private final PrintStream out;
  private final List<String> failures = new ArrayList<>();

  Findings(PrintStream out) {
    this.out = out;
  }

  void table(String title, String... columns) {
    out.println("\n" + title + "\n");
    row(columns);
    out.println("|---".repeat(columns.length) + "|");
  }

  void row(String... cells) {
    out.println("| " + String.join(" | ", cells) + " |");
  }

  void say(String text) {
    out.println("\n" + text);
  }

  void check(boolean passed, String failure) {
    if (!passed) {
      failures.add(failure);
    }
  }

  List<String> failures() {
    return failures;
  }

  int exitCode() {
    say(failures.isEmpty() ? "No check failed." : "FAILED:\n- " + String.join("\n- ", failures));
    return failures.isEmpty() ? 0 : 1;
  }

  static String percent(double share) {
    return Numbers.fixed(100 * share, 1);
  }

  /** "lowest / mean", in percent. */
  static String lowestAndMean(DoubleStream shares) {
    var summary = shares.summaryStatistics();
    return percent(summary.getMin()) + " / " + percent(summary.getAverage());
  }
}
