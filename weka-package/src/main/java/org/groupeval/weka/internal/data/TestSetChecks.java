package org.groupeval.weka.internal.data;

import java.util.List;
import org.groupeval.Warning;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instances;

/** What only a supplied test set can have wrong. */
public final class TestSetChecks {
  private TestSetChecks() {}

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

  /** Training and test are compared by the chosen group alone, whatever else is marked. */
  public static List<Warning> unusedMark(Instances data, GroupedRows test) {
    return test.source().warnings().stream()
            .anyMatch(warning -> warning.code() == Warning.Code.OTHER_GROUP)
        ? List.of()
        : OtherGroups.unchecked(test.groupName(), FeatureChecks.unusedMarks(data, test.known()));
  }

  /** A test set may just have another name for the class, but two models seldom do. */
  public static List<Warning> otherClass(Instances model, Instances candidate, GroupedRows test) {
    String own = model.classAttribute().name();
    String scored = test.features().classAttribute().name();
    boolean renamed =
        own.equals(candidate.classAttribute().name()) && test.features().attribute(own) == null;
    return renamed || Choices.matches(own, List.of(scored)).length > 0
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                "The model was trained to predict "
                    + Text.quote(own)
                    + ", but is scored against "
                    + Text.quote(scored)
                    + ". Unless those are one thing, its scores mean nothing. Use a model of "
                    + Text.quote(scored)
                    + "."));
  }
}
