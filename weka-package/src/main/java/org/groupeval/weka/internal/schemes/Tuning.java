package org.groupeval.weka.internal.schemes;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupedRows;
import weka.classifiers.Classifier;
import weka.core.Summarizable;

/**
 * Schemes that choose by group. They are known by name, since GroupedSelection is built on this
 * package.
 */
public final class Tuning {
  private Tuning() {}

  private static Stream<Object> selections(Classifier classifier) {
    return Parts.of(classifier).stream()
        .filter(part -> Parts.name(part).equals("GroupedSelection"));
  }

  /** The rows as a classifier needs them for training. */
  public static GroupedRows rowsFor(Classifier classifier, GroupedRows rows) {
    return selections(classifier).findAny().isPresent() ? rows.tagged() : rows;
  }

  /** What a trained model chose, if it did. */
  public static Optional<String> choice(Classifier model) {
    return selections(model)
        .map(part -> ((Summarizable) part).toSummaryString())
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  /** A sentence on the choices of all splits. */
  public static String describe(Collection<String> choices) {
    return "GroupedSelection chose "
        + Text.list(
            choices.stream()
                .collect(
                    Collectors.groupingBy(choice -> choice, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                .map(
                    entry ->
                        entry.getKey()
                            + (choices.size() > 1
                                ? " in " + Text.count((double) entry.getValue(), "fold")
                                : ""))
                .toList(),
            5)
        + ".";
  }

  /** The classifier once for each value of an option, given as "K 1 3 5". */
  public static List<Classifier> withValues(Classifier classifier, String values) {
    List<String> words = List.of(values.strip().replaceAll(",\\s+", " ").split("\\s+"));
    if (words.size() < 2) {
      throw new InputException(
          "Give an option's name and then its values, such as \"K 1 3 5\", not "
              + Text.quote(values)
              + ".");
    }
    String flag = words.get(0).startsWith("-") ? words.get(0) : "-" + words.get(0);
    List<String> options = Schemes.options(classifier);
    return words.stream()
        .skip(1)
        .map(
            value -> {
              List<String> changed = new ArrayList<>(options);
              int at = changed.indexOf(flag);
              if (at >= 0 && at + 1 < changed.size()) {
                changed.set(at + 1, value);
              } else {
                changed.addAll(0, List.of(flag, value));
              }
              try {
                return Schemes.parse(
                    classifier.getClass().getName(), changed.toArray(String[]::new));
              } catch (InputException e) {
                throw new InputException(
                    classifier.getClass().getSimpleName()
                        + " does not take "
                        + Text.quote(flag + " " + value)
                        + " ("
                        + (e.getCause() == null ? e : e.getCause()).getMessage()
                        + "). In GroupedSelection's values, give the option as the classifier's own"
                        + " line shows it, then its values with spaces between and decimal points,"
                        + " as in K 1 5 25.",
                    e);
              }
            })
        .toList();
  }
}
