package org.groupeval.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The rows that {@code --where} keeps: any of a column's values, in every column that is named. */
final class Filtered extends Rows.From {
  private static final int EXAMPLES = 20;

  private final String name;
  private final Map<Integer, Set<String>> wanted = new LinkedHashMap<>();
  private final Map<Integer, Set<String>> seen = new HashMap<>();
  private final Set<List<Object>> met = new HashSet<>();
  private final Arguments arguments;

  /** Null until the first row, which shows what the columns hold. */
  private @Nullable DroppedRows leaks;

  private long dropped;
  private long kept;

  /** With each condition's column and values. */
  Filtered(String name, Rows source, Map<String, Set<String>> conditions, Arguments arguments) {
    super(source);
    this.arguments = arguments;
    this.name = name;
    conditions.forEach(
        (column, values) ->
            wanted
                .computeIfAbsent(
                    Choices.indexOrNumber("column", column, source.header()),
                    key -> new LinkedHashSet<>())
                .addAll(values));
  }

  static Map<String, Set<String>> conditions(List<String> words) {
    Map<String, Set<String>> conditions = new LinkedHashMap<>();
    for (String word : words) {
      String[] parts = word.split("=", 2);
      if (parts.length < 2 || parts[0].isBlank() || parts[0].endsWith("!")) {
        throw new InputException(
            "Write --where COL=VALUE, not "
                + Text.quote(word)
                + ". Repeat it for each value to keep.");
      }
      conditions
          .computeIfAbsent(CsvFile.tidy(parts[0]), key -> new LinkedHashSet<>())
          .add(CsvFile.tidyLabel(parts[1]));
    }
    return conditions;
  }

  @Override
  public @Nullable List<String> next() {
    for (List<String> row = source.next(); row != null; row = source.next()) {
      if (passes(row)) {
        kept++;
        return row;
      }
      dropped++;
    }
    // A misspelt value must not quietly drop its rows.
    wanted.forEach(
        (column, values) ->
            values.stream()
                .filter(value -> !met.contains(List.of(column, value)))
                .findFirst()
                .ifPresent(
                    value -> {
                      throw new InputException(
                          name
                              + ": no row has "
                              + Text.quote(value)
                              + " in "
                              + Text.quote(header().get(column))
                              + ". It has "
                              + Text.quoted(seen.getOrDefault(column, Set.of()))
                              + ".");
                    }));
    if (kept == 0) {
      throw new InputException(name + ": no row meets every --where at once. Check them.");
    }
    return null;
  }

  private boolean passes(List<String> row) {
    List<Integer> failed = new ArrayList<>();
    for (var condition : wanted.entrySet()) {
      String value = CsvFile.tidyLabel(row.get(condition.getKey()));
      Set<String> examples = seen.computeIfAbsent(condition.getKey(), key -> new LinkedHashSet<>());
      if (examples.size() < EXAMPLES) {
        examples.add(value);
      }
      if (condition.getValue().contains(value)) {
        met.add(List.of(condition.getKey(), value));
      } else {
        failed.add(condition.getKey());
      }
    }
    if (leaks == null) {
      leaks = new DroppedRows(header(), row, arguments);
    }
    leaks.see(row, failed);
    return failed.isEmpty();
  }

  private Stream<Warning> keptTraining() {
    return wanted.entrySet().stream()
        .filter(
            condition ->
                condition.getValue().stream()
                    .allMatch(
                        value -> Sides.marksTraining(header().get(condition.getKey()), value)))
        .limit(1)
        .map(
            condition ->
                new Warning(
                    Warning.Code.SHARED_GROUPS,
                    "The rows that --where keeps by "
                        + Text.quote(header().get(condition.getKey()))
                        + " seem to be the training rows. Scores on those are optimistic, and no"
                        + " interval mends that. Keep the test rows."));
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(
            Stream.concat(
                source.warnings().stream(),
                Stream.concat(
                    keptTraining(), leaks == null ? Stream.empty() : leaks.warning().stream())),
            Stream.of(
                new Warning(
                    Warning.Code.ROWS_LEFT_OUT,
                    "Left out by --where: "
                        + Text.count((double) dropped, "row")
                        + " of "
                        + name
                        + ". Kept: "
                        + Numbers.whole((double) kept)
                        + ".")))
        .toList();
  }
}
