package org.groupeval.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.internal.csv.CsvFile;

/** Whether no line repeats another in the columns that were named, subgroups among them. */
final class DistinctLines {
  private static final int MOST_LINES = 50_000;

  private final CsvFile file;
  private final int[] used;
  private final Set<List<String>> seen = new HashSet<>();
  private boolean distinct;

  /** Call it once every named column has been looked up. Unless it is wanted, it says no. */
  DistinctLines(CsvFile file, boolean wanted) {
    this.file = file;
    List<String> spare = file.spareColumns();
    used =
        IntStream.range(0, spare.size())
            .filter(column -> !spare.get(column).equals(file.columns().get(column)))
            .toArray();
    distinct = wanted;
  }

  /** Takes the file's current line. */
  void add() {
    if (distinct && seen.size() < MOST_LINES) {
      distinct =
          seen.add(
              Arrays.stream(used).mapToObj(column -> String.valueOf(file.glance(column))).toList());
    }
  }

  boolean holds() {
    return distinct;
  }
}
