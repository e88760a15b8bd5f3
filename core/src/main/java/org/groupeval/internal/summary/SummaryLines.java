package org.groupeval.internal.summary;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.text.Labels;

/** Finds the ids that head a line of sums or means, and are no group's. */
final class SummaryLines {
  private static final Pattern STATISTIC =
      Pattern.compile("(?i)median|s\\.?d\\.?|st\\.?d\\.?(ev)?|sem|variance|(min|max)imum|iqr");
  private static final Pattern SPACE = Pattern.compile(" ");

  private SummaryLines() {}

  static List<String> among(Grouping grouping, Cells cells) {
    List<String> ids = grouping.ids();
    List<String> totals = ids.stream().filter(Labels::isTotal).toList();
    // With more of them, the groups are words.
    return Stream.concat(
            totals.size() <= 2 ? totals.stream() : Stream.empty(), phrases(grouping, cells))
        .distinct()
        .toList();
  }

  /** Such as "Mean Dice" below numbered ids, or "P01 Average" below P01, each with one row. */
  private static Stream<String> phrases(Grouping grouping, Cells cells) {
    List<String> ids = grouping.ids();
    List<String> found =
        IntStream.range(0, ids.size())
            .filter(
                group ->
                    grouping.end(group) - grouping.start(group) == 1
                        && cells.rows()[grouping.cell(grouping.start(group))] == 1)
            .mapToObj(ids::get)
            .filter(id -> SPACE.splitAsStream(id).anyMatch(SummaryLines::isStatistic))
            .toList();
    if (found.isEmpty()) {
      return Stream.empty();
    }
    Set<String> all = Set.copyOf(ids);
    boolean numbered = 2 * ids.stream().filter(SummaryLines::hasDigit).count() > ids.size();
    return found.stream().filter(id -> (numbered && !hasDigit(id)) || followsItsGroup(id, all));
  }

  private static boolean followsItsGroup(String id, Set<String> ids) {
    return id.contains(" ") && ids.contains(id.substring(0, id.lastIndexOf(' ')));
  }

  private static boolean isStatistic(String word) {
    return Labels.isTotal(word) || STATISTIC.matcher(word).matches();
  }

  private static boolean hasDigit(String id) {
    return id.chars().anyMatch(Character::isDigit);
  }
}
