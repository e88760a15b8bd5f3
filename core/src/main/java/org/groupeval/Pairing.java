package org.groupeval;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.internal.Text;

/** Checks that two sets of counts can have come from the same rows. */
final class Pairing {
  private Pairing() {}

  static void require(GroupedCounts first, GroupedCounts second) {
    Cells a = first.cells;
    Cells b = second.cells;
    if (!a.groupIds().equals(b.groupIds()) || !a.crossedIds().equals(b.crossedIds())) {
      throw unpaired("they were tested on different groups");
    }
    Map<List<String>, double[]> ours = truths(a);
    Map<List<String>, double[]> theirs = truths(b);
    double[] none = new double[2];
    Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
        .forEach(
            key -> {
              double[] x = ours.getOrDefault(key, none);
              double[] y = theirs.getOrDefault(key, none);
              if (differ(x[0], y[0]) || differ(x[1], y[1])) {
                throw unpaired(
                    "their rows of the class "
                        + Text.quote(key.get(2))
                        + " in the group "
                        + Text.quote(key.get(0))
                        + " differ");
              }
            });
  }

  private static boolean differ(double x, double y) {
    return Math.abs(x - y) > 1e-9 * Math.max(x, y);
  }

  /** The rows and the weight of each true class in each group. */
  private static Map<List<String>, double[]> truths(Cells cells) {
    Map<List<String>, double[]> truths = new LinkedHashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      String crossed = cells.shape().crossed() ? cells.crossedIds().get(cells.crossed()[cell]) : "";
      double[] sums =
          truths.computeIfAbsent(
              List.of(
                  cells.groupIds().get(cells.group()[cell]),
                  crossed,
                  cells.classes().get(cells.truth()[cell])),
              key -> new double[2]);
      sums[0] += cells.rows()[cell];
      sums[1] += cells.weight()[cell];
    }
    return truths;
  }

  private static InputException unpaired(String why) {
    return new InputException(
        "The two models' results are not paired: " + why + ". Evaluate both on the same rows.");
  }
}
