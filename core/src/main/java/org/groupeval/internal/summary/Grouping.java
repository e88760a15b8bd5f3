package org.groupeval.internal.summary;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** A division of cells into groups, with the cells of each group at hand. */
public final class Grouping {
  private final String name;
  private final List<String> ids;
  private final int[] groupOfCell;
  private final int[] cells;
  private final int[] starts;
  private final Map<Object, Object> known = new ConcurrentHashMap<>();

  Grouping(String name, List<String> ids, int[] groupOfCell) {
    this.name = name;
    this.ids = ids;
    this.groupOfCell = groupOfCell;
    cells = CountingSort.by(groupOfCell, CountingSort.identity(groupOfCell.length));
    starts = new int[ids.size() + 1];
    for (int group : groupOfCell) {
      starts[group + 1]++;
    }
    CountingSort.accumulate(starts);
  }

  public String name() {
    return name;
  }

  public List<String> ids() {
    return ids;
  }

  public int size() {
    return starts.length - 1;
  }

  public int groupOf(int cell) {
    return groupOfCell[cell];
  }

  /**
   * A group's cells are {@code cell(start(group))} up to, not including, {@code cell(end(group))}.
   */
  public int start(int group) {
    return starts[group];
  }

  public int end(int group) {
    return starts[group + 1];
  }

  public int cell(int position) {
    return cells[position];
  }

  /** Work on these groups that several metrics need, done once. */
  public <T> T once(Object key, Class<T> type, Supplier<T> work) {
    return type.cast(known.computeIfAbsent(key, absent -> work.get()));
  }

  public double[] sums(double[] ofCell) {
    double[] sums = new double[size()];
    for (int cell = 0; cell < ofCell.length; cell++) {
      sums[groupOfCell[cell]] += ofCell[cell];
    }
    return sums;
  }
}
