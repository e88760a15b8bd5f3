package org.groupeval.cli;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The flags that name the reference model's columns. */
final class References {
  final @Nullable String predicted;
  final @Nullable String score;
  final Map<String, String> classScores;

  References(Arguments arguments) {
    arguments.atMostOne("reference", "reference-value");
    predicted =
        arguments.text(arguments.has("reference-value") ? Flag.REFERENCE_VALUE : Flag.REFERENCE);
    score = arguments.text(Flag.REFERENCE_SCORE);
    classScores = arguments.columnsByLabel(Flag.REFERENCE_CLASS_SCORE);
  }

  boolean any() {
    return predicted != null || score != null || !classScores.isEmpty();
  }
}
