package org.groupeval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.groupeval.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows into training and test rows so that each group stays whole. The seed and the group
 * ids decide the split; the order of the rows does not.
 */
public final class Splitter {
  private enum Kind {
    HOLDOUT,
    FOLDS,
    EACH_GROUP
  }

  private final Kind kind;
  private final double amount;
  private final long seed;

  private Splitter(Kind kind, double amount, long seed) {
    this.kind = kind;
    this.amount = amount;
    this.seed = seed;
  }

  /**
   * One split, which trains on this share of the groups, drawn at random, and tests on the rest.
   */
  public static Splitter holdout(double trainingShare, long seed) {
    return new Splitter(
        Kind.HOLDOUT, Checks.positiveBelow("training share", trainingShare, 1), seed);
  }

  /** Cross-validation, with folds balanced in size and class as far as the groups allow. */
  public static Splitter folds(int folds, long seed) {
    if (folds < 2) {
      throw new InputException("Cross-validation needs at least 2 folds, not " + folds + ".");
    }
    return new Splitter(Kind.FOLDS, folds, seed);
  }

  /** Cross-validation with one fold for each group. */
  public static Splitter leaveOneGroupOut() {
    return new Splitter(Kind.EACH_GROUP, 0, 0);
  }

  /** Whether it gives several splits, which between them test every row once. */
  public boolean crossValidates() {
    return kind != Kind.HOLDOUT;
  }

  /**
   * Splits rows.
   *
   * @param groups each row's group
   * @param classes each row's class, for balance; null where it is missing
   * @throws InputException if a row has no group, or there are too few groups
   */
  public List<Split> split(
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
    int needed = kind == Kind.FOLDS ? (int) amount : kind == Kind.HOLDOUT ? 3 : 2;
    if (count < needed) {
      throw new InputException(
          "A "
              + this
              + " needs at least "
              + needed
              + " groups, and the data has "
              + count
              + ". "
              + (kind == Kind.FOLDS && count > 1
                  ? "Use " + count + " folds or fewer."
                  : "Check the group column."));
    }
    // Random is the one generator whose numbers every Java release keeps; the seed is mixed first
    // because its first draws from seeds 1, 2, 3 are much alike.
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int[] foldOfGroup =
        switch (kind) {
          case HOLDOUT -> heldOut(count, random);
          case FOLDS ->
              new FoldBalancer(groupOfRow, count, ranks(classes), needed)
                  .balance(shuffled(count, random), random);
          case EACH_GROUP -> CountingSort.identity(count);
        };
    int[] foldOfRow = Arrays.stream(groupOfRow).map(group -> foldOfGroup[group]).toArray();
    return IntStream.range(0, kind == Kind.HOLDOUT ? 1 : kind == Kind.FOLDS ? needed : count)
        .mapToObj(fold -> new Split(foldOfRow, fold))
        .toList();
  }

  /** Fold 0 is tested. It keeps at least 2 groups, since an interval needs them. */
  private int[] heldOut(int count, Random random) {
    long training = Math.max(1, Math.min(count - 2, Math.round(amount * count)));
    return Arrays.stream(shuffled(count, random)).map(place -> place < training ? 1 : 0).toArray();
  }

  private static int[] shuffled(int count, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    Collections.shuffle(order, random);
    return order.stream().mapToInt(Integer::intValue).toArray();
  }

  private static int[] ranks(List<? extends @Nullable String> texts) {
    Names names = new Names();
    int[] numbers =
        texts.stream().mapToInt(text -> names.number(text == null ? "" : text)).toArray();
    int[] ranks = names.ranks(names.sorted());
    return Arrays.stream(numbers).map(number -> ranks[number]).toArray();
  }

  /** Such as "grouped 10-fold cross-validation (seed 1)". */
  @Override
  public String toString() {
    return switch (kind) {
      case HOLDOUT ->
          "grouped holdout ("
              + Numbers.percent(amount)
              + " of the groups train, seed "
              + seed
              + ")";
      case FOLDS -> "grouped " + (int) amount + "-fold cross-validation (seed " + seed + ")";
      case EACH_GROUP -> "leave-one-group-out cross-validation";
    };
  }

  /** The rows to train on and the rows to test on, by their index. */
  public static final class Split {
    private final int[] foldOfRow;
    private final int fold;

    private Split(int[] foldOfRow, int fold) {
      this.foldOfRow = foldOfRow;
      this.fold = fold;
    }

    /** The training rows, in ascending order. */
    public int[] train() {
      return IntStream.range(0, foldOfRow.length).filter(row -> foldOfRow[row] != fold).toArray();
    }

    /** The test rows, in ascending order. */
    public int[] test() {
      return IntStream.range(0, foldOfRow.length).filter(row -> foldOfRow[row] == fold).toArray();
    }
  }
}
