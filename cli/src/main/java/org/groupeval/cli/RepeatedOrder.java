package org.groupeval.cli;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;

/** Sees, with no id to go by, that a file goes through the same groups and truths again. */
final class RepeatedOrder {
  private static final int MOST_LINES = 200_000;
  private static final int FEWEST_LINES = 30;

  /** A hash of each line's group and truth. */
  private int[] lines = new int[1024];

  private int size;
  private boolean tooLong;

  boolean watching() {
    return !tooLong;
  }

  void add(String group, String truth) {
    tooLong |= size == MOST_LINES;
    if (!tooLong) {
      lines = size < lines.length ? lines : Arrays.copyOf(lines, 2 * size);
      lines[size++] = 1_000_003 * group.hashCode() + truth.hashCode();
    }
  }

  /** How often; 1 if it is not known. */
  int times() {
    for (int run = FEWEST_LINES; !tooLong && 2 * run <= size; run++) {
      if (size % run == 0 && Arrays.equals(lines, 0, size - run, lines, run, size)) {
        return isUneven(run) ? size / run : 1;
      }
    }
    return 1;
  }

  /** A design that sees every subject on each day repeats too, but evenly. */
  private boolean isUneven(int run) {
    return Arrays.stream(lines, 0, run)
            .boxed()
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()))
            .values()
            .stream()
            .distinct()
            .count()
        > 2;
  }

  /** For when no column tells the runs apart. */
  List<Warning> appended(int times) {
    return times < 2
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.STACKED_ROWS,
                "The same groups and truths come again, in the same order, after "
                    + Numbers.whole((double) size / times)
                    + " rows, as when a run is added to the file of an earlier one. If those are"
                    + " different models, these scores pool them and describe none: keep one"
                    + " run's lines."));
  }
}
