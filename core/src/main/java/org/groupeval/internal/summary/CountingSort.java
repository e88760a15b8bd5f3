package org.groupeval.internal.summary;

/** Stable sorts of indices, in linear time, which the JDK has only for boxed values. */
public final class CountingSort {
  private static final int DIGIT_BITS = 11;
  private static final int DIGITS = 1 << DIGIT_BITS;

  private CountingSort() {}

  public static int[] identity(int size) {
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i;
    }
    return order;
  }

  /** Reorders {@code order}, a permutation, by small keys of -1 or more. */
  static int[] by(int[] keys, int[] order) {
    int largest = 0;
    for (int i = 0; i < order.length; i++) {
      largest = Math.max(largest, keys[i]);
    }
    int[] next = new int[largest + 3];
    for (int i = 0; i < order.length; i++) {
      next[keys[i] + 2]++;
    }
    accumulate(next);
    int[] sorted = new int[order.length];
    for (int index : order) {
      sorted[next[keys[index] + 1]++] = index;
    }
    return sorted;
  }

  /** Indices from the lowest score to the highest, and where each run of equal scores ends. */
  public record Ranking(int[] order, boolean[] endsTie) {}

  /** A radix sort on the scores' bits. */
  public static Ranking ascending(double[] scores) {
    int size = scores.length;
    long[] keys = new long[size];
    for (int i = 0; i < size; i++) {
      long bits = Double.doubleToRawLongBits(scores[i]);
      keys[i] = bits ^ ((bits >> 63) | Long.MIN_VALUE);
    }
    int[] order = identity(size);
    long[] spareKeys = new long[size];
    int[] spareOrder = new int[size];
    for (int shift = 0; shift < Long.SIZE; shift += DIGIT_BITS) {
      int[] next = new int[DIGITS + 1];
      for (long key : keys) {
        next[((int) (key >>> shift) & (DIGITS - 1)) + 1]++;
      }
      accumulate(next);
      for (int i = 0; i < size; i++) {
        int to = next[(int) (keys[i] >>> shift) & (DIGITS - 1)]++;
        spareKeys[to] = keys[i];
        spareOrder[to] = order[i];
      }
      long[] oldKeys = keys;
      keys = spareKeys;
      spareKeys = oldKeys;
      int[] oldOrder = order;
      order = spareOrder;
      spareOrder = oldOrder;
    }
    boolean[] endsTie = new boolean[size];
    for (int i = 0; i < size; i++) {
      endsTie[i] = i + 1 == size || keys[i] != keys[i + 1];
    }
    return new Ranking(order, endsTie);
  }

  static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] += counts[i - 1];
    }
  }
}
