package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One model's answers on some rows.
 *
 * @param predicted null where it left a row unclassified
 * @param scored the classes that it gives scores for; none if it gives none
 * @param scores for each row, those scores
 */
public record Answers(List<@Nullable String> predicted, List<String> scored, double[][] scores) {
  /** A predicted number is kept as the score of a class with no name. */
  private static final List<String> NUMBER = List.of("");

  public static Answers ofNumbers(DoubleStream numbers) {
    double[][] scores = numbers.mapToObj(number -> new double[] {number}).toArray(double[][]::new);
    return new Answers(Collections.<@Nullable String>nCopies(scores.length, null), NUMBER, scores);
  }

  /** With the classes that a threshold gives: below it, the likeliest of the others. */
  public Answers cut(String positive, double threshold) {
    int own = scored.indexOf(positive);
    if (own < 0) {
      return this;
    }
    List<@Nullable String> classes = new ArrayList<>();
    for (double[] row : scores) {
      classes.add(
          Double.isNaN(row[own])
              ? null
              : row[own] >= threshold
                  ? positive
                  : IntStream.range(0, row.length)
                      .filter(other -> other != own)
                      .boxed()
                      .max(Comparator.comparingDouble(other -> row[other]))
                      .map(scored::get)
                      .orElse("not " + positive));
    }
    return new Answers(classes, scored, scores);
  }

  /**
   * The answers of several splits as one, in the order of the rows. A class has scores if every
   * part has them.
   */
  static Answers gather(List<Answers> parts, List<int[]> rowsOfPart, int[] rows) {
    List<String> scored =
        parts.get(0).scored.stream()
            .filter(label -> parts.stream().allMatch(part -> part.scored.contains(label)))
            .toList();
    List<@Nullable String> predicted =
        new ArrayList<>(Collections.<@Nullable String>nCopies(rows.length, null));
    double[][] scores = new double[rows.length][];
    for (int i = 0; i < parts.size(); i++) {
      Answers part = parts.get(i).only(scored);
      for (int at = 0; at < part.scores.length; at++) {
        int place = Arrays.binarySearch(rows, rowsOfPart.get(i)[at]);
        predicted.set(place, part.predicted.get(at));
        scores[place] = part.scores[at];
      }
    }
    return new Answers(predicted, scored, scores);
  }

  Answers select(int[] rows) {
    return new Answers(
        Arrays.stream(rows).<@Nullable String>mapToObj(predicted::get).toList(),
        scored,
        Arrays.stream(rows).mapToObj(row -> scores[row]).toArray(double[][]::new));
  }

  /**
   * With the scores of these classes alone. Classes are matched by name, since their numbers differ
   * between models.
   */
  public Answers only(List<String> classes) {
    int[] columns = classes.stream().mapToInt(scored::indexOf).toArray();
    return classes.equals(scored) || scored.equals(NUMBER)
        ? this
        : new Answers(
            predicted,
            classes,
            Arrays.stream(scores)
                .map(
                    row ->
                        Arrays.stream(columns)
                            .mapToDouble(column -> column < 0 ? Double.NaN : row[column])
                            .toArray())
                .toArray(double[][]::new));
  }
}
