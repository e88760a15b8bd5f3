package org.groupeval.internal.summary;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;

/** Checks that two sets of counts can have come from the same rows. */
public final class Pairing {
  private Pairing() {}

  public static void require(Cells a, Cells b) {
    if (!a.groupIds().equals(b.groupIds()) || !a.crossedIds().equals(b.crossedIds())) {
      throw unpaired("they were tested on different groups");
    }
    if (a.shape().truth() != b.shape().truth() || (a.shape().numeric() && !sameTruths(a, b))) {
      throw unpaired("their true values differ");
    }
    Map<List<String>, double[]> ours = truths(a);
    Map<List<String>, double[]> theirs = truths(b);
    double[] none = new double[2];
    Stream.concat(ours.keySet().stream(), theirs.keySet().stream())
        .forEach(
            key -> {
              double[] x = ours.getOrDefault(key, none);
              double[] y = theirs.getOrDefault(key, none);
              if (differ(x, y)) {
                throw unpaired(
                    "their rows of the class "
                        + Text.quote(key.get(2))
                        + " in the group "
                        + Text.quote(key.get(0))
                        + " differ");
              }
            });
  }

  private static boolean sameTruths(Cells a, Cells b) {
    double[] ours = Moments.centre(a);
    double[] theirs = Moments.centre(b);
    theirs[0] = ours[0];
    return a.size() == b.size()
        && IntStream.range(0, a.size())
            .noneMatch(
                cell ->
                    differ(
                        Moments.of(a, cell).means(ours)[Moments.YY],
                        Moments.of(b, cell).means(theirs)[Moments.YY]));
  }

  /** Refuses two references whose answers, or scores, differ in some group. */
  public static void requireSameModel(Cells a, int modelA, Cells b, int modelB, String name) {
    boolean predictions = a.shape().predictions() && b.shape().predictions();
    List<String> scored = a.shape().scored().stream().filter(b.shape().scored()::contains).toList();
    Map<List<Object>, double[]> ours = answers(a, modelA, predictions, scored);
    Map<List<Object>, double[]> theirs = answers(b, modelB, predictions, scored);
    if (!ours.keySet().equals(theirs.keySet())
        || ours.entrySet().stream()
            .anyMatch(
                entry ->
                    differ(
                        entry.getValue(), theirs.getOrDefault(entry.getKey(), entry.getValue())))) {
      throw new InputException(
          "The candidates were compared with different references, all named "
              + Text.quote(name)
              + ": their predictions differ. Compare every candidate with one and the same model,"
              + " or make a report for each.");
    }
  }

  /**
   * For each cell of each group's confusion matrix: its weight, then a fingerprint of each class's
   * scores.
   */
  private static Map<List<Object>, double[]> answers(
      Cells cells, int model, boolean predictions, List<String> scored) {
    int[] columns =
        scored.stream()
            .mapToInt(
                label -> cells.shape().scoreColumn(model, cells.shape().scored().indexOf(label)))
            .toArray();
    Map<List<Object>, double[]> answers = new HashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      if (cells.shape().numeric()) {
        answers.put(List.of(cell), Moments.fingerprint(cells, cell, model));
        continue;
      }
      int predicted = predictions ? cells.predicted(model)[cell] : Cells.UNCLASSIFIED;
      double[] sums =
          answers.computeIfAbsent(
              List.of(
                  cells.group()[cell],
                  cells.classes().get(cells.truth()[cell]),
                  predicted < 0 ? predicted : cells.classes().get(predicted)),
              key -> new double[1 + columns.length]);
      sums[0] += cells.weight()[cell];
      for (int k = 0; k < columns.length; k++) {
        sums[k + 1] +=
            cells.weight()[cell]
                * Integer.toUnsignedLong(
                    0x9e3779b9 * Double.hashCode(cells.values()[columns[k]][cell]));
      }
    }
    return answers;
  }

  private static boolean differ(double[] x, double[] y) {
    return IntStream.range(0, x.length).anyMatch(k -> differ(x[k], y[k]));
  }

  private static boolean differ(double x, double y) {
    return Math.abs(x - y) > 1e-9 * Math.max(x, y);
  }

  /** The rows and the weight of each true class in each group. */
  private static Map<List<String>, double[]> truths(Cells cells) {
    Map<List<String>, double[]> truths = new LinkedHashMap<>();
    for (int cell = 0; cell < cells.size(); cell++) {
      String crossed = cells.shape().crossed() ? cells.crossedIds().get(cells.crossed()[cell]) : "";
      double[] sums =
          truths.computeIfAbsent(
              List.of(
                  cells.groupIds().get(cells.group()[cell]),
                  crossed,
                  cells.classes().get(cells.truth()[cell])),
              key -> new double[2]);
      sums[0] += cells.rows()[cell];
      sums[1] += cells.weight()[cell];
    }
    return truths;
  }

  private static InputException unpaired(String why) {
    return new InputException(
        "The two models' results are not paired: " + why + ". Evaluate both on the same rows.");
  }
}
