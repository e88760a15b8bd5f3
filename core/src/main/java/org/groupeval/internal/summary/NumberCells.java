package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;

/** Adds up rows of numbers: one cell for each group or, with two groupings, for each pair. */
final class NumberCells {
  /** Fourth powers must not overflow. */
  private static final double LARGEST = 1e50;

  final Shape shape;
  private final List<Map<Integer, Moments>> crossed = new ArrayList<>();
  private final List<Moments> plain = new ArrayList<>();
  private final MissingCodes truths = new MissingCodes();
  private final MissingCodes answers = new MissingCodes();

  NumberCells(Shape shape) {
    this.shape = shape;
  }

  /** Comes before anything is counted. */
  void check(InputRow row, long number) {
    if (!row.hasNumber
        || row.hasPredicted
        || row.hasReference
        || row.scores.length > 0
        || row.kind != shape.truth()
        || row.hasReferenceNumber != (shape.models() == 2)
        || row.hasCrossed != shape.crossed()) {
      throw new InputException(
          "Row "
              + number
              + " is incomplete or unlike the first. Every row needs a number from each model, and"
              + " no classes.");
    }
    String what = shape.truth() == Shape.Truth.NONE ? "value" : "prediction";
    require(row.target, "truth", number);
    require(row.number, what, number);
    require(row.referenceNumber, what, number);
  }

  private static void require(double value, String what, long row) {
    if (!(Math.abs(value) <= LARGEST)) {
      throw new InputException(
          "Row "
              + row
              + (Double.isNaN(value)
                  ? " has no "
                      + what
                      + " (it is missing, or not a number). Leaving it out would flatter the model."
                      + " Fill it in with what such a failure should count as."
                  : " has the "
                      + what
                      + " "
                      + value
                      + ", which is too large to compute with. Correct it."));
    }
  }

  void add(InputRow row, int group, int second) {
    truths.add(row.target);
    answers.add(row.number);
    if (row.hasReferenceNumber) {
      answers.add(row.referenceNumber);
    }
    cell(group, second)
        .add(
            row.target,
            row.number - row.target,
            row.referenceNumber - row.target,
            row.weight,
            (double) row.count);
  }

  List<Warning> warnings() {
    return Stream.concat(
            truths.warnings("the true values").stream(),
            answers
                .warnings(shape.truth() == Shape.Truth.NONE ? "the values" : "the predictions")
                .stream())
        .toList();
  }

  void addAll(Cells from, int[] groups, int[] seconds) {
    for (int cell = 0; cell < from.size(); cell++) {
      cell(groups[from.group()[cell]], shape.crossed() ? seconds[from.crossed()[cell]] : 0)
          .addAll(Moments.of(from, cell));
    }
  }

  private Moments cell(int group, int second) {
    if (shape.crossed()) {
      while (crossed.size() <= group) {
        crossed.add(new HashMap<>());
      }
      return crossed.get(group).computeIfAbsent(second, key -> new Moments(shape.models()));
    }
    while (plain.size() <= group) {
      plain.add(new Moments(shape.models()));
    }
    return plain.get(group);
  }

  CellBuffer buffer() {
    CellBuffer buffer = new CellBuffer(shape);
    for (int group = 0; group < plain.size() + crossed.size(); group++) {
      for (var entry :
          (shape.crossed() ? crossed.get(group) : Map.of(0, plain.get(group))).entrySet()) {
        int cell = buffer.append();
        buffer.keys[Shape.GROUP][cell] = group;
        if (shape.crossed()) {
          buffer.keys[Shape.CROSSED][cell] = entry.getKey();
        }
        entry.getValue().write(buffer.values, cell);
      }
    }
    return buffer;
  }
}
