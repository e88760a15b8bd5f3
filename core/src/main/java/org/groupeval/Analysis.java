package org.groupeval;

import java.util.List;

/**
 * What an {@link Assessment} of one model and a {@link Comparison} of two have in common. Immutable
 * and thread-safe.
 */
public abstract sealed class Analysis permits Assessment, Comparison {
  Analysis() {}

  /** The model on its own; in a comparison, the candidate. */
  public abstract Assessment candidate();

  /** The same results, analysed with other settings. */
  public abstract Analysis with(Settings settings);

  abstract Target target(Metric metric);

  /** How the analysis is done. */
  public abstract Settings settings();

  /** Warnings about the data as a whole. Each {@link Interval} has those about its metric. */
  public abstract List<Warning> warnings();

  /** Sentences for a report's summary. */
  abstract List<String> details();

  final Estimate estimate(Metric metric) {
    return new Estimate(target(metric), settings());
  }

  /** The classes that occur in the truth. */
  public final List<String> classes() {
    return candidate().design.cells().trueClasses();
  }

  /** The estimate and its two-sided interval. */
  public final Interval interval(Metric metric) {
    return estimate(metric).interval();
  }

  /**
   * The one-sided lower bound at the settings' alpha.
   *
   * @throws InputException if the metric is undefined
   */
  public final double lowerBound(Metric metric) {
    return bound(metric, Bounds.LOWER);
  }

  /**
   * The one-sided upper bound at the settings' alpha.
   *
   * @throws InputException if the metric is undefined
   */
  public final double upperBound(Metric metric) {
    return bound(metric, Bounds.UPPER);
  }

  private double bound(Metric metric, int side) {
    Estimate estimate = estimate(metric);
    Bounds bounds = estimate.bounds();
    if (bounds == null) {
      throw new InputException(estimate.whyUndefined());
    }
    return bounds.bound(side, settings().alpha());
  }

  /** Tests a claim. In a comparison, a benchmark is tested on the candidate. */
  public final Verdict test(Hypothesis hypothesis) {
    Analysis tested = about(hypothesis);
    Estimate estimate = tested.estimate(hypothesis.metric());
    return Verdict.of(estimate, hypothesis).warned(tested.warnings(), estimate.warnings());
  }

  /** Plans a study with these results as its pilot. */
  public final Plan plan(Goal goal) {
    Hypothesis hypothesis = goal.hypothesis();
    return new Planner(Pilot.of(hypothesis == null ? this : about(hypothesis), goal), goal).plan();
  }

  /** Starts a report on these results. */
  public final Report.Builder report() {
    return new Report.Builder(List.of(this));
  }

  final Analysis about(Hypothesis hypothesis) {
    if (hypothesis.isPaired() && !(this instanceof Comparison)) {
      throw new InputException(
          "A test of "
              + hypothesis.kind()
              + " needs a reference model. Give one, or test against a benchmark.");
    }
    return hypothesis.isPaired() ? this : candidate();
  }

  /** The default report. */
  @Override
  public final String toString() {
    return report().build().toString();
  }
}
