package org.groupeval.internal.metric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.groupeval.GroupedCounts;
import org.groupeval.Weighting;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Notes;
import org.junit.jupiter.api.Test;

/** Where leaving each group out exactly is too slow, the short cut must be close. */
class QuickDeletionTest {
  private static Design drawn(int groups) {
    Random random = new Random(1);
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("a"));
    for (int group = 0; group < groups; group++) {
      double own = random.nextGaussian();
      for (int row = random.nextInt(30); row >= 0; row--) {
        double x = random.nextGaussian();
        builder
            .row("g" + group, x + own + random.nextGaussian() > 1 ? "a" : "b")
            .scores(1 / (1 + Math.exp(-x)))
            .add();
      }
    }
    return Design.of(Counts.summary(builder.build()).cells(), Notes.NONE, Weighting.ROWS);
  }

  private static double size(double[] changes) {
    return Math.sqrt(Arrays.stream(changes).map(change -> change * change).sum());
  }

  // With 15 rows a group, the short cuts start at about these sizes.
  @Test
  void theSlopesErrorIsWithinOnePercent() {
    Design design = drawn(600);
    CalibrationSlope slope =
        (CalibrationSlope) Catalog.CALIBRATION_SLOPE.define("a").apply(design, 0);
    assertThat(
            size(slope.leaveOneOut(design.main(), false))
                / size(slope.leaveOneOut(design.main(), true)))
        .isCloseTo(1, within(0.01));
  }

  @Test
  void averagePrecisionsErrorIsWithinOnePercent() {
    Design design = drawn(2600);
    AveragePrecision precision =
        (AveragePrecision) Catalog.AVERAGE_PRECISION.define("a").apply(design, 0);
    assertThat(
            size(precision.leaveOneOut(design.main(), false))
                / size(precision.leaveOneOut(design.main(), true)))
        .isCloseTo(1, within(0.01));
  }
}
