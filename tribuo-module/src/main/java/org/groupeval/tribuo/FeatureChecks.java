package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.RowNumbers;
import org.groupeval.internal.front.SecondIds;
import org.groupeval.internal.front.TruthCopies;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.hash.HashedFeatureMap;
import org.tribuo.regression.Regressor;

/** Sets a model's features against the test examples' features and metadata. */
final class FeatureChecks {
  private FeatureChecks() {}

  /**
   * Warns of ids among the features; {@code keys} are the metadata keys of the group and of any
   * second grouping
   */
  static List<Warning> groupsAsFeatures(
      Model<?> model, List<? extends Example<?>> examples, List<String> keys) {
    if (examples.isEmpty()) {
      return List.of();
    }

    // A hashed model has lost its features' names, so the test rows stand in for its training rows.
    Set<String> names = isHashed(model) ? names(examples.get(0)) : model.getFeatureIDMap().keySet();
    List<Warning> warnings = new ArrayList<>();
    for (String key : keys) {
      List<String> columns = CsvFile.groupNames(key);
      if (names.stream()
          .anyMatch(name -> columns.stream().anyMatch(column -> isOf(name, column)))) {
        warnings.add(SplitWarnings.groupAsFeature(key));
      }
    }

    return warnings;
  }

  /** Tribuo's own error on such a row names neither the cause nor the fix. */
  static void requireKnown(Model<?> model, Example<?> example, int row) {
    for (Feature feature : example) {
      if (model.getFeatureIDMap().get(feature.getName()) != null) {
        return;
      }
    }
    if (!(model instanceof org.tribuo.classification.baseline.DummyClassifierModel)) {
      throw new InputException(
          "Test row "
              + row
              + " has no feature that the model knows: it has "
              + Text.quoted(names(example))
              + ", and the model has "
              + Text.quoted(new TreeSet<>(model.getFeatureIDMap().keySet()))
              + ". Spell columns and values as in training, letter case included. If the row is"
              + " just a text of new words, give every row a constant feature.");
    }
  }

  static List<String> details(Model<?> model) {
    return isHashed(model)
        ? List.of(
            "Not checked: whether the group was a feature in training, since the model's features"
                + " are hashed.")
        : List.of();
  }

  private static boolean isHashed(Model<?> model) {
    return model.getFeatureIDMap() instanceof HashedFeatureMap;
  }

  private static boolean isOf(String feature, String column) {
    return feature.equals(column) || feature.startsWith(column + "@");
  }

  private static Set<String> names(Example<?> example) {
    Set<String> names = new LinkedHashSet<>();
    example.forEach(feature -> names.add(feature.getName()));
    return names;
  }

  /** A number's own name, or "name@" for all the values of a column of text. */
  private static String kind(String feature) {
    return feature.contains("@") ? feature.substring(0, feature.indexOf('@') + 1) : feature;
  }

  /**
   * Features that most training rows had and no test row has, which Tribuo takes as 0 without a
   * word.
   */
  static List<Warning> unmatched(
      Model<?> model, List<? extends Example<?>> examples, List<String> keys) {
    if (isHashed(model) || examples.isEmpty()) {
      return List.of();
    }
    Map<String, Long> counts = new TreeMap<>();
    model
        .getFeatureIDMap()
        .forEach(
            feature -> counts.merge(kind(feature.getName()), (long) feature.getCount(), Long::sum));
    counts.values().removeIf(count -> count < model.getOutputIDInfo().getTotalObservations() / 2);
    counts.keySet().removeIf(kind -> keys.stream().anyMatch(key -> isOf(kind, key)));
    for (int row = 0; row < examples.size() && !counts.isEmpty(); row++) {
      examples.get(row).forEach(feature -> counts.remove(kind(feature.getName())));
    }
    if (counts.isEmpty()) {
      return List.of();
    }
    List<String> unknown =
        names(examples.get(0)).stream()
            .filter(name -> model.getFeatureIDMap().get(name) == null)
            .toList();
    return List.of(
        new Warning(
            Warning.Code.ODD_FEATURES,
            "The model was trained on "
                + Text.quoted(counts.keySet())
                + ", which no test row has"
                + (unknown.isEmpty() ? "" : ", and it lacks the test rows' " + Text.quoted(unknown))
                + ". The score is then not the model's own. Use the same column names and types, as"
                + " loadCsv(file, model.getFeatureIDMap(), ...) does."));
  }

  /** Its metadata keys, and the columns that its features came from. */
  static List<String> columns(Example<?> example) {
    return Stream.concat(
            example.getMetadata().keySet().stream().sorted(),
            names(example).stream().map(name -> kind(name).replace("@", "")))
        .toList();
  }

  /** Looks among the features and the other metadata for the real subject. */
  static List<Warning> otherGroups(List<? extends Example<?>> examples, List<String> keys) {
    return otherGroups(examples, keys, ExampleIds.of(examples, keys.get(0)));
  }

  /** With each example's group given. */
  static List<Warning> otherGroups(
      List<? extends Example<?>> examples, List<String> keys, List<String> groups) {
    if (examples.isEmpty()) {
      return List.of();
    }
    Example<?> first = examples.get(0);
    List<String> columns =
        columns(first).stream()
            .filter(
                name ->
                    keys.stream().noneMatch(key -> CsvFile.groupNames(key).contains(name))
                        && !name.equals(LoadingNotes.KEY))
            .distinct()
            .toList();
    OtherGroups others =
        new OtherGroups(keys.get(0), columns, index -> text(first, columns.get(index)));
    IntStream.range(0, groups.size())
        .forEach(
            row ->
                others.add(groups.get(row), index -> text(examples.get(row), columns.get(index))));
    return others.warnings();
  }

  /** Looks among the features that a model may use for one that numbers the rows. */
  static List<Warning> rowNumbers(List<? extends Example<?>> examples, Predicate<String> used) {
    return examples.stream()
        .limit(1)
        .flatMap(first -> names(first).stream())
        .filter(used)
        .flatMap(
            name ->
                RowNumbers.check(name, examples.size(), row -> value(examples.get(row), name))
                    .stream())
        .toList();
  }

  /** Looks among the columns that a model may use for the group or the class under another name. */
  static List<Warning> giveaways(
      List<? extends Example<?>> examples, List<String> keys, Predicate<String> used) {
    List<String> groups = ExampleIds.of(examples, keys.get(0));
    List<String> ids = keys.stream().flatMap(key -> CsvFile.groupNames(key).stream()).toList();
    Set<String> features = examples.isEmpty() ? Set.of() : names(examples.get(0));
    Map<String, Long> values =
        features.stream()
            .collect(Collectors.groupingBy(FeatureChecks::kind, Collectors.counting()));
    List<Warning> warnings = new ArrayList<>();
    Map<String, IntFunction<@Nullable String>> columns = new LinkedHashMap<>();
    for (String feature : features) {
      String column = kind(feature).replace("@", "");
      boolean numbers = feature.equals(column) || feature.equals(column + "@value");
      // The words of a text are many features of one column.
      if (values.getOrDefault(kind(feature), 0L) == 1
          && !ids.contains(column)
          && used.test(kind(feature))) {
        IntFunction<@Nullable String> value = row -> text(examples.get(row), column);
        columns.put(column, value);
        warnings.addAll(SecondIds.check(column, numbers, groups, value));
      }
    }
    warnings.addAll(
        examples.isEmpty() || !(examples.get(0).getOutput() instanceof Regressor)
            ? TruthCopies.among(columns, groups, row -> label(examples.get(row)))
            : TruthCopies.amongNumbers(
                columns,
                examples.stream()
                    .mapToDouble(example -> ((Regressor) example.getOutput()).getValues()[0])
                    .toArray()));
    return warnings;
  }

  private static @Nullable String label(Example<?> example) {
    return example.getOutput() instanceof Label label && !label.equals(LabelFactory.UNKNOWN_LABEL)
        ? label.getLabel()
        : null;
  }

  /** Whether a model has a number of this name, or any value of this column of text. */
  static Predicate<String> usedBy(Model<?> model) {
    return model.getFeatureIDMap().keySet().stream()
            .map(FeatureChecks::kind)
            .collect(Collectors.toSet())
        ::contains;
  }

  private static double value(Example<?> example, String name) {
    Feature feature = example.lookup(name);
    return feature == null ? Double.NaN : feature.getValue();
  }

  /** A dense example has every category of a column, and its own has the largest value. */
  static @Nullable String text(Example<?> example, String column) {
    String category = null;
    double largest = 0;
    for (Feature feature : example) {
      if (isNumberOf(feature, column)) {
        return Double.toString(feature.getValue());
      }
      if (feature.getValue() > largest && isOf(feature.getName(), column)) {
        largest = feature.getValue();
        category = feature.getName();
      }
    }
    return category != null
        ? category.substring(column.length() + 1)
        : example.getMetadataValue(column).map(Object::toString).orElse(null);
  }

  static boolean isNumberOf(Feature feature, String column) {
    String name = feature.getName();
    return name.startsWith(column) && (name.equals(column) || name.equals(column + "@value"));
  }
}
