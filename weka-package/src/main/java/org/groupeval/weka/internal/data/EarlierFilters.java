package org.groupeval.weka.internal.data;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.Warning;
import weka.core.Instances;

/** Filters that were applied before the evaluation, which Weka lists in the relation's name. */
public final class EarlierFilters {
  private static final Pattern SUPERVISED =
      Pattern.compile("weka\\.filters\\.supervised\\.(attribute|instance)\\.(\\w+)");
  private static final Set<String> HARMLESS =
      Set.of("ClassOrder", "NominalToBinary", "StratifiedRemoveFolds");

  private EarlierFilters() {}

  /** For test rows that may have gone through a filter that was fitted on training rows alone. */
  public static List<Warning> onTestSet(Instances test) {
    return Stream.concat(supervised(test, false).stream(), filledIds(test).stream()).toList();
  }

  /** For data that is split only now. */
  public static List<Warning> beforeSplit(Instances data) {
    return Stream.concat(supervised(data, true).stream(), filledIds(data).stream()).toList();
  }

  /** A nominal id that was filled in leaves no trace. */
  private static List<Warning> filledIds(Instances data) {
    return !data.relationName().contains(".attribute.ReplaceMissingValues")
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.NOT_CHECKED,
                "Not checked: whether ReplaceMissingValues filled in any ids. If it did, those rows"
                    + " are in the wrong group, and the scores can be too good. Inside a"
                    + " FilteredClassifier it leaves the ids alone."));
  }

  private static List<Warning> supervised(Instances data, boolean fittedOnThem) {
    if (data.relationName().contains(".RemoveMisclassified")) {
      return List.of(
          new Warning(
              Warning.Code.FILTERED_FIRST,
              "RemoveMisclassified took the hard cases out of the test rows, so the scores are too"
                  + " good. Undo it, and put it inside a FilteredClassifier, which applies it to"
                  + " the training rows alone."));
    }
    return SUPERVISED
        .matcher(data.relationName())
        .results()
        .filter(
            filter ->
                !HARMLESS.contains(filter.group(2))
                    && (fittedOnThem || filter.group(1).equals("instance")))
        .map(
            filter ->
                new Warning(
                    Warning.Code.FILTERED_FIRST,
                    "The supervised filter "
                        + filter.group(2)
                        + (filter.group(1).equals("instance")
                            ? " changed how common each class is among the test rows, so scores"
                                + " such as accuracy and precision do not hold for real data"
                            : " saw the classes of the test rows, so the scores can be far too"
                                + " good")
                        + ". Undo it, and put it inside a FilteredClassifier, which applies it to"
                        + " the training rows alone."))
        .distinct()
        .toList();
  }
}
