package org.groupeval.internal.front;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;

/**
 * Finds a feature that only numbers the rows, from which a model can learn how the file is sorted.
 */
public final class RowNumbers {
  private static final int FEWEST_ROWS = 20;
  private static final int MANY_ROWS = 100;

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
}
