package org.groupeval.report;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groupeval.internal.text.Text;

/** A batch in 80 columns. */
final class BatchText {
  /** Of the columns after the model's name. */
  private static final int[] WIDTHS = {8, 19, 10, 9, 9, 2};

  private static final int NAME_WIDTH = 22;

  private BatchText() {}

  static String of(Batch batch) {
    StringBuilder out =
        new StringBuilder("Group-aware analysis\n")
            .append(Text.wrap(BatchTable.introduction(batch)));
    // A note that holds for every data set is given once, at the end.
    Set<String> common = new LinkedHashSet<>(BatchTable.notes(batch.first()));
    batch.reports().values().forEach(report -> common.retainAll(BatchTable.notes(report)));
    batch
        .reports()
        .forEach(
            (name, report) -> {
              out.append('\n')
                  .append(Text.wrap("Data set: ", name))
                  .append(Text.wrap(String.join(" ", report.summary())))
                  .append('\n');
              out.append(line(BatchTable.header(batch)));
              BatchTable.rows(report).forEach(row -> out.append(line(row)));
              BatchTable.notes(report).stream()
                  .filter(note -> batch.reports().size() == 1 || !common.contains(note))
                  .forEach(note -> out.append(Text.wrap("- ", note)));
            });
    out.append("\nLegend\n");
    BatchTable.legend(batch).forEach(entry -> out.append(Text.wrap(entry)));
    if (batch.reports().size() > 1 && !common.isEmpty()) {
      out.append("\nFor every data set\n");
      common.forEach(note -> out.append(Text.wrap("- ", note)));
    }
    out.append(batch.key().isEmpty() ? "" : "\nKey\n");
    batch.key().forEach((name, meaning) -> out.append(Text.wrap("- ", name + ": " + meaning)));
    return out.toString();
  }

  private static String line(List<String> cells) {
    String name = Text.printable(cells.get(0));
    StringBuilder figures = new StringBuilder();
    for (int i = 0; i < WIDTHS.length; i++) {
      figures
          .append(" ".repeat(Math.max(1, WIDTHS[i] - cells.get(i + 1).length())))
          .append(cells.get(i + 1));
    }
    int room = Math.max(0, Math.min(NAME_WIDTH, Text.WIDTH - figures.length()));
    return (name.length() > room
            ? Text.wrap(name) + " ".repeat(room)
            : name + " ".repeat(room - name.length()))
        + figures.toString().stripTrailing()
        + "\n";
  }
}
