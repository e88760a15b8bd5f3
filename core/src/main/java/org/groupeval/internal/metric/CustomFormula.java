package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;

/** A user's function of the whole confusion matrix, differentiated numerically. */
public final class CustomFormula implements Formula {
  private static final int MOST_CLASSES = 300;
  private static final double ROUNDING = 1e-9;

  private final String name;
  private final Range range;
  private final List<String> labels;
  private final ToDoubleFunction<double[]> function;
  private final Set<String> absent = ConcurrentHashMap.newKeySet();

  /** Gives the metric of some classes' sums, laid out as {@link #slot} says. */
  public interface Adapter {
    /** It tells {@code onAbsent} of any other class that the user's function asks for. */
    ToDoubleFunction<double[]> to(List<String> classes, Consumer<String> onAbsent);
  }

  public static Definition define(String name, Traits traits, Object identity, Adapter function) {
    if (!(traits.range().least() < traits.range().most())) {
      throw new InputException(
          "The range of " + Text.quote(name) + " must run from a lower value to a higher one.");
    }
    return new Definition(
        name,
        null,
        traits,
        identity,
        (cells, model) ->
            new AppliedFormula(
                Confusion.of(cells, model),
                new CustomFormula(name, traits.range(), cells.classes(), function)));
  }

  /** Where a cell stands in the sums: each true class has a row, led by its unclassified share. */
  public static int slot(int classes, int truth, int predicted) {
    return truth * (classes + 1) + predicted + 1;
  }

  private CustomFormula(String name, Range range, List<String> labels, Adapter function) {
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
    this.function = function.to(labels, absent::add);
  }

  @Override
  public List<String> absentClasses() {
    return absent.stream().sorted().toList();
  }

  @Override
  public int slots() {
    return labels.size() * (labels.size() + 1);
  }

  @Override
  public void add(int truth, int predicted, double weight, Tally tally) {
    tally.add(slot(labels.size(), truth, predicted), weight);
  }

  @Override
  public double value(double[] sums) {
    double value = function.applyAsDouble(sums);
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
    return "its function gives no finite number for this confusion matrix"
        + (absent.isEmpty()
            ? ""
            : ". It asks for "
                + Text.quoted(absentClasses())
                + ", and the rows have "
                + Text.quoted(labels));
  }

  @Override
  public CellFunction slopes(double[] sums) {
    double[] slopes = Gradient.of(this::value, sums);
    if (!Arrays.stream(slopes).allMatch(Double::isFinite)) {
      throw new InputException(
          "The metric "
              + Text.quote(name)
              + " is undefined right next to these results. It must be a smooth function.");
    }
    return (t, p) -> slopes[slot(labels.size(), t, p)];
  }
}
