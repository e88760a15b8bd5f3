package org.groupeval.tribuo;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;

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
}
