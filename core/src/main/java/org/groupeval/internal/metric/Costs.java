package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Decisions;
import org.groupeval.internal.text.Text;

/** A cost matrix, by true class and then predicted class. */
public record Costs(List<String> labels, List<List<Double>> costs, Range range) {
  /** The name of the metric that a cost matrix gives. */
  public static final String NAME = "expected-cost";

  public static Definition define(List<String> labels, double[][] costs) {
    Costs matrix = of(labels, costs);
    return new Definition(
        NAME, null, Traits.counted(matrix.range).smallerIsBetter(), matrix, matrix::apply);
  }

  private static Costs of(List<String> labels, double[][] costs) {
    int size = labels.size();
    if (new HashSet<>(labels).size() != size
        || costs.length != size
        || Arrays.stream(costs).anyMatch(row -> row.length != size)) {
      throw new InputException(
          "The cost matrix needs one row and one column for each of its "
              + size
              + " classes, and each class once.");
    }
    var all = Arrays.stream(costs).flatMapToDouble(Arrays::stream).summaryStatistics();
    if (!Double.isFinite(all.getSum()) || !(all.getMin() < all.getMax())) {
      throw new InputException("The costs must be finite numbers, and not all the same.");
    }
    return new Costs(
        List.copyOf(labels),
        Arrays.stream(costs).map(row -> Arrays.stream(row).boxed().toList()).toList(),
        new Range(all.getMin(), all.getMax()));
  }

  private AppliedMetric apply(Cells cells, int model) {
    Decisions.merged(cells, labels)
        .ifPresent(
            why -> {
              throw new InputException(
                  "The costs are for " + Text.quoted(labels) + ", but " + why + ".");
            });
    int[] numbers = cells.classes().stream().mapToInt(this::number).toArray();
    double[] highest = costs.stream().mapToDouble(Collections::max).toArray();
    Formula.CellFunction cost =
        (t, p) -> p == Cells.UNCLASSIFIED ? highest[t] : costs.get(t).get(p);
    return new AppliedFormula(
        Confusion.of(cells, model).renumbered(labels, numbers, false),
        new RatioFormula(
            range,
            (t, p) -> cost.at(t, p) - range.least(),
            (t, p) -> range.most() - cost.at(t, p),
            "there are no rows"));
  }

  private int number(String label) {
    int number = labels.indexOf(label);
    if (number < 0) {
      throw new InputException(
          "The cost matrix has no costs for the class "
              + Text.quote(label)
              + ". It has "
              + Text.quoted(labels)
              + ". Add that class.");
    }
    return number;
  }
}
