package org.groupeval.tribuo;

import java.util.List;
import java.util.Set;
import org.groupeval.internal.front.Answers;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;

/**
 * Turns Tribuo's examples and predictions into core's terms. They are copied at once, because the
 * lists are the caller's.
 */
final class LabelRows {
  private LabelRows() {}

  static List<@Nullable String> truths(List<Example<Label>> examples) {
    return examples.stream().<@Nullable String>map(example -> name(example.getOutput())).toList();
  }

  static List<Example<Label>> examples(List<Prediction<Label>> predictions) {
    return predictions.stream().map(Prediction::getExample).toList();
  }

  static List<String> labels(Set<Label> domain) {
    return domain.stream().map(Label::getLabel).sorted().toList();
  }

  /**
   * With scores for the whole domain, if every prediction has probabilities or, as an SVM's do, a
   * score for each label.
   */
  static Answers answers(List<Prediction<Label>> predictions, List<String> domain) {
    List<String> scored =
        predictions.stream()
                .allMatch(
                    prediction ->
                        prediction.hasProbabilities() || prediction.getOutputScores().size() > 1)
            ? domain
            : List.of();
    double[][] scores = new double[predictions.size()][scored.size()];
    int row = 0;
    for (Prediction<Label> prediction : predictions) {
      for (int k = 0; k < scored.size(); k++) {
        Label label = prediction.getOutputScores().get(scored.get(k));
        scores[row][k] =
            label != null
                ? label.getScore()
                : prediction.hasProbabilities() ? 0 : Double.NEGATIVE_INFINITY;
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
