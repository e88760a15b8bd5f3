package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** All the rows outside one subgroup. */
public final class Remainder {
  private Remainder() {}

  /** Null if there are none. */
  public static @Nullable Summary of(Summary whole, Part part) {
    Predicate<Part> outside =
        other ->
            other.column().equals(part.column())
                && !other.isSame(part)
                && other.rows().cells().size() > 0;
    List<Summary> others = whole.parts().stream().filter(outside).map(Part::rows).toList();
    if (others.isEmpty()) {
      return null;
    }
    Cells cells = whole.cells();
    boolean exact =
        others.size() > 2
            && cells.shape().values() == Shape.SUMS
            && !cells.shape().crossed()
            && Arrays.equals(cells.rows(), cells.weight())
            && Arrays.equals(cells.rows(), cells.squaredWeight())
            && Arrays.stream(cells.rows()).allMatch(rows -> rows == Math.rint(rows));
    return whole
        .inContext(
            exact
                ? new Summary(
                    minus(cells, part.rows().cells().withClasses(cells.classes())), Notes.NONE)
                : Summary.merge(others))
        .averageOf(Summary.rowsIn(whole.runs(), outside));
  }

  /**
   * Whole numbers subtract exactly, which spares adding up all the other subgroups. Both are sorted
   * alike.
   */
  private static Cells minus(Cells whole, Cells part) {
    int[] groupOfPart = Cells.places(part.groupIds(), whole.groupIds());
    int[][] keys = new int[Shape.KEYS][];
    Arrays.setAll(keys, key -> new int[whole.keys()[key].length]);
    double[] rows = new double[whole.size()];
    List<String> ids = new ArrayList<>();
    int size = 0;
    int next = 0;
    int lastGroup = -1;
    for (int cell = 0; cell < whole.size(); cell++) {
      boolean same = next < part.size() && groupOfPart[part.group()[next]] == whole.group()[cell];
      for (int key = Shape.TRUTH; key < Shape.KEYS && same; key++) {
        same = keys[key].length == 0 || part.keys()[key][next] == whole.keys()[key][cell];
      }
      rows[size] = whole.rows()[cell] - (same ? part.rows()[next++] : 0);
      if (rows[size] > 0) {
        if (whole.group()[cell] != lastGroup) {
          lastGroup = whole.group()[cell];
          ids.add(whole.groupIds().get(lastGroup));
        }
        keys[Shape.GROUP][size] = ids.size() - 1;
        for (int key = Shape.TRUTH; key < Shape.KEYS && keys[key].length > 0; key++) {
          keys[key][size] = whole.keys()[key][cell];
        }
        size++;
      }
    }
    int kept = size;
    Arrays.setAll(keys, key -> Arrays.copyOf(keys[key], Math.min(kept, keys[key].length)));
    double[] sums = Arrays.copyOf(rows, kept);
    return new Cells(
        whole.shape(), ids, List.of(), whole.classes(), keys, new double[][] {sums, sums, sums});
  }
}
