package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.RowNumbers;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Labels;

/**
 * Watches the columns that the user did not name for signs that the rows are not what they were
 * taken for.
 */
final class SpareColumns {
  private static final int MOST_COLUMNS = 50;

  /** With more of them, the word is just one of the column's values. */
  private static final int MOST_TOTALS = 2;

  /** A sample of this many pairs of a group and a true class is enough to see a pattern. */
  private static final int MOST_CELLS = 1000;

  private final CsvFile file;
  private final OtherGroups otherGroups;
  final FoldCheck folds;
  final UnscoredRows unscored;

  /** Each model may have been split in its own way. */
  private final List<FoldCheck> otherFolds;

  private final List<Census> censuses = new ArrayList<>();

  /** Subgroups, or an unnamed index, that may tell training rows from test rows. */
  private final List<Census> sides = new ArrayList<>();

  private final Map<String, Map<String, Integer>> cells = new HashMap<>();
  private final boolean idle;
  private final boolean numbers;
  private final boolean truthless;
  private final boolean byReaders;
  private final RepeatedItems items;
  private final RepeatedOrder order = new RepeatedOrder();

  /** Whether the user has named a column that may tell repeats apart. */
  private final boolean divided;

  /** Whether a spare column may tell one item's lines apart. */
  private final boolean hasParts;

  /**
   * Whether the first column is watched for the name of a line of sums, as pandas puts it in the
   * index.
   */
  private final boolean footers;

  private final List<String> totals = new ArrayList<>();
  private long lines;
  private int cellCount;

  /** Call it once every named column has been looked up. */
  SpareColumns(
      CsvFile file, String group, int foldColumn, int[] byColumns, int[] crossed, Columns given) {
    numbers = given.numeric();
    truthless = given.truth == null;
    byReaders = given.crossed != null && Census.namesReaders(given.crossed);
    this.file = file;
    divided = byColumns.length + crossed.length > 0;
    List<String> names = file.spareColumns();
    // A subject or a place that is given as subgroups may still be the real group.
    List<String> likely = new ArrayList<>(names);
    Arrays.stream(byColumns)
        .filter(by -> !file.columns().get(by).equals(group))
        .filter(
            by ->
                ColumnNames.isSubject(file.columns().get(by))
                    || ColumnNames.isPlace(file.columns().get(by)))
        .forEach(by -> likely.set(by, file.columns().get(by)));
    otherGroups = new OtherGroups(group, likely, file::example);
    items =
        new RepeatedItems(
            indexNamed(names, file),
            IntStream.concat(IntStream.of(byColumns), IntStream.of(crossed)).toArray());
    hasParts =
        IntStream.range(0, names.size())
            .anyMatch(column -> column != items.column && Census.dividesAnItem(names.get(column)));
    // Giving each side or fold as a subgroup does not mend a split.
    List<String> withSubgroups = new ArrayList<>(names);
    Arrays.stream(byColumns).forEach(by -> withSubgroups.set(by, file.columns().get(by)));
    folds =
        new FoldCheck(FoldCheck.named(withSubgroups, file.columns()), file::example, foldColumn);
    // Each fold or repeat has training rows of its own.
    unscored =
        new UnscoredRows(file, folds.column < 0 && folds.repeatColumn < 0 ? names : List.of());
    List<String> used =
        IntStream.range(0, names.size())
            .filter(column -> names.get(column).isEmpty())
            .mapToObj(file.columns()::get)
            .toList();
    otherFolds =
        IntStream.range(0, names.size())
            .filter(
                column -> column != folds.column && folds.isAnotherModels(names.get(column), used))
            .mapToObj(column -> new FoldCheck(withSubgroups, file::example, column))
            .toList();
    IntStream.concat(
            Arrays.stream(byColumns),
            IntStream.of(0).filter(first -> file.columns().get(0).isBlank()))
        .filter(
            column ->
                Sides.mayBeIn(file.columns().get(column), String.valueOf(file.example(column))))
        .forEach(column -> sides.add(new Census(column, file.columns().get(column))));
    footers = numbers && (file.columns().get(0).isBlank() || !names.get(0).isEmpty());
    for (int column = 0; column < names.size(); column++) {
      // Models given as subgroups are still pooled in the overall result.
      boolean counted =
          (!names.get(column).isEmpty() && censuses.size() < MOST_COLUMNS)
              || Census.namesModels(withSubgroups.get(column));
      if (counted) {
        censuses.add(new Census(column, withSubgroups.get(column)));
      }
      file.watch(column, counted || stillWatched(column));
    }
    idle =
        censuses.isEmpty() && sides.isEmpty() && !footers && folds.column < 0 && items.column < 0;
  }

  /** pandas and R write their index, which also names a row, as a first column with no name. */
  private static List<String> indexNamed(List<String> spareNames, CsvFile file) {
    List<String> names = new ArrayList<>(spareNames);
    if (RowNumbers.isUnnamed(file.columns().get(0))
        && names.stream().noneMatch(ColumnNames::isItem)) {
      names.set(0, "index");
    }
    return names;
  }

  private boolean stillWatched(int column) {
    return otherGroups.watches(column)
        || allFolds().anyMatch(check -> check.watches(column))
        || (column == items.column && items.watching())
        || (footers && column == 0);
  }

  private Stream<FoldCheck> allFolds() {
    return Stream.concat(Stream.of(folds), otherFolds.stream());
  }

  /** Whether {@link #add} still looks at the truth, which is slow to spell out for a number. */
  boolean comparesTruths() {
    return order.watching() || items.watching() || !censuses.isEmpty();
  }

  /** Takes the file's current line, which stands for {@code rows} rows. */
  void add(String group, String truth, long rows) {
    order.add(group, truth);
    if (idle) {
      return;
    }
    otherGroups.add(group, file::glance);
    folds.add(group, file::glance, rows);
    for (FoldCheck other : otherFolds) {
      other.add(group, file::glance, rows);
    }
    if (items.watching()) {
      items.add(group, truth, file::glance);
      if (!items.watching()
          && censuses.stream().noneMatch(census -> census.column == items.column)) {
        file.watch(items.column, stillWatched(items.column));
      }
    }
    if (!sides.isEmpty()) {
      sides.removeIf(side -> !side.add(-1, file.glance(side.column), rows));
    }
    String first = footers && totals.size() <= MOST_TOTALS ? file.glance(0) : null;
    if (first != null
        && !first.isEmpty()
        && Character.isLetter(first.charAt(0))
        && Labels.isTotal(first)) {
      totals.add(first);
    }
    lines++;
    if (censuses.isEmpty()) {
      return;
    }
    int cell = cell(group, truth);
    for (int i = censuses.size() - 1; i >= 0; i--) {
      Census census = censuses.get(i);
      if (!census.add(cell, file.glance(census.column), rows)) {
        censuses.remove(i);
        file.watch(census.column, stillWatched(census.column));
      }
    }
  }

  /** -1 outside the sample. */
  private int cell(String group, String truth) {
    Integer known = cells.getOrDefault(group, Map.of()).get(truth);
    // A sampled group keeps its other classes, which may come much later.
    if (known != null || cellCount >= (cells.containsKey(group) ? 2 : 1) * MOST_CELLS) {
      return known == null ? -1 : known;
    }
    cells.computeIfAbsent(group, key -> new HashMap<>()).put(truth, cellCount);
    return cellCount++;
  }

  private Census.Truths truths() {
    if (truthless) {
      return Census.Truths.NONE;
    }
    if (numbers) {
      return cellCount > 3 * cells.size() ? Census.Truths.MANY_NUMBERS : Census.Truths.FEW;
    }
    return cellCount > cells.size() ? Census.Truths.MIXED_CLASSES : Census.Truths.FEW;
  }

  /** Throws if a line sums up the others. */
  List<Warning> warnings() {
    if (!totals.isEmpty() && totals.size() <= MOST_TOTALS && totals.size() < lines) {
      throw Mistakes.footer(totals.get(0));
    }
    int copies = items.times();
    boolean toldApart =
        folds.column >= 0 || censuses.stream().anyMatch(census -> census.hasValues(copies));
    int runs = divided || folds.column >= 0 || copies > 1 ? 1 : order.times();
    return Stream.of(
            censuses.stream().anyMatch(census -> census.hasValues(runs))
                ? Stream.<Warning>empty()
                : order.appended(runs).stream(),
            toldApart ? Stream.<Warning>empty() : items.appended(copies).stream(),
            copies > 1 || folds.column >= 0 || hasParts
                ? Stream.<Warning>empty()
                : items.doubled().stream(),
            otherGroups.warnings().stream(),
            Stream.concat(
                    censuses.stream()
                        .filter(
                            census ->
                                allFolds()
                                    .noneMatch(check -> check.numbersRepeatsIn(census.column)))
                        .flatMap(census -> census.stacked(truths(), byReaders, copies).stream()),
                    allFolds().flatMap(check -> check.dividedGroups(group -> true).stream()))
                .limit(1),
            censuses.stream().flatMap(census -> census.readers().stream()).limit(1),
            Stream.concat(sides.stream(), censuses.stream())
                .flatMap(census -> census.trainingRows().stream())
                .limit(1),
            censuses.stream()
                .flatMap(
                    census ->
                        (numbers
                                ? census.severalTargets(truthless)
                                : census.severalLabels(cells.values()))
                            .stream())
                .limit(1),
            allFolds().flatMap(check -> check.crossValidation().stream()).limit(1))
        .flatMap(found -> found)
        .toList();
  }
}
