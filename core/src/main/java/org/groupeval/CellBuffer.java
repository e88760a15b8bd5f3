package org.groupeval;

import java.util.Arrays;

/**
 * Growing columns of cells. When they fill up they are sorted and equal cells are added together,
 * so memory follows the filled cells and not the rows.
 */
final class CellBuffer {
  final Shape shape;
  final int[][] keys = new int[Shape.KEYS][0];
  final double[][] values;
  int size;
  private int capacity;

  CellBuffer(Shape shape) {
    this.shape = shape;
    values = new double[shape.values()][0];
    resize(256);
  }

  /** The index of a new cell, for the caller to fill. */
  int append() {
    if (size == capacity) {
      if (shape.scored().isEmpty()) {
        compact();
      }
      if (size > capacity / 2) {
        resize(2 * capacity);
      }
    }
    return size++;
  }

  /** A sorted, compact copy with each key replaced by its rank. */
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
    copy.compact(0);
    return copy;
  }

  private void compact() {
    compact(capacity);
  }

  /** Sorts into new arrays, at least {@code room} long, so that a copy may share the old ones. */
  private void compact(int room) {
    boolean merge = shape.scored().isEmpty();
    int[] order = CountingSort.identity(size);
    for (int key = merge ? Shape.KEYS - 1 : Shape.CROSSED; key >= 0; key--) {
      if (shape.hasKey(key)) {
        order = CountingSort.by(keys[key], order);
      }
    }
    int[] target = new int[size];
    int cells = 0;
    for (int i = 0; i < size; i++) {
      if (!merge || i == 0 || differ(order[i], order[i - 1])) {
        cells++;
      }
      target[order[i]] = cells - 1;
    }
    capacity = Math.max(room, cells);
    for (int key = 0; key < Shape.KEYS; key++) {
      if (shape.hasKey(key)) {
        keys[key] = moved(keys[key], target);
      }
    }
    for (int value = 0; value < values.length; value++) {
      values[value] = summed(values[value], target);
    }
    size = cells;
  }

  private int[] moved(int[] from, int[] target) {
    int[] to = new int[capacity];
    for (int cell = 0; cell < target.length; cell++) {
      to[target[cell]] = from[cell];
    }
    return to;
  }

  private double[] summed(double[] from, int[] target) {
    double[] to = new double[capacity];
    for (int cell = 0; cell < target.length; cell++) {
      to[target[cell]] += from[cell];
    }
    return to;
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
  }
}
