package org.groupeval.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.GroupPattern;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** A filter that drops the training rows still shows whether they share groups with the rest. */
final class DroppedTraining {
  private static final int MOST_IDS = 100_000;

  /** The group's columns, then any of folds, since each fold has its own training rows. */
  private final int[] columns;

  private final int groupParts;
  private final @Nullable GroupPattern pattern;
  private final Set<List<String>> trained = new HashSet<>();
  private final Set<List<String>> kept = new HashSet<>();

  DroppedTraining(List<String> header, Arguments arguments) {
    int[] group =
        CsvFile.groupNames(arguments.text("group", "")).stream()
            .filter(name -> !name.isBlank())
            .flatMapToInt(name -> Arrays.stream(Choices.matches(name, header)))
            .distinct()
            .toArray();
    groupParts = group.length;
    columns =
        IntStream.concat(
                Arrays.stream(group),
                IntStream.range(0, header.size())
                    .filter(
                        column ->
                            Census.namesFolds(header.get(column))
                                || header
                                    .get(column)
                                    .equalsIgnoreCase(arguments.text("fold", "(none)"))))
            .toArray();
    pattern =
        arguments.has("group-pattern")
            ? new GroupPattern(arguments.text("group-pattern", ""))
            : null;
  }

  void see(List<String> row, boolean training) {
    Set<List<String>> ids = training ? trained : kept;
    if (groupParts > 0 && ids.size() < MOST_IDS) {
      ids.add(
          IntStream.range(0, columns.length)
              .mapToObj(part -> part == 0 ? id(row.get(columns[0])) : row.get(columns[part]))
              .toList());
    }
  }

  /** A kept row with no id is refused later, with its line. */
  private String id(String text) {
    try {
      return pattern == null ? text : pattern.find(text);
    } catch (InputException e) {
      return text;
    }
  }

  Optional<Warning> warning() {
    long shared =
        kept.stream()
            .filter(trained::contains)
            .map(id -> id.subList(0, groupParts))
            .distinct()
            .count();
    return shared == 0
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                "The training rows that --where left out share "
                    + Text.count((double) shared, "group")
                    + " with those that it kept. Unless they are from another run, the scores are"
                    + " optimistic for new groups, and no interval mends that. Split the data by"
                    + " group."));
  }
}
