package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.internal.inference.TestResult;
import org.groupeval.internal.text.Warnings;

/**
 * The outcome of a test. The bound, the p-value and the verdict always agree. "Not shown" does not
 * show the opposite.
 *
 * <p>Where there is no test, {@link #reason} says why, nothing is shown, and asking for a number
 * throws {@link InputException} with that reason.
 */
public final class Verdict {
  private final TestResult test;
  private final List<Warning> warnings;

  Verdict(TestResult test, List<Warning> aboutData, List<Warning> aboutMetric) {
    this.test = test;
    warnings = Stream.concat(aboutData.stream(), aboutMetric.stream()).toList();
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
    return test.isShown();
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
    return test.message();
  }

  /** The {@link #message}, then any {@link #warnings}. */
  @Override
  public String toString() {
    return message() + Warnings.listed(warnings).stripTrailing();
  }
}
