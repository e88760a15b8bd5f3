package org.groupeval.internal.inference;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A claim, tested. The bound, the p-value and the outcome always agree.
 *
 * @param sides none where there is no test
 * @param reason why there is none
 */
public record TestResult(
    Claim claim,
    double alpha,
    List<OneSide> sides,
    @Nullable String reason,
    double adjustedP,
    int candidates) {
  /** One one-sided test, with its bound at {@code alpha}. */
  public record OneSide(int side, double nullValue, double alpha, double bound, double pValue) {
    static OneSide of(Bounds bounds, double estimate, int side, double nullValue, double alpha) {
      double bound = bounds.bound(side, alpha);
      double p =
          side * (nullValue - estimate) > 0
              ? bounds.tailReaching(side, nullValue)
              : 1 - bounds.tailReaching(-side, nullValue);
      // The search for p has rounding error, so at the very edge the bound decides.
      return new OneSide(
          side, nullValue, alpha, bound, agreeing(p, alpha, side * (nullValue - bound) > 0));
    }

    boolean rejected() {
      return pValue < alpha;
    }
  }

  private static TestResult of(BoundedEstimate estimate, Claim claim, double alpha) {
    Bounds bounds = estimate.bounds();
    if (bounds == null || bounds.degenerate()) {
      String reason =
          bounds == null
              ? estimate.whyUndefined()
              : "The standard error of "
                  + claim.metric()
                  + " is 0, so the "
                  + estimate.settings.method()
                  + " method has no test.";
      return new TestResult(claim, estimate.settings.alpha(), List.of(), reason, 1, 1);
    }
    List<OneSide> sides =
        claim.sides().stream()
            .map(
                side ->
                    OneSide.of(
                        bounds, estimate.estimand.value(), side, claim.nullValue(side), alpha))
            .toList();
    return new TestResult(
        claim,
        estimate.settings.alpha(),
        sides,
        null,
        sides.stream().mapToDouble(OneSide::pValue).max().orElseThrow(),
        1);
  }

  /**
   * Tests one candidate, or several with Holm's adjustment. Each bound is at the alpha of its step
   * or, after a step has failed, of that step, so it still agrees with the outcome.
   */
  public static List<TestResult> of(List<BoundedEstimate> estimates, Claim claim) {
    TestResult[] tests =
        estimates.stream()
            .map(estimate -> of(estimate, claim, estimate.settings.alpha()))
            .toArray(TestResult[]::new);
    int count = tests.length;
    if (count == 1) {
      return List.of(tests);
    }
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> tests[i].adjustedP))
            .toList();
    double adjusted = 0;
    int left = count;
    for (int step = 0; step < count; step++) {
      int i = order.get(step);
      double alpha = tests[i].alpha;
      adjusted = Math.min(1, Math.max(adjusted, (count - step) * tests[i].adjustedP));
      TestResult stepped = of(estimates.get(i), claim, alpha / left);
      boolean rejected = stepped.reason == null && stepped.deciding().rejected();
      tests[i] =
          new TestResult(
              claim,
              alpha,
              stepped.sides,
              stepped.reason,
              agreeing(adjusted, alpha, rejected),
              count);
      left -= rejected ? 1 : 0;
    }
    return List.of(tests);
  }

  private static double agreeing(double p, double alpha, boolean rejected) {
    return rejected ? Math.min(p, Math.nextDown(alpha)) : Math.max(p, alpha);
  }

  public boolean isShown() {
    return reason == null && adjustedP < alpha;
  }

  public double pValue() {
    return candidates == 1 ? deciding().pValue() : Math.max(adjustedP, deciding().pValue());
  }

  /** The side with the larger p-value; throws with the reason if there is no test. */
  public OneSide deciding() {
    return sides.stream()
        .max(Comparator.comparingDouble(OneSide::pValue))
        .orElseThrow(() -> new InputException(String.valueOf(reason)));
  }

  public String message() {
    if (reason != null) {
      return "No test of whether " + claim + ". " + reason;
    }
    List<String> bounds = sides.stream().map(this::describe).toList();
    return (isShown() ? "Shown: " : "Not shown that ")
        + claim
        + ". "
        + Text.capitalised(String.join("; ", bounds))
        + " ("
        + Numbers.pValue(pValue(), alpha)
        + (candidates > 1 ? ", Holm-adjusted for " + candidates + " candidates" : "")
        + ").";
  }

  private String describe(OneSide test) {
    boolean lower = test.side() == Bounds.LOWER;
    return "the one-sided "
        + Numbers.significant(100 * (1 - test.alpha()), 6 - (test.alpha() > 1e-3 ? 2 : 0))
        + "% "
        + (lower ? "lower" : "upper")
        + " bound"
        + (claim.isPaired() ? " of the difference" : "")
        + ", "
        + Numbers.apart(test.bound(), test.nullValue())
        + ", is "
        + (test.rejected() ? "" : "not ")
        + (lower ? "above " : "below ")
        + Numbers.plain(test.nullValue());
  }
}
