package org.groupeval;

import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.splitting.Deal;
import org.groupeval.internal.text.Checks;
import org.jspecify.annotations.Nullable;

/**
 * Splits rows into training and test rows so that each group stays whole. The seed and the group
 * ids decide the split; the order of the rows does not.
 */
public final class Splitter {
  private final Deal deal;

  private Splitter(Deal deal) {
    this.deal = deal;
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
    return IntStream.range(0, folds.splits())
        .mapToObj(fold -> new Split(folds.ofRow(), fold))
        .toList();
  }

  /** Such as "grouped 10-fold cross-validation (seed 1)". */
  @Override
  public String toString() {
    return deal.toString();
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
