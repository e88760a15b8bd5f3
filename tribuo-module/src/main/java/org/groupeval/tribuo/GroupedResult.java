package org.groupeval.tribuo;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.Goal;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.InputException;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Verdict;
import org.groupeval.Warning;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.text.HtmlText;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Output;
import org.tribuo.classification.Label;
import org.tribuo.dataset.MinimumCardinalityDataset;

/** A model's predictions with their groups: intervals, tests, comparisons and plans. */
public sealed class GroupedResult permits GroupedLabelEvaluation, GroupedSequenceEvaluation {
  private final Tested tested;
  private final Settings settings;
  private final List<Warning> warnings;
  private final List<String> details;
  private final Overlap overlap;
  private volatile @Nullable Assessment assessment;

  GroupedResult(
      Tested tested,
      Settings settings,
      List<Warning> warnings,
      List<String> details,
      Overlap overlap) {
    this.tested = tested;
    this.settings = settings;
    this.warnings = List.copyOf(warnings);
    this.details = details;
    this.overlap = overlap;
  }

  GroupedResult(GroupedResult other, Overlap overlap) {
    this(other.tested, other.settings, other.warnings, other.details, overlap);
  }

  /**
   * A copy that compares the test groups with those of the model's training data. That replaces
   * whatever provenance suggested, unless the data has fewer rows than the model was trained on.
   */
  public GroupedResult trainedOn(Dataset<Label> training) {
    return new GroupedResult(this, overlapWith(training));
  }

  private List<Warning> allWarnings() {
    return Stream.concat(warnings.stream(), overlap.toReport().stream()).toList();
  }

  /**
   * Starts a report on several candidates against one reference, with Holm's adjustment.
   *
   * @param candidates by name, in the map's order
   * @return a builder, which gives the usual metrics unless others are chosen
   */
  public static Report.Builder compare(
      Map<String, ? extends GroupedResult> candidates,
      String referenceName,
      GroupedResult reference) {
    return Report.onCandidates(
        candidates.entrySet().stream()
            .map(entry -> entry.getValue().against(reference).named(entry.getKey(), referenceName))
            .toList());
  }

  /**
   * Everything that groupeval can say of this model alone, reports included.
   *
   * @throws InputException with fewer than 2 groups
   */
  public final Assessment assessment() {
    Assessment known = assessment;
    if (known == null) {
      known = assessed().withWarnings(allWarnings());
      for (String detail : details) {
        known = known.withDetail(detail);
      }
      assessment = known;
    }
    return known;
  }

  /** A Tribuo user cannot declare classes, and often did not choose their letter case. */
  private Assessment assessed() {
    try {
      return Assessment.of(tested.counts(), settings);
    } catch (InputException e) {
      throw new InputException(
          String.valueOf(e.getMessage())
              .replaceFirst(
                  " or, if [a-z ]+, declare the classes",
                  ". A FieldResponseProcessor makes labels upper case, unless it is told not to"),
          e);
    }
  }

  /**
   * The per-group counts, to merge or to store. They keep the warnings about the split. Those of
   * one of our folds are marked as cross-validation, which they are once merged.
   */
  public final GroupedCounts counts() {
    List<Warning> folds = overlap.fold() ? List.of(SplitWarnings.crossValidation()) : List.of();
    return Counts.changed(tested.counts(), summary -> summary.warned(allWarnings()).warned(folds));
  }

  /** A metric's estimate and interval. */
  public final Interval interval(Metric metric) {
    return assessment().interval(metric);
  }

  /**
   * Tests whether the model is better than a benchmark.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public final Verdict beats(Metric metric, double benchmark) {
    return assessment().beats(metric, benchmark);
  }

  /**
   * Tests a claim about this model alone; for two, see {@link #against}.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public final Verdict test(Hypothesis hypothesis) {
    return assessment().test(hypothesis);
  }

  /** Warnings about the data and the split. */
  public final List<Warning> warnings() {
    return assessment().warnings();
  }

  /**
   * Starts a report on this model alone.
   *
   * @return a builder, which gives the usual metrics unless others are chosen
   */
  public final Report.Builder report() {
    return assessment().report();
  }

  /**
   * Plans a study with these results as its pilot.
   *
   * @return the number of groups, with the assumptions behind it
   */
  public final Plan plan(Goal goal) {
    return assessment().plan(goal);
  }

  /**
   * Pairs this model, as the candidate, with a reference.
   *
   * @return a comparison, whose intervals are of the candidate's score minus the reference's
   * @throws InputException unless both were evaluated on the same rows in the same order, with the
   *     same threshold and decision; for other settings, the candidate's hold
   */
  public final Comparison against(GroupedResult reference) {
    KnownRows rows = tested.rows();
    if (reference.tested.rows().size() != rows.size()) {
      throw unpaired(
          "one has "
              + Text.count(rows.size(), "row")
              + " and the other "
              + Numbers.whole(reference.tested.rows().size()));
    }
    int differing = rows.firstDifference(reference.tested.rows());
    if (differing >= 0) {
      throw unpaired("row " + (differing + 1) + " differs in its group, true class or weight");
    }
    requireSameDecisions(reference.settings);
    Comparison comparison =
        Comparison.of(tested.against(reference.tested).counts(), settings)
            .withWarnings(warningsBeside(reference, "The candidate: "))
            .withWarnings(reference.warningsBeside(this, "The reference: "));
    if (!settings.equals(reference.settings)) {
      comparison =
          comparison.withDetail(
              "The reference was evaluated with other settings. The candidate's hold for both.");
    }
    for (GroupedResult side : List.of(this, reference)) {
      for (String detail : side.details) {
        comparison = comparison.withDetail(detail);
      }
    }
    return comparison;
  }

  /** One model's threshold would give the other answers that it never gave. */
  private void requireSameDecisions(Settings other) {
    if (!settings.threshold().equals(other.threshold())
        || !settings.thresholdClass().equals(other.thresholdClass())
        || !settings.decision().equals(other.decision())) {
      throw new InputException(
          "The two evaluations differ in their threshold, or in how each group gets one answer, and"
              + " a comparison uses one rule for both. Use the same settings. To give each model"
              + " its own threshold, count their classes with GroupedCounts.builder(), and call"
              + " Comparison.of.");
    }
  }

  /** Says whose a warning is, unless the other has it too. */
  private List<Warning> warningsBeside(GroupedResult other, String whose) {
    List<Warning> theirs = other.allWarnings();
    return allWarnings().stream()
        .map(own -> theirs.contains(own) ? own : new Warning(own.code(), whose + own.message()))
        .toList();
  }

  private static InputException unpaired(String why) {
    return new InputException(
        "The two evaluations are not paired: "
            + why
            + ". Evaluate both models on the same data, in the same order, with the same"
            + " evaluator.");
  }

  /** MinimumCardinalityDataset drops the ids, so there provenance is all there is. */
  final <T extends Output<T>> Overlap overlapWith(Dataset<T> training) {
    boolean crossValidatedData =
        overlap.equals(Overlap.OWN_FOLDS) && training.size() == tested.rows().size();
    return crossValidatedData || training instanceof MinimumCardinalityDataset
        ? overlap
        : overlap.replacedBy(ExampleIds.overlap(tested.rows(), training), training.size());
  }

  final String reportAsHtml() {
    try {
      return HtmlText.of(Page.of(report().build()).sections(), "h3");
    } catch (InputException e) {
      return HtmlText.tag("p", "warning", "No group-aware intervals. " + e.getMessage());
    }
  }

  final KnownRows rows() {
    return tested.rows();
  }

  /** The default report, or why there is none. */
  @Override
  public String toString() {
    try {
      return assessment().toString();
    } catch (InputException e) {
      return Text.wrap("No group-aware intervals. " + e.getMessage());
    }
  }
}
