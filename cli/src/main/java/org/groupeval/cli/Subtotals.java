package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;

/** Sees a pivot table's subtotals among lines of counts, whatever they are called. */
final class Subtotals {
  private static final int MOST_LINES = 100_000;

  private record Line(String id, List<Long> counts) {}

  private final List<Line> lines = new ArrayList<>();

  void add(String id, List<String> counts) {
    if (lines.size() < MOST_LINES) {
      lines.add(new Line(id, counts.stream().map(Subtotals::whole).toList()));
    }
  }

  /** A count that is not whole is refused elsewhere. */
  private static long whole(String count) {
    String digits = count.strip().replaceFirst("[.,]0{1,2}$", "").replaceAll("\\D", "");
    return digits.isEmpty() || digits.length() > 12 ? 0 : Long.parseLong(digits);
  }

  Optional<Warning> warning() {
    List<String> found = below(lines);
    if (found.isEmpty()) {
      List<Line> upwards = new ArrayList<>(lines);
      Collections.reverse(upwards);
      found = below(upwards);
    }
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_IDS,
                "The counts of "
                    + Text.quoted(found)
                    + " are the sums of the neighbouring lines. If those are subtotals, every row"
                    + " is counted twice, and the results are wrong. Remove them."));
  }

  /** The lines that each sum a block above them, if such blocks make up the whole table. */
  private static List<String> below(List<Line> lines) {
    List<String> found = new ArrayList<>();
    long[] sums = new long[Tallies.CELLS.size()];
    int block = 0;
    for (Line line : lines) {
      boolean named = Arrays.stream(line.id.split(" ")).anyMatch(Labels::isTotal);
      if (block >= (named ? 1 : 2) && Arrays.stream(sums).boxed().toList().equals(line.counts)) {
        found.add(line.id);
        Arrays.fill(sums, 0);
        block = 0;
      } else {
        Arrays.setAll(sums, cell -> sums[cell] + line.counts.get(cell));
        block++;
      }
    }
    return block == 0 ? found : List.of();
  }
}
