package org.groupeval.internal.metric;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.CountingSort;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.text.Text;

/** The sum of precision times the step in recall, with tied scores as one step. */
final class AveragePrecision implements AppliedMetric {
  /** Groups times rows, past which a group's change is taken from its slopes. */
  private static final double MOST_EXACT_WORK = 1e8;

  /** A group with more than one part in this many is always left out exactly. */
  static final int HEAVY = 50;

  private final Cells cells;
  private final String label;
  private final int positive;
  private final CountingSort.Ranking ranking;
  private final AppliedMetric area;
  private final double value;

  private AveragePrecision(Cells cells, int model, String label, AppliedMetric area) {
    this.cells = cells;
    this.label = label;
    this.area = area;
    positive = cells.classes().indexOf(label);
    ranking = CountingSort.ascending(cells.scores(model, label));
    value = of(cell -> true);
  }

  /** It is undefined where AUC is, and has the same support. */
  static AppliedMetric of(Cells cells, int model, String label) {
    AppliedMetric area = AppliedAuc.of(cells, model, List.of(label));
    return Double.isNaN(area.value()) ? area : new AveragePrecision(cells, model, label, area);
  }

  private double of(IntPredicate kept) {
    double hits = 0;
    double called = 0;
    double step = 0;
    double sum = 0;
    for (int i = cells.size() - 1; i >= 0; i--) {
      int cell = ranking.order()[i];
      double weight = kept.test(cell) ? cells.weight()[cell] : 0;
      called += weight;
      step += cells.truth()[cell] == positive ? weight : 0;
      if (step > 0 && (i == 0 || ranking.endsTie()[i - 1])) {
        hits += step;
        sum += step * hits / called;
        step = 0;
      }
    }
    return Math.min(1, sum / hits);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public String whyUndefined() {
    return "no row is truly " + Text.quote(label);
  }

  @Override
  public Contrast contrast() {
    return Contrast.TWO_CLASSES;
  }

  /** A row counts at its own threshold, and at every lower one. */
  @Override
  public double[] slopes() {
    int size = cells.size();
    double[] hits = new double[size + 1];
    double[] called = new double[size + 1];
    for (int i = size - 1; i >= 0; i--) {
      int cell = ranking.order()[i];
      called[i] = called[i + 1] + cells.weight()[cell];
      hits[i] = hits[i + 1] + (cells.truth()[cell] == positive ? cells.weight()[cell] : 0);
    }
    double[] slopes = new double[size];
    double asHit = 0;
    double asCalled = 0;
    int start = 0;
    for (int end = 0; end < size; end++) {
      if (ranking.endsTie()[end]) {
        int from = start;
        double step = hits[from] - hits[end + 1];
        double precision = hits[from] / called[from];
        asHit += step / called[from];
        asCalled += step * precision / called[from];
        for (; start <= end; start++) {
          int cell = ranking.order()[start];
          slopes[cell] =
              ((cells.truth()[cell] == positive ? precision + asHit - value : 0) - asCalled)
                  / hits[0];
        }
      }
    }
    return slopes;
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    return leaveOneOut(grouping, (double) grouping.size() * cells.size() <= MOST_EXACT_WORK);
  }

  double[] leaveOneOut(Grouping grouping, boolean exact) {
    double[] slopes = slopes();
    double[] pulls =
        grouping.sums(
            IntStream.range(0, slopes.length)
                .mapToDouble(cell -> slopes[cell] * cells.weight()[cell])
                .toArray());
    double[] hits =
        grouping.sums(
            IntStream.range(0, slopes.length)
                .mapToDouble(cell -> cells.truth()[cell] == positive ? cells.weight()[cell] : 0)
                .toArray());
    double all = Cells.sum(hits);
    return IntStream.range(0, grouping.size())
        .mapToDouble(
            group ->
                exact || hits[group] > all / HEAVY
                    ? of(cell -> grouping.groupOf(cell) != group) - value
                    : -pulls[group] / (1 - hits[group] / all))
        .toArray();
  }

  @Override
  public boolean leansOnTheTop() {
    return true;
  }

  @Override
  public Support support(Grouping grouping) {
    return area.support(grouping);
  }
}
