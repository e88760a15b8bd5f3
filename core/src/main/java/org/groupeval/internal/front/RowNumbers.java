package org.groupeval.internal.front;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;

/**
 * Finds a feature that only numbers the rows, from which a model can learn how the file is sorted.
 */
public final class RowNumbers {
  private static final int FEWEST_ROWS = 20;
  private static final int MANY_ROWS = 100;

  private static final int FEWEST_NAMES = 30;

  private RowNumbers() {}

  /** Whether a column's heading is one that R, pandas or a spreadsheet gives to row names. */
  public static boolean isUnnamed(String name) {
    return name.isBlank() || name.matches("Unnamed: \\d+|\\.\\.\\.1");
  }

  /** Warns if the values are whole numbers that never repeat and leave few gaps, in any order. */
  public static List<Warning> check(String name, int rows, IntToDoubleFunction value) {
    // Most features fail on their first few rows.
    if (rows < FEWEST_ROWS
        || IntStream.range(0, FEWEST_ROWS).mapToDouble(value).distinct().count() < FEWEST_ROWS
        || !IntStream.range(0, rows)
            .mapToDouble(value)
            .allMatch(number -> number == Math.rint(number))) {
      return List.of();
    }
    double[] sorted = IntStream.range(0, rows).mapToDouble(value).sorted().toArray();
    // Part of a numbered file has gaps; among many rows, a measurement with so few would repeat.
    double widest = rows < MANY_ROWS ? rows : 4.0 * rows;
    if (!(sorted[rows - 1] - sorted[0] < widest)
        || IntStream.range(1, rows).anyMatch(row -> sorted[row] == sorted[row - 1])) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Code.ROW_NUMBER,
            (name.isBlank() ? "The unnamed feature" : "The feature " + Text.quote(name))
                + " just numbers the rows. If they were numbered in order of class or time, a model"
                + " can score well from that alone. Remove it."));
  }

  /**
   * For a category with a new value in most rows, such as a time or a file's name. Numbers and
   * whole texts that were read as categories have warnings of their own.
   *
   * @param values its distinct values
   */
  public static List<Warning> named(String name, List<String> values, int rows) {
    return values.size() <= Math.max(FEWEST_NAMES, rows / 2)
            || Labels.areTexts(values, rows)
            || values.stream().filter(Labels::isNumber).count() > values.size() / 2
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_FEATURES,
                "The feature "
                    + Text.quote(name)
                    + " is a category with a new value in most rows, as a time or a file's name is."
                    + " A model that uses it learns the training rows by heart, and can do far"
                    + " worse on others. Remove it."));
  }
}
