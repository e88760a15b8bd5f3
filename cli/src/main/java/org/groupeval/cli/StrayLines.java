package org.groupeval.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Sees lines that a spreadsheet left among the rows: a table's title, or formulas with no data. */
final class StrayLines {
  private @Nullable String title;
  private String beforeZeros = "";
  private long zeros;

  /** Whether 0 has shown itself to be a real group's id. */
  private boolean zeroIsAnId;

  /** Takes a line with no truth. */
  void addEmpty(String id) {
    if (title == null && Sides.titlesATable(id)) {
      title = id;
    }
  }

  /** Takes any other line; {@code zero} says that its truth is 0, or that there are no truths. */
  void add(String id, boolean zero) {
    if (id.equals("0")) {
      zeros++;
      zeroIsAnId |= !zero;
    } else {
      zeroIsAnId |= zeros > 0;
      beforeZeros = id;
    }
  }

  List<Warning> warnings() {
    return Stream.concat(
            Optional.ofNullable(title).map(StrayLines::severalTables).stream(), filler().stream())
        .toList();
  }

  private static Warning severalTables(String title) {
    return new Warning(
        Warning.Code.SHARED_GROUPS,
        "The line "
            + Text.quote(title)
            + " seems to head a table of its own, and the rows above and below it are scored"
            + " together. If some are training rows, the scores are optimistic, and no interval"
            + " mends that. Keep the test rows only.");
  }

  /** In a file that counts down, a real 0 comes last. */
  private Optional<Warning> filler() {
    return zeros == 0 || zeroIsAnId || beforeZeros.isEmpty() || beforeZeros.equals("1")
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_IDS,
                "The file ends in "
                    + Text.count((double) zeros, "line")
                    + " with the id 0, which no other line has. A spreadsheet's formulas give 0"
                    + " where they are filled down past the data. If that is so here, the results"
                    + " are wrong: remove those lines."));
  }
}
