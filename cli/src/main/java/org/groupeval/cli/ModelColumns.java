package org.groupeval.cli;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The columns of one model.
 *
 * @param scores the column of each class's score
 * @param model its name; null for that of its first column
 */
record ModelColumns(
    @Nullable String predicted, Map<String, String> scores, @Nullable String model) {
  static List<ModelColumns> candidates(Columns columns, Request request) {
    int predictions = columns.predicted.size();
    int scores = columns.classScores.isEmpty() ? columns.scores.size() : 1;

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
    return new ModelColumns(predicted, scores, null);
  }

  /** These columns of a long file, as one model has them in the wide one. */
  ModelColumns of(String name) {
    Map<String, String> own = new TreeMap<>(scores);
    own.replaceAll((label, column) -> Widened.column(name, column));
    return new ModelColumns(predicted == null ? null : Widened.column(name, predicted), own, name);
  }

  List<String> names() {
    return Stream.concat(Stream.ofNullable(predicted), scores.values().stream()).toList();
  }

  Reading in(CsvFile file, boolean numeric) {
    int own =
        predicted == null ? -1 : numeric ? file.numberColumn(predicted) : file.column(predicted);
    int[] scoreColumns = scores.values().stream().mapToInt(file::numberColumn).toArray();
    return new Reading(
        model != null ? model : file.columns().get(own < 0 ? scoreColumns[0] : own),
        own,
        scoreColumns,
        List.copyOf(scores.keySet()));
  }

  /** The same columns, found in a file; {@code predicted} is -1 if there is none. */
  record Reading(String name, int predicted, int[] scoreColumns, List<String> scored) {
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

    /** The class with the largest score; null on a tie. */
    @Nullable String likeliest(double[] scores) {
      double most = Arrays.stream(scores).max().orElseThrow();
      int[] best = IntStream.range(0, scores.length).filter(k -> scores[k] == most).toArray();
      return best.length == 1 ? scored.get(best[0]) : null;
    }

    @Nullable Boolean correct(CsvFile file) {
      String text = file.label(predicted, Set.of());
      return text == null
          ? null
          : switch (text.toLowerCase(Locale.ROOT)) {
            case "1", "true", "c", "correct", "yes" -> Boolean.TRUE;
            case "0", "false", "i", "incorrect", "no" -> Boolean.FALSE;
            default ->
                throw file.error(
                    predicted,
                    Text.quote(text)
                        + " is neither right nor wrong. Use 0/1, true/false or C/I. For partial"
                        + " credit, give numbers with --value.");
          };
    }
  }
}
