package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * An estimate with its two-sided confidence interval; in a {@link Comparison}, of the candidate's
 * score minus the reference's.
 *
 * <p>A metric that is 0/0 is undefined: {@link #reason} says why, and asking for a number throws
 * {@link InputException} with that reason.
 */
public final class Interval {
  /** The last two are NaN where they are not known. */
  record Values(
      double estimate,
      double standardError,
      double lower,
      double upper,
      double naiveError,
      double designEffect) {}

  private final Metric metric;
  private final Settings settings;
  private final @Nullable Values values;
  private final @Nullable String reason;
  private final Findings findings;

  Interval(
      Metric metric,
      Settings settings,
      @Nullable Values values,
      @Nullable String reason,
      Findings findings) {
    this.metric = metric;
    this.settings = settings;
    this.values = values;
    this.reason = reason;
    this.findings = findings;
  }

  /** What was measured. */
  public Metric metric() {
    return metric;
  }

  /** How the interval was worked out. */
  public Method method() {
    return settings.method();
  }

  /** The confidence level. */
  public double level() {
    return settings.level();
  }

  /** Whether there is an estimate. */
  public boolean isDefined() {
    return values != null;
  }

  /** Why there is no estimate. */
  public Optional<String> reason() {
    return Optional.ofNullable(reason);
  }

  /** The metric on all the rows. */
  public double estimate() {
    return values().estimate();
  }

  /**
   * The method's standard error, and the jackknife's for conservative. Infinite where leaving out
   * one group makes the metric undefined.
   */
  public double standardError() {
    return values().standardError();
  }

  /** The lower end. */
  public double lower() {
    return values().lower();
  }

  /** The upper end. */
  public double upper() {
    return values().upper();
  }

  /** The sandwich variance over the naive one, where that is known and not 0. */
  public OptionalDouble designEffect() {
    return values != null && Double.isFinite(values.designEffect())
        ? OptionalDouble.of(values.designEffect())
        : OptionalDouble.empty();
  }

  /** What taking the rows as independent would give; absent without joint counts of two models. */
  public Optional<Interval> naive() {
    if (values == null || Double.isNaN(values.naiveError())) {
      return Optional.empty();
    }
    Bounds bounds = new NormalBounds(values.estimate(), values.naiveError());
    Values naive =
        new Values(
            values.estimate(),
            values.naiveError(),
            bounds.end(Bounds.LOWER, settings.tail()),
            bounds.end(Bounds.UPPER, settings.tail()),
            values.naiveError(),
            values.designEffect());
    return Optional.of(new Interval(metric, settings.with(Method.NAIVE), naive, null, findings));
  }

  /** Warnings about this metric. {@link Analysis#warnings} has those about the data as a whole. */
  public List<Warning> warnings() {
    return findings.warnings();
  }

  Findings findings() {
    return findings;
  }

  private Values values() {
    if (values == null) {
      throw new InputException(String.valueOf(reason));
    }
    return values;
  }

  @Override
  public String toString() {
    if (values == null) {
      return String.valueOf(reason);
    }
    return metric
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
