package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Finds a feature that gives the truth away: the class's code beside its label, or the diagnosis or
 * the score that the class was made from.
 */
public final class TruthCopies {
  /** With fewer repeats of a truth than this, a sound feature could match it by chance. */
  private static final int FEWEST_REPEATS = 30;

  private static final int MOST_VALUES = 100;
  private static final Pattern FLAG = Pattern.compile("(?i)[01](\\.0)?|true|false");

  /** Minus the logarithm of a chance that thousands of sound features would still not beat. */
  private static final double TELLING_SURPRISE = 20;

  /** A group's rows come in runs, so their order is less of a surprise than their number says. */
  private static final double MOST_IN_A_GROUP = 5;

  private final List<String> groups;
  private final IntFunction<@Nullable String> truth;
  private final IntFunction<@Nullable String> value;

  private TruthCopies(
      List<String> groups,
      IntFunction<@Nullable String> truth,
      IntFunction<@Nullable String> value) {
    this.groups = groups;
    this.truth = truth;
    this.value = value;
  }

  /**
   * Looks at each feature, and at each family of them that codes one label, as pandas' get_dummies
   * does with "kind_a" and "kind_b".
   *
   * @param features each one's value in a row, by its name
   */
  public static List<Warning> among(
      Map<String, IntFunction<@Nullable String>> features,
      List<String> groups,
      IntFunction<@Nullable String> truth) {
    List<Warning> warnings = new ArrayList<>();
    Map<String, List<IntFunction<@Nullable String>>> families = new LinkedHashMap<>();
    features.forEach(
        (name, value) -> {
          List<Warning> own = check(name, groups, truth, value);
          warnings.addAll(own);
          int end = Math.max(name.lastIndexOf('_'), name.lastIndexOf('='));
          if (end > 0
              && own.isEmpty()
              && !groups.isEmpty()
              && FLAG.matcher(String.valueOf(value.apply(0))).matches()) {
            families
                .computeIfAbsent(name.substring(0, end + 1) + "*", key -> new ArrayList<>())
                .add(value);
          }
        });
    families.values().removeIf(members -> members.size() < 2 || members.size() > MOST_VALUES);
    families.forEach(
        (name, members) ->
            warnings.addAll(
                check(
                    name,
                    groups,
                    truth,
                    row -> members.stream().map(member -> member.apply(row)).toList().toString())));
    return warnings;
  }

  /**
   * For a number to predict: a feature that is that number, in any units or as its logarithm. A
   * dose may fix the response nearly as well, but has few values.
   *
   * @param targets NaN where missing
   */
  public static List<Warning> amongNumbers(
      Map<String, IntFunction<@Nullable String>> features, double[] targets) {
    int[] rising =
        IntStream.range(0, targets.length)
            .filter(row -> !Double.isNaN(targets[row]))
            .boxed()
            .sorted(Comparator.comparingDouble(row -> targets[row]))
            .mapToInt(row -> row)
            .toArray();
    return features.entrySet().stream()
        .filter(feature -> movesInStep(feature.getValue(), targets, rising))
        .map(
            feature ->
                new Warning(
                    Warning.Code.SAME_COLUMN,
                    "The feature "
                        + Text.quote(feature.getKey())
                        + " puts the rows in just the order of the number to predict, so it gives"
                        + " the answer away. If one was made from the other, remove it."))
        .toList();
  }

  private static boolean movesInStep(
      IntFunction<@Nullable String> value, double[] targets, int[] rising) {
    int rises = 0;
    int falls = 0;
    for (int at = 1; at < rising.length && (rises == 0 || falls == 0); at++) {
      double step = number(value.apply(rising[at])) - number(value.apply(rising[at - 1]));
      if (Double.isNaN(step)) {
        return false;
      }
      if (targets[rising[at]] > targets[rising[at - 1]]) {
        rises += step > 0 ? 1 : 0;
        falls += step < 0 ? 1 : 0;
      }
    }
    return Math.min(rises, falls) == 0 && rises + falls >= FEWEST_REPEATS;
  }

  private static double number(@Nullable String text) {
    return text != null && Labels.isNumber(text)
        ? Double.parseDouble(text.replace(',', '.'))
        : Double.NaN;
  }

  private static List<Warning> check(
      String name,
      List<String> groups,
      IntFunction<@Nullable String> truth,
      IntFunction<@Nullable String> value) {
    TruthCopies feature = new TruthCopies(groups, truth, value);
    return !feature.namesTheClass() && !feature.isCutIntoClasses()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SAME_COLUMN,
                "The feature "
                    + Text.quote(name)
                    + " alone tells the class of every row, so it gives the answer away. If it is"
                    + " the class under another name, or the class was made from it, remove it."));
  }

  /** The labelled rows, scattered so that a file in the order of its classes soon shows two. */
  private IntStream rows() {
    int size = groups.size();
    // That factor is a prime, so each row comes once.
    return IntStream.range(0, size)
        .map(step -> (int) ((long) step * Integer.MAX_VALUE % size))
        .filter(row -> truth.apply(row) != null);
  }

  private String truthOf(int row) {
    return String.valueOf(truth.apply(row));
  }

  private String valueOf(int row) {
    return Objects.requireNonNullElse(value.apply(row), "");
  }

  /** Whether each value comes with one class only. */
  private boolean namesTheClass() {
    Map<String, String> truthOfValue = new HashMap<>();
    Set<String> truths = new HashSet<>();
    boolean pure =
        rows()
            .allMatch(
                row -> {
                  String own = truthOf(row);
                  truths.add(own);
                  return truthOfValue.computeIfAbsent(valueOf(row), key -> own).equals(own)
                      && truthOfValue.size() <= truths.size() + MOST_VALUES;
                });
    int classes = truths.size();
    if (!pure || classes < 2) {
      return false;
    }
    if (classes == truthOfValue.size()) {
      return rows().count() - classes >= Math.max(FEWEST_REPEATS, 4 * classes);
    }
    // A value's first group could have had any class, as one patient's age can.
    Map<String, Double> surprises = surprises(groupsByClass());
    Set<List<String>> seen = new HashSet<>();
    double all =
        rows()
            .filter(row -> seen.add(List.of(valueOf(row), groups.get(row))))
            .mapToDouble(row -> surprises.getOrDefault(truthOf(row), 0.0))
            .sum();
    double firsts =
        truthOfValue.values().stream()
            .mapToDouble(label -> surprises.getOrDefault(label, 0.0))
            .sum();
    return all - firsts >= TELLING_SURPRISE;
  }

  /** Whether the classes' ranges of a number do not overlap. */
  private boolean isCutIntoClasses() {
    Map<String, DoubleSummaryStatistics> ranges = new HashMap<>();
    boolean apart =
        rows()
            .allMatch(
                row -> {
                  double number = number(value.apply(row));
                  if (Double.isNaN(number)) {
                    return false;
                  }
                  DoubleSummaryStatistics own =
                      ranges.computeIfAbsent(truthOf(row), key -> new DoubleSummaryStatistics());
                  own.accept(number);
                  return ranges.size() <= MOST_VALUES
                      && ranges.values().stream()
                          .noneMatch(
                              other ->
                                  !other.equals(own)
                                      && other.getMin() <= own.getMax()
                                      && own.getMin() <= other.getMax());
                });
    if (!apart) {
      return false;
    }
    // The classes could have come in any order, so a class's first group says nothing.
    Map<String, Long> counts = groupsByClass();
    Map<String, Double> surprises = surprises(counts);
    double between =
        counts.entrySet().stream()
            .mapToDouble(each -> (each.getValue() - 1) * surprises.getOrDefault(each.getKey(), 0.0))
            .sum();
    return between + surpriseWithinGroups() >= TELLING_SURPRISE;
  }

  /** Of each group's own rows being sorted by class too. */
  private double surpriseWithinGroups() {
    return rows()
        .boxed()
        .collect(
            Collectors.groupingBy(
                groups::get, Collectors.groupingBy(this::truthOf, Collectors.counting())))
        .values()
        .stream()
        .map(classes -> classes.values().stream().mapToInt(Long::intValue).summaryStatistics())
        .mapToDouble(
            rows -> CombinatoricsUtils.binomialCoefficientLog((int) rows.getSum(), rows.getMax()))
        .map(surprise -> Math.min(surprise, MOST_IN_A_GROUP))
        .sum();
  }

  private Map<String, Long> groupsByClass() {
    return rows()
        .mapToObj(row -> List.of(truthOf(row), groups.get(row)))
        .distinct()
        .collect(Collectors.groupingBy(pair -> pair.get(0), Collectors.counting()));
  }

  /** For each class, minus the logarithm of its share. That counts groups, whose rows are alike. */
  private static Map<String, Double> surprises(Map<String, Long> counts) {
    double all = counts.values().stream().mapToLong(count -> count).sum();
    return counts.entrySet().stream()
        .collect(Collectors.toMap(Map.Entry::getKey, each -> Math.log(all / each.getValue())));
  }
}
