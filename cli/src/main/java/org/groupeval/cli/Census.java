package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How often each value of a column comes with each pair of a group and a true class, which is a
 * cell.
 */
final class Census {
  private static final int MOST_VALUES = 200;
  private static final int FEWEST_CELLS = 4;
  private static final int MOST_TASKS = 10;
  private static final Pattern MODEL_COLUMN =
      Pattern.compile(
          "(?i)[._]?(model|classifier|algorithm|algo|learner|estimator|config|wflow)s?[._"
              + " ]?(id|name|type)?");
  private static final Pattern SETTING_COLUMN =
      Pattern.compile(
          "(?i)(method|system|seed|k|c|mtry|lambda|alpha|gamma|sigma|cost|penalty|cp|(max.?)?depth|n?.?trees|n.estimators|threshold|cutoff|kernel|neighbou?rs|parameter|param.*|prompt|template|shots|llm|arch(itecture)?|backbone|network)");
  private static final Pattern TARGET_COLUMN =
      Pattern.compile(
          "(?i)(task|target|outcome|output|variable|endpoint|measure|analyte|marker|trait|metric)[._"
              + " ]?(id|name)?");
  private static final Pattern LABEL_COLUMN =
      Pattern.compile(
          "(?i)(finding|label|class|disease|pathology|diagnosis|tag|concept)[._ ]?(id|name)?");

  /** Recordings are often cut into a fixed number of these, and no run is called so. */
  private static final Pattern PIECE_COLUMN =
      Pattern.compile(
          "(?i)(window|segment|chunk|clip|slice|frame|tile|patch|view|side|laterality|eye|ear|hand|lead|channel|second|minute|hour|day)s?[._"
              + " ]?(id|idx|index|no|num(ber)?)?");

  /** Smaller gaps between the labels' shares of positives add little to a pooled score. */
  private static final double UNLIKE_SHARES = 0.1;

  private static final Pattern MODEL_VALUE =
      Pattern.compile(
          "(?i).*(forest|svm|logistic|logreg|bayes|boost|knn|cnn|lstm|resnet|bert|gpt|j48|model).*|rf|glm|xgb|mlp");

  /** A subject's own epochs or steps are as often meant. */
  private static final Pattern STAGE_COLUMN =
      Pattern.compile("(?i)epoch|checkpoint|ckpt|(global.?)?step|iter(ation)?|round");

  /** One image has a row for each of these, and one question for each try. */
  private static final Pattern PART_COLUMN =
      Pattern.compile(
          "(?i)(organ|structure|region|roi|class|label|finding|tile|patch|frame|channel|laterality|attempt|try)[._"
              + " ]?(id|name|idx)?");

  private static final Pattern READER_COLUMN =
      Pattern.compile(
          "(?i)(reader|rater|observer|annotator|grader|radiologist|pathologist)s?[._"
              + " ]?(id|name|no)?");

  /**
   * In a reader study these are what is compared. Elsewhere they are as often the subject's own.
   */
  private static final Pattern ARM_COLUMN =
      Pattern.compile("(?i)modality|arm|condition|mode|treatment|(with.?)?ai|.*(assist|aided).*");

  private static final Pattern ARM_VALUE =
      Pattern.compile("(?i)un(aided|assisted)|(no|without)[-_ ]?(ai|cad)");

  /** How much it says that a group's truths come again. */
  enum Truths {
    NONE,
    /** One or a few to a group, which any of its rows may share. */
    FEW,
    /** Some group has several true classes. */
    MIXED_CLASSES,
    /** Each group has many true numbers, which would not all come again by chance. */
    MANY_NUMBERS
  }

  final int column;
  private final String name;
  private final Map<String, Integer> values = new LinkedHashMap<>();
  private final List<long[]> rowsByCell = new ArrayList<>();

  Census(int column, String name) {
    this.column = column;
    this.name = name;
  }

  /** Such as a lesion or a model, for each of which an image has a line. */
  static boolean dividesAnItem(String name) {
    // An image belongs to one visit, so under several it came from a merge.
    return (ColumnNames.isOccasion(name)
            && !ColumnNames.letters(name).matches("(visit|encounter|admission|stay).*"))
        || PART_COLUMN.matcher(name).matches()
        || PIECE_COLUMN.matcher(name).matches()
        || SETTING_COLUMN.matcher(name).matches()
        || namesModels(name)
        || namesReaders(name);
  }

  static boolean namesReaders(String name) {
    return READER_COLUMN.matcher(name).matches();
  }

  static boolean namesModels(String name) {
    return MODEL_COLUMN.matcher(name).matches();
  }

  /**
   * False once the column has too many values to tell models apart. A cell of -1 is not counted.
   */
  boolean add(int cell, @Nullable String text, long rows) {
    int value = values.computeIfAbsent(text == null ? "" : text, key -> values.size());
    if (cell == rowsByCell.size()) {
      rowsByCell.add(new long[2]);
    }
    if (cell >= 0) {
      if (value >= rowsByCell.get(cell).length) {
        rowsByCell.set(cell, Arrays.copyOf(rowsByCell.get(cell), 2 * value));
      }
      rowsByCell.get(cell)[value] += rows;
    }
    return values.size() <= MOST_VALUES;
  }

  /** Whether the column could tell apart rows that are there so many times. */
  boolean hasValues(int times) {
    return values.size() == times;
  }

  /**
   * A stack has the same rows under every value. So has a balanced design, such as four visits for
   * each patient, so that also takes a telling name, repeated ids, or cells too uneven for a
   * design.
   *
   * @param byReaders whether the second grouping is the reader
   * @param copies how often each item is there
   */
  Optional<Warning> stacked(Truths truths, boolean byReaders, int copies) {
    int size = values.size();
    if (size < 2
        || rowsByCell.size() < FEWEST_CELLS
        || namesReaders(name)
        || PIECE_COLUMN.matcher(name).matches()) {
      return Optional.empty();
    }
    List<long[]> even = evenCells();
    boolean models =
        namesModels(name)
            || (byReaders && ARM_COLUMN.matcher(name).matches())
            || values.keySet().stream().anyMatch(ARM_VALUE.asMatchPredicate())
            || values.keySet().stream().filter(MODEL_VALUE.asMatchPredicate()).count()
                > Math.max(1, size / 10);
    boolean designed = ColumnNames.isOccasion(name) || PART_COLUMN.matcher(name).matches();
    boolean repeated =
        even.size() >= 0.9 * rowsByCell.size()
            && (models
                || SETTING_COLUMN.matcher(name).matches()
                || (copies == size && !designed)
                || (truths == Truths.MANY_NUMBERS && !designed)
                || ((truths == Truths.MIXED_CLASSES
                        || (truths == Truths.NONE && !designed)
                        || STAGE_COLUMN.matcher(name).matches())
                    && even.stream().map(rows -> rows[0]).distinct().count() > 2));
    // A model that failed on some rows leaves the stack uneven.
    if (!repeated && !(models && sharesNearlyEveryCell())) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.STACKED_ROWS,
            "The rows seem to be there once for each value of "
                + Text.quote(name)
                + " ("
                + Text.quoted(values.keySet())
                + "). If those are models or settings, these scores pool them and describe none:"
                + " keep the rows of one value with --where, or name the column with --models."
                + (models
                    ? ""
                    : " If they are readers of the same cases, name the column with --crossed.")));
  }

  /** The cells that have as many rows under every value. */
  private List<long[]> evenCells() {
    return rowsByCell.stream()
        .map(rows -> Arrays.copyOf(rows, values.size()))
        .filter(rows -> Arrays.stream(rows).allMatch(count -> count == rows[0]))
        .toList();
  }

  private boolean sharesNearlyEveryCell() {
    return rowsByCell.stream()
            .filter(rows -> Arrays.stream(rows).filter(count -> count > 0).count() > 1)
            .count()
        >= 0.9 * rowsByCell.size();
  }

  /** Readers who all read the same cases are a second sample, which the groups do not cover. */
  Optional<Warning> readers() {
    boolean readAlike =
        namesReaders(name)
            && values.size() > 1
            && rowsByCell.size() >= FEWEST_CELLS
            && evenCells().size() >= 0.9 * rowsByCell.size();
    return !readAlike
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.STACKED_ROWS,
                "The rows seem to be there once for each value of "
                    + Text.quote(name)
                    + ". The intervals hold for just these "
                    + values.size()
                    + ", and are too narrow for others like them. For that, name the column with"
                    + " --crossed; to see each, with --by."));
  }

  /** Numbers of different targets share no scale, and the gap between them passes for skill. */
  Optional<Warning> severalTargets(boolean truthless) {
    return values.size() < 2 || !TARGET_COLUMN.matcher(name).matches() || holdsAmounts()
        ? Optional.empty()
        : Optional.of(
            pooled(truthless ? "mix their units" : "r2 and correlation are far too good"));
  }

  /** Tasks may be numbered, but not far. */
  private boolean holdsAmounts() {
    return values.keySet().stream().allMatch(value -> value.isEmpty() || Labels.isNumber(value))
        && (values.size() > MOST_TASKS
            || !values.keySet().stream().allMatch(value -> value.matches("\\d{0,2}")));
  }

  /**
   * A long multi-label file asks each group the same yes-or-no questions. Pooled, knowing which
   * label is common passes for skill.
   *
   * @param groups each group's cells, by their true class
   */
  Optional<Warning> severalLabels(Collection<Map<String, Integer>> groups) {
    if (!TARGET_COLUMN.matcher(name).matches() && !LABEL_COLUMN.matcher(name).matches()) {
      return Optional.empty();
    }
    List<String> truths =
        groups.stream().flatMap(cells -> cells.keySet().stream()).distinct().toList();
    long even =
        groups.stream()
            .filter(cells -> Arrays.stream(rowsByValue(cells.values())).distinct().count() == 1)
            .count();
    if (truths.size() != 2 || even < 0.9 * groups.size()) {
      return Optional.empty();
    }
    long[] all = rowsByValue(groups.stream().flatMap(cells -> cells.values().stream()).toList());
    long[] first =
        rowsByValue(
            groups.stream().flatMap(cells -> Stream.ofNullable(cells.get(truths.get(0)))).toList());
    // A value that fixes the truth is just its name.
    DoubleSummaryStatistics shares =
        IntStream.range(0, all.length)
            .mapToDouble(value -> (double) first[value] / all[value])
            .filter(share -> share > 0 && share < 1)
            .summaryStatistics();
    return shares.getMax() - shares.getMin() < UNLIKE_SHARES
        ? Optional.empty()
        : Optional.of(pooled("a model that knows only which of them is common gets a good AUC"));
  }

  private long[] rowsByValue(Collection<Integer> cells) {
    long[] total = new long[values.size()];
    for (int cell : cells) {
      long[] rows = Arrays.copyOf(rowsByCell.get(cell), total.length);
      Arrays.setAll(total, value -> total[value] + rows[value]);
    }
    return total;
  }

  private Warning pooled(String harm) {
    return new Warning(
        Warning.Code.STACKED_ROWS,
        "The rows of several values of "
            + Text.quote(name)
            + " ("
            + Text.quoted(values.keySet())
            + ") are pooled. If those are different things to predict, these scores describe none"
            + " of them, and "
            + harm
            + ": give each with --by, or keep one with --where.");
  }

  Optional<Warning> trainingRows() {
    return Sides.mixed(name, values.keySet());
  }
}
