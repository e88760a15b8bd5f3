package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Bounds;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.TestResult;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.planning.Pilot;
import org.jspecify.annotations.Nullable;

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

  /**
   * The results of one subgroup's rows alone.
   *
   * @param value null for the rows where it is missing
   * @throws InputException if there is no such subgroup, or it has just one group
   */
  public abstract Analysis subgroup(String column, @Nullable String value);

  abstract Estimand estimand(Definition metric);

  final Analysis warned(List<Warning> more) {
    return this instanceof Comparison comparison
        ? comparison.withWarnings(more)
        : candidate().withWarnings(more);
  }

  /** How the analysis is done. */
  public abstract Settings settings();

  /** Warnings about the data as a whole. Each {@link Interval} has those about its metric. */
  public abstract List<Warning> warnings();

  /** Sentences for a report's summary. */
  abstract List<String> details();

  private BoundedEstimate estimate(Metric metric) {
    return new BoundedEstimate(estimand(metric.definition), settings().values);
  }

  /** The classes that occur in the truth. */
  public final List<String> classes() {
    return candidate().design.cells().trueClasses();
  }

  /** The estimate and its two-sided interval. */
  public final Interval interval(Metric metric) {
    return new Interval(estimate(metric).interval());
  }

  /**
   * The one-sided lower bound at the settings' alpha.
   *
   * @throws InputException if the metric is undefined
   */
  public final double lowerBound(Metric metric) {
    return estimate(metric).bound(Bounds.LOWER);
  }

  /**
   * The one-sided upper bound at the settings' alpha.
   *
   * @throws InputException if the metric is undefined
   */
  public final double upperBound(Metric metric) {
    return estimate(metric).bound(Bounds.UPPER);
  }

  /**
   * Tests a claim. In a comparison, a benchmark is tested on the candidate.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public final Verdict test(Hypothesis hypothesis) {
    Analysis tested = about(hypothesis.claim);
    BoundedEstimate estimate = tested.estimate(hypothesis.metric());
    return new Verdict(
        TestResult.of(List.of(estimate), hypothesis.claim).get(0),
        estimate,
        tested.warnings(),
        estimate.warnings());
  }

  /**
   * Plans a study with these results as its pilot.
   *
   * @return the number of groups, with the assumptions behind it
   */
  public final Plan plan(Goal goal) {
    Claim claim = goal.values.claim();
    Analysis pilot = claim == null ? this : about(claim);
    List<Warning> warnings = new ArrayList<>(pilot.warnings());
    if (!candidate().counts.summary.parts().isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Code.HOPEFUL_PLAN,
              "The plan is for all rows together. Showing the same in every subgroup takes more"
                  + " groups: plan for each from its own rows."));
    }
    return new Plan(
        Pilot.of(pilot.estimand(goal.values.metric()), settings().values, warnings), goal);
  }

  /**
   * Starts a report on these results.
   *
   * @return a builder, which gives the usual metrics unless others are chosen
   */
  public final Report.Builder report() {
    return new Report.Builder(List.of(this));
  }

  final Analysis about(Claim claim) {
    if (claim.isPaired() && !(this instanceof Comparison)) {
      throw new InputException(
          "A test of "
              + claim.kind()
              + " needs a reference model. Give one, or test against a benchmark.");
    }
    return claim.isPaired() ? this : candidate();
  }

  /** The default report. */
  @Override
  public final String toString() {
    return report().build().toString();
  }
}
