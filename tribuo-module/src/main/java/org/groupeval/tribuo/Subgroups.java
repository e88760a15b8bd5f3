package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Output;

/** Reads subgroup values from examples' metadata or features. */
final class Subgroups {
  private Subgroups() {}

  static KnownRows add(KnownRows rows, List<? extends Example<?>> examples, List<String> columns) {
    return rows.by(columns, column -> values(examples, column));
  }

  private static List<@Nullable String> values(List<? extends Example<?>> examples, String column) {
    List<@Nullable String> values =
        examples.stream()
            .<@Nullable String>map(
                example ->
                    example
                        .getMetadataValue(column)
                        .map(Object::toString)
                        .or(() -> Optional.ofNullable(FeatureChecks.text(example, column)))
                        .map(CsvFile::tidyLabel)
                        .filter(text -> !text.isEmpty())
                        .orElse(null))
            .toList();
    if (!values.isEmpty() && values.stream().allMatch(Objects::isNull)) {
      throw new InputException(
          "No example has metadata or a feature named "
              + Text.quote(column)
              + ", so there are no subgroups. Check the name.");
    }
    return values;
  }

  /** Copies with their subgroups as metadata, which a model's own transformation leaves alone. */
  static <T extends Output<T>> List<Example<T>> kept(
      Iterable<Example<T>> examples, List<String> columns) {
    List<Example<T>> copies = new ArrayList<>();
    for (Example<T> example : examples) {
      Example<T> copy = GroupedData.copy(example, example.getOutput());
      columns.stream()
          .filter(column -> !example.containsMetadata(column))
          .forEach(
              column ->
                  copy.setMetadataValue(
                      column, Objects.requireNonNullElse(FeatureChecks.text(example, column), "")));
      copies.add(copy);
    }
    return copies;
  }

  /** Scaling renames the values of a numeric feature, and binning merges them. */
  static void requireUntransformed(
      List<? extends Example<?>> examples, List<String> columns, Predicate<String> transformed) {
    if (examples.isEmpty()) {
      return;
    }
    Example<?> first = examples.get(0);
    for (String column : columns) {
      if (!first.containsMetadata(column) && isTransformedNumber(first, column, transformed)) {
        throw new InputException(
            "The subgroups come from the feature "
                + Text.quote(column)
                + ", which has been transformed. Give evaluate the untransformed data and a"
                + " TransformTrainer's model, or keep that column as metadata.");
      }
    }
  }

  private static boolean isTransformedNumber(
      Example<?> example, String column, Predicate<String> transformed) {
    return StreamSupport.stream(example.spliterator(), false)
        .anyMatch(
            feature ->
                FeatureChecks.isNumberOf(feature, column) && transformed.test(feature.getName()));
  }
}
