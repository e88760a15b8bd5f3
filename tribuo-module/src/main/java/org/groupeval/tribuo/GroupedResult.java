package org.groupeval.tribuo;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.groupeval.internal.SplitWarnings;
import org.groupeval.internal.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.classification.Label;

/** A model's predictions with their groups: intervals, tests, comparisons and plans. */
public sealed class GroupedResult permits GroupedLabelEvaluation, GroupedSequenceEvaluation {
  private final LabelRows rows;
  private final Settings settings;
  private final List<Warning> warnings;
  private volatile @Nullable Assessment assessment;

  GroupedResult(LabelRows rows, Settings settings, List<Warning> warnings) {
    this.rows = rows;
    this.settings = settings;
    this.warnings = List.copyOf(warnings);
  }

  GroupedResult(GroupedResult other, List<Warning> more) {
    this(
        other.rows, other.settings, Stream.concat(other.warnings.stream(), more.stream()).toList());
  }

  /**
   * Starts a report on several candidates against one reference, with Holm's adjustment.
   *
   * @param candidates by name, in the map's order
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
      known = Assessment.of(counts(), settings).withWarnings(warnings);
      assessment = known;
    }
    return known;
  }

  /** The per-group counts, to merge or to store. */
  public final GroupedCounts counts() {
    return rows.counts(null);
  }

  /** A metric's estimate and interval. */
  public final Interval interval(Metric metric) {
    return assessment().interval(metric);
  }

  /** Tests whether the model is better than a benchmark. */
  public final Verdict beats(Metric metric, double benchmark) {
    return assessment().beats(metric, benchmark);
  }

  /** Tests a claim about this model alone; for two, see {@link #against}. */
  public final Verdict test(Hypothesis hypothesis) {
    return assessment().test(hypothesis);
  }

  /** Warnings about the data and the split. */
  public final List<Warning> warnings() {
    return assessment().warnings();
  }

  /** Starts a report on this model alone. */
  public final Report.Builder report() {
    return assessment().report();
  }

  /** Plans a study with these results as its pilot. */
  public final Plan plan(Goal goal) {
    return assessment().plan(goal);
  }

  /**
   * Pairs this model, as the candidate, with a reference.
   *
   * @throws InputException unless both were evaluated on the same rows in the same order
   */
  public final Comparison against(GroupedResult reference) {
    return Comparison.of(rows.counts(reference.rows), settings)
        .withWarnings(warnings)
        .withWarnings(reference.warnings);
  }

  /** A warning if the training data has some of the test groups. */
  final List<Warning> overlapWith(Dataset<Label> training) {
    Set<String> groups = rows.rows().stream().map(LabelRows.Row::group).collect(Collectors.toSet());
    int all = groups.size();
    groups.retainAll(new HashSet<>(LabelRows.ids(training, rows.groupName())));
    return groups.isEmpty() ? List.of() : List.of(SplitWarnings.sharedGroups(groups.size(), all));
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
