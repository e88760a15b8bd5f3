package org.groupeval.report;

import java.util.LinkedHashSet;
import java.util.Set;
import org.groupeval.internal.text.PlainText;
import org.groupeval.internal.text.Text;

/** A batch in 80 columns. */
final class BatchText {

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
              out.append(PlainText.table(BatchTable.of(report)));
              BatchTable.notes(report).stream()
                  .filter(note -> batch.reports().size() == 1 || !common.contains(note))
                  .forEach(note -> out.append(Text.wrap("- ", note)));
            });
    out.append(BatchTable.legend(batch).isEmpty() ? "" : "\nLegend\n");
    BatchTable.legend(batch).forEach(entry -> out.append(Text.wrap(entry)));
    if (batch.reports().size() > 1 && !common.isEmpty()) {
      out.append("\nFor every data set\n");
      common.forEach(note -> out.append(Text.wrap("- ", note)));
    }
    out.append(batch.key().isEmpty() ? "" : "\nKey\n");
    batch.key().forEach((name, meaning) -> out.append(Text.wrap("- ", name + ": " + meaning)));
    return out.toString();
  }
}
