package org.groupeval.validation;

import java.util.SplittableRandom;
import java.util.function.Function;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Settings;

/** How often a test shows its claim. */
final class Power {
  private Power() {}

  static double of(
      Simulator simulator,
      String name,
      Function<SplittableRandom, GroupedCounts> draw,
      Hypothesis claim,
      Settings settings) {
    int[] shown = {0};
    simulator.repeat(
        name,
        random -> shown[0] += shows(analysis(draw.apply(random), claim, settings), claim) ? 1 : 0);
    return (double) shown[0] / simulator.replicates();
  }

  static Analysis analysis(GroupedCounts counts, Hypothesis claim, Settings settings) {
    return claim.kind() == Hypothesis.Kind.BENCHMARK
        ? Assessment.of(counts, settings)
        : Comparison.of(counts, settings);
  }

  /** The verdict where larger is better, read off the bound to save the search for a p-value. */
  static boolean shows(Analysis analysis, Hypothesis claim) {
    Method method = analysis.settings().method();
    if (method == Method.SANDWICH || method == Method.NAIVE) {
      return analysis.test(claim).isShown();
    }
    try {
      return analysis.lowerBound(claim.metric()) > claim.nullValues().get(0);
    } catch (InputException undefined) {
      return false;
    }
  }
}
