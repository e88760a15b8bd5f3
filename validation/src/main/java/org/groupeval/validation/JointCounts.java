package org.groupeval.validation;

import java.util.Arrays;
import org.groupeval.GroupedCounts;

/** Collects two models' binary answers, group by group. */
final class JointCounts {
  private final GroupedCounts.Builder builder = Scenario.builder();
  private final int[] cells = new int[8];
  private int group;

  void add(boolean positive, boolean candidateRight, boolean referenceRight) {
    cells[(positive ? 4 : 0) + (candidateRight ? 2 : 0) + (referenceRight ? 1 : 0)]++;
  }

  void endGroup() {
    String id = Integer.toString(group++);
    for (int cell = 0; cell < cells.length; cell++) {
      boolean positive = cell >= 4;
      builder
          .row(id, Scenario.label(positive))
          .predicted(Scenario.label(positive == ((cell & 2) > 0)))
          .reference(Scenario.label(positive == ((cell & 1) > 0)))
          .count(cells[cell])
          .add();
    }
    Arrays.fill(cells, 0);
  }

  GroupedCounts build() {
    return builder.build();
  }
}
