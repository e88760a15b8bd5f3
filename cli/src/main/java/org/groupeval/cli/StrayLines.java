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

  /** Whether the ids have only gone down so far, as they do towards a real 0. */
  private boolean descending = true;

  /** Takes a line with no truth. */
  void addEmpty(String id) {
    if (title == null && Sides.titlesATable(id)) {
      title = id;
    }
  }

  /** Takes any other line; {@code zero} says that its truth or value is 0. */
  void add(String id, boolean zero) {
    if (id.equals("0")) {
      zeros++;
      zeroIsAnId |= !zero;
    } else {
      zeroIsAnId |= zeros > 0;
      descending =
          descending
              && (beforeZeros.isEmpty() || id.equals(beforeZeros) || isBelow(id, beforeZeros));
      beforeZeros = id;
    }
  }

  private static boolean isBelow(String id, String other) {
    return (id + other).matches("\\d{2,18}") && Long.parseLong(id) < Long.parseLong(other);
  }

  /** With the groups that were scored, one of which may just be called Dev. */
  List<Warning> warnings(List<String> scored) {
    return Stream.concat(
            Optional.ofNullable(title)
                .filter(id -> !scored.contains(id))
                .map(StrayLines::severalTables)
                .stream(),
            filler().stream())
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

  private Optional<Warning> filler() {
    return zeros == 0 || zeroIsAnId || descending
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
