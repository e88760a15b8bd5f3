package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Lines of TP, FN, TN and FP, as four counted rows each. */
final class Tallies extends Rows.From {
  static final List<String> CELLS = List.of("TP", "FN", "TN", "FP");
  static final List<String> ADDED = List.of("(truth)", "the model", "(count)");

  private final String name;
  private final int[] columns;
  private final List<String> classes;
  private final int[] groupColumns;
  private final List<Warning> warnings = new ArrayList<>();
  private final Subtotals subtotals = new Subtotals();
  private @Nullable List<String> line;
  private int cell = CELLS.size();

  Tallies(String name, Rows source, List<String> group, String positive) {
    super(source);
    this.name = name;
    // An unnamed first column is the index, where pandas puts the word.
    groupColumns =
        Stream.concat(group.stream(), Stream.of(""))
            .flatMapToInt(
                own ->
                    own.isEmpty()
                        ? IntStream.of(0)
                            .filter(first -> Rows.isUnnamed(source.header().get(first)))
                        : Arrays.stream(Choices.matches(own, source.header())))
            .toArray();
    columns =
        CELLS.stream().mapToInt(own -> Choices.index("column", own, source.header())).toArray();
    classes = List.of(positive, positive.equals("positive") ? "negative" : "not " + positive);
  }

  static boolean fits(List<String> header) {
    return CELLS.stream().allMatch(name -> Choices.matches(name, header).length > 0);
  }

  private Stream<String> others(List<String> row) {
    return IntStream.range(0, row.size())
        .filter(column -> Arrays.stream(columns).noneMatch(own -> own == column))
        .mapToObj(row::get);
  }

  @Override
  public List<String> header() {
    return Stream.concat(others(source.header()), ADDED.stream()).toList();
  }

  @Override
  public @Nullable List<String> next() {
    if (cell == CELLS.size()) {
      do {
        line = source.next();
      } while (line != null && isTotal(line));
      cell = 0;
      List<String> own = line;
      if (own != null) {
        subtotals.add(
            own.get(groupColumns.length == 0 ? 0 : groupColumns[0]).strip(),
            Arrays.stream(columns).mapToObj(own::get).toList());
      }
    }
    if (line == null) {
      return null;
    }
    String count = line.get(columns[cell]).strip();
    if (!count.matches("\\+?[0-9].*")) {
      throw new InputException(
          name
              + ", "
              + unit()
              + " "
              + position()
              + ", column "
              + Text.quote(CELLS.get(cell))
              + ": "
              + Text.quote(count)
              + " is no count. Give a whole number, 0 or more.");
    }
    int truth = cell / 2;
    List<String> row =
        Stream.concat(
                others(line), Stream.of(classes.get(truth), classes.get((truth + cell) % 2), count))
            .toList();
    cell++;
    return row;
  }

  private boolean isTotal(List<String> row) {
    Optional<String> word =
        Arrays.stream(groupColumns)
            .mapToObj(column -> row.get(column).strip())
            .filter(Labels::isTotal)
            .findFirst();
    word.ifPresent(
        id ->
            warnings.add(
                new Warning(
                    Warning.Code.ROWS_LEFT_OUT,
                    "Left out: the line "
                        + Text.quote(id)
                        + ", taken for a sum of the others. If it is a group, rename it.")));
    return word.isPresent();
  }

  @Override
  public List<Warning> warnings() {
    return Stream.of(warnings.stream(), subtotals.warning().stream(), source.warnings().stream())
        .flatMap(found -> found)
        .distinct()
        .toList();
  }
}
