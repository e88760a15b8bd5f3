package org.groupeval.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags of a comparison. */
final class References {
  @Option(
      names = "--reference",
      paramLabel = "COL",
      description = "The reference model's predicted class.")
  @Nullable String predicted;

  @Option(
      names = "--reference-score",
      paramLabel = "COL",
      description = "The reference model's --score.")
  @Nullable String score;

  @Option(
      names = "--reference-class-score",
      paramLabel = "LABEL=COL",
      description = "The reference model's --class-score.")
  Map<String, String> classScores = new LinkedHashMap<>();

  @Option(
      names = "--margin",
      paramLabel = "X",
      description = "Test that the candidate is less than this much worse, on one --metric.")
  @Nullable Double margin;

  @Option(
      names = "--test",
      paramLabel = "KIND",
      description = "noninferiority (the default with a margin), superiority or equivalence.")
  @Nullable String test;

  boolean any() {
    return predicted != null || score != null || !classScores.isEmpty();
  }
}
