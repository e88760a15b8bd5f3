package org.groupeval;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;

/**
 * Quantiles of the metric under Exp(1) weights for the groups and for one made-up group, which is
 * as bad as can be for the lower end and as good for the upper.
 */
final class ConservativeBounds implements Bounds {
  static final int MOST_DRAWS = 4_000_000;
  private static final int FEWEST_DRAWS = 2_000;
  private static final double PRECISION = 0.002;

  /** The ends are within the precision of their limit by this many Monte Carlo errors. */
  private static final double ERRORS = 3.5;

  private final Target target;
  private final List<ReweightedFit> fits;
  private final SplittableRandom random;
  private double[] lows = {};
  private double[] highs = {};

  ConservativeBounds(Target target, Settings settings) {
    this.target = target;
    fits = ReweightedFit.of(target);
    random = new SplittableRandom(settings.seed());
    if (settings.draws() > 0) {
      drawUpTo(settings.draws());
      return;
    }
    drawUpTo(Math.max(FEWEST_DRAWS, 50 / Math.min(settings.tail(), settings.alpha())));
    for (double excess = excess(settings);
        excess > 1 && lows.length < MOST_DRAWS;
        excess = excess(settings)) {
      drawUpTo(lows.length * Math.min(16, 1.25 * excess * excess));
    }
  }

  private double excess(Settings settings) {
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
        target.unit() > 0
            ? target.unit()
            : end(UPPER, settings.tail()) - end(LOWER, settings.tail());
    return widest / (PRECISION * unit);
  }

  private void drawUpTo(double wanted) {
    int from = lows.length;
    int to = (int) Math.min(MOST_DRAWS, wanted);
    lows = Arrays.copyOf(lows, to);
    highs = Arrays.copyOf(highs, to);
    double[] weights = new double[target.own().design.main().size() + 1];
    Range range = target.range();
    for (int draw = from; draw < to; draw++) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("Stopped.");
      }
      for (int group = 0; group < weights.length; group++) {
        weights[group] = -Math.log(1 - random.nextDouble());
      }
      double low = 0;
      double high = 0;
      for (ReweightedFit fit : fits) {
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
    return target.denoised(target.jackknife().standardError());
  }

  /** The draws of a side from the most extreme inwards; the upper ones are negated. */
  private double[] draws(int side) {
    return side == LOWER ? lows : highs;
  }

  @Override
  public double end(int side, double tail) {
    int rank = (int) Math.floor(tail * (lows.length + 1) + 1e-9);
    if (rank < 1) {
      return side == LOWER ? target.range().least() : target.range().most();
    }
    return -side * Math.min(draws(side)[rank - 1], -side * target.value());
  }

  @Override
  public double tailReaching(int side, double value) {
    if (side * target.value() >= side * value) {
      return 0.5;
    }
    long beyond = Arrays.stream(draws(side)).filter(draw -> draw <= -side * value).count();
    return Math.min(0.5, (beyond + 1.0) / (lows.length + 1));
  }
}
