package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;

/**
 * Sees classes that take each other's places, as when one side numbers them alphabetically. A weak
 * model lumps classes together instead.
 */
final class PermutedClasses {
  private static final int MOST_CLASSES = 200;

  private PermutedClasses() {}

  static Optional<Warning> check(Cells cells, int model, String name) {
    if (cells.classes().size() > MOST_CLASSES) {
      return Optional.empty();
    }
    int[] usual = usualAnswers(cells, model);
    List<String> moved = new ArrayList<>();
    boolean[] inCycle = new boolean[usual.length];
    for (int label = 0; label < usual.length; label++) {
      inCycle[label] = comesBack(usual, label);
      if (inCycle[label]) {
        moved.add(cells.classes().get(label));
      }
    }
    return moved.isEmpty() || !isBeyondChance(cells, model, usual, inCycle)
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                name
                    + " mostly gives the classes "
                    + Text.quoted(moved)
                    + " each other's names, so beating it shows nothing. Check that its answers and"
                    + " the truth number the classes in the same order."));
  }

  /** For each true class, the answer on over half of its rows; itself if there is none. */
  private static int[] usualAnswers(Cells cells, int model) {
    int classes = cells.classes().size();
    double[][] rows = new double[classes][classes];
    double[] totals = new double[classes];
    int[] predicted = cells.predicted(model);
    for (int cell = 0; cell < cells.size(); cell++) {
      totals[cells.truth()[cell]] += cells.rows()[cell];
      if (predicted[cell] >= 0) {
        rows[cells.truth()[cell]][predicted[cell]] += cells.rows()[cell];
      }
    }
    int[] usual = new int[classes];
    for (int truth = 0; truth < classes; truth++) {
      usual[truth] = truth;
      for (int answer = 0; answer < classes; answer++) {
        usual[truth] = rows[truth][answer] > totals[truth] / 2 ? answer : usual[truth];
      }
    }
    return usual;
  }

  private static boolean comesBack(int[] usual, int label) {
    int at = usual[label];
    for (int step = 0; step < usual.length && at != label; step++) {
      at = usual[at];
    }
    return at == label && usual[label] != label;
  }

  /** Whether, group by group, those rows get the usual answer more often than the right one. */
  private static boolean isBeyondChance(Cells cells, int model, int[] usual, boolean[] inCycle) {
    double[] lead = new double[cells.groupIds().size()];
    boolean[] present = new boolean[lead.length];
    int[] predicted = cells.predicted(model);
    for (int cell = 0; cell < cells.size(); cell++) {
      int truth = cells.truth()[cell];
      if (inCycle[truth]) {
        int sign = predicted[cell] == usual[truth] ? 1 : predicted[cell] == truth ? -1 : 0;
        lead[cells.group()[cell]] += sign * cells.rows()[cell];
        present[cells.group()[cell]] = true;
      }
    }
    double[] leads =
        IntStream.range(0, lead.length)
            .filter(group -> present[group])
            .mapToDouble(group -> lead[group])
            .toArray();
    double mean = Arrays.stream(leads).average().orElse(0);
    double squares = Arrays.stream(leads).map(own -> (own - mean) * (own - mean)).sum();
    return leads.length >= SwappedClasses.FEWEST_GROUPS
        && mean * leads.length > SwappedClasses.STANDARD_ERRORS * Math.sqrt(squares);
  }
}
