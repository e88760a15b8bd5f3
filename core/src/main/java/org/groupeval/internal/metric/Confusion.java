package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.text.Text;

/**
 * One model's cells, with classes numbered as a formula needs them.
 *
 * @param possible the classes that a made-up row may have
 * @param oneClass whether the classes are just {@link #POSITIVE} and {@link #REST}
 */
public record Confusion(
    Cells cells,
    int model,
    List<String> labels,
    int[] truth,
    int[] predicted,
    boolean[] possible,
    boolean oneClass) {
  static final int POSITIVE = 0;
  static final int REST = 1;

  static Confusion of(Cells cells, int model) {
    return new Confusion(
        cells,
        model,
        cells.classes(),
        cells.truth(),
        cells.predicted(model),
        cells.present(),
        false);
  }

  Confusion againstRest(String positive) {
    int[] numbers =
        labels.stream().mapToInt(label -> label.equals(positive) ? POSITIVE : REST).toArray();
    return renumbered(List.of(positive, ""), numbers, true);
  }

  Confusion renumbered(List<String> newLabels, int[] numbers, boolean oneClass) {
    boolean[] all = new boolean[newLabels.size()];
    Arrays.fill(all, true);
    return new Confusion(
        cells,
        model,
        newLabels,
        renumbered(truth, numbers),
        renumbered(predicted, numbers),
        all,
        oneClass);
  }

  private static int[] renumbered(int[] classes, int[] numbers) {
    int[] renumbered = new int[classes.length];
    for (int cell = 0; cell < classes.length; cell++) {
      renumbered[cell] = classes[cell] < 0 ? classes[cell] : numbers[classes[cell]];
    }
    return renumbered;
  }

  /** A key for work that metrics over the data's own classes can share; empty for other classes. */
  Optional<Object> identity() {
    return oneClass || !labels.equals(cells.classes())
        ? Optional.empty()
        : Optional.of(List.of(cells.predicted(model), cells.weight()));
  }

  int classes() {
    return labels.size();
  }

  /** The class in a message. */
  String describe(int label) {
    return oneClass && label == REST
        ? "the classes other than " + Text.quote(labels.get(POSITIVE))
        : Text.quote(labels.get(label));
  }
}
