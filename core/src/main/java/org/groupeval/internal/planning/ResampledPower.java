package org.groupeval.internal.planning;

import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Bounds;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.InferenceSettings;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.summary.Design;

/**
 * The power of the default paired test, found by running it on studies drawn from the pilot's
 * groups. Between near-perfect models the formula promises too much.
 */
final class ResampledPower {
  private static final int STUDIES = 600;

  /** Cells to visit for one number of groups; past this the formula is kept. */
  private static final double MOST_WORK = 3e7;

  private static final double GROWTH = 1.12;

  private final Estimand pilot;
  private final InferenceSettings settings;
  private final int side;
  private final double nullValue;

  ResampledPower(Estimand pilot, InferenceSettings settings, Claim claim, double expected) {
    this.pilot = pilot;
    this.settings = settings;
    side = claim.sides().get(0);
    // Drawn studies centre on the pilot's difference, so the null value moves with it.
    nullValue = claim.nullValue(side) + pilot.value() - expected;
  }

  /**
   * The groups that reach the power, starting from the formula's; empty if that is too much work.
   */
  OptionalInt groupsFor(double power, int atLeast) {
    Design design = pilot.own().design;
    double cellsPerGroup = (double) design.cells().size() / design.main().size();
    int fewer = 0;
    double lowerPower = 0;
    for (int groups = atLeast;
        groups * cellsPerGroup * STUDIES <= MOST_WORK;
        groups = (int) Math.ceil(groups * GROWTH)) {
      double reached = power(groups);
      if (reached >= power) {
        return OptionalInt.of(
            fewer == 0
                ? groups
                : fewer
                    + (int)
                        Math.ceil(
                            (groups - fewer) * (power - lowerPower) / (reached - lowerPower)));
      }
      fewer = groups;
      lowerPower = reached;
    }
    return OptionalInt.empty();
  }

  private double power(int groups) {
    Design design = pilot.own().design;
    // Each study keeps its seed at every size, so a larger one extends it and the curve is smooth.
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    int shown = 0;
    for (int study = 0; study < STUDIES; study++) {
      Design drawn = design.select(seeds.split().ints(groups, 0, design.main().size()).toArray());
      Estimand target =
          new Estimand(
              new ModelScore(drawn, 0, pilot.metric(), ""),
              new ModelScore(drawn, 1, pilot.metric(), ""));
      Bounds bounds = new BoundedEstimate(target, settings).bounds();
      shown +=
          bounds != null && side * (nullValue - bounds.end(side, settings.alpha())) > 0 ? 1 : 0;
    }
    return (double) shown / STUDIES;
  }
}
