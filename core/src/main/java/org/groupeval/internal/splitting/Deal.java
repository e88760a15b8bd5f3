package org.groupeval.internal.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.internal.summary.Counter;
import org.groupeval.internal.summary.CountingSort;
import org.groupeval.internal.summary.Names;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The ways to deal groups into folds. The seed and the ids decide; the order of the rows does not.
 */
public sealed interface Deal {
  /** The fewest groups that it can split. */
  int needs();

  long seed();

  /** How many splits there are; a row whose fold is not below that is never tested. */
  int splits(int groups);

  int[] foldOfGroup(int[] groupOfRow, int groups, List<? extends @Nullable String> classes);

  /** Each row's fold, and the number of splits. */
  record Folds(int[] ofRow, int splits) {}

  default Folds deal(
      List<? extends @Nullable String> groups, List<? extends @Nullable String> classes) {
    if (groups.size() != classes.size()) {
      throw new InputException(
          "There are "
              + groups.size()
              + " group ids but "
              + classes.size()
              + " classes. Give one of each for every row.");
    }
    for (int row = 0; row < groups.size(); row++) {
      Counter.requireId(groups.get(row), row + 1, "");
    }
    int[] groupOfRow = ranks(groups);
    int count = Arrays.stream(groupOfRow).max().orElse(-1) + 1;
    if (count < needs()) {
      throw new InputException(
          "A "
              + this
              + " needs at least "
              + needs()
              + " groups, and the data has "
              + count
              + ". "
              + (this instanceof Balanced && count > 1
                  ? "Check that the group column names the subject, and not a class or a sex. If"
                      + " so, use "
                      + count
                      + " folds or fewer."
                  : "Check the group column."));
    }
    int[] foldOfGroup = foldOfGroup(groupOfRow, count, classes);
    return new Folds(
        Arrays.stream(groupOfRow).map(group -> foldOfGroup[group]).toArray(), splits(count));
  }

  /** Fold 0 is tested. It keeps at least 2 groups, since an interval needs them. */
  record Holdout(double trainingShare, long seed) implements Deal {
    @Override
    public int needs() {
      return 3;
    }

    @Override
    public int splits(int groups) {
      return 1;
    }

    @Override
    public int[] foldOfGroup(
        int[] groupOfRow, int groups, List<? extends @Nullable String> classes) {
      long training = Math.max(1, Math.min(groups - 2, Math.round(trainingShare * groups)));
      return Arrays.stream(shuffled(groups, random(seed)))
          .map(place -> place < training ? 1 : 0)
          .toArray();
    }

    @Override
    public String toString() {
      return "grouped holdout ("
          + Numbers.percent(trainingShare)
          + " of the groups train, seed "
          + seed
          + ")";
    }
  }

  /** Folds that are balanced in size and class. */
  record Balanced(int folds, long seed) implements Deal {
    @Override
    public int needs() {
      return folds;
    }

    @Override
    public int splits(int groups) {
      return folds;
    }

    @Override
    public int[] foldOfGroup(
        int[] groupOfRow, int groups, List<? extends @Nullable String> classes) {
      Random random = random(seed);
      return new FoldBalancer(groupOfRow, groups, ranks(classes), folds)
          .balance(shuffled(groups, random), random);
    }

    @Override
    public String toString() {
      return "grouped " + folds + "-fold cross-validation (seed " + seed + ")";
    }
  }

  /** One fold for each group. */
  record EachGroup() implements Deal {
    @Override
    public int needs() {
      return 2;
    }

    @Override
    public long seed() {
      return 1;
    }

    @Override
    public int splits(int groups) {
      return groups;
    }

    @Override
    public int[] foldOfGroup(
        int[] groupOfRow, int groups, List<? extends @Nullable String> classes) {
      return CountingSort.identity(groups);
    }

    @Override
    public String toString() {
      return "leave-one-group-out cross-validation";
    }
  }

  /**
   * Random is the one generator whose numbers every Java release keeps. The seed is mixed first,
   * because its first draws from seeds 1, 2, 3 are much alike.
   */
  private static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  private static int[] shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  static int[] ranks(List<? extends @Nullable String> texts) {
    Names names = new Names();
    int[] numbers =
        texts.stream().mapToInt(text -> names.number(text == null ? "" : text)).toArray();
    int[] ranks = names.ranks(names.sorted());
    return Arrays.stream(numbers).map(number -> ranks[number]).toArray();
  }
}
