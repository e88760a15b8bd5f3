package org.groupeval.internal.inference;

import java.util.Arrays;
import java.util.Optional;
import org.groupeval.Warning;
import org.groupeval.Weighting;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.text.Numbers;

/** Notices when large and small groups score clearly differently, so that the weighting matters. */
public final class SizeEffect {
  private static final double SMALLEST_GAP = 0.01;
  private static final double TAIL = 0.005;

  private SizeEffect() {}

  public static Optional<Warning> check(ModelScore byRows, Weighting weighting) {
    if (weighting == Weighting.GROUP_MEAN) {
      return withinGroups(byRows);
    }
    Design design = byRows.design;
    var sizes = Arrays.stream(design.main().sums(design.cells().weight())).summaryStatistics();
    if (weighting != Weighting.ROWS
        || sizes.getMin() == sizes.getMax()
        || Double.isNaN(byRows.value())) {
      return Optional.empty();
    }
    ModelScore byGroups =
        new ModelScore(design.weighted(Weighting.GROUPS), byRows.model, byRows.metric, byRows.name);
    double gap = Math.abs(byRows.value() - byGroups.value());
    if (!(gap > SMALLEST_GAP * byRows.unit())
        || !(gap
            > Quantiles.student(design.fewestGroups() - 1, TAIL)
                * new Estimand(byRows, byGroups).jackknife().standardError())) {
      return Optional.empty();
    }
    boolean weighted = !Arrays.equals(design.cells().weight(), design.cells().rows());
    return Optional.of(
        new Warning(
            Warning.Code.SIZE_MATTERS,
            (weighted ? "Heavy and light" : "Large and small")
                + " groups score differently: "
                + byRows.metric
                + " of "
                + byRows.name
                + " is "
                + Numbers.score(byRows.value())
                + (weighted
                    ? " with the rows' weights, but "
                    : " with each row counting equally, but ")
                + Numbers.score(byGroups.value())
                + " with each group counting equally. If "
                + (weighted
                    ? "the weights are meant to count only within a group,"
                    : "small groups matter as much as large ones,")
                + " set the weighting to groups."));
  }

  /**
   * A group's own r2 or AUC leaves out all that tells groups apart, so their mean can be far from
   * the pooled value.
   */
  private static Optional<Warning> withinGroups(ModelScore mean) {
    double pooled = mean.metric.apply(mean.design.cells(), mean.model).value();
    if (Double.isNaN(mean.value())
        || !(Math.abs(pooled - mean.value())
            > Math.max(
                SMALLEST_GAP * mean.unit(),
                Quantiles.student(mean.design.fewestGroups() - 1, TAIL)
                    * mean.jackknife().standardError()))) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.SIZE_MATTERS,
            "The groups' own "
                + mean.metric
                + " of "
                + mean.name
                + " averages "
                + Numbers.score(mean.value())
                + ", but it is "
                + Numbers.score(pooled)
                + " on all rows together. A group's own score sees only what varies inside that"
                + " group. If telling groups apart counts too, set the weighting to groups."));
  }
}
