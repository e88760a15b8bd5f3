package org.groupeval.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.summary.Cells;

/**
 * A subgroup's score minus that of all other rows: their own intervals, joined through their
 * correlation over the groups that they share.
 */
public final class Gap implements Bounds {
  private final BoundedEstimate own;
  private final Bounds ownBounds;
  private final Bounds restBounds;
  private final double rest;
  private final double correlation;

  private Gap(BoundedEstimate own, BoundedEstimate rest) {
    this.own = own;
    this.rest = rest.estimand.value();
    ownBounds = Objects.requireNonNull(own.bounds());
    restBounds = Objects.requireNonNull(rest.bounds());
    correlation =
        own.settings.procedure().ignoresGroups()
            ? 0
            : correlation(own.settings.procedure(), own.estimand.own(), rest.estimand.own());
  }

  /** Empty unless both have an interval, and one of them a width. */
  public static Optional<Gap> of(BoundedEstimate own, BoundedEstimate rest) {
    return own.bounds() == null || rest.bounds() == null
        ? Optional.empty()
        : Optional.of(new Gap(own, rest))
            .filter(gap -> !gap.ownBounds.degenerate() || !gap.restBounds.degenerate());
  }

  private static double correlation(IntervalMethod method, ModelScore own, ModelScore rest) {
    if (!own.design.main().name().equals(rest.design.main().name())) {
      return 0;
    }
    double[] x = method.influence(own).byGrouping().get(0);
    double[] y = method.influence(rest).byGrouping().get(0);
    int[] places = Cells.places(own.design.main().ids(), rest.design.main().ids());
    double ratio =
        IntStream.range(0, x.length)
                .mapToDouble(group -> places[group] < 0 ? 0 : x[group] * y[places[group]])
                .sum()
            / norm(x)
            / norm(y);
    return Double.isFinite(ratio) ? Range.CORRELATION.clip(ratio) : 0;
  }

  private static double norm(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
  }

  private double value() {
    return own.estimand.value() - rest;
  }

  @Override
  public double standardError() {
    return MoverBounds.joined(ownBounds.standardError(), restBounds.standardError(), correlation);
  }

  @Override
  public double end(int side, double tail) {
    return own.estimand
        .range()
        .differences()
        .clip(
            value()
                + side
                    * MoverBounds.joined(
                        side * (ownBounds.end(side, tail) - own.estimand.value()),
                        side * (rest - restBounds.end(-side, tail)),
                        correlation));
  }

  @Override
  public double bound(int side, double alpha) {
    return side * Tails.largest(tail -> side * end(side, tail), alpha);
  }

  public IntervalValue interval() {
    return new IntervalValue(
        own.estimand.metric(),
        own.settings,
        IntervalValue.Figures.of(value(), this, own.settings.tail(), Double.NaN, Double.NaN),
        Findings.NONE);
  }

  /**
   * Two-sided tests that each gap is not 0, with Holm's adjustment. Two subgroups have one gap
   * between them.
   */
  public static List<TestResult> test(List<Gap> gaps, List<String> names, boolean mirrored) {
    double alpha = gaps.get(0).own.settings.alpha();
    List<Evidence.Tests> tests =
        gaps.stream()
            .<Evidence.Tests>map(
                gap ->
                    level -> {
                      OneSided half =
                          OneSided.of(
                              gap, gap.value(), gap.value() > 0 ? LOWER : UPPER, 0, level / 2);
                      return List.of(
                          new OneSided(
                              half.side(), 0, level, half.bound(), Math.min(1, 2 * half.pValue())));
                    })
            .toList();
    List<Evidence> evidence =
        mirrored
            ? tests.stream().flatMap(one -> Evidence.holm(List.of(one), alpha).stream()).toList()
            : Evidence.holm(tests, alpha);
    return IntStream.range(0, gaps.size())
        .mapToObj(
            i ->
                new TestResult(
                    new Claim(
                        org.groupeval.Hypothesis.Kind.GAP, gaps.get(i).own.estimand.metric(), 0),
                    names.get(i),
                    "the other rows",
                    alpha,
                    mirrored ? 1 : gaps.size(),
                    evidence.get(i),
                    new Evidence(List.of(), 1),
                    null,
                    false))
        .toList();
  }
}
