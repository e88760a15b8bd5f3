package org.groupeval.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flags that name the reference model's columns. */
final class References {
  final @Nullable String predicted;
  final @Nullable String score;
  final @Nullable String baseline;
  final Map<String, String> classScores;

  References(Arguments arguments) {
    arguments.atMostOne("reference", "reference-value", "reference-correct");
    predicted =
        arguments.text(
            arguments.has("reference-value")
                ? Flag.REFERENCE_VALUE
                : arguments.has("reference-correct") ? Flag.REFERENCE_CORRECT : Flag.REFERENCE);
    baseline = arguments.text(Flag.BASELINE);
    score = arguments.text(Flag.REFERENCE_SCORE);
    classScores = arguments.columnsByLabel(Flag.REFERENCE_CLASS_SCORE);
  }

  boolean any() {
    return baseline != null || inColumns();
  }

  boolean inColumns() {
    return predicted != null || score != null || !classScores.isEmpty();
  }
}
