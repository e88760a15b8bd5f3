package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groupeval.internal.inference.IntervalValue;
import org.groupeval.internal.text.Numbers;

/**
 * An estimate with its two-sided confidence interval; in a {@link Comparison}, of the candidate's
 * score minus the reference's.
 *
 * <p>A metric that is 0/0 is undefined: {@link #reason} says why, and asking for a number throws
 * {@link InputException} with that reason.
 */
public final class Interval {
  final IntervalValue value;

  Interval(IntervalValue value) {
    this.value = value;
  }

  /** What was measured. */
  public Metric metric() {
    return new Metric(value.metric());
  }

  /** How the interval was worked out. */
  public Method method() {
    return value.settings().method();
  }

  /** The confidence level. */
  public double level() {
    return value.settings().level();
  }

  /** Whether there is an estimate with an interval. */
  public boolean isDefined() {
    return value.figures() != null;
  }

  /** Whether there is an estimate at least, as for a subgroup of one group. */
  public boolean hasEstimate() {
    return !Double.isNaN(value.estimate());
  }

  /** Why there is no interval. */
  public Optional<String> reason() {
    return Optional.ofNullable(value.reason());
  }

  /** The metric on all the rows. */
  public double estimate() {
    return hasEstimate() ? value.estimate() : value.defined().estimate();
  }

  /**
   * The method's standard error, and the jackknife's for conservative. Infinite where leaving out
   * one group makes the metric undefined.
   */
  public double standardError() {
    return value.defined().standardError();
  }

  /** The lower end. */
  public double lower() {
    return value.defined().lower();
  }

  /** The upper end. */
  public double upper() {
    return value.defined().upper();
  }

  /** The sandwich variance over the naive one, where that is known and not 0. */
  public OptionalDouble designEffect() {
    return isDefined() && Double.isFinite(value.defined().designEffect())
        ? OptionalDouble.of(value.defined().designEffect())
        : OptionalDouble.empty();
  }

  /** What taking the rows as independent would give; absent without joint counts of two models. */
  public Optional<Interval> naive() {
    return value.naive().map(Interval::new);
  }

  /** Warnings about this metric. {@link Analysis#warnings} has those about the data as a whole. */
  public List<Warning> warnings() {
    return value.findings().warnings();
  }

  @Override
  public String toString() {
    if (!isDefined()) {
      return String.valueOf(value.reason());
    }
    return value.metric()
        + " "
        + Numbers.score(estimate())
        + " ("
        + Numbers.percent(level())
        + " interval "
        + Numbers.score(lower())
        + " to "
        + Numbers.score(upper())
        + ", "
        + method()
        + ")";
  }
}
