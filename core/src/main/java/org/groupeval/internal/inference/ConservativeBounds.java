package org.groupeval.internal.inference;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import org.groupeval.internal.metric.Range;

/**
 * Quantiles of the metric under Exp(1) weights for the groups and for one made-up group, which is
 * as bad as can be for the lower end and as good for the upper.
 */
final class ConservativeBounds implements Bounds {

  private static final int FEWEST_DRAWS = 2_000;
  private static final double PRECISION = 0.002;

  /** The ends are within the precision of their limit by this many Monte Carlo errors. */
  private static final double ERRORS = 3.5;

  private final Estimand estimand;
  private final List<ReweightedSums> fits;
  private final SplittableRandom random;
  private double[] lows = {};
  private double[] highs = {};

  ConservativeBounds(Estimand estimand, InferenceSettings settings) {
    this.estimand = estimand;
    fits = ReweightedSums.of(estimand);
    random = new SplittableRandom(settings.seed());
    if (settings.draws() > 0) {
      drawUpTo(settings.draws());
      return;
    }
    drawUpTo(Math.max(FEWEST_DRAWS, 50 / Math.min(settings.tail(), settings.alpha())));
    for (double excess = excess(settings);
        excess > 1 && lows.length < InferenceSettings.MOST_DRAWS;
        excess = excess(settings)) {
      drawUpTo(lows.length * Math.min(16, 1.25 * excess * excess));
    }
  }

  private double excess(InferenceSettings settings) {
    double widest = 0;
    for (double tail : new double[] {settings.tail(), settings.alpha()}) {
      double slack = ERRORS * Math.sqrt(tail * (1 - tail) / lows.length);
      for (int side : new int[] {LOWER, UPPER}) {
        double reach = Math.abs(end(side, tail - slack) - end(side, tail + slack)) / 2;
        widest = Double.isFinite(reach) ? Math.max(widest, reach) : widest;
      }
    }
    // Where all rows are alike, only the made-up group gives the metric a scale.
    double unit =
        estimand.unit() > 0
            ? estimand.unit()
            : end(UPPER, settings.tail()) - end(LOWER, settings.tail());
    return widest / (PRECISION * unit);
  }

  private void drawUpTo(double wanted) {
    int from = lows.length;
    int to = (int) Math.min(InferenceSettings.MOST_DRAWS, wanted);
    lows = Arrays.copyOf(lows, to);
    highs = Arrays.copyOf(highs, to);
    double[] weights = new double[estimand.own().design.main().size() + 1];
    Range range = estimand.range();
    for (int draw = from; draw < to; draw++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Stopped.");
      }
      for (int group = 0; group < weights.length; group++) {
        weights[group] = -Math.log(1 - random.nextDouble());
      }
      double low = 0;
      double high = 0;
      for (ReweightedSums fit : fits) {
        fit.reweight(weights);
        low += fit.contribution(LOWER);
        high += fit.contribution(UPPER);
      }
      lows[draw] = Double.isNaN(low) ? range.least() : low;
      highs[draw] = -(Double.isNaN(high) ? range.most() : high);
    }
    Arrays.sort(lows);
    Arrays.sort(highs);
  }

  /** The method has no standard error of its own, so this is the jackknife's. */
  @Override
  public double standardError() {
    return estimand.denoised(estimand.jackknife().standardError());
  }

  /** The made-up group always gives it width. */
  @Override
  public boolean degenerate() {
    return false;
  }

  /** The draws of a side from the most extreme inwards; the upper ones are negated. */
  private double[] draws(int side) {
    return side == LOWER ? lows : highs;
  }

  @Override
  public double end(int side, double tail) {
    int rank = (int) Math.floor(tail * (lows.length + 1) + 1e-9);
    if (rank < 1) {
      return side == LOWER ? estimand.range().least() : estimand.range().most();
    }
    return -side * Math.min(draws(side)[rank - 1], -side * estimand.value());
  }

  @Override
  public double tailReaching(int side, double value) {
    if (side * estimand.value() >= side * value) {
      return 0.5;
    }
    long beyond = Arrays.stream(draws(side)).filter(draw -> draw <= -side * value).count();
    return Math.min(0.5, (beyond + 1.0) / (lows.length + 1));
  }
}
