package org.groupeval;

import java.util.Arrays;

/**
 * Growing columns of cells. Equal cells are added together as they come, so memory follows the
 * filled cells and not the rows.
 */
final class CellBuffer {
  final Shape shape;
  final int[][] keys = new int[Shape.KEYS][0];
  final double[][] values;
  int size;
  private int capacity;

  /** A hash table of cell numbers from 1; empty where cells have scores. */
  private int[] index = {};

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
    int hash = 0;
    for (int[] column : keys) {
      if (column.length > 0) {
        hash = (hash + column[cell]) * 0x9e3779b9;
        hash ^= hash >>> 15;
      }
    }
    int slot = hash & (index.length - 1);
    while (index[slot] != 0 && differ(index[slot] - 1, cell)) {
      slot = (slot + 1) & (index.length - 1);
    }
    return slot;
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

  private boolean differ(int a, int b) {
    for (int[] column : keys) {
      if (column.length > 0 && column[a] != column[b]) {
        return true;
      }
    }
    return false;
  }

  private void resize(int room) {
    capacity = room;
    for (int key = 0; key < Shape.KEYS; key++) {
      keys[key] = Arrays.copyOf(keys[key], shape.hasKey(key) ? room : 0);
    }
    for (int value = 0; value < values.length; value++) {
      values[value] = Arrays.copyOf(values[value], room);
    }
    index = new int[shape.scored().isEmpty() ? 2 * room : 0];
    for (int cell = 0; cell < size && index.length > 0; cell++) {
      index[slotOf(cell)] = cell + 1;
    }
  }
}
