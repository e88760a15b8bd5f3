package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.Optional;
import org.groupeval.Warning;

/** Sees two classes that are predicted the wrong way round, as when 0 and 1 are coded otherwise. */
final class SwappedClasses {
  static final int FEWEST_GROUPS = 8;
  static final double STANDARD_ERRORS = 4;

  /** Of sensitivity + specificity - 1, which is 0 for guessing. */
  private static final double CLEARLY_BACKWARDS = -0.2;

  private SwappedClasses() {}

  static Optional<Warning> check(Cells cells, int model, String name) {
    int groups = cells.groupIds().size();
    if (!cells.shape().predictions()
        || cells.onlyCorrectness()
        || cells.classes().size() < 2
        || groups < FEWEST_GROUPS) {
      return Optional.empty();
    }
    if (cells.classes().size() > 2) {
      return PermutedClasses.check(cells, model, name);
    }
    double[][] rows = new double[2][groups];
    double[][] wrong = new double[2][groups];
    int[] predicted = cells.predicted(model);
    for (int cell = 0; cell < cells.size(); cell++) {
      int truth = cells.truth()[cell];
      rows[truth][cells.group()[cell]] += cells.rows()[cell];
      wrong[truth][cells.group()[cell]] += predicted[cell] == 1 - truth ? cells.rows()[cell] : 0;
    }
    double skill = 1;
    double[] pulls = new double[groups];
    for (int truth = 0; truth < 2; truth++) {
      double total = Cells.sum(rows[truth]);
      double share = Cells.sum(wrong[truth]) / total;
      skill -= share;
      if (!(share > 0.5)) {
        return Optional.empty();
      }
      for (int group = 0; group < groups; group++) {
        pulls[group] += (wrong[truth][group] - share * rows[truth][group]) / total;
      }
    }
    double error = Math.sqrt(Arrays.stream(pulls).map(pull -> pull * pull).sum());
    return skill < Math.min(CLEARLY_BACKWARDS, -STANDARD_ERRORS * error)
        ? Optional.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                name
                    + " gets most rows of both classes wrong, so it does worse than guessing, and"
                    + " beating it shows nothing. Check that its answers and the truth code the two"
                    + " classes alike. Under cross-validation, shifted folds can do this too."))
        : Optional.empty();
  }
}
