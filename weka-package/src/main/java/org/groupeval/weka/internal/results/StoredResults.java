package org.groupeval.weka.internal.results;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.support.Work;
import weka.core.Instance;
import weka.core.Instances;

/** The result rows of a grouped experiment, checked and pooled. */
public final class StoredResults {
  private record Fold(GroupedCounts counts, String testRows, int of) {}

  /** By data set, scheme, run and fold. */
  private final Map<String, Map<String, Map<Integer, Map<Integer, Fold>>>> folds =
      new LinkedHashMap<>();

  private final Set<String> schemes = new LinkedHashSet<>();

  /** The Analyse tab and its tester ask about the same rows in turn. */
  private static final Map<Instances, StoredResults> KEPT =
      Collections.synchronizedMap(new java.util.WeakHashMap<>());

  /** Reads rows that will not change again, and remembers them for {@link #of}. */
  public static StoredResults keep(Instances rows) {
    StoredResults results = new StoredResults(rows);
    KEPT.put(rows, results);
    return results;
  }

  public static StoredResults of(Instances rows) {
    return Optional.ofNullable(KEPT.get(rows)).orElseGet(() -> new StoredResults(rows));
  }

  /** Reads result rows; throws {@link InputException} if they cannot be analysed by group. */
  public StoredResults(Instances rows) {
    List<String> names = GroupColumns.names(rows);
    if (Choices.matches("Num_Fold", names).length > 0) {
      throw new InputException(
          "These results were averaged over folds, which keeps one fold's counts and loses the"
              + " rest. Run the experiment again without AveragingResultProducer.");
    }
    if (Choices.matches("Key_Total_instances", names).length > 0) {
      throw new InputException(
          "These results are a learning curve, which mixes several sizes of each data set. Run the"
              + " experiment again without LearningRateResultProducer.");
    }
    if (rows.isEmpty()) {
      throw new InputException(
          "These results have no rows. If the experiment has just run, the Run tab's log says why"
              + " it failed.");
    }
    if (Choices.matches(ResultColumns.COUNTS, names).length == 0) {
      throw new InputException(
          "These results have no per-group counts. Run the experiment in the Grouped Experimenter,"
              + " or with GroupedResultProducer.");
    }
    for (int number = 1; number <= rows.numInstances(); number++) {
      try {
        add(rows.instance(number - 1), names);
      } catch (InputException e) {
        throw new InputException("Result row " + number + ": " + e.getMessage(), e);
      }
    }
  }

  private void add(Instance row, List<String> names) {
    Function<String, String> text =
        column -> {
          int index = Choices.index("column", column, names);
          return row.isMissing(index)
              ? ""
              : row.attribute(index).isNumeric()
                  ? Numbers.plain(row.value(index))
                  : row.stringValue(index);
        };
    ToIntFunction<String> whole =
        column ->
            Work.attempt(
                column + " is not a whole number", () -> Integer.parseInt(text.apply(column)));
    String scheme = (text.apply("Key_Scheme") + " " + text.apply("Key_Scheme_options")).strip();
    schemes.add(scheme);
    Fold fold =
        new Fold(
            GroupedCounts.decode(text.apply(ResultColumns.COUNTS)),
            RowChecksums.parse(text.apply(ResultColumns.TEST_ROWS)).numbers(),
            whole.applyAsInt(ResultColumns.FOLDS));
    Fold twin =
        folds
            .computeIfAbsent(text.apply("Key_Dataset"), key -> new HashMap<>())
            .computeIfAbsent(scheme, key -> new TreeMap<>())
            .computeIfAbsent(whole.applyAsInt("Key_Run"), key -> new TreeMap<>())
            .put(whole.applyAsInt("Key_Fold"), fold);
    if (twin != null) {
      throw new InputException(
          Text.quote(scheme)
              + " on "
              + Text.quote(text.apply("Key_Dataset"))
              + " has a run and fold that come twice. Give each data set a relation"
              + " name of its own, and list each classifier once.");
    }
  }

  /** The data sets, in the order of the rows. */
  public List<String> datasets() {
    return List.copyOf(folds.keySet());
  }

  /** Each classifier's class and options, in the order of the rows. */
  public List<String> schemes() {
    return List.copyOf(schemes);
  }

  /**
   * Refuses results that lack part of their experiment: Holm's adjustment must count every
   * candidate.
   */
  public void requireRuns(int planned) {
    int runs =
        folds.values().stream()
            .flatMap(byScheme -> byScheme.values().stream())
            .mapToInt(Map::size)
            .sum();

    if (runs < planned) {
      throw new InputException(
          "The experiment did not finish: it has results for "
              + runs
              + " of its "
              + planned
              + " runs. See the Run tab's log for why, mend or remove what failed, and run it"
              + " again.");
    }
  }

  /** The classes that occur in a data set's truth. */
  public List<String> classes(String dataset) {
    return folds.getOrDefault(dataset, Map.of()).values().stream()
        .flatMap(runs -> runs.values().stream())
        .flatMap(run -> run.values().stream())
        .flatMap(fold -> fold.counts().classes().stream())
        .distinct()
        .toList();
  }

  /** How a data set was split, as a sentence. */
  public String describe(String dataset, String scheme) {
    var runs = runs(dataset, scheme);
    int count = runs.values().iterator().next().size();
    return (count > 1 ? count + " grouped folds, pooled; " : "Grouped holdout; ")
        + Text.count(runs.size(), "run")
        + (runs.size() > 1 ? ", averaged." : ".");
  }

  /** Whether more than one model of a classifier made its predictions. */
  public boolean severalModels(String dataset, String scheme) {
    return runs(dataset, scheme).values().stream().mapToInt(Map::size).sum() > 1;
  }

  /** A classifier's counts: each run's folds added up, and the runs averaged. */
  public GroupedCounts counts(String dataset, String scheme) {
    return GroupedCounts.average(
        runs(dataset, scheme).entrySet().stream()
            .map(
                run ->
                    pooled(
                        run.getValue(),
                        "Run "
                            + run.getKey()
                            + " of "
                            + Text.quote(scheme)
                            + " on "
                            + Text.quote(dataset)))
            .toList());
  }

  private static GroupedCounts pooled(Map<Integer, Fold> run, String which) {
    for (Fold fold : run.values()) {
      if (fold.of() != run.size()) {
        throw new InputException(
            which
                + " has "
                + run.size()
                + " of its "
                + fold.of()
                + " folds. Finish the experiment, or run it again.");
      }
    }
    GroupedCounts pooled = GroupedCounts.merge(run.values().stream().map(Fold::counts).toList());
    if (pooled.groups().size()
        != run.values().stream().mapToInt(fold -> fold.counts().groups().size()).sum()) {
      throw new InputException(
          which
              + " tests a group in more than one fold, so its rows come from different experiments."
              + " Run it again.");
    }
    return pooled;
  }

  /** Refuses two classifiers that were not tested on the same rows in the same runs and folds. */
  public void requirePaired(String dataset, String scheme, String baseline) {
    if (!splits(dataset, scheme).equals(splits(dataset, baseline))) {
      throw new InputException(
          "The results on "
              + Text.quote(dataset)
              + " are not paired: "
              + Text.quote(scheme)
              + " and the baseline differ in their runs, folds or test rows. Run all the"
              + " classifiers in one experiment, to its end.");
    }
  }

  private Set<String> splits(String dataset, String scheme) {
    return runs(dataset, scheme).entrySet().stream()
        .flatMap(
            run ->
                run.getValue().entrySet().stream()
                    .map(
                        fold ->
                            run.getKey() + " " + fold.getKey() + " " + fold.getValue().testRows()))
        .collect(Collectors.toSet());
  }

  private Map<Integer, Map<Integer, Fold>> runs(String dataset, String scheme) {
    var runs = folds.getOrDefault(dataset, Map.of()).get(scheme);
    if (runs == null) {
      throw new InputException(
          "The results are not paired: "
              + Text.quote(scheme)
              + " has none on "
              + Text.quote(dataset)
              + ". If it failed there, see the log, then run it again or remove it. If a database"
              + " holds an earlier experiment too, use a new one.");
    }
    return runs;
  }
}
