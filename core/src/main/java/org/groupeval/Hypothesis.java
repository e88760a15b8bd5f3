package org.groupeval;

import java.util.List;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.text.Checks;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** A claim to test, about one metric. Choose it before you see the results. */
public final class Hypothesis {
  /** The kinds of claim. */
  public enum Kind {
    /** One model is better than a fixed value. */
    BENCHMARK,
    /** The candidate is not worse than the reference by the margin or more. */
    NONINFERIORITY,
    /** The candidate is better than the reference. */
    SUPERIORITY,
    /** The two differ by less than the margin, either way. */
    EQUIVALENCE,
    /**
     * A subgroup scores otherwise than the other rows, either way. Reports test this by themselves.
     */
    GAP,
    /** One model is within the margin of a metric's ideal value. */
    WITHIN;

    /** The name that users type. */
    @Override
    public String toString() {
      return Text.id(this);
    }
  }

  final Claim claim;

  Hypothesis(Claim claim) {
    this.claim = claim;
  }

  private Hypothesis(Kind kind, Metric metric, double threshold) {
    this(new Claim(kind, metric.definition, threshold));
    if (metric.definition.traits().hasIdeal() != (kind == Kind.WITHIN)) {
      throw new InputException(
          kind == Kind.WITHIN
              ? metric
                  + " has a better direction, and no ideal value. Test it against a benchmark, or a"
                  + " reference."
              : metric
                  + " is best at "
                  + Numbers.plain(metric.definition.traits().ideal())
                  + ", and can be too large or too small. Its one test is that a model is within a"
                  + " margin of that: give just a margin.");
    }
  }

  /** The model is better than a benchmark: above it or, where smaller is better, below it. */
  public static Hypothesis beats(Metric metric, double benchmark) {
    return new Hypothesis(
        Kind.BENCHMARK,
        metric,
        Checks.between(
            "benchmark for " + metric,
            benchmark,
            metric.definition.range().least(),
            metric.definition.range().most()));
  }

  /** The candidate is worse than the reference by less than the margin, if at all. */
  public static Hypothesis noninferior(Metric metric, double margin) {
    return new Hypothesis(Kind.NONINFERIORITY, metric, margin(metric, margin));
  }

  /** The candidate is better than the reference. */
  public static Hypothesis superior(Metric metric) {
    return new Hypothesis(Kind.SUPERIORITY, metric, 0);
  }

  /** The candidate is within the margin of the reference, either way. */
  public static Hypothesis equivalent(Metric metric, double margin) {
    return new Hypothesis(Kind.EQUIVALENCE, metric, margin(metric, margin));
  }

  /**
   * The model's bias, observed over expected, or calibration slope is within the margin of its
   * ideal value.
   */
  public static Hypothesis within(Metric metric, double margin) {
    double ideal = metric.definition.traits().ideal();
    if (ideal - margin <= metric.definition.range().least()) {
      throw new InputException(
          "The margin for "
              + metric
              + " is a distance from "
              + Numbers.plain(ideal)
              + ", and "
              + Numbers.plain(margin)
              + " would allow any value below that. For 0.75 to 1.25, give 0.25.");
    }
    return new Hypothesis(Kind.WITHIN, metric, margin(metric, margin));
  }

  private static double margin(Metric metric, double margin) {
    return Checks.positiveBelow("margin for " + metric, margin, metric.definition.range().unit());
  }

  /** The kind of claim. */
  public Kind kind() {
    return claim.kind();
  }

  /** The metric that it is about. */
  public Metric metric() {
    return new Metric(claim.metric());
  }

  /** The benchmark, or the margin; 0 for superiority. */
  public double threshold() {
    return claim.threshold();
  }

  /** The values that the bounds must clear: one, or for equivalence the lower and the upper. */
  public List<Double> nullValues() {
    return claim.nullValues();
  }

  /** The claim as a clause, such as "accuracy is above 0.8". */
  @Override
  public String toString() {
    return claim.toString();
  }
}
