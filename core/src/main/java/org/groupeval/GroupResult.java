package org.groupeval;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.text.Numbers;

/** One line of a report's table of groups: one model's score on one group's rows. */
public final class GroupResult {
  private final String id;
  private final long rows;
  private final String model;
  private final Metric metric;
  private final double estimate;

  /** How many groups of its table lack a class that the metric needs. */
  final long lackingAClass;

  /** Whether it has no score through the model's fault. */
  final boolean unanswered;

  private GroupResult(
      String id,
      long rows,
      String model,
      Metric metric,
      double estimate,
      long lackingAClass,
      boolean unanswered) {
    this.unanswered = unanswered;
    this.id = id;
    this.rows = rows;
    this.model = model;
    this.metric = metric;
    this.estimate = estimate;
    this.lackingAClass = lackingAClass;
  }

  /** Groups with no score come last or, if that is the model's fault, first. */
  static List<GroupResult> worstFirst(ModelScore score) {
    Grouping main = score.design.main();
    double[] rows = main.sums(score.design.cells().rows());
    Metric metric = new Metric(score.metric);
    long lacking = score.groupsLackingAClass();
    return IntStream.range(0, main.size())
        .mapToObj(
            group ->
                new GroupResult(
                    main.ids().get(group),
                    Math.round(rows[group]),
                    score.name,
                    metric,
                    score.groupScores()[group],
                    lacking,
                    score.isUnanswered(group)))
        .sorted(
            Comparator.comparingDouble(
                group ->
                    group.unanswered
                        ? Double.NEGATIVE_INFINITY
                        : score.metric.traits().merit(group.estimate)))
        .toList();
  }

  GroupResult withId(String other) {
    return new GroupResult(other, rows, model, metric, estimate, lackingAClass, unanswered);
  }

  /** The group's id, or its number in a report that numbers them. */
  public String id() {
    return id;
  }

  /** Its number of rows. */
  public long rows() {
    return rows;
  }

  /** The model's name. */
  public String model() {
    return model;
  }

  /** What was measured. */
  public Metric metric() {
    return metric;
  }

  /** The metric on its rows alone, if that is defined. */
  public OptionalDouble estimate() {
    return Double.isNaN(estimate) ? OptionalDouble.empty() : OptionalDouble.of(estimate);
  }

  @Override
  public String toString() {
    return id
        + ": "
        + metric
        + " "
        + (Double.isNaN(estimate) ? "undefined" : Numbers.score(estimate));
  }
}
