package org.groupeval.internal.inference;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Verdict.Outcome;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A claim, tested in both directions.
 *
 * @param reason why there is no test
 * @param fragile whether a stricter method would leave it unsettled
 */
public record TestResult(
    Claim claim,
    String own,
    String reference,
    double alpha,
    int candidates,
    Evidence inFavour,
    Evidence against,
    @Nullable String reason,
    boolean fragile) {
  /** Tests one candidate, or several with Holm's adjustment. */
  public static List<TestResult> of(List<BoundedEstimate> estimates, Claim claim) {
    InferenceSettings settings = estimates.get(0).settings;
    List<Evidence> inFavour =
        Evidence.holm(
            estimates.stream().map(estimate -> tests(estimate, claim, false)).toList(),
            settings.alpha());
    List<Evidence> against =
        Evidence.holm(
            estimates.stream().map(estimate -> tests(estimate, claim, true)).toList(),
            settings.alpha());
    boolean decided =
        Stream.concat(inFavour.stream(), against.stream())
            .anyMatch(evidence -> evidence.adjustedP() < settings.alpha());
    List<TestResult> stricter =
        settings
            .procedure()
            .confirmedBy()
            .filter(method -> decided)
            .map(
                method ->
                    of(
                        estimates.stream()
                            .map(
                                estimate ->
                                    new BoundedEstimate(estimate.estimand, settings.with(method)))
                            .toList(),
                        claim))
            .orElse(List.of());
    return IntStream.range(0, estimates.size())
        .mapToObj(
            i -> {
              Estimand estimand = estimates.get(i).estimand;
              boolean fragile =
                  !stricter.isEmpty()
                      && Math.min(inFavour.get(i).adjustedP(), against.get(i).adjustedP())
                          < settings.alpha()
                      && stricter.get(i).outcome().equals(Optional.of(Outcome.UNSETTLED));
              return new TestResult(
                  claim,
                  estimand.own().name,
                  estimand.reference() == null ? "" : estimand.reference().name,
                  settings.alpha(),
                  estimates.size(),
                  inFavour.get(i),
                  against.get(i),
                  whyNoTest(estimates.get(i)),
                  fragile);
            })
        .toList();
  }

  private static @Nullable String whyNoTest(BoundedEstimate estimate) {
    Bounds bounds = estimate.bounds();
    return bounds == null
        ? estimate.whyUndefined()
        : bounds.degenerate()
            ? "The standard error of "
                + estimate.estimand.metric()
                + " is 0, so the "
                + estimate.settings.method()
                + " method has no test."
            : null;
  }

  /** Against the claim, only a null value that the estimate has passed can be refuted. */
  private static Evidence.Tests tests(BoundedEstimate estimate, Claim claim, boolean opposite) {
    Bounds bounds = estimate.bounds();
    double value = estimate.estimand.value();
    return alpha ->
        bounds == null || bounds.degenerate()
            ? List.of()
            : claim.sides().stream()
                .filter(side -> !opposite || side * (value - claim.nullValue(side)) > 0)
                .map(
                    side ->
                        OneSided.of(
                            bounds, value, opposite ? -side : side, claim.nullValue(side), alpha))
                .toList();
  }

  /** Empty where there is no test. */
  public Optional<Outcome> outcome() {
    return reason != null
        ? Optional.empty()
        : Optional.of(
            inFavour.adjustedP() < alpha
                ? Outcome.SHOWN
                : against.adjustedP() < alpha ? Outcome.REFUTED : Outcome.UNSETTLED);
  }

  /** The claim's side with the larger p-value; throws with the reason if there is no test. */
  public OneSided deciding() {
    return inFavour.deciding().orElseThrow(() -> new InputException(String.valueOf(reason)));
  }

  public double pValue() {
    return Math.max(inFavour.adjustedP(), deciding().pValue());
  }

  /** The outcome in one sentence. */
  public String headline() {
    String words = claim.words(own, reference);
    return outcome()
        .map(
            outcome ->
                switch (outcome) {
                  case SHOWN -> "Shown: " + words + ".";
                  case REFUTED ->
                      "Refuted: "
                          + claim.opposite(own, reference, against.sides().get(0).side())
                          + ".";
                  case UNSETTLED -> "Unsettled: the data cannot tell whether " + words + ".";
                })
        .orElse("No test of whether " + words + ".");
  }

  /** The bounds and the p-value behind it. */
  public String grounds() {
    if (claim.kind() == org.groupeval.Hypothesis.Kind.GAP) {
      return "Two-sided "
          + Numbers.pValue(pValue(), alpha)
          + (candidates > 1 ? ", Holm-adjusted for " + candidates + " subgroups." : ".");
    }
    return reason != null
        ? reason
        : (against.adjustedP() < alpha ? against : inFavour)
            .describe(claim.isPaired(), alpha, candidates);
  }

  public List<Warning> warnings() {
    return !fragile
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.FRAGILE,
                "The verdict on "
                    + own
                    + (claim.isPaired() ? " against " + reference : "")
                    + " is fragile: the guarded method, which allows for a kind of group that the"
                    + " data may have missed, would probably leave it"
                    + " unsettled. Check with that method, or test on more groups."));
  }
}
