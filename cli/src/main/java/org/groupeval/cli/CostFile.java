package org.groupeval.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.Text;

/** Reads the costs of {@code --costs}. */
final class CostFile {
  private CostFile() {}

  /** A right answer costs 0 unless it is listed; every kind of error must be. */
  static Metric read(Path path) {
    Map<List<String>, Double> listed = new HashMap<>();
    Set<String> classes = new LinkedHashSet<>();
    try (CsvFile file = CsvFile.open(path, List.of("truth", "predicted", "cost"), null)) {
      int truth = file.column("truth");
      int predicted = file.column("predicted");
      int cost = file.column("cost");
      while (file.next()) {
        String actual = file.label(truth, Set.of());
        String said = file.label(predicted, Set.of());
        if (actual == null
            || said == null
            || listed.put(List.of(actual, said), file.number(cost)) != null) {
          throw file.error(
              "each line needs a truth and a prediction, and each pair may come once.");
        }
        classes.addAll(List.of(actual, said));
      }
    }
    return Metric.expectedCost(
        List.copyOf(classes),
        classes.stream()
            .map(
                actual ->
                    classes.stream()
                        .mapToDouble(
                            said -> {
                              Double cost = listed.get(List.of(actual, said));
                              if (cost == null && !actual.equals(said)) {
                                throw new InputException(
                                    path
                                        + " has no cost for the truth "
                                        + Text.quote(actual)
                                        + " predicted as "
                                        + Text.quote(said)
                                        + ". Add that line.");
                              }
                              return cost == null ? 0 : cost;
                            })
                        .toArray())
            .toArray(double[][]::new));
  }
}
