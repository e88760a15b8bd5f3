package org.groupeval;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.groupeval.internal.inference.InferenceSettings;
import org.groupeval.internal.summary.Decisions;
import org.groupeval.internal.text.Checks;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** How an analysis is done. Immutable: each {@code with} returns a changed copy. */
public final class Settings {
  private static final Settings DEFAULTS = new Settings(InferenceSettings.DEFAULTS);

  final InferenceSettings values;

  Settings(InferenceSettings values) {
    this.values = values;
  }

  private Settings changed(
      Method method, Weighting weighting, double level, double alpha, long seed, int draws) {
    return new Settings(
        new InferenceSettings(
            Objects.requireNonNull(method),
            Objects.requireNonNull(weighting),
            level,
            alpha,
            seed,
            draws,
            values.decisions()));
  }

  /** The jackknife, rows counting equally, 95% intervals and one-sided tests at 0.05. */
  public static Settings withDefaults() {
    return DEFAULTS;
  }

  /** Returns a copy with another interval method. */
  public Settings with(Method method) {
    return changed(method, weighting(), level(), alpha(), seed(), draws());
  }

  /** Returns a copy with rows, or groups, counting equally. */
  public Settings with(Weighting weighting) {
    return changed(method(), weighting, level(), alpha(), seed(), draws());
  }

  /** Returns a copy with another confidence level for two-sided intervals, such as 0.9. */
  public Settings withLevel(double level) {
    return changed(
        method(),
        weighting(),
        Checks.between("level", level, 0.5, 0.999999),
        alpha(),
        seed(),
        draws());
  }

  /** Returns a copy with another error rate for one-sided tests and bounds, such as 0.025. */
  public Settings withAlpha(double alpha) {
    return changed(
        method(),
        weighting(),
        level(),
        Checks.between("alpha", alpha, 0.000001, 0.49),
        seed(),
        draws());
  }

  /**
   * Returns a copy with another seed for the random draws of {@link Method#CONSERVATIVE} and of
   * planning.
   */
  public Settings withSeed(long seed) {
    return changed(method(), weighting(), level(), alpha(), seed, draws());
  }

  /**
   * Returns a copy with a fixed number of draws for {@link Method#CONSERVATIVE}, for simulations.
   * By default it draws until the ends are good to 0.002.
   */
  public Settings withDraws(int draws) {
    Checks.between("number of draws", draws, 99, InferenceSettings.MOST_DRAWS);
    return changed(method(), weighting(), level(), alpha(), seed(), draws);
  }

  /**
   * Returns a copy in which each group gets one answer, and counts as one row. Each group must have
   * one true class.
   */
  public Settings with(Decision decision) {
    return new Settings(
        values.with(
            new Decisions(
                values.decisions().positive(),
                values.decisions().threshold(),
                Objects.requireNonNull(decision))));
  }

  /**
   * Returns a copy in which a score at or above the threshold means this class, and any other score
   * the rest. Never choose it on the test rows.
   */
  public Settings withThreshold(String positive, double threshold) {
    if (!Double.isFinite(threshold)) {
      throw new InputException("The threshold must be a finite number.");
    }
    return new Settings(
        values.with(
            new Decisions(
                Objects.requireNonNull(positive), threshold, values.decisions().byGroup())));
  }

  /** How each group gets one answer; empty where rows are scored. */
  public Optional<Decision> decision() {
    return Optional.ofNullable(values.decisions().byGroup());
  }

  /** The threshold; empty where the models' own classes are scored. */
  public OptionalDouble threshold() {
    return thresholdClass().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(values.decisions().threshold());
  }

  /** The class that the threshold is for. */
  public Optional<String> thresholdClass() {
    return Optional.ofNullable(values.decisions().positive());
  }

  /** The interval method. */
  public Method method() {
    return values.method();
  }

  /** Whether rows or groups count equally. */
  public Weighting weighting() {
    return values.weighting();
  }

  /** The confidence level of two-sided intervals. */
  public double level() {
    return values.level();
  }

  /** The error rate of one-sided tests and bounds. */
  public double alpha() {
    return values.alpha();
  }

  /** The seed of random draws. */
  public long seed() {
    return values.seed();
  }

  /** The number of draws set by {@link #withDraws}; 0 where the method decides. */
  public int draws() {
    return values.draws();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return "method "
        + method()
        + ", level "
        + Numbers.plain(level())
        + ", alpha "
        + Numbers.plain(alpha())
        + ", weighting "
        + weighting()
        + ", seed "
        + seed()
        + values.decisions();
  }
}
