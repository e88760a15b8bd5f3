package org.groupeval.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.GroupPattern;
import org.jspecify.annotations.Nullable;

/**
 * A filter that drops the training rows, or the other folds, still shows whether they share groups
 * with the rest.
 */
final class DroppedRows {
  private static final int MOST_IDS = 100_000;

  private final List<String> header;
  private final int[] groupColumns;
  private final @Nullable GroupPattern pattern;
  private final FoldCheck folds;

  /** Each fold of each repeat has its own training rows. */
  private final int[] foldColumns;

  private final Set<List<String>> trained = new HashSet<>();
  private final Set<List<String>> kept = new HashSet<>();
  private boolean droppedFolds;

  /** The column that may mark the sides; -1 if there is none. */
  private final int side;

  /** Training rows that a filter on other columns, such as the year, left out. */
  private final Set<List<String>> trainedElsewhere = new HashSet<>();

  private boolean keptTraining;

  /** The column that last marked a training row. */
  private String marker = "";

  DroppedRows(List<String> header, List<String> firstRow, Arguments arguments) {
    this.header = header;
    groupColumns = columns(CsvFile.groupNames(arguments.text("group", "")), header).toArray();
    pattern =
        arguments.has("group-pattern")
            ? new GroupPattern(arguments.text("group-pattern", ""))
            : null;
    folds =
        new FoldCheck(
            FoldCheck.named(header, header),
            firstRow::get,
            columns(arguments.all("fold"), header).findFirst().orElse(-1));
    side =
        IntStream.range(0, header.size())
            .filter(
                column ->
                    folds.column < 0 && Sides.mayBeIn(header.get(column), firstRow.get(column)))
            .findFirst()
            .orElse(-1);
    foldColumns =
        IntStream.of(folds.column, folds.repeatColumn)
            .filter(column -> column >= 0 && folds.column >= 0)
            .toArray();
  }

  private static IntStream columns(List<String> names, List<String> header) {
    return names.stream()
        .filter(name -> !name.isBlank())
        .flatMapToInt(name -> Arrays.stream(Choices.matches(name, header)))
        .distinct();
  }

  /** Takes a row, with the columns in which it fails the filter. */
  void see(List<String> row, List<Integer> failed) {
    if (groupColumns.length == 0) {
      return;
    }
    if (folds.column >= 0 && failed.stream().allMatch(column -> column == folds.column)) {
      droppedFolds |= !failed.isEmpty();
      folds.add(id(row), row::get, 1);
    }
    if (side >= 0
        && !failed.contains(side)
        && Sides.marksTraining(header.get(side), CsvFile.tidyLabel(row.get(side)))) {
      keptTraining |= failed.isEmpty();
      if (trainedElsewhere.size() < MOST_IDS) {
        trainedElsewhere.add(List.of(id(row)));
      }
    }
    Set<List<String>> ids = failed.isEmpty() ? kept : trained;
    if (ids.size() < MOST_IDS
        && failed.stream()
            .allMatch(
                column ->
                    Sides.marksTraining(header.get(column), CsvFile.tidyLabel(row.get(column))))) {
      marker = failed.isEmpty() ? marker : header.get(failed.get(0));
      ids.add(
          Stream.concat(Stream.of(id(row)), Arrays.stream(foldColumns).mapToObj(row::get))
              .toList());
    }
  }

  /** A kept row with no id is refused later, with its line. */
  private String id(List<String> row) {
    String text = GroupIds.join(Arrays.stream(groupColumns).mapToObj(row::get).toList());
    try {
      return pattern == null ? text : pattern.find(text);
    } catch (InputException e) {
      return text;
    }
  }

  Optional<Warning> warning() {
    // Rows of a subject's own runs were trained on together.
    int parts = folds.repeated() ? 1 + foldColumns.length : Math.min(2, 1 + foldColumns.length);
    Set<List<String>> seen =
        Stream.concat(trained.stream(), keptTraining ? Stream.empty() : trainedElsewhere.stream())
            .map(id -> id.subList(0, parts))
            .collect(Collectors.toSet());
    long shared =
        kept.stream()
            .filter(id -> seen.contains(id.subList(0, parts)))
            .map(id -> id.get(0))
            .distinct()
            .count();
    Set<String> scored = kept.stream().map(id -> id.get(0)).collect(Collectors.toSet());
    return shared == 0
        ? folds.dividedGroups(scored::contains).filter(warning -> droppedFolds)
        : Optional.of(
            Sides.shared(
                marker.isEmpty() ? header.get(side) : marker,
                "that --where left out",
                shared,
                "it kept"));
  }
}
