package org.groupeval.cli;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.Request;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one model.
 *
 * @param scores the column of each class's score
 */
record ModelColumns(@Nullable String predicted, Map<String, String> scores) {
  static List<ModelColumns> candidates(Columns columns, Request request) {
    int predictions = columns.predicted.size();
    int scores = columns.classScores.isEmpty() ? columns.scores.size() : 1;
    if (predictions + scores == 0) {
      throw new InputException(
          "Name the column of the predictions with --predicted, or of the scores with --score.");
    }
    if (predictions > 0 && scores > 0 && predictions != scores) {
      throw new InputException("Give one --score for each --predicted, in the same order.");
    }
    if (Set.copyOf(columns.predicted).size() < predictions) {
      throw new InputException("A --predicted column is named twice. Name each candidate once.");
    }
    return IntStream.range(0, Math.max(predictions, scores))
        .mapToObj(
            i ->
                of(
                    predictions == 0 ? null : columns.predicted.get(i),
                    columns.scores.isEmpty() ? null : columns.scores.get(i),
                    columns.classScores,
                    request))
        .toList();
  }

  static ModelColumns reference(References references, ModelColumns candidate, Request request) {
    ModelColumns reference =
        of(references.predicted, references.score, references.classScores, request);
    if ((reference.predicted == null) != (candidate.predicted == null)
        || !reference.scores.keySet().equals(candidate.scores.keySet())) {
      throw new InputException(
          "The reference needs the same kinds of column as the candidate: --reference for"
              + " --predicted, --reference-score for --score, and --reference-class-score for each"
              + " --class-score.");
    }
    return reference;
  }

  private static ModelColumns of(
      @Nullable String predicted,
      @Nullable String score,
      Map<String, String> classScores,
      Request request) {
    Map<String, String> scores = new TreeMap<>();
    classScores.forEach((label, column) -> scores.put(CsvFile.tidyLabel(label), column));
    if (score != null) {
      if (request.positive() == null || !scores.isEmpty()) {
        throw new InputException(
            "A --score is the score of one class, which is never guessed: name it with --positive."
                + " For several classes use --class-score alone.");
      }
      scores.put(request.positive(), score);
    }
    return new ModelColumns(predicted, scores);
  }

  List<String> names() {
    return Stream.concat(Stream.ofNullable(predicted), scores.values().stream()).toList();
  }

  Reading in(CsvFile file, boolean numeric) {
    int own =
        predicted == null ? -1 : numeric ? file.numberColumn(predicted) : file.column(predicted);
    int[] scoreColumns = scores.values().stream().mapToInt(file::numberColumn).toArray();
    return new Reading(file.columns().get(own < 0 ? scoreColumns[0] : own), own, scoreColumns);
  }

  /** The same columns, found in a file; {@code predicted} is -1 if there is none. */
  record Reading(String name, int predicted, int[] scoreColumns) {
    Set<Integer> columns() {
      return IntStream.concat(IntStream.of(predicted), IntStream.of(scoreColumns))
          .boxed()
          .collect(Collectors.toSet());
    }

    double[] scores(CsvFile file) {
      double[] scores = new double[scoreColumns.length];
      for (int k = 0; k < scores.length; k++) {
        scores[k] = file.number(scoreColumns[k]);
      }
      return scores;
    }
  }
}
