package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Grouping;

/** A formula applied to a confusion matrix. */
public final class AppliedFormula implements AppliedMetric {
  public final Confusion confusion;
  public final Formula formula;
  public final double[] sums;
  private final double value;

  AppliedFormula(Confusion confusion, Formula formula) {
    this.confusion = confusion;
    this.formula = formula;
    sums = new double[formula.slots()];
    // Adding up group by group leaves an exact 0 when the only group with some sum is taken out.
    Tally tally = new Tally(sums.length);
    int[] group = confusion.cells().group();
    for (int cell = 0; cell < group.length; cell++) {
      formula.addCell(confusion, cell, tally);
      if (cell + 1 == group.length || group[cell + 1] != group[cell]) {
        tally.addTo(sums, 1);
        tally.clear();
      }
    }
    value = formula.value(sums);
  }

  /** Replaces the tally's content with a group's sums. */
  public void tally(Grouping grouping, int group, Tally tally) {
    tally.clear();
    for (int i = grouping.start(group); i < grouping.end(group); i++) {
      formula.addCell(confusion, grouping.cell(i), tally);
    }
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public String whyUndefined() {
    return formula.whyUndefined(sums);
  }

  @Override
  public double[] slopes() {
    return formula.cellSlopes(confusion, sums);
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    Tally tally = new Tally(sums.length);
    Formula.Shift shift =
        formula.around(confusion.cells().shape().crossed() ? sumsBy(grouping, tally) : sums);
    double[] changes = new double[grouping.size()];
    double[][] shared = sharedSums(grouping, tally);
    for (int group = 0; group < changes.length; group++) {
      if (shared.length == 0) {
        tally(grouping, group, tally);
      } else {
        tally.set(shared[group]);
      }
      changes[group] = shift.value(tally, -1) - value;
    }
    return changes;
  }

  /**
   * Each group's sums, where other metrics need the same and they take less room than the cells.
   */
  private double[][] sharedSums(Grouping grouping, Tally tally) {
    return formula
        .kindOfSums()
        .filter(kind -> (long) grouping.size() * sums.length < confusion.cells().size())
        .flatMap(kind -> confusion.identity().map(cells -> List.of(kind, cells)))
        .map(
            key ->
                grouping.once(
                    key,
                    double[][].class,
                    () ->
                        IntStream.range(0, grouping.size())
                            .mapToObj(
                                group -> {
                                  double[] own = new double[sums.length];
                                  tally(grouping, group, tally);
                                  tally.addTo(own, 1);
                                  return own;
                                })
                            .toArray(double[][]::new)))
        .orElse(new double[0][]);
  }

  private double[] sumsBy(Grouping grouping, Tally tally) {
    double[] regrouped = new double[sums.length];
    for (int group = 0; group < grouping.size(); group++) {
      tally(grouping, group, tally);
      tally.addTo(regrouped, 1);
    }
    return regrouped;
  }

  @Override
  public Support support(Grouping grouping) {
    return formula.support(this, grouping);
  }

  @Override
  public List<String> zeroTerms() {
    return Arrays.stream(formula.zeroTerms(sums)).mapToObj(confusion::describe).toList();
  }

  @Override
  public Contrast contrast() {
    return formula.contrast();
  }
}
