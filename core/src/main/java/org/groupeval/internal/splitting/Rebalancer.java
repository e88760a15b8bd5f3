package org.groupeval.internal.splitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Drops a few training rows, so that every fold trains on the same number of each class. It takes
 * them group by group, since a learner that recognises subjects counts those and not rows.
 */
public final class Rebalancer {
  private final int[] foldOfRow;
  private final int[] groupOfRow;
  private final int[] classOfRow;
  private final long seed;

  /** For each fold and class, the training rows beyond the fewest that any fold has. */
  private final int[][] excess;

  public Rebalancer(
      Deal.Folds folds,
      List<? extends @Nullable String> groups,
      List<? extends @Nullable String> classes,
      long seed) {
    foldOfRow = folds.ofRow();
    groupOfRow = Deal.ranks(groups);
    classOfRow = Deal.ranks(classes);
    this.seed = seed;
    int[][] tested = new int[folds.splits()][Arrays.stream(classOfRow).max().orElse(0) + 1];
    IntStream.range(0, foldOfRow.length).forEach(row -> tested[foldOfRow[row]][classOfRow[row]]++);
    excess = new int[tested.length][tested[0].length];
    for (int label = 0; label < tested[0].length; label++) {
      int own = label;
      var counts = Arrays.stream(tested).mapToInt(fold -> fold[own]).summaryStatistics();
      // A class that is mostly in one fold would all but vanish from every model.
      for (int fold = 0; fold < tested.length && 2L * counts.getMax() <= counts.getSum(); fold++) {
        excess[fold][label] = counts.getMax() - tested[fold][label];
      }
    }
  }

  public int[] train(int fold) {
    long[] luck =
        new SplittableRandom(new SplittableRandom(seed).nextLong() + fold)
            .longs(Arrays.stream(groupOfRow).max().orElse(0) + 1)
            .toArray();
    int[] left = excess[fold].clone();
    IntStream.Builder kept = IntStream.builder();
    IntStream.range(0, foldOfRow.length)
        .filter(row -> foldOfRow[row] != fold)
        .boxed()
        .sorted(Comparator.comparingLong(row -> luck[groupOfRow[row]]))
        .forEachOrdered(
            row -> {
              if (left[classOfRow[row]]-- <= 0) {
                kept.add(row);
              }
            });
    return kept.build().sorted().toArray();
  }
}
