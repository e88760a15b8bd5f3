package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.groupeval.InputException;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Counts each subgroup's rows apart. */
public final class PartCounters {
  static final int MOST_VALUES = 100;
  private static final int MOST_FRACTIONS = 5;
  private static final int MOST_NUMBERS = 20;

  private final List<String> columns;
  private final List<Map<@Nullable String, Counter>> counters = new ArrayList<>();

  PartCounters(List<String> columns) {
    if (Set.copyOf(columns).size() < columns.size()) {
      throw new InputException("A subgroup column is named twice. Name each once.");
    }
    this.columns = columns;
    columns.forEach(column -> counters.add(new HashMap<>()));
  }

  List<String> columns() {
    return columns;
  }

  /** Comes before the row is counted anywhere, so that a refusal leaves no trace. */
  void check(InputRow row) {
    if (row.subgroups.length != columns.size()) {
      throw new InputException(
          "A row has "
              + Text.count(row.subgroups.length, "subgroup value")
              + " for "
              + Text.count(columns.size(), "subgroup column")
              + ". Give one for each.");
    }
    for (int i = 0; i < columns.size(); i++) {
      if (counters.get(i).size() >= MOST_VALUES && !counters.get(i).containsKey(row.subgroups[i])) {
        throw tooMany(columns.get(i));
      }
    }
  }

  void add(InputRow row, Counter whole) {
    for (int i = 0; i < columns.size(); i++) {
      counter(i, row.subgroups[i], whole).addToWhole(row);
    }
  }

  void addAll(List<Part> parts, Counter whole) {
    parts.forEach(
        part -> counter(columns.indexOf(part.column()), part.value(), whole).addAll(part.rows()));
  }

  private Counter counter(int column, @Nullable String value, Counter whole) {
    Counter counter = counters.get(column).get(value);
    if (counter == null) {
      counter = new Counter();
      counter.scored = whole.scored;
      counter.missingScoresAllowed = true;
      counters.get(column).put(value, counter);
    }
    return counter;
  }

  /** In the order of the values, a missing one last. */
  List<Part> build() {
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String column = columns.get(i);
      Map<@Nullable String, Counter> own = counters.get(i);
      List<@Nullable String> values =
          new ArrayList<>(Names.sorted(own.keySet().stream().filter(Objects::nonNull).toList()));
      values.add(null);
      values.forEach(
          value ->
              Optional.ofNullable(own.get(value))
                  .ifPresent(counter -> parts.add(new Part(column, value, counter.build()))));
    }
    return List.copyOf(parts);
  }

  /** Refuses a column that is an id or a measurement. */
  public static void requireSubgroups(String column, Collection<? extends @Nullable String> all) {
    List<String> values =
        all.stream()
            .filter(Objects::nonNull)
            .<String>map(Objects::requireNonNull)
            .distinct()
            .toList();
    if (values.size() > MOST_VALUES) {
      throw tooMany(column);
    }
    // Many whole numbers pass for codes if they count up from 0 or 1.
    if (values.stream().allMatch(Labels::isNumber)
        && (values.stream().anyMatch(Labels::isFraction)
            ? values.size() > MOST_FRACTIONS
            : values.size() > MOST_NUMBERS && !(values.contains("1") && values.contains("2")))) {
      throw new InputException(
          Text.quote(column)
              + " looks like a measurement: it has "
              + values.size()
              + " different numbers, such as "
              + values.get(0)
              + ". Cut it into a few bands, chosen beforehand. If the numbers are codes, write them"
              + " with a letter.");
    }
  }

  private static InputException tooMany(String column) {
    return new InputException(
        Text.quote(column)
            + " has over "
            + MOST_VALUES
            + " different values, which is too many for subgroups. If it is a measurement, cut it"
            + " into a few bands. For each subject's own score, ask for the table of groups"
            + " (per-group).");
  }
}
