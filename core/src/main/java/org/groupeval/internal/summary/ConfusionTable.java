package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;

/** A confusion matrix for a page. */
public final class ConfusionTable {
  /** More would not fit a page. */
  private static final int MOST_CLASSES = 12;

  private ConfusionTable() {}

  /** Empty without predicted classes, or with too many. */
  public static Optional<Page.Section> of(Cells cells, int model, String heading) {
    int size = cells.classes().size();
    if (!cells.shape().predictions() || cells.onlyCorrectness() || size > MOST_CLASSES) {
      return Optional.empty();
    }
    double[][] rows = new double[size][size + 1];
    for (int cell = 0; cell < cells.size(); cell++) {
      rows[cells.truth()[cell]][Math.floorMod(cells.predicted(model)[cell], size + 1)] +=
          cells.rows()[cell];
    }
    List<String> said = new ArrayList<>(cells.classes());
    if (Arrays.stream(rows).anyMatch(row -> row[size] > 0)) {
      said.add("(none)");
    }
    List<Page.Column> columns = new ArrayList<>(List.of(new Page.Column("Truth", 16, true)));
    said.forEach(label -> columns.add(new Page.Column("said " + label, 10, false)));
    columns.add(new Page.Column("Rows", 10, false));
    return Optional.of(
        new Page.Section(
            heading,
            true,
            List.of(
                new Page.Table(
                    columns,
                    IntStream.range(0, size)
                        .mapToObj(
                            truth ->
                                new Page.Row(
                                    Stream.concat(
                                            Stream.of(cells.classes().get(truth)),
                                            DoubleStream.concat(
                                                    Arrays.stream(rows[truth], 0, said.size()),
                                                    DoubleStream.of(Cells.sum(rows[truth])))
                                                .mapToObj(Numbers::whole))
                                        .toList(),
                                    false))
                        .toList()))));
  }
}
