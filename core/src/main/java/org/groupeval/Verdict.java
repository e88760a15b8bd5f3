package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.TestResult;
import org.groupeval.internal.planning.PlanWording;
import org.groupeval.internal.planning.Planner;
import org.groupeval.internal.text.Text;
import org.groupeval.internal.text.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a test: shown, refuted or unsettled. The bound, the p-value and {@link #isShown}
 * always agree.
 *
 * <p>Where there is no test, {@link #reason} says why, nothing is shown, and asking for a number
 * throws {@link InputException} with that reason.
 */
public final class Verdict {
  /** What the data say of a claim. */
  public enum Outcome {
    /** It holds. */
    SHOWN,
    /** Its opposite holds, by the opposite one-sided bound at the same alpha. */
    REFUTED,
    /** The data cannot tell. */
    UNSETTLED;

    /** The outcome as JSON has it. */
    @Override
    public String toString() {
      return Text.id(this);
    }
  }

  final TestResult test;
  private final List<Warning> warnings;
  private final OptionalInt groupsNeeded;

  /** The same in words; empty if there is none. */
  private final String study;

  /** Without an estimate, it does not say how many groups would settle it. */
  Verdict(
      TestResult test,
      @Nullable BoundedEstimate estimate,
      List<Warning> aboutData,
      List<Warning> aboutMetric) {
    this.test = test;
    warnings = Stream.of(test.warnings(), aboutData, aboutMetric).flatMap(List::stream).toList();
    groupsNeeded =
        estimate != null && test.outcome().equals(Optional.of(Outcome.UNSETTLED))
            ? Planner.toSettle(estimate, test.claim(), test.candidates())
            : OptionalInt.empty();
    study =
        estimate == null || groupsNeeded.isEmpty()
            ? ""
            : PlanWording.groups(groupsNeeded.getAsInt(), estimate.estimand.own().design);
  }

  /** What the data say of the claim; empty where there is no test. */
  public Optional<Outcome> outcome() {
    return test.outcome();
  }

  /**
   * About how many groups a new study needs for an 80% chance of showing an unsettled claim, if the
   * estimate is the truth. Empty unless that is on the claim's side. It is the formula's figure,
   * which for two models is often too low: a {@link Plan} checks it. A second grouping must grow in
   * proportion.
   */
  public OptionalInt groupsNeeded() {
    return groupsNeeded;
  }

  /** The claim that was tested. */
  public Hypothesis hypothesis() {
    return new Hypothesis(test.claim());
  }

  /** The error rate of the test, or of all the candidates' tests together. */
  public double alpha() {
    return test.alpha();
  }

  /** Whether there is a test. */
  public boolean isDefined() {
    return test.reason() == null;
  }

  /** Why there is no test; empty if there is one. */
  public Optional<String> reason() {
    return Optional.ofNullable(test.reason());
  }

  /** Whether the claim is shown, that is, the null hypothesis is rejected. */
  public boolean isShown() {
    return outcome().equals(Optional.of(Outcome.SHOWN));
  }

  /**
   * The one-sided bound that the test uses: an upper one where smaller is better, and for
   * equivalence the one with the larger p-value.
   */
  public double bound() {
    return test.deciding().bound();
  }

  /** The one-sided p-value, with Holm's adjustment where there are several candidates. */
  public double pValue() {
    return test.pValue();
  }

  /** The p-value of this test alone. */
  public double unadjustedPValue() {
    return test.deciding().pValue();
  }

  /** What could make the verdict misleading, such as groups that were also trained on. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** The verdict in a sentence or two, with its bound and p-value. */
  public String message() {
    return test.headline()
        + " "
        + test.grounds()
        + (groupsNeeded.isPresent()
            ? " If the estimate is right, a new study would need about "
                + study
                + (test.claim().isPaired() ? ", or more," : "")
                + " to show it."
            : "");
  }

  /** The {@link #message}, then any {@link #warnings}. */
  @Override
  public String toString() {
    return message() + Warnings.listed(warnings).stripTrailing();
  }
}
