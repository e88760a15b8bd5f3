package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.CountingSort;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.summary.Moments;

/** The points of curves that charts draw. */
public final class Curves {
  private Curves() {}

  /** The means and standard deviations of one group's rows. */
  public record Cloud(double truth, double predicted, double truthSpread, double predictedSpread) {}

  public static List<Cloud> clouds(Design design, int model) {
    Cells cells = design.cells();
    Grouping main = design.main();
    double[] centre = Moments.centre(cells);
    double[] weights = main.sums(cells.weight());
    double[][] means = new double[main.size()][Moments.first(cells.shape().models())];
    int at = Moments.first(model);
    for (int cell = 0; cell < cells.size(); cell++) {
      double[] own = Moments.of(cells, cell).means(centre);
      int group = main.groupOf(cell);
      for (int term = 0; term < own.length; term++) {
        means[group][term] += own[term] * cells.weight()[cell] / weights[group];
      }
    }
    return Arrays.stream(means)
        .map(
            own -> {
              double y = own[Moments.Y];
              double p = y + own[at + Moments.E];
              return new Cloud(
                  centre[0] + y,
                  centre[0] + centre[1 + model] + p,
                  Math.sqrt(Math.max(0, own[Moments.YY] - y * y)),
                  Math.sqrt(
                      Math.max(
                          0,
                          own[Moments.YY]
                              + 2 * own[at + Moments.YE]
                              + own[at + Moments.EE]
                              - p * p)));
            })
        .toList();
  }

  /** The cells in about so many bands of equal weight, by rising score. Ties stay together. */
  public static List<int[]> bands(Cells cells, int model, String label, int bands) {
    CountingSort.Ranking ranking = CountingSort.ascending(cells.scores(model, label));
    double total = Cells.sum(cells.weight());
    List<int[]> found = new ArrayList<>();
    double weight = 0;
    int start = 0;
    for (int i = 0; i < cells.size(); i++) {
      weight += cells.weight()[ranking.order()[i]];
      if (ranking.endsTie()[i] && (weight >= total / bands || i == cells.size() - 1)) {
        found.add(Arrays.copyOfRange(ranking.order(), start, i + 1));
        start = i + 1;
        weight = 0;
      }
    }
    return found;
  }

  /** False and true positive rates, at least {@code step} apart. */
  public static List<double[]> roc(Cells cells, int model, String label, double step) {
    CountingSort.Ranking ranking = CountingSort.ascending(cells.scores(model, label));
    int positive = cells.classes().indexOf(label);
    double[] totals = new double[2];
    IntStream.range(0, cells.size())
        .forEach(cell -> totals[cells.truth()[cell] == positive ? 1 : 0] += cells.weight()[cell]);
    List<double[]> points = new ArrayList<>();
    double[] point = {1, 1};
    points.add(point.clone());
    for (int i = 0; i < cells.size(); i++) {
      int cell = ranking.order()[i];
      int side = cells.truth()[cell] == positive ? 1 : 0;
      point[side] -= cells.weight()[cell] / totals[side];
      double[] last = points.get(points.size() - 1);
      if (ranking.endsTie()[i]
          && (last[0] - point[0] + last[1] - point[1] >= step || i == cells.size() - 1)) {
        points.add(point.clone());
      }
    }
    return points;
  }
}
