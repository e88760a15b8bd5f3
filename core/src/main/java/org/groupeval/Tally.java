package org.groupeval;

/** Sums in numbered slots that knows which slots it touched, so a small group costs little. */
final class Tally {
  private final double[] amounts;
  private final boolean[] used;
  private final int[] touched;
  private int size;

  Tally(int slots) {
    amounts = new double[slots];
    used = new boolean[slots];
    touched = new int[slots];
  }

  void add(int slot, double amount) {
    if (!used[slot]) {
      used[slot] = true;
      touched[size++] = slot;
    }
    amounts[slot] += amount;
  }

  int size() {
    return size;
  }

  /** The {@code i}th slot touched. */
  int slot(int i) {
    return touched[i];
  }

  double amount(int slot) {
    return amounts[slot];
  }

  void addTo(double[] sums, double factor) {
    for (int i = 0; i < size; i++) {
      sums[touched[i]] += factor * amounts[touched[i]];
    }
  }

  void clear() {
    for (int i = 0; i < size; i++) {
      amounts[touched[i]] = 0;
      used[touched[i]] = false;
    }
    size = 0;
  }
}
