package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Shell;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A long file, with a row for each model, as a wide one with columns for each. It is held in
 * memory.
 */
final class Widened extends Rows.From {
  private static final int MOST_MODELS = 100;

  /** One test row, with each model's answers. */
  private static final class Case {
    final long position;
    final Map<String, List<String>> answers = new HashMap<>();

    /** The first model's row, once that has come; until then, another's. */
    List<String> fields;

    /** By model, the rows that came before the first model's; null once that has come. */
    @Nullable Map<String, List<String>> early = new HashMap<>();

    Case(long position, List<String> fields) {
      this.position = position;
      this.fields = fields;
    }
  }

  private final String name;
  private final int modelColumn;
  private final int[] answers;

  /** The answers, and any column of folds, since each model may have its own. */
  private final int[] copied;

  private final int[] alike;
  private final Map<String, Map<List<String>, Integer>> seen = new LinkedHashMap<>();
  private final Map<List<String>, Case> cases = new LinkedHashMap<>();
  private final List<String> copiedNames;
  private final Iterator<Case> remaining;
  private final boolean keyed;
  private final boolean counted;
  private final int[] others;
  private final OrderCheck order = new OrderCheck();
  private long position;

  /** The columns {@code alike} must hold the same for every model, as the truth does. */
  Widened(
      String name,
      Rows source,
      String models,
      List<String> group,
      List<String> key,
      List<String> answerNames,
      List<String> alike,
      @Nullable String fold,
      boolean counted) {
    super(source);
    this.counted = counted;
    this.name = name;
    keyed = !key.isEmpty();
    modelColumn = indices(List.of(models))[0];
    answers = indices(answerNames);
    this.alike = indices(alike);
    int[] identity =
        Arrays.stream(indices(Stream.concat(group.stream(), key.stream()).toList()))
            .distinct()
            .toArray();
    if (Stream.of(identity, answers, this.alike)
        .flatMapToInt(Arrays::stream)
        .anyMatch(column -> column == modelColumn)) {
      throw new InputException(
          "The column "
              + Text.quote(source.header().get(modelColumn))
              + " is given to --models and to another flag. Give it one role.");
    }
    others = keyed ? new int[0] : kept().toArray();
    List<String> first = source.next();
    int[] folds = first == null ? new int[0] : foldColumn(first, fold);
    copied = IntStream.concat(Arrays.stream(answers), Arrays.stream(folds)).toArray();
    copiedNames =
        Stream.concat(answerNames.stream(), pick(source.header(), folds).stream()).toList();
    int rows = 0;
    for (List<String> row = first; row != null; row = source.next()) {
      add(row, identity);
      if (++rows > Joined.MOST_HELD || seen.size() > MOST_MODELS) {
        throw error(
            "a long file may have "
                + Numbers.whole(Joined.MOST_HELD)
                + " rows and "
                + MOST_MODELS
                + " models at most. Check --models, or keep some with --where.");
      }
    }
    remaining = cases.values().iterator();
  }

  private int[] foldColumn(List<String> example, @Nullable String named) {
    int given = named == null ? -1 : indices(List.of(named))[0];
    int found = new FoldCheck(source.header(), example::get, given).column;
    return kept().filter(column -> column == found).toArray();
  }

  private int[] indices(List<String> columns) {
    return columns.stream()
        .mapToInt(column -> Choices.indexOrNumber("column", CsvFile.tidy(column), source.header()))
        .toArray();
  }

  private static List<String> pick(List<String> row, int[] columns) {
    return Arrays.stream(columns).mapToObj(row::get).toList();
  }

  private void add(List<String> row, int[] identity) {
    String model = CsvFile.tidyLabel(row.get(modelColumn));
    List<String> key = new ArrayList<>(pick(row, identity));
    if (model.isEmpty()) {
      throw error("the row names no model. Fill it in.");
    }
    int turn =
        seen.computeIfAbsent(model, first -> new HashMap<>())
            .merge(List.copyOf(key), 1, Integer::sum);
    if (keyed && turn > 1) {
      throw unpaired(
          "the key "
              + Text.quoted(key)
              + " comes twice for "
              + Text.quote(model)
              + ". Give a key that tells rows apart, such as --key repeat,image, or keep one task"
              + " or repeat with --where.");
    }
    key.add(Integer.toString(turn));
    Case own = cases.computeIfAbsent(key, first -> new Case(source.position(), row));
    for (int column : alike) {
      if (!CsvFile.tidyLabel(own.fields.get(column)).equals(CsvFile.tidyLabel(row.get(column)))) {
        throw unpaired(
            "the row pairs with "
                + unit()
                + " "
                + own.position
                + ", but their "
                + Text.quote(source.header().get(column))
                + " differs. "
                + (keyed
                    ? "Check the key."
                    : "The models' rows are in different orders: name a column that identifies a"
                        + " row with --key."));
      }
    }
    own.answers.put(model, pick(row, copied));
    compareWithFirstModel(own, model, row);
  }

  /** Always with the same one, or models that take turns to come first would hide each other. */
  private void compareWithFirstModel(Case own, String model, List<String> row) {
    Map<String, List<String>> early = own.early;
    if (early == null) {
      for (int column : others) {
        order.see(source.header().get(column), model, own.fields.get(column), row.get(column));
      }
    } else if (model.equals(seen.keySet().iterator().next())) {
      own.fields = row;
      own.early = null;
      early.forEach((other, its) -> compareWithFirstModel(own, other, its));
    } else {
      early.put(model, row);
    }
  }

  private InputException error(String message) {
    return new InputException(name + ", " + unit() + " " + source.position() + ": " + message);
  }

  private InputException unpaired(String message) {
    String column = Shell.line(List.of(source.header().get(modelColumn)));
    return !counted
        ? error(message)
        : new InputException(
            "The counts in "
                + name
                + " do not say which rows two models both got right, so they cannot be paired. To"
                + " score one model, replace --models with --where "
                + column
                + "=NAME. To compare them, use a file with a line for each row.");
  }

  List<String> models() {
    return List.copyOf(seen.keySet());
  }

  /** The name of one model's copy of a column. */
  static String column(String model, String column) {
    return model + ": " + column;
  }

  private IntStream kept() {
    return IntStream.range(0, source.header().size())
        .filter(
            column ->
                column != modelColumn
                    && Arrays.stream(answers).noneMatch(answer -> answer == column));
  }

  @Override
  public List<String> header() {
    return Stream.concat(
            kept().mapToObj(source.header()::get),
            models().stream()
                .flatMap(model -> copiedNames.stream().map(answer -> column(model, answer))))
        .toList();
  }

  @Override
  public @Nullable List<String> next() {
    if (!remaining.hasNext()) {
      return null;
    }
    Case own = remaining.next();
    position = own.position;
    return Stream.concat(
            kept().mapToObj(own.fields::get),
            seen.keySet().stream()
                .flatMap(
                    model ->
                        Optional.ofNullable(own.answers.get(model))
                            .orElseThrow(
                                () ->
                                    new InputException(
                                        name
                                            + ", "
                                            + unit()
                                            + " "
                                            + position
                                            + ": "
                                            + Text.quote(model)
                                            + " has no row to pair with this one. Give every model"
                                            + " the same rows, or keep some models with --where."))
                            .stream()))
        .toList();
  }

  @Override
  public List<Warning> warnings() {
    return Stream.concat(order.finish().stream(), source.warnings().stream()).toList();
  }

  @Override
  public long position() {
    return position;
  }
}
