package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Decisions;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;

/**
 * Cohen's kappa, weighted by how many places apart two classes are.
 *
 * @param order empty where the classes are numbers
 */
record OrderedKappa(int power, List<String> order) implements Definition.Applier {
  @Override
  public AppliedMetric apply(Cells cells, int model) {
    if (order.isEmpty() && !cells.classes().stream().allMatch(Labels::isNumber)) {
      return AppliedMetric.unsuited(
          "it needs the order of the classes "
              + Text.quoted(cells.classes())
              + ", which is never guessed. List them in order (classes, or Metric.inOrder)");
    }
    Optional<String> merged = Decisions.merged(cells, order);
    if (merged.isPresent()) {
      return AppliedMetric.unsuited(merged.get());
    }
    List<String> labels =
        order.isEmpty()
            ? cells.classes().stream()
                .sorted(
                    Comparator.comparingDouble(
                        label -> Double.parseDouble(label.replace(',', '.'))))
                .toList()
            : order;
    if (!labels.containsAll(cells.classes()) || Set.copyOf(labels).size() < labels.size()) {
      return AppliedMetric.unsuited(
          "the order "
              + Text.quoted(labels)
              + " must have each of "
              + Text.quoted(cells.classes())
              + " once");
    }
    return new AppliedFormula(
        Confusion.of(cells, model).renumbered(labels, Cells.places(cells.classes(), labels), false),
        new Weighted(labels.size(), power));
  }

  /** Its sums are each true class, each prediction, "unclassified", and last the disagreement. */
  private record Weighted(int classes, int power) implements Formula {
    private int column(int predicted) {
      return classes + (predicted < 0 ? classes : predicted);
    }

    /** An unclassified row is as far off as can be. */
    private double distance(int truth, int predicted) {
      return Math.pow(
          predicted < 0 ? Math.max(truth, classes - 1 - truth) : Math.abs(truth - predicted),
          power);
    }

    @Override
    public int slots() {
      return 2 * classes + 2;
    }

    @Override
    public void add(int truth, int predicted, double weight, Tally tally) {
      tally.add(truth, weight);
      tally.add(column(predicted), weight);
      tally.add(slots() - 1, weight * distance(truth, predicted));
    }

    private double fromTruth(double[] sums, int truth) {
      return IntStream.range(-1, classes)
          .mapToDouble(predicted -> distance(truth, predicted) * sums[column(predicted)])
          .sum();
    }

    private double byChance(double[] sums) {
      return IntStream.range(0, classes)
          .mapToDouble(truth -> sums[truth] * fromTruth(sums, truth))
          .sum();
    }

    private double rows(double[] sums) {
      return Arrays.stream(sums, 0, classes).sum();
    }

    @Override
    public double value(double[] sums) {
      return Range.CORRELATION.clip(1 - rows(sums) * sums[slots() - 1] / byChance(sums));
    }

    @Override
    public String whyUndefined(double[] sums) {
      return "all rows have the same class";
    }

    @Override
    public CellFunction slopes(double[] sums) {
      double chance = byChance(sums);
      double rows = rows(sums);
      double seen = sums[slots() - 1];
      double[] ofTruth =
          IntStream.range(0, classes).mapToDouble(truth -> fromTruth(sums, truth)).toArray();
      double[] ofPrediction =
          IntStream.range(-1, classes)
              .mapToDouble(
                  predicted ->
                      IntStream.range(0, classes)
                          .mapToDouble(truth -> distance(truth, predicted) * sums[truth])
                          .sum())
              .toArray();
      return (t, p) ->
          (rows * seen * (ofTruth[t] + ofPrediction[p + 1]) / chance - seen - rows * distance(t, p))
              / chance;
    }

    @Override
    public Reliance reliance() {
      return Reliance.SENSITIVE;
    }
  }
}
