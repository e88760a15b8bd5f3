package org.groupeval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.groupeval.internal.metric.CustomFormula;
import org.groupeval.internal.summary.Cells;
import org.jspecify.annotations.Nullable;

/**
 * A confusion matrix as a {@linkplain Metric#custom custom metric} sees it: shares that add up to
 * 1.
 */
public final class ClassShares {
  private final List<String> classes;
  private final Map<String, Integer> numbers;
  private final double[] sums;
  private final double total;
  private final Consumer<String> onAbsent;

  private ClassShares(
      List<String> classes,
      Map<String, Integer> numbers,
      double[] sums,
      Consumer<String> onAbsent) {
    this.onAbsent = onAbsent;
    this.classes = classes;
    this.numbers = numbers;
    this.sums = sums;
    total = Cells.sum(sums);
  }

  static ToDoubleFunction<double[]> adapt(
      ToDoubleFunction<ClassShares> function, List<String> classes, Consumer<String> onAbsent) {
    Map<String, Integer> numbers = new HashMap<>();
    classes.forEach(label -> numbers.put(label, numbers.size()));
    return sums -> function.applyAsDouble(new ClassShares(classes, numbers, sums, onAbsent));
  }

  /** The classes that occur in the truth or the predictions. */
  public List<String> classes() {
    return classes;
  }

  /**
   * The share of rows with this truth and this prediction. It is 0 for a class that does not occur,
   * with a warning unless that class was declared.
   */
  public double share(String truth, String predicted) {
    Integer column = number(predicted);
    return column == null ? 0 : cell(truth, column);
  }

  /** The share of rows of this true class that were left unclassified. */
  public double unclassified(String truth) {
    return cell(truth, Cells.UNCLASSIFIED);
  }

  /** The share of rows of this true class. */
  public double truth(String label) {
    return unclassified(label) + classes.stream().mapToDouble(other -> share(label, other)).sum();
  }

  /** The share of rows predicted as this class. */
  public double predicted(String label) {
    return classes.stream().mapToDouble(other -> share(other, label)).sum();
  }

  private @Nullable Integer number(String label) {
    Integer number = numbers.get(label);
    if (number == null) {
      onAbsent.accept(label);
    }
    return number;
  }

  private double cell(String truth, int column) {
    Integer row = number(truth);
    return row == null ? 0 : sums[CustomFormula.slot(classes.size(), row, column)] / total;
  }
}
