package org.groupeval.internal.summary;

import java.util.Arrays;

/**
 * Growing columns of cells. Equal cells are added together as they come, so memory follows the
 * filled cells and not the rows.
 */
final class CellBuffer {
  /** Holds any class number up to the limit; three of them leave 21 bits for the group. */
  private static final int CLASS_BITS = 14;

  private static final long MIXER = 0x9e3779b97f4a7c15L;

  final Shape shape;
  final int[][] keys = new int[Shape.KEYS][0];
  final double[][] values;
  int size;
  private int capacity;

  /** A hash table of cell numbers from 1; empty where cells have scores. */
  private int[] index = {};

  /** Each cell's group and classes in one number, which is quicker to compare than columns. */
  private long[] packed = {};

  CellBuffer(Shape shape) {
    this.shape = shape;
    values = new double[shape.values()][0];
    resize(256);
  }

  /** The index of a new cell, for the caller to fill and then {@link #settle}. */
  int append() {
    if (size == capacity) {
      resize(2 * capacity);
    }
    return size++;
  }

  /** Adds the newest cell to an equal one, if there is one. Cells with scores stay apart. */
  void settle() {
    if (index.length == 0) {
      return;
    }
    int newest = size - 1;
    packed[newest] = pack(newest);
    int slot = slotOf(newest);
    if (index[slot] == 0) {
      index[slot] = size;
      return;
    }
    for (double[] column : values) {
      column[index[slot] - 1] += column[newest];
    }
    size--;
  }

  /** The slot that holds an equal cell, or else the free one where it belongs. */
  private int slotOf(int cell) {
    long key = packed[cell];
    int[] crossed = keys[Shape.CROSSED];
    long hash = (key + (crossed.length == 0 ? 0 : crossed[cell] * MIXER)) * MIXER;
    int slot = (int) (hash >>> Long.numberOfLeadingZeros(index.length - 1L));
    for (int other; (other = index[slot] - 1) >= 0; slot = (slot + 1) & (index.length - 1)) {
      if (packed[other] == key && (crossed.length == 0 || crossed[other] == crossed[cell])) {
        break;
      }
    }
    return slot;
  }

  private long pack(int cell) {
    long key = keys[Shape.GROUP][cell];
    for (int column = Shape.TRUTH; column < Shape.KEYS; column++) {
      key = (key << CLASS_BITS) + (keys[column].length == 0 ? 0 : keys[column][cell] + 1);
    }
    return key;
  }

  /** A sorted copy with each key replaced by its rank. */
  CellBuffer ranked(int[] groupRanks, int[] crossedRanks, int[] classRanks) {
    CellBuffer copy = new CellBuffer(shape);
    copy.size = size;
    System.arraycopy(values, 0, copy.values, 0, values.length);
    for (int key = 0; key < Shape.KEYS; key++) {
      int[] ranks =
          key == Shape.GROUP ? groupRanks : key == Shape.CROSSED ? crossedRanks : classRanks;
      int[] from = keys[key];
      int[] to = new int[shape.hasKey(key) ? size : 0];
      for (int cell = 0; cell < to.length; cell++) {
        to[cell] = from[cell] < 0 ? from[cell] : ranks[from[cell]];
      }
      copy.keys[key] = to;
    }
    copy.sort();
    return copy;
  }

  /** Sorts into new arrays, so that a copy may share the old ones. */
  private void sort() {
    int[] order = CountingSort.identity(size);
    for (int key = shape.scored().isEmpty() ? Shape.KEYS - 1 : Shape.CROSSED; key >= 0; key--) {
      if (shape.hasKey(key)) {
        order = CountingSort.by(keys[key], order);
      }
    }
    for (int key = 0; key < Shape.KEYS; key++) {
      int[] sorted = new int[keys[key].length];
      for (int cell = 0; cell < sorted.length; cell++) {
        sorted[cell] = keys[key][order[cell]];
      }
      keys[key] = sorted;
    }
    for (int value = 0; value < values.length; value++) {
      double[] sorted = new double[size];
      for (int cell = 0; cell < size; cell++) {
        // Adding 0 turns a score of -0 into 0, which it ties with.
        sorted[cell] = values[value][order[cell]] + 0.0;
      }
      values[value] = sorted;
    }
  }

  private void resize(int room) {
    capacity = room;
    for (int key = 0; key < Shape.KEYS; key++) {
      keys[key] = Arrays.copyOf(keys[key], shape.hasKey(key) ? room : 0);
    }
    for (int value = 0; value < values.length; value++) {
      values[value] = Arrays.copyOf(values[value], room);
    }
    packed = Arrays.copyOf(packed, shape.scored().isEmpty() ? room : 0);
    index = new int[shape.scored().isEmpty() ? 2 * room : 0];
    for (int cell = 0; cell < size && index.length > 0; cell++) {
      index[slotOf(cell)] = cell + 1;
    }
  }
}
