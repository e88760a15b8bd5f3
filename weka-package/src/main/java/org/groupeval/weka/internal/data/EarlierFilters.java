package org.groupeval.weka.internal.data;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.Warning;
import weka.core.Instances;

/** Filters that were applied before the evaluation, which Weka lists in the relation's name. */
public final class EarlierFilters {
  private static final Pattern SUPERVISED =
      Pattern.compile("weka\\.filters\\.supervised\\.(attribute|instance)\\.(\\w+)(-B0\\.0-)?");
  private static final Pattern SPLIT =
      Pattern.compile(
          "\\.instance\\.(Remove(Percentage|Range|Folds|WithValues)|StratifiedRemoveFolds"
              + "|SubsetByExpression|Resample)");
  private static final String REMEDY =
      "put it inside a FilteredClassifier, which applies it to the training rows alone.";
  private static final Set<String> HARMLESS =
      Set.of("ClassOrder", "NominalToBinary", "StratifiedRemoveFolds");

  /** Unsupervised filters whose harm, if they did any, leaves no trace. */
  private static final List<Map.Entry<String, String>> DOUBTS =
      List.of(
          Map.entry(
              "ReplaceMissingValues",
              "filled in any ids or classes. If it did, those rows are in the wrong group or have a"
                  + " made-up truth, and the scores can be wrong."),
          Map.entry(
              "AddCluster",
              "clustered on the class, as it does if another attribute, or none, was the class"
                  + " then. If it did, the scores are far too good."));

  private EarlierFilters() {}

  /** For test rows that may have gone through a filter that was fitted on training rows alone. */
  public static List<Warning> onTestSet(Instances test) {
    return Stream.concat(supervised(test, false).stream(), traceless(test).stream()).toList();
  }

  /** For data that is split only now. */
  public static List<Warning> beforeSplit(Instances data) {
    return Stream.concat(supervised(data, true).stream(), traceless(data).stream()).toList();
  }

  private static List<Warning> traceless(Instances data) {
    return DOUBTS.stream()
        .filter(doubt -> data.relationName().contains(".attribute." + doubt.getKey()))
        .map(
            doubt ->
                new Warning(
                    Warning.Code.NOT_CHECKED,
                    "Not checked: whether "
                        + doubt.getKey()
                        + " "
                        + doubt.getValue()
                        + " Inside a FilteredClassifier it is safe."))
        .toList();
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
    String name = data.relationName();
    return SUPERVISED
        .matcher(name)
        .results()
        // With no bias, Resample keeps the classes' shares.
        .filter(filter -> !HARMLESS.contains(filter.group(2)) && filter.group(3) == null)
        // In batch mode, it passes the test rows as they are.
        .filter(
            filter ->
                fittedOnThem
                    || !filter.group(2).equals("ClassBalancer")
                    || data.isEmpty()
                    || data.stream().anyMatch(row -> row.weight() != 1))
        .map(
            filter ->
                about(
                    filter.group(2),
                    filter.group(1).equals("instance"),
                    fittedOnThem,
                    SPLIT.matcher(name).find(filter.end())))
        .distinct()
        .toList();
  }

  private static Warning about(
      String filter, boolean ofRows, boolean fittedOnThem, boolean splitLater) {
    String subject = "The supervised filter " + filter;
    if (ofRows && !fittedOnThem && !splitLater) {
      return new Warning(
          Warning.Code.FILTERED_FIRST,
          subject
              + " was applied to the test data. Unless that was the second file of its batch mode"
              + " (-b), it changed how common each class is, so scores such as accuracy and"
              + " precision do not hold for real data. Undo it, and "
              + REMEDY);
    }
    if (ofRows || fittedOnThem) {
      return new Warning(
          Warning.Code.FILTERED_FIRST,
          subject
              + (ofRows
                  ? " changed how common each class is among the test rows, so scores such as"
                      + " accuracy and precision do not hold for real data"
                  : " saw the classes of the test rows, so the scores can be far too good")
              + ". Undo it, and "
              + REMEDY);
    }
    return splitLater
        ? new Warning(
            Warning.Code.FILTERED_FIRST,
            subject
                + " ran before the test rows were split off. Unless it was fitted on other rows,"
                + " it saw their classes, and the scores can be far too good. Undo it, and "
                + REMEDY)
        : new Warning(
            Warning.Code.NOT_CHECKED,
            "Not checked: whether the supervised filter "
                + filter
                + " was fitted on the training rows alone. If it saw the test rows, the scores can"
                + " be far too good. To be sure, "
                + REMEDY);
  }
}
