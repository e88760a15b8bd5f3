package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Grouping;

/** Works out the {@link Support} of a confusion-matrix metric. */
public final class CountSupport {
  private static final int USED = 0;
  private static final int HITS = 1;
  private static final int MISSES = 2;
  private static final int KINDS = 3;

  /** Stands for all classes together. */
  private static final int ALL = -1;

  private final AppliedFormula fit;
  private final Confusion confusion;
  private final Formula formula;
  private final Spread spread;
  private final double[] rows;
  private final int[] present;

  CountSupport(AppliedFormula fit, Grouping grouping) {
    this.fit = fit;
    confusion = fit.confusion;
    formula = fit.formula;

    // Metrics over all the data's own classes use every cell, so they share this.
    Counted counted =
        confusion
            .identity()
            .map(key -> grouping.once(key, Counted.class, () -> count(grouping)))
            .orElseGet(() -> count(grouping));
    spread = counted.spread();
    rows = counted.rows();
    present = IntStream.range(0, rows.length).filter(label -> rows[label] > 0).toArray();
  }

  /** How the cells are spread over the groups, and each class's rows. */
  private record Counted(Spread spread, double[] rows) {}

  private Counted count(Grouping grouping) {
    Counted counted =
        new Counted(new Spread(KINDS * (confusion.classes() + 1)), new double[confusion.classes()]);
    double[] sizes = grouping.sums(confusion.cells().weight());
    for (int group = 0; group < grouping.size(); group++) {
      for (int i = grouping.start(group); i < grouping.end(group); i++) {
        count(grouping.cell(i), counted.spread(), counted.rows());
      }
      counted.spread().endGroup(sizes[group]);
    }
    return counted;
  }

  private void count(int cell, Spread spread, double[] rows) {
    int truth = confusion.truth()[cell];
    int predicted = confusion.predicted()[cell];
    if (formula.uses(truth, predicted)) {
      double weight = confusion.cells().weight()[cell];
      int kind = truth == predicted ? HITS : MISSES;
      spread.add(at(ALL, USED), weight);
      spread.add(at(ALL, kind), weight);
      spread.add(at(truth, USED), weight);
      spread.add(at(truth, kind), weight);
      rows[truth] += confusion.cells().rows()[cell];
    }
  }

  private static int at(int label, int kind) {
    return KINDS * (label + 1) + kind;
  }

  Support support() {
    List<String> lone =
        formula.reliance() != Formula.Reliance.EACH_CLASS
            ? List.of()
            : Arrays.stream(present)
                .filter(label -> spread.holders(at(label, USED)) == 1)
                .mapToObj(confusion::describe)
                .toList();
    double groups = spread.effectiveGroups(at(ALL, USED));
    return new Support(
        Cells.sum(rows),
        groups,
        thin(),
        lone,
        limits(),
        present.length == 2 && formula.reliance() != Formula.Reliance.POOLED
            ? scarce(present[0]).or(scarce(present[1]))
            : new Support.Scarcest(Cells.sum(rows), groups, 0));
  }

  private Support.Scarcest scarce(int label) {
    return Support.Scarcest.of(spread, at(label, USED), rows[label]);
  }

  private List<Support.Thin> thin() {
    List<Support.Thin> thin = new ArrayList<>();
    if (confusion.oneClass()) {
      for (int truth = 0; truth < 2; truth++) {
        for (int predicted = 0; predicted < 2; predicted++) {
          String what =
              (truth == predicted ? "true " : "false ")
                  + (predicted == Confusion.POSITIVE ? "positives" : "negatives");
          if (formula.uses(truth, predicted)) {
            Support.Thin.check(
                thin,
                () -> "the " + what + " of " + confusion.describe(Confusion.POSITIVE),
                spread.effectiveGroups(at(truth, truth == predicted ? HITS : MISSES)));
          }
        }
      }
      return thin;
    }
    boolean twoClasses = present.length == 2;
    boolean hitsByClass =
        formula.reliance() == Formula.Reliance.EACH_CLASS
            || (twoClasses && formula.reliance() == Formula.Reliance.SENSITIVE);
    int[] all = {ALL};
    checkEach(thin, hitsByClass ? present : all, HITS, "the right answers");
    checkEach(thin, twoClasses ? present : all, MISSES, "the errors");
    return thin;
  }

  private void checkEach(List<Support.Thin> thin, int[] labels, int kind, String what) {
    for (int label : labels) {
      Support.Thin.check(
          thin,
          () -> label == ALL ? what : what + " on " + confusion.describe(label),
          spread.effectiveGroups(at(label, kind)));
    }
  }

  private List<Support.ClassLimit> limits() {
    int[] extreme =
        Arrays.stream(present)
            .filter(label -> lacks(label, MISSES) || lacks(label, HITS))
            .toArray();
    if (formula.reliance() == Formula.Reliance.POOLED || extreme.length == 0) {
      return List.of();
    }
    Map<Integer, Map<Integer, Double>> missed = new HashMap<>();
    double[] predictions = new double[confusion.classes()];
    for (int cell = 0; cell < confusion.cells().size(); cell++) {
      int predicted = confusion.predicted()[cell];
      double weight = confusion.cells().weight()[cell];
      if (predicted >= 0) {
        predictions[predicted] += weight;
      }
      if (lacks(confusion.truth()[cell], HITS)) {
        missed
            .computeIfAbsent(confusion.truth()[cell], label -> new HashMap<>())
            .merge(predicted, weight, Double::sum);
      }
    }
    int[] largest = largestTwo(predictions);
    Formula.Shift shift = formula.around(fit.sums);
    Tally tally = new Tally(formula.slots());
    List<Support.ClassLimit> limits = new ArrayList<>();
    for (int label : extreme) {
      boolean perfect = lacks(label, MISSES);
      Map<Integer, Double> misses =
          perfect
              ? Map.of(largest[largest[0] == label ? 1 : 0], spread.total(at(label, USED)))
              : missed.getOrDefault(label, Map.of());
      limits.add(
          new Support.ClassLimit(
              perfect,
              rows[label],
              spread.effectiveGroups(at(label, USED)),
              share -> {
                tally.clear();
                misses.forEach(
                    (other, weight) -> {
                      formula.add(label, other, share * weight, tally);
                      formula.add(label, label, -share * weight, tally);
                    });
                return shift.value(tally, perfect ? 1 : -1);
              }));
    }
    return limits;
  }

  private boolean lacks(int label, int kind) {
    return spread.holders(at(label, kind)) == 0;
  }

  /** Ties go by the counts and never by name, so that renaming classes changes nothing. */
  private int[] largestTwo(double[] predictions) {
    Comparator<Integer> bySize =
        Comparator.<Integer>comparingDouble(label -> (float) spread.total(at(label, USED)))
            .thenComparingDouble(label -> (float) predictions[label])
            .thenComparingDouble(label -> (float) spread.total(at(label, HITS)));
    List<Integer> sorted =
        Arrays.stream(present).boxed().sorted(bySize.reversed()).limit(2).toList();
    return new int[] {sorted.get(0), sorted.size() > 1 ? sorted.get(1) : Cells.UNCLASSIFIED};
  }
}
