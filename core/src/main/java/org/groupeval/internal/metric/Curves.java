package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.CountingSort;

/** The points of curves that charts draw. */
public final class Curves {
  private Curves() {}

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
