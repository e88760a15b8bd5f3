package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.summary.Moments;
import org.jspecify.annotations.Nullable;

/** A smooth function of some terms' means over the rows. */
final class AppliedMeans implements AppliedMetric {
  /** Written once, for its value and its derivatives. */
  interface OfMeans {
    DerivativeStructure of(DerivativeStructure[] means);
  }

  /** A group with this share of the error, and at most a quarter of the rows, stands out. */
  private static final double NEARLY_ALL = 0.8;

  private final Cells cells;
  private final double[][] terms;
  private final OfMeans function;
  private final double[] means;
  private final double total;
  private final double value;

  // These say more of it, and are set before it is handed out.
  String undefined = "it has no finite value for these rows";
  double clipped;
  double chance = Double.NaN;
  BooleanSupplier heavyTails = () -> false;

  /** Each cell's mean loss, of which a few groups may hold most; empty if it has none. */
  double[] loss = {};

  /** Where the terms stand among those of {@link Moments}; empty where each cell is one row. */
  int[] places = {};

  /** With {@code terms[k][cell]} the mean of a term over a cell's rows. */
  AppliedMeans(Cells cells, double[][] terms, OfMeans function) {
    this.cells = cells;
    this.terms = terms;
    this.function = function;
    total = Cells.sum(cells.weight());
    means = Arrays.stream(terms).mapToDouble(term -> Cells.sum(weighted(term)) / total).toArray();
    value = at(means);
  }

  private double[] weighted(double[] term) {
    return IntStream.range(0, term.length)
        .mapToDouble(cell -> term[cell] * cells.weight()[cell])
        .toArray();
  }

  private double at(double[] point) {
    double found =
        function
            .of(
                Arrays.stream(point)
                    .mapToObj(mean -> new DerivativeStructure(0, 0, mean))
                    .toArray(DerivativeStructure[]::new))
            .getValue();
    return Double.isFinite(found) ? found : Double.NaN;
  }

  /** By a unit of weight. At an edge, where it has no derivative, it is 0. */
  private double[] gradient() {
    double[] all =
        function
            .of(
                IntStream.range(0, means.length)
                    .mapToObj(k -> new DerivativeStructure(means.length, 1, k, means[k]))
                    .toArray(DerivativeStructure[]::new))
            .getAllDerivatives();
    return Arrays.stream(all, 1, all.length)
        .map(slope -> Double.isFinite(slope) ? slope / total : 0)
        .toArray();
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public String whyUndefined() {
    return undefined;
  }

  @Override
  public boolean heavyTails() {
    return heavyTails.getAsBoolean();
  }

  @Override
  public double chance() {
    return chance;
  }

  @Override
  public boolean restsOnOneError(Grouping grouping) {
    double[] losses = grouping.sums(weighted(loss));
    double[] weights = grouping.sums(cells.weight());
    double all = Cells.sum(losses);
    return places.length > 0
        && IntStream.range(0, losses.length)
            .anyMatch(group -> losses[group] > NEARLY_ALL * all && weights[group] <= total / 4);
  }

  @Override
  public double clippedRows() {
    return clipped;
  }

  @Override
  public double[] slopes() {
    double[] gradient = gradient();
    double[] slopes = new double[cells.size()];
    for (int k = 0; k < terms.length; k++) {
      for (int cell = 0; cell < slopes.length; cell++) {
        slopes[cell] += gradient[k] * (terms[k][cell] - means[k]);
      }
    }
    return slopes;
  }

  @Override
  public double @Nullable [] rowSlopes() {
    if (places.length == 0) {
      return null;
    }
    double[] gradient = gradient();
    double[] slopes = new double[Moments.first(cells.shape().models())];
    for (int k = 0; k < places.length; k++) {
      slopes[places[k]] = gradient[k];
      slopes[0] -= gradient[k] * means[k];
    }
    return slopes;
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    double[] weights = others(grouping.sums(cells.weight()));
    List<double[]> sums =
        Arrays.stream(terms).map(term -> others(grouping.sums(weighted(term)))).toList();
    return IntStream.range(0, grouping.size())
        .mapToDouble(
            group ->
                at(sums.stream().mapToDouble(sum -> sum[group] / weights[group]).toArray()) - value)
        .toArray();
  }

  /**
   * For each, the sum of all the others. Subtracting would lose every digit beside one huge error.
   */
  private static double[] others(double[] values) {
    double[] others = new double[values.length];
    double before = 0;
    double after = 0;
    for (int i = 0; i < values.length; i++) {
      int mirror = values.length - 1 - i;
      others[i] += before;
      others[mirror] += after;
      before += values[i];
      after += values[mirror];
    }
    return others;
  }

  @Override
  public Support support(Grouping grouping) {
    Support all = Support.ofAllRows(cells, grouping);
    double[] losses = grouping.sums(weighted(loss));
    double sum = Cells.sum(losses);
    List<Support.Thin> thin = new ArrayList<>();
    if (sum > 0) {
      Support.Thin.check(
          thin,
          () -> "the errors",
          1 / Arrays.stream(losses).map(own -> Math.pow(own / sum, 2)).sum());
    }
    return new Support(all.rows(), all.groups(), thin, List.of(), List.of(), all.scarcest());
  }
}
