package org.groupeval.internal.inference;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/**
 * One-sided tests that must all reject, with their p-value after any adjustment.
 *
 * @param sides none where there is no test
 */
public record Evidence(List<OneSided> sides, double adjustedP) {
  /** One candidate's tests at some alpha. */
  interface Tests {
    List<OneSided> at(double alpha);
  }

  private static double pValue(List<OneSided> sides) {
    return sides.stream().mapToDouble(OneSided::pValue).max().orElse(1);
  }

  /**
   * Holm's adjustment. Each bound is at the alpha of its step or, after a step has failed, of that
   * step, so it still agrees with the outcome.
   */
  static List<Evidence> holm(List<Tests> candidates, double alpha) {
    Evidence[] all =
        candidates.stream()
            .map(tests -> tests.at(alpha))
            .map(sides -> new Evidence(sides, pValue(sides)))
            .toArray(Evidence[]::new);
    if (all.length == 1) {
      return List.of(all);
    }
    List<Integer> order =
        IntStream.range(0, all.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> all[i].adjustedP))
            .toList();
    double adjusted = 0;
    int left = all.length;
    for (int step = 0; step < all.length; step++) {
      int i = order.get(step);
      adjusted = Math.min(1, Math.max(adjusted, (all.length - step) * all[i].adjustedP));
      List<OneSided> stepped = candidates.get(i).at(alpha / left);
      boolean rejected = pValue(stepped) < alpha / left;
      all[i] =
          new Evidence(
              stepped, Math.max(OneSided.agreeing(adjusted, alpha, rejected), pValue(stepped)));
      left -= rejected ? 1 : 0;
    }
    return List.of(all);
  }

  Optional<OneSided> deciding() {
    return sides.stream().max(Comparator.comparingDouble(OneSided::pValue));
  }

  String describe(boolean paired, double alpha, int candidates) {
    return Text.capitalised(
            sides.stream().map(side -> side.describe(paired)).collect(Collectors.joining("; ")))
        + " ("
        + Numbers.pValue(adjustedP, alpha)
        + (candidates > 1 ? ", Holm-adjusted for " + candidates + " candidates" : "")
        + ").";
  }
}
