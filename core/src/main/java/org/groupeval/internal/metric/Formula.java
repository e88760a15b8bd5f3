package org.groupeval.internal.metric;

import java.util.List;
import java.util.Optional;
import org.groupeval.internal.summary.Grouping;

/**
 * A metric as a function of a few sums over the cells of a confusion matrix. Scaling all the sums
 * leaves its value unchanged.
 */
public interface Formula {
  /** A number for each cell of a confusion matrix. */
  interface CellFunction {
    double at(int truth, int predicted);
  }

  /** The value with {@code sign} times a tally added to fixed sums. */
  interface Shift {
    double value(Tally tally, int sign);
  }

  /** How many sums there are. */
  int slots();

  /** Adds a cell's weight to the sums that it belongs to. */
  void add(int truth, int predicted, double weight, Tally tally);

  /** Adds one of the data's cells. */
  default void addCell(Confusion rows, int cell, Tally tally) {
    add(rows.truth()[cell], rows.predicted()[cell], rows.cells().weight()[cell], tally);
  }

  /** Equal for formulas that keep the same sums of the same cells, and so can share them. */
  default Optional<Object> kindOfSums() {
    return Optional.empty();
  }

  /** NaN where the metric is undefined. */
  double value(double[] sums);

  String whyUndefined(double[] sums);

  /** The derivative of the value by each cell's weight. */
  CellFunction slopes(double[] sums);

  /** The same for each of the data's cells. */
  default double[] cellSlopes(Confusion rows, double[] sums) {
    CellFunction slope = slopes(sums);
    double[] slopes = new double[rows.cells().size()];
    for (int cell = 0; cell < slopes.length; cell++) {
      slopes[cell] = slope.at(rows.truth()[cell], rows.predicted()[cell]);
    }
    return slopes;
  }

  default Support support(AppliedFormula applied, Grouping grouping) {
    return new CountSupport(applied, grouping).support();
  }

  default Shift around(double[] sums) {
    double[] shifted = new double[sums.length];
    return (tally, sign) -> {
      System.arraycopy(sums, 0, shifted, 0, sums.length);
      tally.addTo(shifted, sign);
      return value(shifted);
    };
  }

  /** Whether the value depends on this cell. */
  default boolean uses(int truth, int predicted) {
    return true;
  }

  /** How much the metric leans on single classes. */
  default Reliance reliance() {
    return Reliance.POOLED;
  }

  default Contrast contrast() {
    return reliance() == Reliance.POOLED ? Contrast.NONE : Contrast.TWO_CLASSES;
  }

  /** The classes whose term in an average is 0/0. */
  default int[] zeroTerms(double[] sums) {
    return new int[0];
  }

  /** The classes that it has asked for by name, and that the rows lack. */
  default List<String> absentClasses() {
    return List.of();
  }

  /** How much a metric leans on single classes, which decides the checks that it needs. */
  enum Reliance {
    /** Rows count alike, whatever their class. */
    POOLED,
    /** A small class can sway it: MCC and kappa. */
    SENSITIVE,
    /** Each class has the same say: a macro average. */
    EACH_CLASS
  }
}
