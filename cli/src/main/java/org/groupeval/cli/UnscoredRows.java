package org.groupeval.cli;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;

/**
 * Training rows with no truth, as a merge onto the list of all rows leaves them, still show a leak.
 */
final class UnscoredRows {
  private static final int MOST_IDS = 100_000;

  private final CsvFile file;
  private final int[] markers;
  private final Set<String> trained = new HashSet<>();
  private String marker = "";

  /** With the names of the columns to look in, and empty ones for the rest. */
  UnscoredRows(CsvFile file, List<String> names) {
    this.file = file;
    markers =
        IntStream.range(0, names.size())
            .filter(
                column ->
                    !names.get(column).isEmpty()
                        && Sides.mayBeIn(names.get(column), String.valueOf(file.example(column))))
            .toArray();
  }

  /** Takes the file's current line. */
  void add(String group) {
    for (int column : markers) {
      String name = file.columns().get(column);
      if (trained.size() < MOST_IDS
          && Sides.marksTraining(name, String.valueOf(file.glance(column)))) {
        trained.add(group);
        marker = name;
      }
    }
  }

  Optional<Warning> sharedWith(List<String> scored) {
    long shared = trained.isEmpty() ? 0 : scored.stream().filter(trained::contains).count();
    return shared == 0
        ? Optional.empty()
        : Optional.of(Sides.shared(marker, "that have no truth", shared, "are scored"));
  }
}
