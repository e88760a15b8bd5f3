package org.groupeval.internal;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groupeval.Warning;

/**
 * Finds a feature that only numbers the rows, from which a model can learn how the file is sorted.
 */
public final class RowNumbers {
  private static final int FEWEST_ROWS = 20;

  private RowNumbers() {}

  /** Whether a column's heading is one that R, pandas or a spreadsheet gives to row names. */
  public static boolean isUnnamed(String name) {
    return name.isBlank() || name.matches("Unnamed: \\d+|\\.\\.\\.1");
  }

  /** Warns if the values count up by one from row to row. */
  public static List<Warning> check(String name, int rows, IntToDoubleFunction value) {
    if (rows < FEWEST_ROWS
        || !IntStream.range(1, rows)
            .allMatch(row -> value.applyAsDouble(row) == value.applyAsDouble(row - 1) + 1)) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Code.ROW_NUMBER,
            "The feature "
                + Text.quote(name)
                + " just numbers the rows. If they are sorted by class or by time, a model can"
                + " score well from that alone. Remove it."));
  }
}
