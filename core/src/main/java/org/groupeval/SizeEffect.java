package org.groupeval;

import java.util.Arrays;
import java.util.Optional;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.text.Numbers;

/** Notices when large and small groups score clearly differently, so that the weighting matters. */
final class SizeEffect {
  private static final double SMALLEST_GAP = 0.01;
  private static final double TAIL = 0.005;

  private SizeEffect() {}

  static Optional<Warning> check(Assessment assessment, Score byRows) {
    Design design = byRows.design;
    var sizes = Arrays.stream(design.main().sums(design.cells().weight())).summaryStatistics();
    if (assessment.settings().weighting() == Weighting.GROUPS
        || sizes.getMin() == sizes.getMax()
        || Double.isNaN(byRows.value())) {
      return Optional.empty();
    }
    Score byGroups =
        new Score(design.weighted(Weighting.GROUPS), assessment.model, byRows.metric, byRows.name);
    double gap = Math.abs(byRows.value() - byGroups.value());
    if (!(gap > SMALLEST_GAP * byRows.unit())
        || !(gap
            > Quantiles.student(design.fewestGroups() - 1, TAIL)
                * new Target(byRows, byGroups).jackknife().standardError())) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.SIZE_MATTERS,
            "Large and small groups score differently: "
                + byRows.metric
                + " of "
                + byRows.name
                + " is "
                + Numbers.score(byRows.value())
                + " with each row counting equally, but "
                + Numbers.score(byGroups.value())
                + " with each group counting equally. If small groups matter as much as large ones,"
                + " set the weighting to groups."));
  }
}
