package org.groupeval.internal.planning;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Bounds;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.InferenceSettings;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.summary.Design;

/** What the real test gives on studies drawn from the pilot's groups. */
record DrawnStudies(Estimand pilot, InferenceSettings settings) {
  static final int STUDIES = 600;
  private static final int FEWEST_GROUPS = 20;

  /** Cells to visit for one number of groups; past this the formula is kept. */
  private static final double MOST_WORK = 3e7;

  private static final double GROWTH = 1.12;

  boolean possible() {
    Design design = pilot.own().design;
    return settings.procedure().planning() == IntervalMethod.Planning.SMALL_SAMPLE
        && pilot.joint()
        && !pilot.own().applied.isRefitted()
        && !design.crossed()
        && design.main().size() >= FEWEST_GROUPS;
  }

  /** As a share of the most that is done for one number of groups. */
  double work(int groups) {
    Design design = pilot.own().design;
    return groups * ((double) design.cells().size() / design.main().size()) * STUDIES / MOST_WORK;
  }

  /**
   * The groups at which a rising figure reaches a target, from {@code atLeast} up; empty if that is
   * too much work, or beyond {@code atMost}.
   */
  OptionalInt groupsFor(IntToDoubleFunction figure, double target, int atLeast, int atMost) {
    int fewer = 0;
    double lower = 0;
    for (int groups = atLeast;
        groups <= atMost && work(groups) <= 1;
        groups = (int) Math.ceil(groups * GROWTH)) {
      double reached = figure.applyAsDouble(groups);
      if (reached >= target) {
        return OptionalInt.of(
            fewer == 0
                ? groups
                : fewer + (int) Math.ceil((groups - fewer) * (target - lower) / (reached - lower)));
      }
      fewer = groups;
      lower = reached;
    }
    return OptionalInt.empty();
  }

  double power(int groups, Claim claim, double expected) {
    int side = claim.sides().get(0);
    // Drawn studies centre on the pilot's value, so the null value moves with it.
    double nullValue = claim.nullValue(side) + pilot.value() - expected;
    return (double)
            each(groups, bounds -> side * (nullValue - bounds.end(side, settings.alpha())))
                .filter(lead -> lead > 0)
                .count()
        / STUDIES;
  }

  /** The median; infinite if most studies have no interval. */
  double width(int groups) {
    double tail = settings.tail();
    return each(groups, bounds -> bounds.end(Bounds.UPPER, tail) - bounds.end(Bounds.LOWER, tail))
        .sorted()
        .skip(STUDIES / 2)
        .findFirst()
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** Leaves out studies in which the metric is undefined. */
  private DoubleStream each(int groups, ToDoubleFunction<Bounds> figure) {
    Design design = pilot.own().design;
    // Each study keeps its seed at every size, so a larger one extends it and the curve is smooth.
    SplittableRandom seeds = new SplittableRandom(settings.seed());
    return Stream.generate(seeds::split)
        .limit(STUDIES)
        .map(random -> design.select(random.ints(groups, 0, design.main().size()).toArray()))
        .map(drawn -> new BoundedEstimate(on(drawn), settings))
        .filter(estimate -> estimate.bounds() != null)
        .mapToDouble(estimate -> figure.applyAsDouble(Objects.requireNonNull(estimate.bounds())));
  }

  private Estimand on(Design drawn) {
    ModelScore reference = pilot.reference();
    return new Estimand(pilot.own().on(drawn), reference == null ? null : reference.on(drawn));
  }
}
