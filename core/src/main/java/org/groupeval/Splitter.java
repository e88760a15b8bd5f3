package org.groupeval;

import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.splitting.Deal;
import org.groupeval.internal.splitting.Rebalancer;
import org.groupeval.internal.splitting.Strata;
import org.groupeval.internal.text.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows into training and test rows so that each group stays whole. The seed and the group
 * ids decide the split; the order of the rows does not.
 */
public final class Splitter {
  private final Deal deal;

  private final boolean rebalanced;

  private Splitter(Deal deal) {
    this(deal, false);
  }

  private Splitter(Deal deal, boolean rebalanced) {
    this.deal = deal;
    this.rebalanced = rebalanced;
  }

  /**
   * One split, which trains on this share of the groups, drawn at random, and tests on the rest.
   */
  public static Splitter holdout(double trainingShare, long seed) {
    return new Splitter(
        new Deal.Holdout(Checks.positiveBelow("training share", trainingShare, 1), seed));
  }

  /**
   * Returns a splitter for cross-validation, with folds balanced in size and class as far as the
   * groups allow.
   */
  public static Splitter folds(int folds, long seed) {
    if (folds < 2) {
      throw new InputException("Cross-validation needs at least 2 folds, not " + folds + ".");
    }
    return new Splitter(new Deal.Balanced(folds, seed));
  }

  /** Returns a splitter for cross-validation with one fold for each group. */
  public static Splitter leaveOneGroupOut() {
    return new Splitter(new Deal.EachGroup());
  }

  /**
   * Returns a copy whose folds all train on the same number of rows of each class, by leaving out a
   * few at random. The test rows stay as they are. A holdout is not changed.
   */
  public Splitter rebalanced() {
    return new Splitter(deal, crossValidates());
  }

  /** Whether it gives several splits, which between them test every row once. */
  public boolean crossValidates() {
    return !(deal instanceof Deal.Holdout);
  }

  /**
   * Splits rows.
   *
   * @param groups each row's group
   * @param classes each row's class, for balance; null where it is missing
   * @return one split for a holdout, or one for each fold
   * @throws InputException if a row has no group, or there are too few groups
   */
  public List<Split> split(
      List<? extends @Nullable String> groups, List<? extends @Nullable String> classes) {
    Deal.Folds folds = deal.deal(groups, classes);
    Rebalancer rebalancer = rebalanced ? new Rebalancer(folds, groups, classes, deal.seed()) : null;
    return IntStream.range(0, folds.splits())
        .mapToObj(fold -> new Split(folds.ofRow(), fold, rebalancer))
        .toList();
  }

  /**
   * Splits rows whose truth is a number, balancing its quarters over the folds as far as the groups
   * allow.
   *
   * @param truths NaN where missing
   * @return one split for a holdout, or one for each fold
   */
  public List<Split> split(List<? extends @Nullable String> groups, double[] truths) {
    return split(groups, Strata.of(truths));
  }

  /** Such as "grouped 10-fold cross-validation (seed 1)". */
  @Override
  public String toString() {
    return deal + (rebalanced ? ", rebalanced" : "");
  }

  /** The rows to train on and the rows to test on, by their index. */
  public static final class Split {
    private final int[] foldOfRow;
    private final int fold;

    private final @Nullable Rebalancer rebalancer;

    private Split(int[] foldOfRow, int fold, @Nullable Rebalancer rebalancer) {
      this.rebalancer = rebalancer;
      this.foldOfRow = foldOfRow;
      this.fold = fold;
    }

    /** The training rows, in ascending order. */
    public int[] train() {
      return rebalancer != null
          ? rebalancer.train(fold)
          : IntStream.range(0, foldOfRow.length).filter(row -> foldOfRow[row] != fold).toArray();
    }

    /** The test rows, in ascending order. */
    public int[] test() {
      return IntStream.range(0, foldOfRow.length).filter(row -> foldOfRow[row] == fold).toArray();
    }
  }
}
