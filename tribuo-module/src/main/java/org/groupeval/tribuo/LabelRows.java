package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.groupeval.InputException;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;

/**
 * Turns Tribuo's examples and predictions into core's terms. They are copied at once, because the
 * lists are the caller's.
 */
final class LabelRows {
  private static final Pattern SAVED_DOUBLE =
      Pattern.compile("-?[1-9]\\d{0,6}\\.0|0\\.0|-?[1-9]\\.\\d+E(\\d|1[0-4])");

  private LabelRows() {}

  /** Each example's id under a metadata key. */
  static List<String> ids(Iterable<Example<Label>> examples, String key) {
    // Protobuf turns the number 1.0 into that text, which must stay the same id.
    return writtenIds(examples, key).stream()
        .map(
            id ->
                id.indexOf('.') > 0 && SAVED_DOUBLE.matcher(id).matches()
                    ? GroupIds.of(Double.parseDouble(id), key)
                    : id)
        .toList();
  }

  /**
   * As {@link #ids}, but spelt as they are unless that would part a group. The spelling decides the
   * folds.
   */
  static List<String> idsToSplit(Iterable<Example<Label>> examples, String key) {
    List<String> written = writtenIds(examples, key);
    List<String> ids = ids(examples, key);
    return new HashSet<>(written).size() == new HashSet<>(ids).size() ? written : ids;
  }

  private static List<String> writtenIds(Iterable<Example<Label>> examples, String key) {
    List<String> ids = new ArrayList<>();
    for (Example<Label> example : examples) {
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
                + (ids.size() + 1)
                + " has no group id: its metadata "
                + Text.quote(key)
                + " is missing or blank"
                + (keys.isEmpty() ? "" : " (it has " + Text.quoted(keys) + ")")
                + ". Check the name, and load the data with GroupedData.loadCsv or use"
                + " GroupedData.moveToMetadata.");
      }
      ids.add(id);
    }
    return ids;
  }

  static Overlap overlap(KnownRows test, Dataset<Label> training) {
    return new Overlap(
        true,
        test.overlapWith(
            known(training.getData(), test.groupName(), test.crossedName(), false, List.of())));
  }

  static KnownRows known(
      List<Example<Label>> examples,
      String group,
      String crossed,
      boolean weighted,
      List<String> domain) {
    return new KnownRows(
        group,
        ids(examples, group),
        crossed,
        crossed.isEmpty() ? List.of() : ids(examples, crossed),
        truths(examples),
        examples.stream().mapToDouble(example -> weighted ? example.getWeight() : 1).toArray(),
        domain);
  }

  static List<@Nullable String> truths(List<Example<Label>> examples) {
    return examples.stream().<@Nullable String>map(example -> name(example.getOutput())).toList();
  }

  static List<Example<Label>> examples(List<Prediction<Label>> predictions) {
    return predictions.stream().map(Prediction::getExample).toList();
  }

  static List<String> labels(Set<Label> domain) {
    return domain.stream().map(Label::getLabel).sorted().toList();
  }

  /** With scores for the whole domain, if every prediction has probabilities. */
  static Answers answers(List<Prediction<Label>> predictions, List<String> domain) {
    List<String> scored =
        predictions.stream().allMatch(Prediction::hasProbabilities) ? domain : List.of();
    double[][] scores = new double[predictions.size()][scored.size()];
    int row = 0;
    for (Prediction<Label> prediction : predictions) {
      for (int k = 0; k < scored.size(); k++) {
        Label label = prediction.getOutputScores().get(scored.get(k));
        scores[row][k] = label == null ? 0 : label.getScore();
      }
      row++;
    }
    return new Answers(
        predictions.stream()
            .<@Nullable String>map(prediction -> name(prediction.getOutput()))
            .toList(),
        scored,
        scores);
  }

  private static @Nullable String name(Label label) {
    return label.getLabel().equals(Label.UNKNOWN) ? null : label.getLabel();
  }
}
