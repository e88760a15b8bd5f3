package org.groupeval.internal.metric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.text.Text;

/** The AUC of one class against the rest, or the mean of several such. */
final class AppliedAuc implements AppliedMetric {
  private static final int POSITIVES = 0;
  private static final int NEGATIVES = 1;

  private final Cells cells;
  private final List<String> labels;
  private final List<RocArea> areas;
  private final double value;

  private AppliedAuc(Cells cells, List<String> labels, List<RocArea> areas) {
    this.cells = cells;
    this.labels = labels;
    this.areas = areas;
    value = areas.stream().mapToDouble(RocArea::value).sum() / areas.size();
  }

  static AppliedMetric of(Cells cells, int model, List<String> labels) {
    List<RocArea> areas = new ArrayList<>();
    for (String label : labels) {
      double[] scores = cells.scores(model, label);
      long missing = Arrays.stream(scores).filter(Double::isNaN).count();
      if (missing > 0) {
        return AppliedMetric.undefined(
            "the model's score for "
                + Text.quote(label)
                + " is not a number in "
                + Text.count((double) missing, "row"));
      }
      areas.add(new RocArea(scores, cells.truth(), cells.classes().indexOf(label), cells.weight()));
    }
    return new AppliedAuc(cells, labels, areas);
  }

  @Override
  public double value() {
    return value;
  }

  @Override
  public double chance() {
    return 0.5;
  }

  @Override
  public Contrast contrast() {
    return labels.size() > 1 ? Contrast.ALL_CLASSES : Contrast.TWO_CLASSES;
  }

  @Override
  public boolean hardScores() {
    return value < 1 && areas.stream().allMatch(area -> area.isHard(cells.classes().size()));
  }

  @Override
  public String whyUndefined() {
    return (cells.trueClasses().contains(labels.get(0)) ? "every" : "no")
        + " row is truly "
        + Text.quote(labels.get(0));
  }

  @Override
  public double[] slopes() {
    double[] slopes = new double[cells.size()];
    areas.forEach(area -> area.addSlopes(1.0 / areas.size(), slopes));
    return slopes;
  }

  @Override
  public double[] leaveOneOut(Grouping grouping) {
    double[] changes = new double[grouping.size()];
    int[] undefined = new int[grouping.size()];
    for (RocArea area : areas) {
      double[] values = area.leaveOneOut(grouping);
      for (int group = 0; group < changes.length; group++) {
        if (Double.isNaN(values[group])) {
          undefined[group]++;
        } else {
          changes[group] += (values[group] - area.value()) / areas.size();
        }
      }
    }
    Arrays.setAll(changes, group -> undefined[group] == areas.size() ? Double.NaN : changes[group]);
    return changes;
  }

  @Override
  public Support support(Grouping grouping) {
    double leastRows = Double.POSITIVE_INFINITY;
    double leastGroups = Double.POSITIVE_INFINITY;
    List<Support.Scarcest> sides = new ArrayList<>();
    List<Support.Thin> thin = new ArrayList<>();
    List<String> lone = new ArrayList<>();
    List<Support.ClassLimit> limits = new ArrayList<>();
    for (int k = 0; k < labels.size(); k++) {
      String label = Text.quote(labels.get(k));
      double[] sideRows = new double[2];
      Spread spread = spread(grouping, cells.classes().indexOf(labels.get(k)), sideRows);
      double rows = Math.min(sideRows[POSITIVES], sideRows[NEGATIVES]);
      double groups =
          Math.min(spread.effectiveGroups(POSITIVES), spread.effectiveGroups(NEGATIVES));
      sides.add(
          Support.Scarcest.of(spread, POSITIVES, sideRows[POSITIVES])
              .or(Support.Scarcest.of(spread, NEGATIVES, sideRows[NEGATIVES])));
      leastRows = Math.min(leastRows, rows);
      leastGroups = Math.min(leastGroups, groups);
      Support.Thin.check(thin, () -> "the rows of " + label, spread.effectiveGroups(POSITIVES));
      Support.Thin.check(
          thin, () -> "the rows other than " + label, spread.effectiveGroups(NEGATIVES));
      double own = areas.get(k).value();
      if (own == 1 && labels.size() == 1) {
        thin.add(new Support.Thin("the wrongly ordered pairs", 0));
      }
      if (labels.size() > 1 && spread.holders(POSITIVES) == 1) {
        lone.add(label);
      }
      if (labels.size() > 1 && (own == 0 || own == 1)) {
        limits.add(
            new Support.ClassLimit(
                own == 1,
                rows,
                groups,
                share -> value + (own == 1 ? -share : share) / labels.size()));
      }
    }
    return new Support(
        leastRows,
        leastGroups,
        thin,
        lone,
        limits,
        sides.stream().reduce(Support.Scarcest::or).orElseThrow());
  }

  private Spread spread(Grouping grouping, int positive, double[] sideRows) {
    Spread spread = new Spread(2);
    double[] sizes = grouping.sums(cells.weight());
    for (int group = 0; group < grouping.size(); group++) {
      for (int i = grouping.start(group); i < grouping.end(group); i++) {
        int cell = grouping.cell(i);
        int side = cells.truth()[cell] == positive ? POSITIVES : NEGATIVES;
        spread.add(side, cells.weight()[cell]);
        sideRows[side] += cells.rows()[cell];
      }
      spread.endGroup(sizes[group]);
    }
    return spread;
  }
}
