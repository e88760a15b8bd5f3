package org.groupeval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.differentiation.FiniteDifferencesDifferentiator;
import org.groupeval.internal.text.Text;

/** A user's function of the whole confusion matrix, differentiated numerically. */
final class CustomFormula implements Formula {
  private static final int MOST_CLASSES = 300;
  private static final double ROUNDING = 1e-9;

  private final String name;
  private final Range range;
  private final List<String> labels;
  private final Map<String, Integer> numbers = new HashMap<>();
  private final ToDoubleFunction<ClassShares> function;

  CustomFormula(
      String name, Range range, List<String> labels, ToDoubleFunction<ClassShares> function) {
    if (labels.size() > MOST_CLASSES) {
      throw new InputException(
          "A custom metric can have "
              + MOST_CLASSES
              + " classes at most, and there are "
              + labels.size()
              + ". Merge classes, or use a built-in metric.");
    }
    this.name = name;
    this.range = range;
    this.labels = labels;
    this.function = function;
    labels.forEach(label -> numbers.put(label, numbers.size()));
  }

  @Override
  public int slots() {
    return labels.size() * (labels.size() + 1);
  }

  @Override
  public void add(int truth, int predicted, double weight, Tally tally) {
    tally.add(ClassShares.slot(labels.size(), truth, predicted), weight);
  }

  @Override
  public double value(double[] sums) {
    double value = function.applyAsDouble(new ClassShares(labels, numbers, sums));
    if (!Double.isFinite(value)) {
      return Double.NaN;
    }
    if (Math.abs(range.clip(value) - value)
        > ROUNDING * (range.finite() ? range.unit() : Math.max(1, Math.abs(value)))) {
      throw new InputException(
          "The metric "
              + Text.quote(name)
              + " gave "
              + value
              + ", outside its range of "
              + range.least()
              + " to "
              + range.most()
              + ". Correct the function or the range.");
    }
    return range.clip(value);
  }

  @Override
  public String whyUndefined(double[] sums) {
    return "its function gives no finite number for this confusion matrix";
  }

  @Override
  public CellFunction slopes(double[] sums) {
    // Steps are relative to the cell, so no share turns negative.
    FiniteDifferencesDifferentiator differences = new FiniteDifferencesDifferentiator(4, 1e-3);
    double[] slopes = new double[sums.length];
    double[] moved = sums.clone();
    for (int slot = 0; slot < sums.length; slot++) {
      int at = slot;
      if (sums[at] > 0) {
        UnivariateFunction scaled =
            factor -> {
              moved[at] = sums[at] * factor;
              return value(moved);
            };
        slopes[at] =
            differences
                    .differentiate(scaled)
                    .value(new DerivativeStructure(1, 1, 0, 1.0))
                    .getPartialDerivative(1)
                / sums[at];
        moved[at] = sums[at];
        if (!Double.isFinite(slopes[at])) {
          throw new InputException(
              "The metric "
                  + Text.quote(name)
                  + " is undefined right next to these results. It must be a smooth function.");
        }
      }
    }
    return (t, p) -> slopes[ClassShares.slot(labels.size(), t, p)];
  }
}
