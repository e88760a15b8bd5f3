package org.groupeval.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Settings;
import org.groupeval.internal.inference.ModelRows;
import org.groupeval.internal.metric.Curves;
import org.groupeval.internal.summary.Cells;

/** How often a class is true among the rows that were given about the same probability of it. */
final class CalibrationChart {
  private static final int BANDS = 10;
  private static final int MOST_CLASSES = 5;

  private CalibrationChart() {}

  static Optional<Chart> of(Report report) {
    ModelRows model = Chart.models(report).get(0);
    List<String> scored = model.design().cells().shape().scored();
    String title = "Calibration: " + model.name();
    return report.results().stream()
        .map(Result::interval)
        .filter(interval -> interval.isDefined() && interval.metric().needsProbabilities())
        .findFirst()
        .map(
            interval ->
                interval
                    .metric()
                    .positive()
                    .map(List::of)
                    .orElse(
                        scored.size() == 2
                            ? scored.subList(1, 2)
                            : scored.stream().limit(MOST_CLASSES).toList()))
        .map(
            labels ->
                new Chart(
                    "calibration",
                    title,
                    "Each dot is about a tenth of the rows, with an interval that allows for the"
                        + " groups. Below the dashed line the model overstates the chance; above"
                        + " it, it understates it.",
                    () -> draw(title, model, labels, report.settings())));
  }

  private static Plot draw(String title, ModelRows model, List<String> labels, Settings settings) {
    Plot plot = new Plot(title, "Predicted probability", "Observed share", Plot.HEIGHT + 60);
    Cells cells = model.design().cells();
    plot.dashed("perfect", new double[] {0, 1}, new double[] {0, 1}, Plot.QUIET);
    for (String label : labels) {
      Color color = Plot.color(labels.indexOf(label));
      double[] scores = cells.scores(model.model(), label);
      for (int[] band : Curves.bands(cells, model.model(), label, BANDS)) {
        double weight = Arrays.stream(band).mapToDouble(cell -> cells.weight()[cell]).sum();
        IntPredicate has = cell -> cells.classes().get(cells.truth()[cell]).equals(label);
        double x =
            Arrays.stream(band).mapToDouble(cell -> scores[cell] * cells.weight()[cell]).sum()
                / weight;
        observed(model, band, has, settings)
            .ifPresent(
                interval ->
                    plot.line(
                        "",
                        new double[] {x, x},
                        new double[] {interval.lower(), interval.upper()},
                        color,
                        2));
        plot.points(
            Plot.fitted(label, 30),
            new double[] {x},
            new double[] {
              Arrays.stream(band).filter(has).mapToDouble(cell -> cells.weight()[cell]).sum()
                  / weight
            },
            color,
            Plot.dot(8));
      }
    }
    plot.area.getDomainAxis().setRange(-0.01, 1.01);
    plot.area.getRangeAxis().setRange(-0.01, 1.01);
    return plot;
  }

  /** The share is the accuracy of always naming the class. Empty for a band of one group. */
  private static Optional<Interval> observed(
      ModelRows model, int[] band, IntPredicate has, Settings settings) {
    Cells cells = model.design().cells();
    GroupedCounts.Builder builder = GroupedCounts.builder().declareClasses(List.of("yes", "no"));
    for (int cell : band) {
      long rows = Math.max(1, Math.round(cells.rows()[cell]));
      builder
          .row(Integer.toString(model.design().main().groupOf(cell)), has.test(cell) ? "yes" : "no")
          .predicted("yes")
          .count(rows)
          .weight(cells.weight()[cell] / (double) rows)
          .add();
    }
    return Optional.of(builder.build())
        .filter(counts -> counts.groups().size() > 1)
        .map(
            counts ->
                Assessment.of(
                        counts,
                        Settings.withDefaults().with(settings.method()).withLevel(settings.level()))
                    .interval(Metric.accuracy()));
  }
}
