package org.groupeval.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.groupeval.Method;
import org.groupeval.Settings;

/**
 * Runs designs on all cores. Each replicate's seed comes from the design's name, so threads change
 * nothing.
 */
record Simulator(long seed, int replicates, int threads) {
  <D, R> List<R> each(String what, List<D> designs, Function<D, R> work) {
    ForkJoinPool pool = new ForkJoinPool(threads);
    AtomicInteger done = new AtomicInteger();
    try {
      return designs.stream()
          .map(
              design ->
                  pool.submit(
                      () -> {
                        R result = work.apply(design);
                        tell(what, done.incrementAndGet(), designs.size());
                        return result;
                      }))
          .toList()
          .stream()
          .map(java.util.concurrent.ForkJoinTask::join)
          .toList();
    } finally {
      pool.shutdown();
    }
  }

  private static void tell(String what, int done, int all) {
    if (done * 10 / all > (done - 1) * 10 / all) {
      System.err.println(what + ": " + done + " of " + all + " designs");
    }
  }

  SplittableRandom random(String design) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ design.hashCode());
  }

  void repeat(String design, Consumer<SplittableRandom> replicate) {
    SplittableRandom random = random(design);
    for (int i = 0; i < replicates; i++) {
      replicate.accept(random.split());
    }
  }

  Simulator with(int otherReplicates) {
    return new Simulator(seed, Math.max(1, otherReplicates), threads);
  }

  /** The Monte Carlo standard error of a share. */
  double error(double share) {
    return Math.sqrt(share * (1 - share) / replicates);
  }

  /**
   * Few draws, each replicate with its own seed: with 399, the 2.5% and 5% quantiles are exact
   * order statistics.
   */
  static Settings settings(Method method, SplittableRandom random) {
    return Settings.withDefaults().with(method).withDraws(399).withSeed(random.nextLong());
  }
}
