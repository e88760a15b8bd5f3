package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.Optional;
import org.groupeval.internal.summary.Cells;

/**
 * A metric that needs only each class's hits, misses and false alarms, through totals of per-class
 * terms. Leaving a group out then costs as much as the classes that it touches, not all of them.
 */
public abstract class MarginFormula implements Formula {
  static final int HITS = 0;
  static final int MISSES = 1;
  static final int FALSE_ALARMS = 2;
  static final int PER_CLASS = 3;

  /** Up to this many classes, adding everything up again is as quick as updating. */
  private static final int FEW_CLASSES = 4;

  /** The classes, and after them "unclassified", which has false alarms only. */
  final int columns;

  private final int terms;

  MarginFormula(Confusion confusion, int terms) {
    columns = confusion.classes() + 1;
    this.terms = terms;
  }

  /** Adds {@code sign} times one class's terms to the totals. */
  abstract void addTerms(double hits, double misses, double falseAlarms, int sign, double[] totals);

  abstract double finish(double[] totals);

  /** Adds what a class contributes once a shift has taken all its true rows. */
  void addLostClass(double[] sums, int label, double falseAlarms, double[] totals) {
    addTerms(0, 0, falseAlarms, 1, totals);
  }

  static double hits(double[] sums, int label) {
    return sums[PER_CLASS * label + HITS];
  }

  static double truths(double[] sums, int label) {
    return hits(sums, label) + sums[PER_CLASS * label + MISSES];
  }

  static double predictions(double[] sums, int label) {
    return hits(sums, label) + sums[PER_CLASS * label + FALSE_ALARMS];
  }

  final int column(int predicted) {
    return predicted == Cells.UNCLASSIFIED ? columns - 1 : predicted;
  }

  @Override
  public final Optional<Object> kindOfSums() {
    return Optional.of(MarginFormula.class);
  }

  @Override
  public final int slots() {
    return PER_CLASS * columns;
  }

  @Override
  public final void add(int truth, int predicted, double weight, Tally tally) {
    if (truth == predicted) {
      tally.add(PER_CLASS * truth + HITS, weight);
    } else {
      tally.add(PER_CLASS * truth + MISSES, weight);
      tally.add(PER_CLASS * column(predicted) + FALSE_ALARMS, weight);
    }
  }

  final double[] totals(double[] sums) {
    double[] totals = new double[terms];
    for (int label = 0; label < columns; label++) {
      addClass(sums, label, 1, totals);
    }
    return totals;
  }

  final void addClass(double[] sums, int label, int sign, double[] totals) {
    int at = PER_CLASS * label;
    addTerms(sums[at + HITS], sums[at + MISSES], sums[at + FALSE_ALARMS], sign, totals);
  }

  @Override
  public final double value(double[] sums) {
    return finish(totals(sums));
  }

  @Override
  public final Shift around(double[] sums) {
    double[] base = totals(sums);
    double whole = Cells.sum(sums);
    double[] totals = new double[terms];
    Tally touched = new Tally(columns);
    return (tally, sign) -> {
      double moved = 0;
      for (int i = 0; i < tally.size(); i++) {
        touched.add(tally.slot(i) / PER_CLASS, 0);
        moved += Math.abs(tally.amount(tally.slot(i)));
      }
      // Updating would cancel most digits where one group is most of the data.
      if (columns <= FEW_CLASSES || moved > whole / 2) {
        Arrays.fill(totals, 0);
        for (int label = 0; label < columns; label++) {
          addShifted(sums, label, tally, sign, totals);
        }
      } else {
        System.arraycopy(base, 0, totals, 0, terms);
        for (int i = 0; i < touched.size(); i++) {
          addClass(sums, touched.slot(i), -1, totals);
          addShifted(sums, touched.slot(i), tally, sign, totals);
        }
      }
      touched.clear();
      return finish(totals);
    };
  }

  private void addShifted(double[] sums, int label, Tally tally, int sign, double[] totals) {
    int at = PER_CLASS * label;
    double hits = sums[at + HITS] + sign * tally.amount(at + HITS);
    double misses = sums[at + MISSES] + sign * tally.amount(at + MISSES);
    double falseAlarms = sums[at + FALSE_ALARMS] + sign * tally.amount(at + FALSE_ALARMS);
    if (hits + misses <= 0 && truths(sums, label) > 0) {
      addLostClass(sums, label, falseAlarms, totals);
    } else {
      addTerms(hits, misses, falseAlarms, 1, totals);
    }
  }
}
