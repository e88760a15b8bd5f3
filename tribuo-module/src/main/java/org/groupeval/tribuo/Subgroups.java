package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Output;
import org.tribuo.impl.ArrayExample;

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
      Example<T> copy = new ArrayExample<>(example.getOutput(), example, example.getWeight());
      GroupedData.copyMetadata(example, copy);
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
    for (String column : columns) {
      for (Example<?> example : examples.subList(0, Math.min(1, examples.size()))) {
        for (Feature feature : example) {
          if (!example.containsMetadata(column)
              && FeatureChecks.isNumberOf(feature, column)
              && transformed.test(feature.getName())) {
            throw new InputException(
                "The subgroups come from the feature "
                    + Text.quote(column)
                    + ", which has been transformed. Give evaluate the untransformed data and a"
                    + " TransformTrainer's model, or keep that column as metadata.");
          }
        }
      }
    }
  }
}
