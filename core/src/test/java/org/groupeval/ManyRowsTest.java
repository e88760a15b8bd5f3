package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.groupeval.internal.summary.Cells;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Many rows take a quicker way into the counts, which must hold just what a plain map holds. */
class ManyRowsTest {
  @ParameterizedTest
  @CsvSource({"false, 50, 4", "true, 300, 6", "false, 40, 400", "true, 3000, 30"})
  void asGroupsAndClassesKeepComing(boolean paired, int groups, int classes) {
    int rows = 30_000;
    Random random = new Random(groups);
    GroupedCounts.Builder builder = GroupedCounts.builder();
    Map<List<Object>, List<Double>> expected = new HashMap<>();
    for (int row = 1; row <= rows; row++) {
      int known = 1 + (int) ((long) classes * row / rows);
      String group = "g" + random.nextInt(1 + (int) ((long) groups * row / rows));
      String truth = "c" + random.nextInt(known);
      String predicted = random.nextInt(9) == 0 ? null : "c" + random.nextInt(known);
      String reference = !paired || random.nextInt(9) == 0 ? null : "c" + random.nextInt(known);
      double weight = random.nextInt(50) == 0 ? 2 : 1;
      GroupedCounts.Row counted = builder.row(group, truth).predicted(predicted).weight(weight);
      (paired ? counted.reference(reference) : counted).add();
      expected.merge(
          Arrays.asList(group, truth, predicted, reference),
          List.of(1.0, weight, weight * weight),
          (a, b) -> List.of(a.get(0) + b.get(0), a.get(1) + b.get(1), a.get(2) + b.get(2)));
      if (row % 10_000 == 0) {
        assertThat(filled(builder.build().summary.cells()).equals(expected))
            .as("after %d rows", row)
            .isTrue();
      }
    }
  }

  private static Map<List<Object>, List<Double>> filled(Cells cells) {
    Map<List<Object>, List<Double>> filled = new HashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      filled.put(
          Arrays.asList(
              cells.groupIds().get(cells.group()[cell]),
              label(cells, cells.truth(), cell),
              label(cells, cells.predicted(0), cell),
              label(cells, cells.predicted(1), cell)),
          List.of(cells.rows()[cell], cells.weight()[cell], cells.squaredWeight()[cell]));
    }
    assertThat(filled.size()).isEqualTo(cells.size());
    return filled;
  }

  private static String label(Cells cells, int[] column, int cell) {
    return column.length == 0 || column[cell] < 0 ? null : cells.classes().get(column[cell]);
  }
}
