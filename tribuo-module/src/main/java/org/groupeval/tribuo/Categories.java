package org.groupeval.tribuo;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.tribuo.Example;
import org.tribuo.Model;

/** Sees categories that the test rows spell otherwise, which Tribuo drops without a word. */
final class Categories {
  /** More values are ids or words, of which new ones are normal. */
  private static final int MOST_VALUES = 20;

  private Categories() {}

  static List<Warning> misspelt(Model<?> model, List<? extends Example<?>> examples) {
    Map<String, Set<String>> trained = new TreeMap<>();
    model.getFeatureIDMap().keySet().forEach(feature -> add(trained, feature));
    trained
        .entrySet()
        .removeIf(column -> column.getValue().size() < 2 || column.getValue().size() > MOST_VALUES);
    if (trained.isEmpty()) {
      return List.of();
    }
    Map<String, Set<String>> tested = new TreeMap<>();
    examples.forEach(example -> example.forEach(feature -> add(tested, feature.getName())));
    return trained.entrySet().stream()
        .filter(
            column ->
                differ(
                    column.getKey(),
                    column.getValue(),
                    tested.getOrDefault(column.getKey(), Set.of())))
        .limit(1)
        .map(
            column ->
                new Warning(
                    Warning.Code.ODD_FEATURES,
                    "The model knows "
                        + Text.quote(column.getKey())
                        + " as "
                        + Text.quoted(column.getValue())
                        + ", but the test rows have "
                        + Text.quoted(tested.getOrDefault(column.getKey(), Set.of()))
                        + ". It ignores a value that it does not know, so if these mean the same,"
                        + " the score is not the model's own. Spell them as in training."))
        .toList();
  }

  private static void add(Map<String, Set<String>> columns, String feature) {
    int at = feature.indexOf('@');
    if (at > 0) {
      Set<String> values =
          columns.computeIfAbsent(feature.substring(0, at), key -> new TreeSet<>());
      if (values.size() <= MOST_VALUES) {
        values.add(feature.substring(at + 1));
      }
    }
  }

  private static boolean differ(String column, Set<String> trained, Set<String> tested) {
    List<String> unknown = tested.stream().filter(value -> !trained.contains(value)).toList();
    Set<String> looks = trained.stream().map(Labels::looks).collect(Collectors.toSet());
    boolean meantToBeNew =
        ColumnNames.isPlace(column)
            || ColumnNames.isSubject(column)
            || ColumnNames.isOccasion(column);
    return unknown.stream().map(Labels::looks).anyMatch(looks::contains)
        || (unknown.size() > 1 && unknown.size() == tested.size() && !meantToBeNew);
  }
}
