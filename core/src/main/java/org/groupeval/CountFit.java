package org.groupeval;

import java.util.Arrays;
import java.util.List;
import org.groupeval.internal.summary.Grouping;

/** A formula applied to a confusion matrix. */
final class CountFit implements Fit {
  final Confusion confusion;
  final Formula formula;
  final double[] sums;
  private final double value;

  CountFit(Confusion confusion, Formula formula) {
    this.confusion = confusion;
    this.formula = formula;
    sums = new double[formula.slots()];
    // Adding up group by group leaves an exact 0 when the only group with some sum is taken out.
    Tally tally = new Tally(sums.length);
    int[] group = confusion.cells().group();
    for (int cell = 0; cell < group.length; cell++) {
      add(cell, tally);
      if (cell + 1 == group.length || group[cell + 1] != group[cell]) {
        tally.addTo(sums, 1);
        tally.clear();
      }
    }
    value = formula.value(sums);
  }

  private void add(int cell, Tally tally) {
    formula.add(
        confusion.truth()[cell],
        confusion.predicted()[cell],
        confusion.cells().weight()[cell],
        tally);
  }

  /** Replaces the tally's content with a group's sums. */
  void tally(Grouping grouping, int group, Tally tally) {
    tally.clear();
    for (int i = grouping.start(group); i < grouping.end(group); i++) {
      add(grouping.cell(i), tally);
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
    Formula.CellFunction slope = formula.slopes(sums);
    double[] slopes = new double[confusion.cells().size()];
    for (int cell = 0; cell < slopes.length; cell++) {
      slopes[cell] = slope.at(confusion.truth()[cell], confusion.predicted()[cell]);
    }
    return slopes;
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    Tally tally = new Tally(sums.length);
    Formula.Shift shift =
        formula.around(confusion.cells().shape().crossed() ? sumsBy(grouping, tally) : sums);
    double[] changes = new double[grouping.size()];
    for (int group = 0; group < changes.length; group++) {
      tally(grouping, group, tally);
      changes[group] = shift.value(tally, -1) - value;
    }
    return changes;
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
    return new CountSupport(this, grouping).support();
  }

  @Override
  public List<String> zeroTerms() {
    return Arrays.stream(formula.zeroTerms(sums)).mapToObj(confusion::describe).toList();
  }
}
