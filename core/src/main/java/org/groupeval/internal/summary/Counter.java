package org.groupeval.internal.summary;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Checks rows and adds them up. */
public final class Counter {
  public static final int MOST_CLASSES = 10_000;
  static final int MOST_GROUPS = 1_000_000;
  static final long MOST_ROWS = 1_000_000_000_000L;
  private static final double LARGEST_WEIGHT = 1e100;

  public List<String> scored = List.of();
  public boolean missingScoresAllowed;

  private final Names groups = new Names();
  private final Names crossedGroups = new Names();
  private final Names classes = new Names();
  private Notes notes = Notes.NONE;
  private double withoutTruth;
  private double withoutWeight;
  private long rows;
  private @Nullable CellBuffer buffer;
  private @Nullable DenseCounts dense;
  private @Nullable NumberCells numbers;

  private PartCounters parts = new PartCounters(List.of());

  public void subgroupColumns(List<String> columns) {
    if (rows > 0) {
      throw new InputException("Name the subgroup columns before the first row.");
    }
    parts = new PartCounters(columns);
  }

  public void note(Notes more) {
    notes = notes.plus(more, 1);
  }

  public void add(InputRow row) {
    if (row.subgroups.length == 0 && parts.columns().isEmpty()) {
      addToWhole(row);
    } else {
      parts.check(row);
      addToWhole(row);
      parts.add(row, this);
    }
  }

  void addToWhole(InputRow row) {
    String group = requireId(row.group, rows + 1, notes.groupName());
    String crossed = row.hasCrossed ? requireId(row.crossed, rows + 1, notes.crossedName()) : "";
    checkAmounts(row);
    String truth = row.truth;
    if (truth == null || Double.isNaN(row.target)) {
      withoutTruth += (double) row.count;
    } else if (row.weight == 0) {
      withoutWeight += (double) row.count;
    } else if (row.count > 0
        && (row.kind != Shape.Truth.CLASS
            || row.hasNumber
            || row.hasReferenceNumber
            || numbers != null)) {
      storeNumbers(row, group, crossed);
    } else if (row.count > 0) {
      store(row, group, crossed, truth);
    }
    rows += row.count;
  }

  private void store(InputRow row, String group, String crossed, String truth) {
    // A row that is refused must leave no trace, so all checks come first.
    CellBuffer cells = bufferFor(row);
    if (groups.size() == MOST_GROUPS
        || crossedGroups.size() == MOST_GROUPS
        || classes.size() + 3 > MOST_CLASSES) {
      requireRoom(groups, List.of(group), notes.groupName());
      requireRoom(
          crossedGroups, row.hasCrossed ? List.of(crossed) : List.of(), notes.crossedName());
      requireRoomForClasses(
          Stream.of(truth, row.predicted, row.reference)
              .filter(Objects::nonNull)
              .distinct()
              .toList());
    }
    buffer = cells;
    int groupNumber = groups.number(group);
    int crossedNumber = row.hasCrossed ? crossedGroups.number(crossed) : 0;
    int trueClass = classNumber(truth);
    int predicted = classNumber(row.predicted);
    int reference = classNumber(row.reference);
    boolean plain = row.count == 1 && row.weight == 1 && rows > DenseCounts.FIRST_ROW;
    if (plain && dense(cells).add(groupNumber, trueClass, predicted, reference, classes.size())) {
      return;
    }
    int cell = cells.append();
    cells.keys[Shape.GROUP][cell] = groupNumber;
    cells.keys[Shape.TRUTH][cell] = trueClass;
    if (row.hasCrossed) {
      cells.keys[Shape.CROSSED][cell] = crossedNumber;
    }
    if (row.hasPredicted) {
      cells.keys[Shape.PREDICTED][cell] = predicted;
    }
    if (row.hasReference) {
      cells.keys[Shape.PREDICTED + 1][cell] = reference;
    }
    double count = (double) row.count;
    cells.values[Shape.ROWS][cell] = count;
    cells.values[Shape.WEIGHT][cell] = count * row.weight;
    cells.values[Shape.SQUARED_WEIGHT][cell] = count * row.weight * row.weight;
    for (int k = 0; k < row.scores.length; k++) {
      cells.values[cells.shape.scoreColumn(0, k)][cell] = row.scores[k];
    }
    for (int k = 0; k < row.referenceScores.length; k++) {
      cells.values[cells.shape.scoreColumn(1, k)][cell] = row.referenceScores[k];
    }
    cells.settle();
  }

  private void storeNumbers(InputRow row, String group, String crossed) {
    if (buffer != null || row.kind == Shape.Truth.CLASS) {
      throw new InputException(
          "Row "
              + (rows + 1)
              + " mixes classes and numbers. Give classes throughout, or numbers throughout.");
    }
    NumberCells cells =
        numbers != null
            ? numbers
            : new NumberCells(
                new Shape(
                    row.hasReferenceNumber ? 2 : 1, false, List.of(), row.hasCrossed, row.kind));
    cells.check(row, rows + 1);
    if (groups.size() == MOST_GROUPS || crossedGroups.size() == MOST_GROUPS) {
      requireRoom(groups, List.of(group), notes.groupName());
      requireRoom(
          crossedGroups, row.hasCrossed ? List.of(crossed) : List.of(), notes.crossedName());
    }
    if (numbers == null) {
      numbers = cells;
      classes.number("");
    }
    cells.add(row, groups.number(group), row.hasCrossed ? crossedGroups.number(crossed) : 0);
  }

  private DenseCounts dense(CellBuffer cells) {
    if (dense == null) {
      dense = new DenseCounts(cells);
    }
    return dense;
  }

  void addAll(Summary part) {
    note(part.notes());
    Cells from = part.cells();
    if (from.size() == 0) {
      return;
    }
    Shape shape = numbers != null ? numbers.shape : buffer != null ? buffer.shape : null;
    if (shape == null) {
      buffer = from.shape().numeric() ? null : new CellBuffer(from.shape());
      numbers = from.shape().numeric() ? new NumberCells(from.shape()) : null;
      parts = new PartCounters(part.subgroupColumns());
    } else if (!shape.equals(from.shape()) || !parts.columns().equals(part.subgroupColumns())) {
      throw new InputException(
          "These counts cannot be merged: they differ in their number of models, their scores or"
              + " their groupings.");
    }
    requireRoom(groups, from.groupIds(), notes.groupName());
    requireRoom(crossedGroups, from.crossedIds(), notes.crossedName());
    requireRoomForClasses(from.classes());
    parts.addAll(part.parts(), this);
    int[] groupNumbers = from.groupIds().stream().mapToInt(groups::number).toArray();
    int[] crossedNumbers = from.crossedIds().stream().mapToInt(crossedGroups::number).toArray();
    int[] classNumbers = from.classes().stream().mapToInt(this::classNumber).toArray();
    if (numbers != null) {
      numbers.addAll(from, groupNumbers, crossedNumbers);
    }
    for (int source = 0; buffer != null && source < from.size(); source++) {
      int cell = buffer.append();
      for (int key = 0; key < Shape.KEYS; key++) {
        if (from.shape().hasKey(key)) {
          int[] numbers =
              key == Shape.GROUP
                  ? groupNumbers
                  : key == Shape.CROSSED ? crossedNumbers : classNumbers;
          int old = from.keys()[key][source];
          buffer.keys[key][cell] = old < 0 ? old : numbers[old];
        }
      }
      for (int value = 0; value < buffer.values.length; value++) {
        buffer.values[value][cell] = from.values()[value][source];
      }
      buffer.settle();
    }
  }

  public Summary build() {
    if (dense != null) {
      dense.flush();
    }
    List<String> groupIds = groups.sorted();
    List<String> crossedIds = crossedGroups.sorted();
    List<String> labels = classes.sorted();
    CellBuffer source =
        numbers != null
            ? numbers.buffer()
            : buffer == null ? new CellBuffer(new Shape(1, true, List.of(), false)) : buffer;
    CellBuffer sorted =
        source.ranked(
            groups.ranks(groupIds), crossedGroups.ranks(crossedIds), classes.ranks(labels));
    return new Summary(
        new Cells(sorted.shape, groupIds, crossedIds, labels, sorted.keys, sorted.values),
        notes
            .plus(Notes.leavingOut(withoutTruth, withoutWeight), 1)
            .plus(Notes.warning(numbers == null ? List.of() : numbers.warnings()), 1),
        parts.build());
  }

  public static String requireId(@Nullable String id, long row, String column) {
    if (id == null || id.isBlank()) {
      throw new InputException(
          "Row "
              + row
              + " has no group id"
              + Notes.inColumn(column)
              + ". Fill it in, or remove the row.");
    }
    return id;
  }

  private void checkAmounts(InputRow row) {
    if (!(row.weight >= 0 && row.weight <= LARGEST_WEIGHT)) {
      throw new InputException(
          "Row "
              + (rows + 1)
              + " has the weight "
              + row.weight
              + ". A weight must lie between 0 and 1e100.");
    }
    if (row.count < 0 || row.count > MOST_ROWS - rows) {
      throw new InputException(
          "A row has the count "
              + row.count
              + ". Counts cannot be negative, and may add up to "
              + Numbers.whole((double) MOST_ROWS)
              + " at most.");
    }
  }

  private CellBuffer bufferFor(InputRow row) {
    int models = row.hasReference || row.referenceScores.length > 0 ? 2 : 1;
    CellBuffer cells =
        buffer != null
            ? buffer
            : new CellBuffer(new Shape(models, row.hasPredicted, scored, row.hasCrossed));
    Shape shape = cells.shape;
    int scores = shape.scored().size();
    if (row.hasPredicted != shape.predictions()
        || row.hasReference != shape.hasKey(Shape.PREDICTED + 1)
        || row.hasCrossed != shape.crossed()
        || row.scores.length != scores
        || row.referenceScores.length != (shape.models() - 1) * scores
        || (!row.hasPredicted && scores == 0)) {
      throw new InputException(
          "Row "
              + (rows + 1)
              + " is incomplete or unlike the first. For each model, every row needs a prediction,"
              + " or one score for each scored class, or both.");
    }
    requireNumbers(row.scores);
    requireNumbers(row.referenceScores);
    return cells;
  }

  private void requireNumbers(double[] scores) {
    for (double score : scores) {
      if (Double.isNaN(score) && !missingScoresAllowed) {
        throw new InputException(
            "Row "
                + (rows + 1)
                + " has a score that is not a number. Fill it in, or remove the row.");
      }
    }
  }

  private static void requireRoom(Names names, List<String> ids, String column) {
    if (names.size() + names.unknown(ids).size() > MOST_GROUPS) {
      throw new InputException(
          "There are more than "
              + Numbers.whole(MOST_GROUPS)
              + " groups"
              + Notes.inColumn(column)
              + ", which is the limit. If it is a row id, name the column of the patient or subject"
              + " instead.");
    }
  }

  private int classNumber(@Nullable String label) {
    return label == null ? Cells.UNCLASSIFIED : classes.number(label);
  }

  private void requireRoomForClasses(List<String> labels) {
    List<String> unknown = classes.unknown(labels);
    if (classes.size() + unknown.size() > MOST_CLASSES) {
      throw new InputException(
          "There are more than "
              + Numbers.whole(MOST_CLASSES)
              + " classes, which is the limit; the next would be "
              + Text.quote(unknown.get(MOST_CLASSES - classes.size()))
              + ". The truth and the predictions must be class labels, not scores or ids. If they"
              + " are amounts, ask for a metric such as rmse.");
    }
  }
}
