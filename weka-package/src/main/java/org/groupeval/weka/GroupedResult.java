package org.groupeval.weka;

import java.util.Optional;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.weka.internal.running.Outcome;
import org.groupeval.weka.internal.schemes.SavedModel;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;

/** What a {@link GroupedEvaluation} found. */
public final class GroupedResult {
  private final Outcome outcome;

  GroupedResult(Outcome outcome) {
    this.outcome = outcome;
  }

  /** Intervals, tests and plans for the classifier alone. */
  public Assessment assessment() {
    return outcome.analysis().candidate();
  }

  /** Intervals, tests and plans for its difference from the reference; empty if there was none. */
  public Optional<Comparison> comparison() {
    return outcome.analysis() instanceof Comparison comparison
        ? Optional.of(comparison)
        : Optional.empty();
  }

  /** The per-group counts, to merge or to store. They keep the warnings about the split. */
  public GroupedCounts counts() {
    return outcome.counts();
  }

  /** Weka's own evaluation of the classifier on the same test rows. */
  public Evaluation evaluation() {
    return outcome.evaluations().get(0);
  }

  /** Weka's own evaluation of the reference; empty if there was none. */
  public Optional<Evaluation> referenceEvaluation() {
    return outcome.evaluations().stream().skip(1).findFirst();
  }

  /** The metric of the cost matrix; empty if there was none. */
  public Optional<Metric> expectedCost() {
    return Optional.ofNullable(outcome.cost());
  }

  /**
   * The model that was tested; empty after cross-validation. It takes rows without the group
   * attribute.
   */
  public Optional<Classifier> model() {
    return Optional.ofNullable(outcome.model()).map(SavedModel::model);
  }

  /**
   * Starts a report that says how the data was split, and where Weka's own numbers differ.
   *
   * @return a builder, which gives the usual metrics unless others are chosen
   */
  public Report.Builder report() {
    return outcome.report();
  }

  /** Weka's usual summary, class details and confusion matrix, for each classifier. */
  public String wekaSummary() {
    return outcome.wekaSummary();
  }

  /** Weka's summary, then the default report. */
  @Override
  public String toString() {
    return wekaSummary() + report().build();
  }
}
