package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Grouping;

/**
 * How much data stands behind an estimate.
 *
 * @param rows the rows that the metric uses (R)
 * @param groups their effective number of groups (G)
 * @param thin the things that it rests on that come from few groups
 * @param loneClasses classes of an average that occur in one group only
 * @param limits the classes with no miss or no hit
 */
public record Support(
    double rows,
    double groups,
    List<Thin> thin,
    List<String> loneClasses,
    List<ClassLimit> limits,
    Scarcest scarcest) {
  /**
   * The rows and effective groups of what the metric leans on most: its rarer class, or else all
   * the rows that it uses.
   *
   * @param purity the share of its own groups that such a class fills; otherwise 0
   */
  public record Scarcest(double rows, double groups, double purity) {
    static Scarcest of(Spread spread, int amount, double rows) {
      return new Scarcest(rows, spread.effectiveGroups(amount), spread.purity(amount));
    }

    Scarcest or(Scarcest other) {
      return other.groups < groups || (other.groups == groups && other.rows < rows) ? other : this;
    }
  }

  static final double ENOUGH_GROUPS = 8;

  /** Something that comes from fewer than {@link #ENOUGH_GROUPS} effective groups. */
  public record Thin(String what, double groups) {
    static void check(List<Thin> thin, Supplier<String> what, double groups) {
      if (groups < ENOUGH_GROUPS - 1e-9) {
        thin.add(new Thin(what.get(), groups));
      }
    }
  }

  /**
   * A class whose own score is at an end of its range, which the metric must not be sure of.
   *
   * @param perfect whether it is at the good end
   * @param metricAt the metric once the class's score has moved this far from that end
   */
  public record ClassLimit(
      boolean perfect, double rows, double groups, DoubleUnaryOperator metricAt) {}

  /** For a metric that every row bears on alike. */
  static Support ofAllRows(Cells cells, Grouping grouping) {
    double[] weights = grouping.sums(cells.weight());
    double groups =
        Math.pow(Cells.sum(weights), 2)
            / Arrays.stream(weights).map(weight -> weight * weight).sum();
    return new Support(
        cells.totalRows(),
        groups,
        List.of(),
        List.of(),
        List.of(),
        new Scarcest(cells.totalRows(), groups, 0));
  }

  /** The weaker of two crossed groupings' support. */
  public Support and(Support other) {
    return new Support(
        rows,
        Math.min(groups, other.groups),
        both(thin, other.thin),
        both(loneClasses, other.loneClasses),
        both(limits, other.limits),
        scarcest.or(other.scarcest));
  }

  private static <T> List<T> both(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).distinct().toList();
  }
}
