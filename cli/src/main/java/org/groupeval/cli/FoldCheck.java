package org.groupeval.cli;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds a file's column of folds, and sees whether they kept each group whole in each repeat. */
final class FoldCheck {
  private static final int MOST_GROUPS = 20_000;
  private static final int MOST_FOLDS = 1000;
  private static final String NUMBER = "([-_. ]?(i|id|idx|index|k|no|nr|num|number|#))?";
  private static final Pattern FOLD_COLUMN =
      Pattern.compile(
          "(?i)((cv|k|test|val(id(ation)?)?|outer|strat(ified)?)[-_. ]?)?folds?"
              + NUMBER
              + "|resample|fold[-_. ]?(assignment|label)");
  private static final Pattern SPLIT_COLUMN =
      Pattern.compile("(?i)((cv[-_. ]?)?split|cv([-_. ]?iter(ation)?)?)" + NUMBER);
  private static final Pattern REPEAT_COLUMN =
      Pattern.compile("(?i)(cv[-_. ]?)?(rep(eat|etition)?|run|seed)" + NUMBER);

  /** A "rep" or a "run" that is given as the fold may be the subject's own, left out in turn. */
  private static final Pattern PLAINLY_REPEATS =
      Pattern.compile("(?i)((cv[-_. ]?)?(repeat|seed)|cv[-_. ]?rep)" + NUMBER);

  /** As caret and tidymodels write them. */
  private static final Pattern FOLD_VALUE = Pattern.compile("(?i)fold[-_ ]?\\d+([._]rep\\d+)?");

  private static final Pattern REPEAT_VALUE = Pattern.compile("Repeat\\d+");
  private static final Pattern REPEAT_SUFFIX = Pattern.compile("(?i)[._]rep\\d+$");

  /** One group's rows in one repeat. */
  private static final class Placed {
    final String fold;
    long rows;
    boolean divided;

    Placed(String fold) {
      this.fold = fold;
    }
  }

  /** -1 if there is none, as for {@link #repeatColumn}. */
  final int column;

  final int repeatColumn;

  private final String name;
  private final String repeatName;
  private final int fewestFolds;
  private final Set<String> folds = new HashSet<>();
  private final Map<String, Map<String, Placed>> repeatsByGroup = new HashMap<>();
  private boolean spelledRepeats;

  /**
   * Picks the columns.
   *
   * @param names every column's name; empty for those that have a role
   * @param example a column's value in some row, or null
   * @param given the column that the user named as folds, or -1
   */
  FoldCheck(List<String> names, IntFunction<@Nullable String> example, int given) {
    IntFunction<String> value = index -> Objects.requireNonNullElse(example.apply(index), "");
    int certain =
        given >= 0 && !names.get(given).isEmpty()
            ? given
            : first(
                names,
                index ->
                    FOLD_COLUMN.matcher(names.get(index)).matches()
                        || FOLD_VALUE.matcher(value.apply(index)).matches());
    boolean mlr3 = names.contains("row_ids") || names.contains("row_id");
    column =
        certain >= 0
            ? certain
            : first(
                names,
                index ->
                    value.apply(index).matches("\\d+(\\.0)?")
                        && (SPLIT_COLUMN.matcher(names.get(index)).matches()
                            || (mlr3 && names.get(index).equals("iteration"))));
    // A split of two numbers is likelier to be training and test.
    fewestFolds = certain >= 0 ? 2 : 3;
    name = column < 0 ? "" : names.get(column);
    boolean holdouts = Stream.of(name, bare(name)).anyMatch(PLAINLY_REPEATS.asMatchPredicate());
    repeatColumn =
        holdouts
            ? column
            : first(
                names,
                index ->
                    index != column
                        && (REPEAT_COLUMN.matcher(names.get(index)).matches()
                            || REPEAT_VALUE.matcher(value.apply(index)).matches()));
    repeatName = repeatColumn < 0 ? "" : names.get(repeatColumn);
    spelledRepeats =
        holdouts
            || (column >= 0
                && repeatColumn >= 0
                && REPEAT_VALUE.matcher(value.apply(repeatColumn)).matches());
  }

  /**
   * Whether a column holds one model's own folds: "b.fold" from a join, "fold.1" as R renames a
   * second "fold", or "fold_b" beside "pred_b".
   *
   * @param used the names of the columns that have a role
   */
  boolean isAnotherModels(String other, List<String> used) {
    String bare = bare(other);
    List<String> words = words(other).toList();
    return !other.isEmpty()
        && (bare.equals(name)
            || (column >= 0 && other.replaceFirst("(\\.+|[_:])\\d+$", "").equals(name))
            || FOLD_COLUMN.matcher(bare).matches()
            || (words.contains("fold")
                && Stream.concat(Stream.of("fold"), used.stream().flatMap(FoldCheck::words))
                    .toList()
                    .containsAll(words)));
  }

  /** With pandas' names for the columns that have none, since its keys may be folds. */
  static List<String> named(List<String> names, List<String> header) {
    return IntStream.range(0, names.size())
        .mapToObj(column -> header.get(column).isEmpty() ? Rows.unnamed(column) : names.get(column))
        .toList();
  }

  /** Without the file or the model whose copy of the column it is. */
  private static String bare(String name) {
    return name.replaceFirst(".*(\\.|: )", "");
  }

  private static Stream<String> words(String name) {
    return Arrays.stream(name.toLowerCase(Locale.ROOT).split("[-_. ]+"));
  }

  private static int first(List<String> names, IntPredicate fits) {
    return IntStream.range(0, names.size())
        .filter(index -> !names.get(index).isEmpty() && fits.test(index))
        .findFirst()
        .orElse(-1);
  }

  boolean numbersRepeatsIn(int index) {
    return index == repeatColumn && column >= 0 && repeated();
  }

  boolean watches(int index) {
    return index == column || index == repeatColumn;
  }

  /** Takes a line that stands for {@code rows} rows: its group, and its text in any column. */
  void add(String group, IntFunction<@Nullable String> line, long rows) {
    // Repeated holdouts have no folds.
    String fold = column >= 0 ? line.apply(column) : repeatColumn >= 0 ? "the only one" : null;
    if (fold == null || fold.isEmpty() || rows == 0) {
      return;
    }
    if (folds.size() < MOST_FOLDS) {
      folds.add(fold);
    }
    if (repeatsByGroup.size() == MOST_GROUPS && !repeatsByGroup.containsKey(group)) {
      return;
    }
    Map<String, Placed> repeats = repeatsByGroup.computeIfAbsent(group, key -> new HashMap<>());
    String repeat = repeat(fold, line);
    if (repeats.size() < MOST_FOLDS || repeats.containsKey(repeat)) {
      Placed placed = repeats.computeIfAbsent(repeat, key -> new Placed(fold));
      placed.rows += rows;
      placed.divided |= !placed.fold.equals(fold);
    }
  }

  /** The repeat of a line; empty if the file numbers none. */
  String repeat(IntFunction<@Nullable String> line) {
    return repeat(column < 0 ? "" : Objects.requireNonNullElse(line.apply(column), ""), line);
  }

  /** Whether each repeat scored a group with another model. */
  boolean hasRuns() {
    return repeated() || repeatsByGroup.values().stream().anyMatch(FoldCheck::movesBetweenFolds);
  }

  private static boolean movesBetweenFolds(Map<String, Placed> repeats) {
    return repeats.size() > 1
        && repeats.values().stream().map(placed -> placed.fold).distinct().count() > 1;
  }

  private static boolean isDividedInARepeat(Map<String, Placed> repeats) {
    return repeats.values().stream().anyMatch(placed -> placed.divided);
  }

  /** For a decision or a plan, where repeats cannot be told apart. */
  Optional<Warning> unnumberedRuns() {
    String harm =
        " Without that, a group's answer pools several models, which flatters them, and a plan"
            + " takes the repeats for more rows.";
    if (repeated()) {
      return Optional.empty();
    }
    if (repeatsByGroup.values().stream().anyMatch(FoldCheck::isDividedInARepeat)) {
      return Optional.of(
          new Warning(
              Warning.Code.STACKED_ROWS,
              "If the splitting was repeated, number the repeats in a column called 'repeat'."
                  + " Where each repeat is one holdout, name that column with --fold."
                  + harm));
    }
    if (column >= 0 || !sameRowsInEachRepeat()) {
      return Optional.empty();
    }
    boolean plain = PLAINLY_REPEATS.matcher(repeatName).matches();
    return Optional.of(
        new Warning(
            plain ? Warning.Code.STACKED_ROWS : Warning.Code.NOT_CHECKED,
            "The values of "
                + Text.quote(repeatName)
                + " were taken for each group's own measurements. If they number repeated splits"
                + " or trainings, "
                + (plain ? "" : "call that column 'repeat' and ")
                + "name it with --fold."
                + harm));
  }

  private String repeat(String fold, IntFunction<@Nullable String> line) {
    if (fold.length() > ".rep".length()) {
      Matcher suffix = REPEAT_SUFFIX.matcher(fold);
      if (suffix.find()) {
        spelledRepeats = true;
        return suffix.group();
      }
    }
    return repeatColumn < 0 ? "" : Objects.requireNonNullElse(line.apply(repeatColumn), "");
  }

  /**
   * Whether the cross-validation is known to be repeated. A "rep" or a "run" may be the subject's
   * own, so each must hold all of a group's rows again, in groups too uneven for a design.
   */
  boolean repeated() {
    return spelledRepeats
        || (sameRowsInEachRepeat()
            && repeatsByGroup.values().stream().flatMap(FoldCheck::sizes).distinct().count() > 2);
  }

  /** Folds test every group in every repeat; holdouts test some groups only once. */
  private boolean sameRowsInEachRepeat() {
    long again = repeatsByGroup.values().stream().filter(repeats -> repeats.size() > 1).count();
    return again > 0
        && again >= (column < 0 ? 0.25 : 1) * repeatsByGroup.size()
        && repeatsByGroup.values().stream().allMatch(repeats -> sizes(repeats).count() == 1);
  }

  private static Stream<Long> sizes(Map<String, Placed> repeats) {
    return repeats.values().stream().map(placed -> placed.rows).distinct();
  }

  /** How the other groups were split does not flatter those that are scored. */
  Optional<Warning> dividedGroups(Predicate<String> scored) {
    boolean repeated = repeated();
    boolean divided =
        repeatsByGroup.entrySet().stream()
            .filter(group -> scored.test(group.getKey()))
            .map(Map.Entry::getValue)
            .anyMatch(
                repeats ->
                    isDividedInARepeat(repeats) || (!repeated && movesBetweenFolds(repeats)));
    return !divided
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                "Groups have rows under several values of "
                    + Text.quote(name)
                    + (repeated
                        ? " within one repeat, so the folds were not by group: the scores are"
                        : ". Unless the cross-validation was repeated, or each fold's model scored"
                            + " one separate test set, the folds were by row: the scores are then")
                    + " optimistic for new groups, and no interval mends that. Split the data by"
                    + " group."));
  }

  /** A column of folds says that several models made the predictions. */
  Optional<Warning> crossValidation() {
    return folds.size() >= fewestFolds
        ? Optional.of(SplitWarnings.crossValidation())
        : Optional.empty();
  }
}
