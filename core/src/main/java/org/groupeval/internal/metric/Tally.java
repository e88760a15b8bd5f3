package org.groupeval.internal.metric;

/** Sums in numbered slots that knows which slots it touched, so a small group costs little. */
public final class Tally {
  private final double[] amounts;
  private final boolean[] used;
  private final int[] touched;
  private int size;

  public Tally(int slots) {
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

  void set(double[] sums) {
    clear();
    for (int slot = 0; slot < sums.length; slot++) {
      if (sums[slot] != 0) {
        add(slot, sums[slot]);
      }
    }
  }

  public int size() {
    return size;
  }

  /** The {@code i}th slot touched. */
  public int slot(int i) {
    return touched[i];
  }

  public double amount(int slot) {
    return amounts[slot];
  }

  public void addTo(double[] sums, double factor) {
    for (int i = 0; i < size; i++) {
      sums[touched[i]] += factor * amounts[touched[i]];
    }
  }

  public void clear() {
    for (int i = 0; i < size; i++) {
      amounts[touched[i]] = 0;
      used[touched[i]] = false;
    }
    size = 0;
  }
}
