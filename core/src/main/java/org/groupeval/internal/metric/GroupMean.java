package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.summary.Shape;

/** The plain mean of the groups' own scores. */
public final class GroupMean implements AppliedMetric {
  private final Definition metric;
  private final Design design;
  private final int model;
  private final double[] scores;
  private final long defined;
  private final double value;

  public GroupMean(Definition metric, Design design, int model) {
    this.metric = metric;
    this.design = design;
    this.model = model;
    scores = scores(metric, design, model);
    defined = Arrays.stream(scores).filter(score -> !Double.isNaN(score)).count();
    value =
        Arrays.stream(scores).filter(score -> !Double.isNaN(score)).average().orElse(Double.NaN);
  }

  /** The metric on each main group's rows alone; NaN where that is undefined. */
  public static double[] scores(Definition metric, Design design, int model) {
    return IntStream.range(0, design.main().size())
        .mapToDouble(group -> own(metric, design, model, group).value())
        .toArray();
  }

  /** How many of the groups that have a score lack a class that the metric needs. */
  public static long lackingAClass(Definition metric, Design design, int model, double[] scores) {
    Contrast contrast = metric.apply(design.cells(), model).contrast();
    List<String> all = design.cells().trueClasses();
    return IntStream.range(0, contrast == Contrast.NONE ? 0 : scores.length)
        .filter(group -> !Double.isNaN(scores[group]))
        .mapToObj(group -> cellsOf(design, group).trueClasses())
        .filter(own -> contrast.isLackingIn(own, all, metric.positive()))
        .count();
  }

  /**
   * Whether a group has no score through the model's fault: its truth varies, and the answers do
   * not.
   */
  public static boolean isUnanswered(Definition metric, Design design, int model, int group) {
    Cells cells = cellsOf(design, group);
    if (cells.shape().numeric()) {
      return cells.shape().truth() == Shape.Truth.NUMBER
          && !Double.isNaN(Catalog.define("r2", null).apply(cells, model).value());
    }
    return metric.apply(cells, model).contrast() != Contrast.NONE
        && !Contrast.TWO_CLASSES.isLackingIn(
            cells.trueClasses(), design.cells().trueClasses(), metric.positive());
  }

  private static Cells cellsOf(Design design, int group) {
    return design.cells().select(design.main(), new int[] {group});
  }

  private static AppliedMetric own(Definition metric, Design design, int model, int group) {
    return metric.apply(cellsOf(design, group), model);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public String whyUndefined() {
    return "no group has a score of its own, since in the first "
        + own(metric, design, model, 0).whyUndefined();
  }

  @Override
  public boolean isUnsuited() {
    return Double.isNaN(value) && own(metric, design, model, 0).isUnsuited();
  }

  @Override
  public int groupsLeftOut() {
    return scores.length - (int) defined;
  }

  /** A cell moves its own group's score, and its share of that group's distance from the mean. */
  @Override
  public double[] slopes() {
    Grouping main = design.main();
    double[] weights = main.sums(design.cells().weight());
    double[] slopes = new double[design.cells().size()];
    for (int group = 0; group < scores.length; group++) {
      double[] inside =
          Double.isNaN(scores[group]) ? new double[0] : own(metric, design, model, group).slopes();
      for (int i = 0; i < inside.length; i++) {
        slopes[main.cell(main.start(group) + i)] =
            (inside[i] + (scores[group] - value) / weights[group]) / (double) defined;
      }
    }
    return slopes;
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    return Arrays.stream(scores)
        .map(score -> Double.isNaN(score) ? 0 : (value - score) / (defined - 1.0))
        .toArray();
  }

  @Override
  public Support support(Grouping grouping) {
    double[] rows = grouping.sums(design.cells().rows());
    AppliedMetric pooled = metric.apply(design.cells(), model);
    double used =
        IntStream.range(0, rows.length)
            .filter(group -> !Double.isNaN(scores[group]))
            .mapToDouble(group -> rows[group])
            .sum();
    Support ofRows =
        Double.isNaN(pooled.value())
            ? Support.ofAllRows(design.cells(), grouping)
            : pooled.support(grouping);
    used = Math.max((double) defined, Math.min(used, ofRows.rows()));
    return new Support(
        used,
        (double) defined,
        ofRows.thin(),
        List.of(),
        List.of(),
        new Support.Scarcest(used, (double) defined, 0));
  }
}
