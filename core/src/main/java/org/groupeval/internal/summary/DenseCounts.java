package org.groupeval.internal.summary;

/**
 * Whole confusion matrices in one small array, in front of a {@link CellBuffer}. With many rows in
 * few cells, that stays in the processor's cache where the buffer's hash table does not. It takes
 * unweighted rows with no scores and one grouping.
 */
final class DenseCounts {
  private static final int MOST_CELLS = 1 << 21;

  /** Fewer rows than this would not repay the array. */
  static final int FIRST_ROW = 4096;

  private final CellBuffer buffer;
  private final boolean paired;
  private int[] counts = {};
  private int groups;

  /** Room for classes, and for one more that stands for unclassified. */
  private int side;

  private boolean outgrown;

  /** Cells are counted in batches, so that the waits for memory overlap. */
  private final int[] pending = new int[512];

  private int waiting;

  DenseCounts(CellBuffer buffer) {
    this.buffer = buffer;
    paired = buffer.shape.models() == 2;
    outgrown = buffer.shape.crossed() || !buffer.shape.scored().isEmpty();
  }

  /** Counts a row, unless there are too many groups and classes; the caller then must. */
  boolean add(int group, int truth, int predicted, int reference, int classes) {
    if (outgrown || ((group >= groups || classes >= side) && !grow(group, classes))) {
      return false;
    }
    int cell = (group * side + truth) * side + predicted + 1;
    pending[waiting++] = paired ? cell * side + reference + 1 : cell;
    if (waiting == pending.length) {
      countPending();
    }
    return true;
  }

  private void countPending() {
    for (int i = 0; i < waiting; i++) {
      if (++counts[pending[i]] == Integer.MAX_VALUE) {
        move(pending[i]);
      }
    }
    waiting = 0;
  }

  private boolean grow(int group, int classes) {
    flush();
    groups = group < groups ? groups : group + group / 4 + 1;
    side = classes < side ? side : classes + classes / 16 + 1;
    double cells = groups * Math.pow(side, paired ? 3 : 2);
    outgrown = cells > MOST_CELLS;
    counts = new int[outgrown ? 0 : (int) cells];
    return !outgrown;
  }

  /** Moves the counts so far into the buffer. */
  void flush() {
    countPending();
    for (int at = 0; at < counts.length; at++) {
      if (counts[at] != 0) {
        move(at);
      }
    }
  }

  private void move(int at) {
    int cell = buffer.append();
    int rest = at;
    for (int key = Shape.PREDICTED + (paired ? 1 : 0); key >= Shape.PREDICTED; key--) {
      buffer.keys[key][cell] = rest % side - 1;
      rest /= side;
    }
    buffer.keys[Shape.TRUTH][cell] = rest % side;
    buffer.keys[Shape.GROUP][cell] = rest / side;
    for (int sum = 0; sum < Shape.SUMS; sum++) {
      buffer.values[sum][cell] = counts[at];
    }
    buffer.settle();
    counts[at] = 0;
  }
}
