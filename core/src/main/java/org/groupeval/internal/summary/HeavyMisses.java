package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/**
 * Sees a study that checked few of the rows that the model passed over, and weighted those up. The
 * interval of a flawless score allows for one more row like those seen, and a missed one would
 * weigh far more.
 */
final class HeavyMisses {
  private static final double FAR_HEAVIER = 3;

  private HeavyMisses() {}

  static Optional<Warning> check(Cells cells, int model, String name) {
    return !cells.shape().predictions()
            || cells.classes().size() != 2
            || Arrays.equals(cells.weight(), cells.rows())
        ? Optional.empty()
        : IntStream.range(0, 2)
            .mapToObj(label -> check(cells, model, name, label))
            .flatMap(Optional::stream)
            .findFirst();
  }

  private static Optional<Warning> check(Cells cells, int model, String name, int label) {
    double found = meanWeight(cells, model, label, label);
    double passed = meanWeight(cells, model, 1 - label, 1 - label);
    // Light false alarms tell such weights from those that follow the true class.
    double flagged = Math.max(found, meanWeight(cells, model, 1 - label, label));
    if (!Double.isNaN(meanWeight(cells, model, label, 1 - label))
        || !(passed >= FAR_HEAVIER * flagged)) {
      return Optional.empty();
    }
    String quoted = Text.quote(cells.classes().get(label));
    return Optional.of(
        new Warning(
            Warning.Code.THIN_SUPPORT,
            name
                + " misses no row of "
                + quoted
                + ", but the rows that it passes over weigh "
                + Numbers.significant(passed / found, 2)
                + " times as much as those that it finds. If only a sample of them was checked, one"
                + " miss would count that many times. No method here allows for that, so do not"
                + " rely on the bounds of any score that misses would lower. Check more of those"
                + " rows."));
  }

  /** Of the rows with this truth and prediction; NaN if there are none. */
  private static double meanWeight(Cells cells, int model, int truth, int predicted) {
    int[] truths = cells.truth();
    int[] said = cells.predicted(model);
    double weight = 0;
    double rows = 0;
    for (int cell = 0; cell < said.length; cell++) {
      if (truths[cell] == truth && said[cell] == predicted) {
        weight += cells.weight()[cell];
        rows += cells.rows()[cell];
      }
    }
    return weight / rows;
  }
}
