package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Leaks;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.Text;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Output;
import org.tribuo.provenance.DataProvenance;

/**
 * Reads group ids from examples of any output type. A key such as "site,id" joins several metadata
 * keys.
 */
final class ExampleIds {
  private static final Pattern SAVED_DOUBLE =
      Pattern.compile("-?[1-9]\\d{0,6}\\.0|0\\.0|-?[1-9]\\.\\d+E(\\d|1[0-4])");

  private ExampleIds() {}

  /** Each example's id. */
  static List<String> of(List<? extends Example<?>> examples, String key) {
    // Protobuf turns the number 1.0 into that text, which must stay the same id.
    return read(
        examples,
        key,
        id ->
            id.indexOf('.') > 0 && SAVED_DOUBLE.matcher(id).matches()
                ? GroupIds.of(Double.parseDouble(id), key)
                : id);
  }

  /**
   * As {@link #of}, but spelt as they are unless that would part a group. The spelling decides the
   * folds.
   */
  static List<String> toSplit(List<? extends Example<?>> examples, String key) {
    List<String> written = read(examples, key, id -> id);
    List<String> ids = of(examples, key);
    return new HashSet<>(written).size() == new HashSet<>(ids).size() ? written : ids;
  }

  /** The metadata keys that a key stands for. */
  static List<String> parts(Example<?> example, String key) {
    return key.indexOf(',') < 0 || example.containsMetadata(key)
        ? List.of(key)
        : Arrays.stream(key.split(",")).map(String::strip).toList();
  }

  private static List<String> read(
      List<? extends Example<?>> examples, String key, UnaryOperator<String> tidy) {
    List<String> ids = new ArrayList<>(examples.size());
    for (Example<?> example : examples) {
      List<String> parts = new ArrayList<>();
      for (String part : parts(example, key)) {
        parts.add(tidy.apply(written(example, part, ids.size() + 1)));
      }
      ids.add(GroupIds.join(parts));
    }
    return ids;
  }

  private static String written(Example<?> example, String key, int row) {
    Object value = example.getMetadataValue(key).orElse("");
    if (value instanceof Float number && Math.abs(number) >= 0x1p24f) {
      throw new InputException(
          "The ids in "
              + Text.quote(key)
              + " are floats, and "
              + number
              + " has too many digits to be told from its neighbours. Keep ids as text, as"
              + " IdentityExtractor does.");
    }
    String id =
        value instanceof Double || value instanceof Float
            ? GroupIds.of(((Number) value).doubleValue(), key)
            : value.toString().strip();
    if (id.isEmpty()) {
      Set<String> keys = new TreeSet<>(example.getMetadata().keySet());
      throw new InputException(
          "Row "
              + row
              + " has no group id: its metadata "
              + Text.quote(key)
              + " is missing or blank"
              + (keys.isEmpty() ? "" : " (it has " + Text.quoted(keys) + ")")
              + ". Check the name, and load the data with GroupedData.loadCsv or use"
              + " GroupedData.moveToMetadata.");
    }
    return id;
  }

  /**
   * The examples, with an id that is only a feature, as {@code CSVLoader} leaves it, copied into
   * metadata.
   */
  static <T extends Output<T>> List<Example<T>> fromFeatures(
      List<Example<T>> examples, List<String> keys) {
    return examples.stream().map(example -> fromFeatures(example, keys)).toList();
  }

  private static <T extends Output<T>> Example<T> fromFeatures(
      Example<T> example, List<String> keys) {
    List<String> lacking =
        keys.stream()
            .flatMap(key -> parts(example, key).stream())
            .filter(key -> !example.containsMetadata(key))
            .distinct()
            .toList();
    if (lacking.isEmpty()) {
      return example;
    }
    Example<T> copy = GroupedData.copy(example, example.getOutput());
    lacking.forEach(
        key ->
            Optional.ofNullable(FeatureChecks.text(example, key))
                .ifPresent(id -> copy.setMetadataValue(key, id)));
    return copy;
  }

  /** A transformation such as binning merges ids that are features. */
  static void requireUntransformed(
      Example<?> example, List<String> keys, DataProvenance provenance) {
    requireInMetadata(
        example,
        keys.stream()
            .flatMap(key -> parts(example, key).stream())
            .filter(part -> Transformations.changed(provenance, part))
            .toList());
  }

  /** For an example whose features have been transformed. */
  static void requireInMetadata(Example<?> example, List<String> keys) {
    if (!keys.stream()
        .flatMap(key -> parts(example, key).stream())
        .allMatch(example::containsMetadata)) {
      throw new InputException(
          "The id "
              + Text.quoted(keys)
              + " is a feature, and the features have been transformed, which may have merged ids."
              + " Call GroupedData.moveToMetadata before the transformation.");
    }
  }

  /** Compares test rows' ids with those of some training data. */
  static <T extends Output<T>> Overlap overlap(KnownRows test, Dataset<T> training) {
    List<String> keys =
        Stream.of(test.groupName(), test.crossedName()).filter(key -> !key.isEmpty()).toList();
    if (training.size() > 0) {
      requireUntransformed(training.getExample(0), keys, training.getProvenance());
    }
    List<Example<T>> examples = fromFeatures(training.getData(), keys);
    List<String> groups = of(examples, test.groupName());
    List<String> columns =
        examples.stream().limit(1).flatMap(first -> FeatureChecks.columns(first).stream()).toList();
    return new Overlap(
        true,
        Stream.concat(
                leaks(groups, columns, test).stream(),
                Leaks.betweenCrossed(
                    test.crossedName(),
                    test.crossed().isEmpty() ? List.of() : of(examples, test.crossedName()),
                    test.crossed())
                    .stream())
            .toList());
  }

  /** What the training rows' groups, and the names of their columns, say of the test rows. */
  static List<Warning> leaks(List<String> groups, List<String> columns, KnownRows test) {
    return Stream.of(
            Leaks.between(groups, test.groups()),
            Leaks.otherForm(groups, test.groups()),
            Leaks.sameStarts(groups, test.groups()),
            OtherGroups.unchecked(test.groupName(), columns))
        .flatMap(List::stream)
        .toList();
  }

  /** Each sequence's id, from those of its tokens that have one. */
  static List<String> ofSequences(
      List<? extends Iterable<? extends Example<?>>> sequences, String key) {
    List<String> ids = new ArrayList<>();
    for (Iterable<? extends Example<?>> sequence : sequences) {
      List<Example<?>> marked = new ArrayList<>();
      sequence.forEach(
          token -> {
            if (parts(token, key).stream().allMatch(token::containsMetadata)) {
              marked.add(token);
            }
          });
      Set<String> own = new TreeSet<>(of(marked, key));
      if (own.size() != 1) {
        throw new InputException(
            "Sequence "
                + (ids.size() + 1)
                + (own.isEmpty()
                    ? " has no token with the metadata "
                        + Text.quote(key)
                        + ". Check the name, and set it on the first token at least."
                    : " has several ids in "
                        + Text.quote(key)
                        + ": "
                        + Text.quoted(own)
                        + ". Cut it where the id changes, or group by something larger."));
      }
      ids.addAll(own);
    }
    return ids;
  }
}
