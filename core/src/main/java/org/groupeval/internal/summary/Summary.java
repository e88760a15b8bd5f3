package org.groupeval.internal.summary;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;

/**
 * All that is kept of some test rows. Immutable and mergeable.
 *
 * @param runs those that this is the average of, since a group is decided within each; they are
 *     neither merged nor stored
 */
public record Summary(Cells cells, Notes notes, List<Part> parts, List<Summary> runs) {
  public Summary(Cells cells, Notes notes, List<Part> parts) {
    this(cells, notes, parts, List.of());
  }

  public Summary(Cells cells, Notes notes) {
    this(cells, notes, List.of());
  }

  /** A group that occurs in several parts is one group. */
  public static Summary merge(Collection<Summary> parts) {
    Counter counter = new Counter();
    parts.forEach(counter::addAll);
    return counter.build();
  }

  /** Averages each group over the repeats that tested it. */
  public static Summary average(Collection<Summary> repeats) {
    Map<String, Integer> times = new HashMap<>();
    repeats.forEach(
        repeat -> repeat.cells.groupIds().forEach(id -> times.merge(id, 1, Integer::sum)));
    return merge(repeats)
        .divided(times, Math.max(1, repeats.size()), List.copyOf(repeats))
        .with(
            repeats.stream()
                .flatMap(
                    repeat ->
                        repeat.notes.refits().stream()
                            .map(
                                run ->
                                    run.base() == null
                                        ? new Refits(run.folds(), run.all(), repeat.with(List.of()))
                                        : run))
                .toList());
  }

  /** In place, so only for cells that nothing else has yet. */
  private Summary divided(Map<String, Integer> times, int repeats, List<Summary> runs) {
    for (int cell = 0; cell < cells.size(); cell++) {
      int divisor = times.getOrDefault(cells.groupIds().get(cells.group()[cell]), 1);
      for (int sum = 0; sum < Shape.SUMS; sum++) {
        cells.values()[sum][cell] /= divisor;
      }
    }
    return new Summary(
        cells,
        Notes.NONE
            .averaged(times.values().stream().anyMatch(runsOfGroup -> runsOfGroup > 1))
            .plus(notes, 1.0 / repeats),
        parts.stream()
            .map(
                part ->
                    new Part(
                        part.column(),
                        part.value(),
                        part.rows().divided(times, repeats, rowsIn(runs, part::isSame))))
            .toList(),
        runs);
  }

  /** Each run's rows of some subgroups. */
  static List<Summary> rowsIn(List<Summary> runs, Predicate<Part> wanted) {
    return runs.stream()
        .map(run -> merge(run.parts.stream().filter(wanted).map(Part::rows).toList()))
        .filter(rows -> rows.cells.size() > 0)
        .toList();
  }

  Summary averageOf(List<Summary> runs) {
    return new Summary(cells, notes, parts, runs);
  }

  /** With warnings that go wherever these counts go. */
  public Summary warned(List<Warning> warnings) {
    return new Summary(cells, notes.plus(Notes.warning(warnings), 1), parts, runs);
  }

  public Summary with(List<Refits> refits) {
    return new Summary(cells, notes.with(refits), parts, runs);
  }

  /** Those that occur, and those that are declared. */
  public List<String> allClasses() {
    return Stream.concat(cells.classes().stream(), notes.declared().stream()).distinct().toList();
  }

  /** Some of these rows, with the names and the classes of them all. */
  public Summary inContext(Summary some) {
    return new Summary(
        some.cells.withClasses(cells.classes()),
        Notes.naming(notes.groupName(), notes.crossedName())
            .plus(some.notes, 1)
            .declaringOnly(allClasses()),
        List.of(),
        some.runs);
  }

  public List<String> subgroupColumns() {
    return parts.stream().map(Part::column).distinct().toList();
  }

  public long rows() {
    return Math.round(cells.totalRows());
  }

  public long rowsLeftOut() {
    return Math.round(notes.withoutTruth() + notes.withoutWeight());
  }

  /** What the truth is, such as "3 classes". */
  public String describeTruth() {
    return switch (cells.shape().truth()) {
      case CLASS ->
          cells.onlyCorrectness()
              ? "each right or wrong"
              : Text.count(cells.trueClasses().size(), "class");
      case NUMBER -> "with a number to predict";
      case NONE -> "each with a value";
    };
  }

  /** Where the classes are declared, any other is a misspelling and not just an absent class. */
  public void requireKnownClass(String label) {
    List<String> declared = notes.declared();
    if (!cells.shape().numeric()
        && !declared.isEmpty()
        && !declared.contains(label)
        && !cells.classes().contains(label)) {
      throw Choices.unknown(
          "class",
          label,
          Stream.concat(declared.stream(), cells.trueClasses().stream()).distinct().toList());
    }
  }
}
