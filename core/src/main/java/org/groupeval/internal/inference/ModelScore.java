package org.groupeval.internal.inference;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.groupeval.internal.metric.AppliedFormula;
import org.groupeval.internal.metric.AppliedMetric;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.GroupMean;
import org.groupeval.internal.metric.Support;
import org.groupeval.internal.metric.Traits;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Moments;
import org.jspecify.annotations.Nullable;

/**
 * One model's score on one metric, with what the methods need of it, each worked out once. Not
 * thread-safe.
 */
public final class ModelScore {
  /** The error of numerical slopes, relative to the value. */
  private static final double SLOPE_NOISE = 1e-10;

  private static final double WIDE_SPREAD = 0.5;

  public final Design design;
  public final Definition metric;
  public final String name;
  final int model;
  public final AppliedMetric applied;
  final @Nullable FoldDependence folds;

  private double @Nullable [] groupScores;
  private double unit = Double.NaN;
  private double @Nullable [] slopes;
  private @Nullable Influence sandwich;
  private @Nullable Influence jackknife;
  private @Nullable Support support;
  private @Nullable JackknifeBounds bounds;

  public ModelScore(Design design, int model, Definition metric, String name) {
    this(design, model, metric, name, null);
  }

  public ModelScore(
      Design design, int model, Definition metric, String name, @Nullable FoldDependence folds) {
    this.folds = folds;
    this.name = name;
    this.model = model;
    this.design = design;
    this.metric = metric;
    applied = metric.apply(design, model);
  }

  /** The same model and metric, on other groups of its rows. */
  public ModelScore on(Design other) {
    return new ModelScore(other, model, metric, name);
  }

  public double value() {
    return applied.value();
  }

  public double[] slopes() {
    if (slopes == null) {
      slopes = applied.slopes();
    }
    return slopes;
  }

  /**
   * The size of "1" on the metric's scale. Without a range, it is how far the metric would move if
   * all rows went from the best cell seen to the worst, so that units change nothing; 0 if all
   * cells are alike.
   */
  double unit() {
    if (metric.range().finite()) {
      return metric.range().unit();
    }
    if (Double.isNaN(unit) && applied.rowSlopes() != null) {
      unit = rowError(null) * Math.sqrt(design.cells().totalRows());
    }
    if (Double.isNaN(unit)) {
      DoubleSummaryStatistics seen = Arrays.stream(slopes()).summaryStatistics();
      double spread = (seen.getMax() - seen.getMin()) * Cells.sum(design.cells().weight());
      unit = spread > SLOPE_NOISE * Math.abs(value()) ? spread : 0;
    }
    return unit;
  }

  /**
   * For cells of numbers, the standard error with every row as a group, of this score or of its
   * difference from another. NaN for a mean of the groups' scores.
   */
  double rowError(@Nullable ModelScore subtracted) {
    double[] own = applied.rowSlopes();
    double[] other = subtracted == null ? null : subtracted.applied.rowSlopes();
    return own == null
        ? Double.NaN
        : Math.sqrt(
            Moments.squares(
                design.cells(),
                IntStream.range(0, own.length)
                    .mapToDouble(term -> own[term] - (other == null ? 0 : other[term]))
                    .toArray()));
  }

  /**
   * The paper's u_i. A metric ignores scale, so the slopes times all the weights add up to 0, and
   * no mean need be taken off.
   */
  Influence sandwich() {
    if (sandwich == null) {
      double[] pull = slopes().clone();
      double[] weight = design.cells().weight();
      for (int cell = 0; cell < pull.length; cell++) {
        pull[cell] *= weight[cell];
      }
      sandwich =
          new Influence(
              design.groupings().stream().map(grouping -> grouping.sums(pull)).toList(), false);
    }
    return sandwich;
  }

  /** The metric on each main group's rows alone; NaN where that is undefined. */
  public double[] groupScores() {
    if (groupScores == null) {
      groupScores = GroupMean.scores(metric, design, model);
    }
    return groupScores;
  }

  /** How many groups' own scores are not the metric as usually meant, for want of a class. */
  public long groupsLackingAClass() {
    return GroupMean.lackingAClass(metric, design, model, groupScores());
  }

  /**
   * A score that a new group reaches with a chance of 9 in 10 or more, whatever their distribution;
   * empty with fewer than 9 scores, or too many groups that the model leaves without one.
   */
  public OptionalDouble newGroupBound() {
    double[] worstFirst =
        IntStream.range(0, groupScores().length)
            .mapToDouble(
                group ->
                    isUnanswered(group)
                        ? Double.NEGATIVE_INFINITY
                        : metric.sign() * groupScores()[group])
            .filter(score -> !Double.isNaN(score))
            .sorted()
            .toArray();
    int rank = (worstFirst.length + 1) / 10;
    return rank == 0 || metric.traits().hasIdeal() || Double.isInfinite(worstFirst[rank - 1])
        ? OptionalDouble.empty()
        : OptionalDouble.of(metric.sign() * worstFirst[rank - 1]);
  }

  /** See {@link GroupMean#isUnanswered}. Such a group counts as worse than any other. */
  public boolean isUnanswered(int group) {
    return Double.isNaN(groupScores()[group])
        && GroupMean.isUnanswered(metric, design, model, group);
  }

  /**
   * How far the score could move to one side: to the end of its range or, where that has none, to
   * the most extreme group.
   */
  double room(int side) {
    double end = metric.range().end(side);
    if (metric.traits().ofAmounts() && Double.isInfinite(end)) {
      // One group's own r2 or slope says little, so this asks what all groups being like it would
      // do, to first order.
      double[] pulls = sandwich().byGrouping().get(0);
      double[] weights = design.main().sums(design.cells().weight());
      double total = Cells.sum(weights);
      return IntStream.range(0, pulls.length)
          .mapToDouble(group -> side * pulls[group] * total / weights[group])
          .reduce(0, Math::max);
    }
    return Double.isFinite(end)
        ? Math.abs(end - value())
        : Arrays.stream(groupScores())
            .filter(Double::isFinite)
            .map(own -> side * (own - value()))
            .reduce(0, Math::max);
  }

  List<double[]> refitChanges() {
    return folds == null ? List.of() : folds.changes(metric, model);
  }

  /** Whether it is clearly above (1) or below (-1) what guessing gets. */
  boolean isClearOfChance(int side) {
    double gap = side * (value() - applied.chance());
    return gap > 0
        && gap > Quantiles.student(design.fewestGroups() - 1, 0.01) * sandwich().standardError();
  }

  /**
   * For a metric of scores but one class's AUC, which shows it by itself: whether the scores
   * clearly rank the rows the wrong way round. Folds alone do that to scores that hardly vary,
   * which is no slip.
   */
  boolean hasBackwardScores() {
    if (!metric.traits().needs().scores()
        || (metric.positive() != null && !Double.isNaN(applied.chance()))) {
      return false;
    }
    Design pooled = new Design(design.cells(), design.groupings(), design.inner(), false);
    return metric.rankings(design.cells(), model, isCrossValidated() ? WIDE_SPREAD : 0).stream()
        .map(auc -> new ModelScore(pooled, model, auc, name))
        // The quick test alone is too sure of a class that few groups have.
        .anyMatch(
            auc ->
                auc.isClearOfChance(Bounds.LOWER)
                    && auc.jackknifeBounds().end(Bounds.UPPER, 0.01) < auc.applied.chance());
  }

  /** The classes that a user's own metric names, and that are neither in the rows nor declared. */
  List<String> unknownClasses() {
    if (metric.traits().needs() != Traits.Needs.CLASSES) {
      return List.of();
    }
    AppliedMetric pooled = design.groupMean() ? metric.apply(design.cells(), model) : applied;
    return pooled instanceof AppliedFormula counted && folds != null
        ? counted.formula.absentClasses().stream()
            .filter(label -> !folds.summary().allClasses().contains(label))
            .toList()
        : List.of();
  }

  public boolean isCrossValidated() {
    return folds != null && folds.crossValidated();
  }

  public Influence jackknife() {
    if (jackknife == null) {
      jackknife =
          new Influence(design.groupings().stream().map(applied::leaveOneOut).toList(), true);
    }
    return jackknife;
  }

  Support support() {
    if (support == null) {
      support = design.margins().stream().map(applied::support).reduce(Support::and).orElseThrow();
    }
    return support;
  }

  JackknifeBounds jackknifeBounds() {
    if (bounds == null) {
      bounds = new JackknifeBounds(this);
    }
    return bounds;
  }
}
