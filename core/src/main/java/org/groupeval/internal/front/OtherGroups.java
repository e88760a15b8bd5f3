package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Watches the columns that were not chosen as the group for one that should have been. It goes by
 * names and by how values are written, since a subject's number looks just like an age.
 */
public final class OtherGroups {

  static final Pattern ID_NAME = Pattern.compile("(?i:(.*[^a-z])?(id|no|nr))|.*[a-z](Id|ID|No)");
  private static final Pattern CODE =
      Pattern.compile("\\p{L}{1,12}[-_ ]?\\d{1,9}|(?=.*\\d)\\p{L}[\\p{L}\\d_-]{4,40}");
  private static final int FEWEST_SUBJECTS = 3;
  private static final int FEWEST_CODES = 8;
  private static final int MOST_VALUES = 50_000;

  private final String group;
  private final ReusedIds reused;
  private final List<Column> columns = new ArrayList<>();

  /**
   * Picks the columns to watch.
   *
   * @param names every column's name; empty for those that have a role
   * @param example a column's value in some row, or null
   */
  public OtherGroups(String group, List<String> names, IntFunction<@Nullable String> example) {
    this.group = group;
    reused = new ReusedIds(group, names, places(names));
    List<String> parts = List.of(group.split(",", -1));
    boolean sound =
        parts.stream().allMatch(part -> ColumnNames.isSubject(part) || ColumnNames.isPlace(part));
    if (parts.stream().allMatch(ColumnNames::isPlace)) {
      // Subjects may be numbered anew in each, but none holds whole places. In imaging, a "study"
      // is one patient's examination.
      IntStream.range(0, names.size())
          .filter(index -> ColumnNames.isSubject(names.get(index)))
          .forEach(index -> columns.add(new Column(index, names.get(index), false)));
    }
    boolean occasions = parts.stream().allMatch(ColumnNames::isOccasion);
    for (int index = 0; index < names.size() && !sound; index++) {
      String name = names.get(index);
      boolean named = ColumnNames.isSubject(name) || (occasions && ColumnNames.isBareId(name));
      if (named
          || (!name.isEmpty()
              && !ColumnNames.isPlace(name)
              && (ID_NAME.matcher(name).matches()
                  || CODE.matcher(String.valueOf(example.apply(index))).matches()))) {
        columns.add(new Column(index, name, named));
      }
    }
  }

  /**
   * The column whose name most looks like that of a subject or, failing that, of a place. A place
   * beside a plain "id" holds the subjects.
   */
  public static Optional<String> likeliest(List<String> names) {
    return names.stream()
        .filter(name -> ColumnNames.isSubject(name) || ColumnNames.isSubject(lastPart(name)))
        .findFirst()
        .or(
            () ->
                names.stream().anyMatch("id"::equalsIgnoreCase)
                    ? Optional.empty()
                    : names.stream()
                        .filter(name -> !places(List.of(name, lastPart(name))).isEmpty())
                        .findFirst());
  }

  /** Columns such as a centre, in each of which subjects may be numbered anew. */
  public static List<String> places(List<String> names) {
    return names.stream()
        .filter(name -> ColumnNames.isPlace(name) && !ColumnNames.letters(name).equals("class"))
        .toList();
  }

  /** Of a nested name, such as doc.subject. */
  private static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }

  /**
   * For a model whose training rows are known by their groups alone, if the test rows have a
   * likelier subject.
   */
  public static List<Warning> unchecked(String group, Collection<String> columns) {
    boolean sound =
        Stream.of(group.split(",", -1))
            .anyMatch(part -> ColumnNames.isSubject(part) || ColumnNames.isPlace(part));
    return columns.stream()
        .filter(name -> !sound && ColumnNames.isSubject(name))
        .limit(1)
        .map(
            name ->
                new Warning(
                    Warning.Code.OTHER_GROUP,
                    Text.quote(name)
                        + " looks like the patient or subject, but training and test were compared"
                        + " by "
                        + Text.quote(group)
                        + " alone. If the model saw these subjects, the scores are too good. Group"
                        + " by "
                        + Text.quote(name)
                        + "."))
        .toList();
  }

  /** Whether {@link #add} asks for this column. */
  public boolean watches(int index) {
    return index == reused.column || columns.stream().anyMatch(column -> column.index == index);
  }

  /** Takes a row: its group, and its text in any column, or null. */
  public void add(String id, IntFunction<@Nullable String> row) {
    reused.add(id, row);
    for (Column column : columns) {
      String value = column.hopeless ? null : row.apply(column.index);
      if (value != null) {
        column.add(id, value);
      }
    }
  }

  /** What the rows have shown. */
  public List<Warning> warnings() {
    return Stream.concat(aboutTheLikeliest().stream(), reused.notes().stream()).toList();
  }

  private List<Warning> aboutTheLikeliest() {
    return columns.stream()
        .filter(Column::suspect)
        .sorted(Comparator.comparing(column -> !column.named))
        .limit(1)
        .map(
            column ->
                new Warning(
                    Warning.Code.OTHER_GROUP,
                    Text.quote(column.name)
                        + " looks like the patient or subject, and its values run across the groups"
                        + " of "
                        + Text.quote(group)
                        + ". If it is, one subject can be in both training and test, the scores are"
                        + " too good, and the intervals are too narrow. Then group by "
                        + Text.quote(column.name)
                        + "."))
        .toList();
  }

  private static final class Column {
    private final int index;
    private final String name;
    private final boolean named;
    private final Map<String, String> groupOfValue = new HashMap<>();
    private final Map<String, String> valueOfGroup = new HashMap<>();
    private final Set<String> crossing = new HashSet<>();
    private boolean hopeless;

    Column(int index, String name, boolean named) {
      this.index = index;
      this.name = name;
      this.named = named;
    }

    void add(String id, String value) {
      String first =
          groupOfValue.size() < MOST_VALUES
              ? groupOfValue.putIfAbsent(value, id)
              : groupOfValue.get(value);
      if (first != null && !first.equals(id)) {
        crossing.add(value);
      }
      // Without a telling name, the column must also hold whole groups, as a subject holds its
      // visits.
      if (!named && valueOfGroup.size() < MOST_VALUES) {
        hopeless = !valueOfGroup.computeIfAbsent(id, key -> value).equals(value);
      }
    }

    boolean suspect() {
      return !hopeless
          && groupOfValue.size() >= (named ? FEWEST_SUBJECTS : FEWEST_CODES)
          && crossing.size() * (named ? 10 : 2) >= groupOfValue.size();
    }
  }
}
