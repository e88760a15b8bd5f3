package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.front.Leaks;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;

/**
 * What counting needs of a list of predictions, copied at once because the list is the caller's.
 *
 * @param scored the labels that every row has a probability for; none if the model gives none
 */
record LabelRows(
    String groupName,
    String crossedName,
    List<String> domain,
    List<String> scored,
    List<Row> rows) {
  private static final Pattern SAVED_DOUBLE =
      Pattern.compile("-?[1-9]\\d{0,6}\\.0|0\\.0|-?[1-9]\\.\\d+E(\\d|1[0-4])");

  record Row(
      String group,
      @Nullable String crossed,
      @Nullable String truth,
      @Nullable String predicted,
      double weight,
      double[] scores) {}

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

  Overlap overlapWith(Dataset<Label> training) {
    List<Warning> warnings =
        new ArrayList<>(
            Leaks.between(ids(training, groupName), rows.stream().map(Row::group).toList()));
    if (!crossedName.isEmpty()) {
      warnings.addAll(
          Leaks.betweenCrossed(
              crossedName,
              ids(training, crossedName),
              rows.stream().map(row -> String.valueOf(row.crossed())).toList()));
    }
    return new Overlap(true, warnings);
  }

  static List<String> labels(Set<Label> domain) {
    return domain.stream().map(Label::getLabel).sorted().toList();
  }

  static List<String> scored(List<String> domain, List<Prediction<Label>> predictions) {
    return predictions.stream().allMatch(Prediction::hasProbabilities) ? domain : List.of();
  }

  static Row row(
      Prediction<Label> prediction,
      String group,
      @Nullable String crossed,
      double weight,
      List<String> scored) {
    double[] scores = new double[scored.size()];
    for (int k = 0; k < scores.length; k++) {
      Label label = prediction.getOutputScores().get(scored.get(k));
      scores[k] = label == null ? 0 : label.getScore();
    }
    return new Row(
        group,
        crossed,
        known(prediction.getExample().getOutput()),
        known(prediction.getOutput()),
        weight,
        scores);
  }

  private static @Nullable String known(Label label) {
    return label.getLabel().equals(Label.UNKNOWN) ? null : label.getLabel();
  }

  /** The counts of these rows alone, or paired with a reference's. */
  GroupedCounts counts(@Nullable LabelRows reference) {
    if (reference != null && reference.rows.size() != rows.size()) {
      throw unpaired(
          "one has "
              + Text.count(rows.size(), "row")
              + " and the other "
              + Numbers.whole(reference.rows.size()));
    }
    // Labels are aligned by name, since their ids differ between models.
    List<String> shared =
        reference == null ? scored : scored.stream().filter(reference.scored::contains).toList();
    int[] own = shared.stream().mapToInt(scored::indexOf).toArray();
    int[] theirs =
        reference == null ? own : shared.stream().mapToInt(reference.scored::indexOf).toArray();
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .groupName(groupName)
            .crossedName(crossedName)
            .declareClasses(domain)
            .scoredClasses(shared)
            .allowMissingScores();
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      GroupedCounts.Row counted =
          builder
              .row(row.group(), row.truth())
              .predicted(row.predicted())
              .weight(row.weight())
              .scores(pick(row.scores(), own));
      if (row.crossed() != null) {
        counted.crossed(row.crossed());
      }
      if (reference != null) {
        Row other = reference.rows.get(i);
        if (!row.group().equals(other.group())
            || !Objects.equals(row.truth(), other.truth())
            || !Objects.equals(row.crossed(), other.crossed())
            || row.weight() != other.weight()) {
          throw unpaired("row " + (i + 1) + " differs in its group, true class or weight");
        }
        counted.reference(other.predicted()).referenceScores(pick(other.scores(), theirs));
      }
      counted.add();
    }
    return builder.declareClasses(reference == null ? List.of() : reference.domain).build();
  }

  private static double[] pick(double[] scores, int[] columns) {
    return columns.length == scores.length
        ? scores
        : Arrays.stream(columns).mapToDouble(column -> scores[column]).toArray();
  }

  private static InputException unpaired(String why) {
    return new InputException(
        "The two evaluations are not paired: "
            + why
            + ". Evaluate both models on the same data, in the same order, with the same"
            + " evaluator.");
  }
}
