package org.groupeval.tribuo;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvTable;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.GroupPattern;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.FeatureMap;
import org.tribuo.MutableDataset;
import org.tribuo.MutableFeatureMap;
import org.tribuo.Output;
import org.tribuo.OutputFactory;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.regression.RegressionFactory;
import org.tribuo.regression.Regressor;

/**
 * Loads and splits data whose examples carry their group as metadata. It uses only Tribuo's own
 * classes, so a model trained on the result loads without groupeval.
 */
public final class GroupedData {
  private GroupedData() {}

  /**
   * Training and test data that share no group.
   *
   * @param train the examples to train on
   * @param test the examples to test on
   */
  public record Fold(Dataset<Label> train, Dataset<Label> test) {}

  /**
   * Loads a CSV file. Every other named column is a feature: a number as it is, and text as {@code
   * column@value} = 1. Labels keep their letter case.
   *
   * @param group the group's column, or several with commas between; it is also the metadata's key,
   *     as each of the several is
   * @param metadata more columns to keep from the model, such as a second grouping or a row id
   * @return the labelled rows, each with its group as metadata
   */
  public static MutableDataset<Label> loadCsv(
      Path file, String label, String group, String... metadata) {
    return loadCsv(file, new MutableFeatureMap(), label, group, metadata);
  }

  /**
   * Loads a test file, with each column as numbers or as text as it was in training.
   *
   * @param training the features of the training data, or of the model
   * @return the labelled rows, each with its group as metadata
   * @throws InputException if a column of numbers in training has text here
   */
  public static MutableDataset<Label> loadCsv(
      Path file, FeatureMap training, String label, String group, String... metadata) {
    CsvTable table = CsvTable.read(file, group, label);
    return load(
        file,
        table,
        training,
        new LabelFactory(),
        row -> new Label(Objects.requireNonNull(table.labels().get(row))),
        group,
        metadata);
  }

  /**
   * As {@link #loadCsv(Path, String, String, String...)}, for a column of numbers to predict.
   *
   * @return the rows that have that number, each with its group as metadata
   */
  public static MutableDataset<Regressor> loadRegressionCsv(
      Path file, String target, String group, String... metadata) {
    return loadRegressionCsv(file, new MutableFeatureMap(), target, group, metadata);
  }

  /**
   * As {@link #loadCsv(Path, FeatureMap, String, String, String...)}, for a column of numbers to
   * predict.
   *
   * @return the rows that have that number, each with its group as metadata
   */
  public static MutableDataset<Regressor> loadRegressionCsv(
      Path file, FeatureMap training, String target, String group, String... metadata) {
    CsvTable table = CsvTable.read(file, group, target);
    return load(
        file,
        table,
        training,
        new RegressionFactory(),
        row -> new Regressor(table.className(), table.numbers()[row]),
        group,
        metadata);
  }

  private static <T extends Output<T>> MutableDataset<T> load(
      Path file,
      CsvTable table,
      FeatureMap training,
      OutputFactory<T> factory,
      IntFunction<T> output,
      String group,
      String... metadata) {
    List<String> names = table.features().stream().map(CsvTable.Column::name).toList();
    Map<String, CsvTable.Column> kept = new LinkedHashMap<>();
    List<String> parts =
        table.columns().contains(table.groupName())
            ? List.of()
            : Arrays.stream(group.split(",")).map(String::strip).toList();
    Arrays.stream(metadata)
        .filter(key -> !parts.contains(key) && !key.equals(group))
        .forEach(key -> kept.put(key, table.features().get(Choices.index("column", key, names))));
    List<CsvTable.Column> features =
        table.features().stream()
            .filter(column -> !kept.containsValue(column))
            .map(column -> asTrained(column, training))
            .toList();
    List<Warning> warnings =
        LoadingNotes.about(table, features, factory instanceof RegressionFactory);
    LoadingNotes.log(warnings);
    String notes = LoadingNotes.text(warnings);
    MutableDataset<T> data =
        new MutableDataset<>(
            new SimpleDataSourceProvenance(
                file.getFileName()
                    + ", grouped by "
                    + group
                    + ", "
                    + Lineage.content(
                        file, (int) table.labels().stream().filter(Objects::nonNull).count()),
                factory),
            factory);
    for (int row = 0; row < table.groups().size(); row++) {
      String truth = table.labels().get(row);
      if (truth != null) {
        ArrayExample<T> example =
            new ArrayExample<>(output.apply(row), features(features, row, file));
        example.setMetadataValue(group, table.groups().get(row));
        for (int part = 0; part < parts.size(); part++) {
          example.setMetadataValue(parts.get(part), GroupIds.part(table.groups().get(row), part));
        }
        for (var entry : kept.entrySet()) {
          Optional.ofNullable(entry.getValue().texts().get(row))
              .ifPresent(text -> example.setMetadataValue(entry.getKey(), text));
        }
        if (!notes.isEmpty()) {
          example.setMetadataValue(LoadingNotes.KEY, notes);
        }
        data.add(example);
      }
    }
    return data;
  }

  private static CsvTable.Column asTrained(CsvTable.Column column, FeatureMap training) {
    String prefix = column.name() + "@";
    List<String> values =
        training.keySet().stream()
            .filter(name -> name.startsWith(prefix))
            .map(name -> name.substring(prefix.length()))
            .sorted()
            .toList();
    // A RowProcessor calls a number "column@value".
    boolean processed = values.equals(List.of("value")) && !column.texts().contains("value");
    if (processed || training.keySet().contains(column.name())) {
      if (!column.numeric()) {
        throw new InputException(
            column.firstText()
                + ", but the model was trained on numbers there. Correct the value, or leave it"
                + " blank.");
      }
      return !processed
          ? column
          : new CsvTable.Column(
              prefix + "value", column.texts(), column.numbers(), column.firstText());
    }
    if (values.isEmpty()) {
      return column;
    }
    if (column.numeric()
        && column.texts().stream().anyMatch(Objects::nonNull)
        && values.stream().noneMatch(Labels::isNumber)) {
      throw new InputException(
          "The column "
              + Text.quote(column.name())
              + " holds numbers, but the model knows it as "
              + Text.quoted(values)
              + ". Write it so or, if a RowProcessor made those, load this file with the same"
              + " one.");
    }
    return new CsvTable.Column(column.name(), column.texts(), column.numbers(), "");
  }

  private static List<Feature> features(List<CsvTable.Column> columns, int row, Path file) {
    List<Feature> features = new ArrayList<>();
    for (CsvTable.Column column : columns) {
      String text = column.texts().get(row);
      if (text != null) {
        features.add(
            column.numeric()
                ? new Feature(column.name(), column.numbers()[row])
                : new Feature(column.name() + "@" + text, 1));
      }
    }
    if (features.isEmpty()
        || features.stream().anyMatch(feature -> Double.isInfinite(feature.getValue()))) {
      throw new InputException(
          file
              + ": row "
              + (row + 1)
              + (features.isEmpty() ? " has no feature" : " has an infinite feature")
              + ", which Tribuo does not allow. Correct it, or remove the row.");
    }
    return features;
  }

  /**
   * A copy of the data with a numeric feature, such as the id that {@code CSVLoader} took for one,
   * moved into metadata of the same name. Call it before any transformation of that feature.
   *
   * @throws InputException if an example lacks it, or it has too many digits to tell ids apart
   */
  public static MutableDataset<Label> moveToMetadata(Dataset<Label> data, String feature) {
    return withFeatureAsMetadata(data, feature);
  }

  /** As {@link #moveToMetadata}, for any output type. */
  public static <T extends Output<T>> MutableDataset<T> withFeatureAsMetadata(
      Dataset<T> data, String feature) {
    MutableDataset<T> moved = new MutableDataset<>(data.getProvenance(), data.getOutputFactory());
    boolean transformed = Transformations.changed(data.getProvenance(), feature);
    List<Warning> warnings = new ArrayList<>();
    for (Example<T> example : data) {
      List<Feature> rest = new ArrayList<>();
      String id = null;
      for (Feature each : example) {
        if (each.getName().equals(feature)) {
          id = GroupIds.of(each.getValue(), feature);
        } else {
          rest.add(new Feature(each.getName(), each.getValue()));
        }
      }
      if (id == null) {
        throw notAFeature(data, example, moved.size() + 1, feature);
      }
      ArrayExample<T> copy = new ArrayExample<>(example.getOutput(), rest);
      copy.setWeight(example.getWeight());
      if (transformed && warnings.isEmpty() && !example.containsMetadata(feature)) {
        warnings.add(LoadingNotes.transformedId(feature));
      }
      LoadingNotes.carry(example, copy, warnings);
      copyMetadata(example, copy);
      if (!copy.containsMetadata(feature)) {
        copy.setMetadataValue(feature, id);
      }
      moved.add(copy);
    }
    LoadingNotes.log(warnings);
    return moved;
  }

  /**
   * Finds each example's id inside a longer text of its metadata, such as a file's name, and adds
   * it to that example.
   *
   * @param from the metadata key of that text
   * @param regex a regular expression, whose first capture is the id
   * @param group the new metadata key, to split and evaluate by
   */
  public static <T extends Output<T>> void findGroups(
      Dataset<T> data, String from, String regex, String group) {
    GroupPattern pattern = new GroupPattern(regex);
    List<Example<T>> examples = Views.examples(data);
    List<String> ids = ExampleIds.of(examples, from).stream().map(pattern::find).toList();
    if (examples.stream().anyMatch(example -> example.containsMetadata(group))) {
      throw new InputException(
          "The examples already have the metadata "
              + Text.quote(group)
              + ". Choose a new key for the group.");
    }
    IntStream.range(0, ids.size())
        .forEach(row -> examples.get(row).setMetadataValue(group, ids.get(row)));
  }

  private static InputException notAFeature(
      Dataset<?> data, Example<?> example, int number, String feature) {
    if (example.containsMetadata(feature)) {
      return new InputException(
          Text.quote(feature) + " is already metadata, and no feature. Leave this step out.");
    }
    if (data.getFeatureMap().get(feature) == null) {
      return Choices.unknown(
          "numeric feature", feature, data.getFeatureMap().keySet().stream().sorted().toList());
    }
    return new InputException(
        "Example "
            + number
            + " has no feature "
            + Text.quote(feature)
            + ". Fill it in, or load the file with GroupedData.loadCsv.");
  }

  /** Tribuo's own constructor drops the metadata. */
  static <T extends Output<T>> Example<T> copy(Example<T> example, T output) {
    Example<T> copy = new ArrayExample<>(output, example, example.getWeight());
    copyMetadata(example, copy);
    return copy;
  }

  static void copyMetadata(Example<?> from, Example<?> to) {
    from.getMetadata()
        .forEach(
            (key, value) -> {
              if (!to.containsMetadata(key)) {
                to.setMetadataValue(key, value);
              }
            });
  }

  /**
   * Trains on a share of the groups, drawn at random, and tests on the rest.
   *
   * @return two views of the data that share no group
   */
  public static Fold holdout(Dataset<Label> data, String group, double trainingShare, long seed) {
    return split(data, group, Splitter.holdout(trainingShare, seed)).get(0);
  }

  /**
   * Splits by group, into views of the data.
   *
   * @return one fold for a holdout, or several that between them test every row once
   */
  public static List<Fold> split(Dataset<Label> data, String group, Splitter splitter) {
    return GroupedSplit.of(data, group, splitter).stream()
        .map(split -> new Fold(split.train(), split.test()))
        .toList();
  }
}
