package org.groupeval.weka.internal.data;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/** What only a supplied test set can have wrong. */
public final class TestSetChecks {
  private static final int FEWEST_ROWS = 20;

  private TestSetChecks() {}

  /** Copies under other ids. Where rows repeat inside the training set, a copy says nothing. */
  public static List<Warning> copiedRows(GroupedRows training, GroupedRows test) {
    List<String> names = GroupColumns.names(training.features());
    if (training.features().size() < FEWEST_ROWS
        || !GroupColumns.names(test.features()).containsAll(names)) {
      return List.of();
    }
    Set<Long> trained = fingerprints(training.features(), names).collect(Collectors.toSet());
    long copies = fingerprints(test.features(), names).filter(trained::contains).count();
    return trained.size() < 0.99 * training.features().size()
            || 4 * copies <= test.features().size()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                Numbers.whole((double) copies)
                    + " of the "
                    + Text.count(test.features().size(), "test row")
                    + " are copies of training rows, under other ids. The score is then optimistic"
                    + " for new groups, and no interval mends that. Check that this is the right"
                    + " file."));
  }

  private static Stream<Long> fingerprints(Instances data, List<String> names) {
    List<Attribute> attributes = names.stream().map(data::attribute).toList();
    return data.stream()
        .map(
            row -> {
              long hash = 0;
              for (Attribute attribute : attributes) {
                boolean text =
                    !row.isMissing(attribute) && (attribute.isNominal() || attribute.isString());
                hash =
                    new SplittableRandom(
                            hash
                                + (text
                                    ? row.stringValue(attribute).hashCode()
                                    : Double.doubleToLongBits(row.value(attribute))))
                        .nextLong();
              }
              return hash;
            });
  }

  /** A model's features that have no value in any test row, unless training had none either. */
  public static List<Warning> blankFeatures(
      Instances header, @Nullable GroupedRows training, GroupedRows test) {
    List<String> blank =
        GroupColumns.names(header).stream()
            .filter(
                name ->
                    !name.equals(header.classAttribute().name())
                        && isBlank(test.features(), name)
                        && (training == null || !isBlank(training.features(), name)))
            .toList();
    return blank.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_FEATURES,
                "No test row has a value in "
                    + Text.quoted(blank)
                    + ", so the model had to do without. Check the file."));
  }

  private static boolean isBlank(Instances data, String name) {
    Attribute attribute = data.attribute(name);
    return attribute != null && data.stream().allMatch(row -> row.isMissing(attribute));
  }

  /**
   * Normalize and Standardize rescale a numeric id by each file's own range, so two files' ids
   * cannot be compared.
   */
  public static boolean hasRescaledIds(GroupedRows rows) {
    return rows.features()
            .relationName()
            .matches("(?s).*\\.attribute\\.(Normalize|Standardize|Center|MathExpression).*")
        && rows.groups().stream().allMatch(Labels::isNumber)
        && rows.groups().stream().anyMatch(Labels::isFraction);
  }
}
