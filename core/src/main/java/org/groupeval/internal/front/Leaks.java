package org.groupeval.internal.front;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.text.IdParts;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The one check of whether training and test share groups, for every host. */
public final class Leaks {
  /** Leaving out real groups of mixed classes gives 0.33 or more; groups of one class, near 0. */
  private static final double SHIFTED_AUC = 0.3;

  private Leaks() {}

  /** Warns of test groups that are among the training groups, or are spelt almost like one. */
  public static List<Warning> between(Collection<String> training, Collection<String> test) {
    Set<String> trained = new HashSet<>(training);
    Set<String> tested = new TreeSet<>(test);
    long shared = tested.stream().filter(trained::contains).count();
    if (shared > 0) {
      Warning found = SplitWarnings.sharedGroups((int) shared, tested.size());
      return List.of(
          new Warning(
              found.code(),
              found.message() + " If they are other subjects, numbered alike, give them new ids."));
    }
    Map<String, String> byLooks =
        trained.stream()
            .sorted()
            .collect(Collectors.toMap(Labels::idLooks, id -> id, (first, next) -> first));
    List<String> twins =
        tested.stream()
            .flatMap(
                id ->
                    Stream.ofNullable(byLooks.get(Labels.idLooks(id)))
                        .map(twin -> Text.quote(id) + " / " + Text.quote(twin)))
            .toList();
    return twins.isEmpty() ? List.of() : List.of(speltAlike(": " + Text.list(twins, 3)));
  }

  /** For ids that differ only in how they are written, with the words that give an example. */
  public static Warning speltAlike(String example) {
    return new Warning(
        Warning.Code.SHARED_GROUPS,
        "Some test ids differ from training ids only in how they are written"
            + example
            + ". If they are the same groups, the score is optimistic for new ones, and no interval"
            + " mends that. Split the data by group.");
  }

  /** The same for P01 and P02, but not for 01 or P01.wav, which may be that subject too. */
  public static String form(String id) {
    return id.replaceFirst("^(\\d+)\\.0$", "$1").replaceAll("\\p{L}+", "a").replaceAll("\\d+", "9");
  }

  /**
   * A note if no test id is written like a training id, so that finding none in common says little.
   */
  public static List<Warning> otherForm(Collection<String> training, Collection<String> test) {
    Set<String> forms = training.stream().distinct().map(Leaks::form).collect(Collectors.toSet());
    return training.isEmpty() || test.stream().distinct().map(Leaks::form).anyMatch(forms::contains)
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.NOT_CHECKED,
                "Not checked: whether the test groups are training groups under other ids, since"
                    + " the two sets write their ids in different forms. If they are, the scores"
                    + " are optimistic."));
  }

  /** Warns of test ids that are new, but start as training ids do: P01_2 after P01_1. */
  public static List<Warning> sameStarts(Collection<String> training, Collection<String> test) {
    if (!Collections.disjoint(new HashSet<>(training), new HashSet<>(test))) {
      return List.of();
    }
    return sameStarts(
        !Collections.disjoint(subjects(training), subjects(test)),
        starts(test, IdParts::stem).stream()
            .filter(starts(training, IdParts::stem)::contains)
            .count());
  }

  /**
   * The same from what the two sets have in common.
   *
   * @param stems how many starts that need not be a subject's
   */
  public static List<Warning> sameStarts(boolean subjects, long stems) {
    return !subjects && stems < IdParts.FEWEST_STEMS
        ? List.of()
        : List.of(
            new Warning(
                subjects ? Warning.Code.OTHER_GROUP : Warning.Code.NOT_CHECKED,
                "Some test ids start with the same code as a training id, and differ only after it."
                    + " If that code names the subject, the model was trained on those subjects,"
                    + " and the scores are too good. Then find the code with a group pattern, and"
                    + " split by it."));
  }

  /** Each id's subject; the whole id where it names nothing else. */
  public static Set<String> subjects(Collection<String> ids) {
    return starts(ids, id -> IdParts.subject(id).or(() -> Optional.of(id)));
  }

  /** What the splits themselves show, before any training. */
  public static List<Warning> ofSplits(List<Splitter.Split> splits, KnownRows rows) {
    return Stream.concat(
            shiftedFolds(splits, rows.truths()).stream(), inHoldout(splits, rows).stream())
        .toList();
  }

  /** For a holdout, whose report sees only the test ids. */
  private static List<Warning> inHoldout(List<Splitter.Split> splits, KnownRows rows) {
    return splits.size() > 1
        ? List.of()
        : sameStarts(
            rows.select(splits.get(0).train()).groups(),
            rows.select(splits.get(0).test()).groups());
  }

  /** The distinct parts that {@code part} finds in these ids. */
  public static Set<String> starts(
      Collection<String> ids, Function<String, Optional<String>> part) {
    return ids.stream().distinct().map(part).flatMap(Optional::stream).collect(Collectors.toSet());
  }

  /** Warns of values of a second grouping, which no split keeps whole, that both sets have. */
  public static List<Warning> betweenCrossed(
      String column, Collection<String> training, Collection<String> test) {
    return Collections.disjoint(new HashSet<>(training), new HashSet<>(test))
        ? List.of()
        : List.of(SplitWarnings.sharedCrossedGroups(column));
  }

  /**
   * Scores each fold's training shares of the classes as if they were a model, and warns if that is
   * clearly worse than guessing.
   *
   * @param classes each row's class; null where it is missing
   */
  public static List<Warning> shiftedFolds(
      List<Splitter.Split> splits, List<? extends @Nullable String> classes) {
    return splits.size() < 2 || !(areaOfTrainingShares(splits, classes) < SHIFTED_AUC)
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SHIFTED_FOLDS,
                "The folds are shifted: testing on a fold takes many rows of its own classes, or"
                    + " values, out of training, so each model leans away from the right answer."
                    + " Scores can then fall below chance, and a model that ignores class shares"
                    + " can look better than one that uses them. Rebalance the folds (-rebalance,"
                    + " or Splitter.rebalanced()), or use fewer, such as 5."));
  }

  /** The mean over the classes of the pooled AUC; NaN with one class. */
  static double areaOfTrainingShares(
      List<Splitter.Split> splits, List<? extends @Nullable String> classes) {
    List<Map<String, Long>> tested =
        splits.stream().map(split -> count(split.test(), classes)).toList();
    List<Map<String, Long>> trained =
        splits.stream().map(split -> count(split.train(), classes)).toList();
    return classes.stream()
        .filter(Objects::nonNull)
        .distinct()
        .mapToDouble(label -> area(label, tested, trained))
        .average()
        .orElse(Double.NaN);
  }

  private static Map<String, Long> count(int[] rows, List<? extends @Nullable String> classes) {
    return Arrays.stream(rows)
        .<@Nullable String>mapToObj(classes::get)
        .filter(Objects::nonNull)
        .collect(Collectors.groupingBy(label -> label, Collectors.counting()));
  }

  private static double total(Map<String, Long> counts) {
    return counts.values().stream().mapToDouble(count -> count).sum();
  }

  private static double area(
      String label, List<Map<String, Long>> tested, List<Map<String, Long>> trained) {
    Map<Double, double[]> byShare = new TreeMap<>();
    for (int fold = 0; fold < tested.size(); fold++) {
      double[] tied =
          byShare.computeIfAbsent(
              trained.get(fold).getOrDefault(label, 0L) / total(trained.get(fold)),
              share -> new double[2]);
      tied[0] += (double) tested.get(fold).getOrDefault(label, 0L);
      tied[1] += total(tested.get(fold)) - tested.get(fold).getOrDefault(label, 0L);
    }
    double right = 0;
    double positives = 0;
    double negatives = 0;
    for (double[] tied : byShare.values()) {
      right += tied[0] * (negatives + tied[1] / 2);
      positives += tied[0];
      negatives += tied[1];
    }
    return right / positives / negatives;
  }
}
