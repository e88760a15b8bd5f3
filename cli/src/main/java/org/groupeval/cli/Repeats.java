package org.groupeval.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.groupeval.GroupedCounts;

/** One model's counts, kept apart for each value of a column that may number repeated runs. */
final class Repeats {
  private static final int MOST = 1000;

  private final Supplier<GroupedCounts.Builder> fresh;
  private final GroupedCounts.Builder unnumbered;
  private final Map<String, GroupedCounts.Builder> builders = new LinkedHashMap<>();

  Repeats(Supplier<GroupedCounts.Builder> fresh) {
    this.fresh = fresh;
    unnumbered = fresh.get();
  }

  GroupedCounts.Builder builder(String repeat) {
    return repeat.isEmpty() || (builders.size() == MOST && !builders.containsKey(repeat))
        ? unnumbered
        : builders.computeIfAbsent(repeat, key -> fresh.get());
  }

  int size() {
    return builders.size();
  }

  /** With {@code runs} false, the numbers were the subjects' own, and the rows add up. */
  GroupedCounts build(boolean runs) {
    if (builders.isEmpty()) {
      return unnumbered.build();
    }
    List<GroupedCounts> all =
        Stream.concat(
                builders.values().stream().map(GroupedCounts.Builder::build),
                Stream.of(unnumbered.build()).filter(counts -> counts.rows() > 0))
            .toList();
    return runs ? GroupedCounts.average(all) : GroupedCounts.merge(all);
  }
}
