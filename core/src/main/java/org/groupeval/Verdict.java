package org.groupeval;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a test. The bound, the p-value and the verdict always agree. "Not shown" does not
 * show the opposite.
 *
 * <p>Where there is no test, {@link #reason} says why, nothing is shown, and asking for a number
 * throws {@link InputException} with that reason.
 */
public final class Verdict {
  /** One one-sided test, with its bound at {@code alpha}. */
  private record OneSide(int side, double nullValue, double alpha, double bound, double pValue) {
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

  private final Hypothesis hypothesis;
  private final double alpha;
  private final List<OneSide> sides;
  private final @Nullable String reason;
  private final double adjustedP;
  private final int candidates;
  private final List<Warning> warnings;

  private Verdict(
      Hypothesis hypothesis,
      double alpha,
      List<OneSide> sides,
      @Nullable String reason,
      double adjustedP,
      int candidates,
      List<Warning> warnings) {
    this.hypothesis = hypothesis;
    this.alpha = alpha;
    this.sides = sides;
    this.reason = reason;
    this.adjustedP = adjustedP;
    this.candidates = candidates;
    this.warnings = warnings;
  }

  static Verdict of(Estimate estimate, Hypothesis hypothesis) {
    return of(estimate, hypothesis, estimate.settings.alpha());
  }

  private static Verdict of(Estimate estimate, Hypothesis hypothesis, double alpha) {
    Bounds bounds = estimate.bounds();
    if (bounds == null || bounds.degenerate()) {
      String reason =
          bounds == null
              ? estimate.whyUndefined()
              : "The standard error of "
                  + hypothesis.metric()
                  + " is 0, so the "
                  + estimate.settings.method()
                  + " method has no test.";
      return new Verdict(hypothesis, estimate.settings.alpha(), List.of(), reason, 1, 1, List.of());
    }
    List<OneSide> sides =
        hypothesis.sides().stream()
            .map(
                side ->
                    OneSide.of(
                        bounds, estimate.target.value(), side, hypothesis.nullValue(side), alpha))
            .toList();
    return new Verdict(
        hypothesis,
        estimate.settings.alpha(),
        sides,
        null,
        sides.stream().mapToDouble(OneSide::pValue).max().orElseThrow(),
        1,
        List.of());
  }

  /**
   * Tests several candidates with Holm's adjustment. Each bound is at the alpha of its step or,
   * after a step has failed, of that step, so it still agrees with the verdict.
   */
  static List<Verdict> holm(List<Estimate> estimates, Hypothesis hypothesis) {
    Verdict[] verdicts =
        estimates.stream().map(estimate -> of(estimate, hypothesis)).toArray(Verdict[]::new);
    int count = verdicts.length;
    if (count == 1) {
      return List.of(verdicts);
    }
    List<Integer> order =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> verdicts[i].adjustedP))
            .toList();
    double adjusted = 0;
    int left = count;
    for (int step = 0; step < count; step++) {
      int i = order.get(step);
      double alpha = verdicts[i].alpha;
      adjusted = Math.min(1, Math.max(adjusted, (count - step) * verdicts[i].adjustedP));
      Verdict stepped = of(estimates.get(i), hypothesis, alpha / left);
      boolean rejected = stepped.isDefined() && stepped.deciding().rejected();
      verdicts[i] =
          new Verdict(
              hypothesis,
              alpha,
              stepped.sides,
              stepped.reason,
              agreeing(adjusted, alpha, rejected),
              count,
              List.of());
      left -= rejected ? 1 : 0;
    }
    return List.of(verdicts);
  }

  /** With the warnings about the data, and those about the tested metric. */
  Verdict warned(List<Warning> aboutData, List<Warning> aboutMetric) {
    List<Warning> all = Stream.concat(aboutData.stream(), aboutMetric.stream()).toList();
    return new Verdict(hypothesis, alpha, sides, reason, adjustedP, candidates, all);
  }

  private static double agreeing(double p, double alpha, boolean rejected) {
    return rejected ? Math.min(p, Math.nextDown(alpha)) : Math.max(p, alpha);
  }

  /** The claim that was tested. */
  public Hypothesis hypothesis() {
    return hypothesis;
  }

  /** The error rate of the test, or of all the candidates' tests together. */
  public double alpha() {
    return alpha;
  }

  /** Whether there is a test. */
  public boolean isDefined() {
    return reason == null;
  }

  /** Why there is no test. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** Whether the claim is shown, that is, the null hypothesis is rejected. */
  public boolean isShown() {
    return isDefined() && adjustedP < alpha;
  }

  /**
   * The one-sided bound that the test uses: an upper one where smaller is better, and for
   * equivalence the one with the larger p-value.
   */
  public double bound() {
    return deciding().bound();
  }

  /** The one-sided p-value, with Holm's adjustment where there are several candidates. */
  public double pValue() {
    return candidates == 1 ? deciding().pValue() : Math.max(adjustedP, unadjustedPValue());
  }

  /** The p-value of this test alone. */
  public double unadjustedPValue() {
    return deciding().pValue();
  }

  private OneSide deciding() {
    return sides.stream()
        .max(Comparator.comparingDouble(OneSide::pValue))
        .orElseThrow(() -> new InputException(String.valueOf(reason)));
  }

  /** What could make the verdict misleading, such as groups that were also trained on. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** The {@link #message}, then any {@link #warnings}. */
  @Override
  public String toString() {
    return warnings.isEmpty()
        ? message()
        : message() + TextReport.warnings(warnings).stripTrailing();
  }

  /** The verdict in a sentence or two, with its bound and p-value. */
  public String message() {
    if (reason != null) {
      return "No test of whether " + hypothesis + ". " + reason;
    }
    List<String> bounds = sides.stream().map(this::describe).toList();
    return (isShown() ? "Shown: " : "Not shown that ")
        + hypothesis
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
        + (hypothesis.isPaired() ? " of the difference" : "")
        + ", "
        + Numbers.apart(test.bound(), test.nullValue())
        + ", is "
        + (test.rejected() ? "" : "not ")
        + (lower ? "above " : "below ")
        + Numbers.plain(test.nullValue());
  }
}
