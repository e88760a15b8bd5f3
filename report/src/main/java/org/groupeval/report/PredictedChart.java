package org.groupeval.report;

import java.awt.Color;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.groupeval.Report;
import org.groupeval.internal.inference.ModelRows;
import org.groupeval.internal.metric.Curves;
import org.groupeval.internal.summary.Shape;

/** Predicted against true, group by group. */
final class PredictedChart {
  /** More whiskers would be a blot. */
  private static final int MOST_WHISKERS = 100;

  private PredictedChart() {}

  static Optional<Chart> of(Report report) {
    ModelRows model = Chart.models(report).get(0);
    String title = "Predicted against true: " + model.name();
    return Optional.of(
            new Chart(
                "predicted",
                title,
                "Each dot is one group's mean prediction against its mean truth. Whiskers show one"
                    + " standard deviation of its rows.",
                () -> draw(title, model)))
        .filter(chart -> model.design().cells().shape().truth() == Shape.Truth.NUMBER);
  }

  private static Plot draw(String title, ModelRows model) {
    Plot plot = new Plot(title, "True", "Predicted", Plot.HEIGHT + 60);
    List<Curves.Cloud> groups = Curves.clouds(model.design(), model.model());
    var ends =
        groups.stream()
            .flatMapToDouble(group -> DoubleStream.of(group.truth(), group.predicted()))
            .summaryStatistics();
    double[] diagonal = {ends.getMin(), ends.getMax()};
    plot.dashed("perfect", diagonal, diagonal, Plot.QUIET);
    Color faint = new Color(0xa9cde3);
    for (Curves.Cloud group : groups.size() > MOST_WHISKERS ? List.<Curves.Cloud>of() : groups) {
      double x = group.truth();
      double y = group.predicted();
      plot.line(
          "",
          new double[] {x - group.truthSpread(), x + group.truthSpread()},
          new double[] {y, y},
          faint,
          1);
      plot.line(
          "",
          new double[] {x, x},
          new double[] {y - group.predictedSpread(), y + group.predictedSpread()},
          faint,
          1);
    }
    plot.points(
        "a group",
        groups.stream().mapToDouble(Curves.Cloud::truth).toArray(),
        groups.stream().mapToDouble(Curves.Cloud::predicted).toArray(),
        Plot.MAIN,
        Plot.dot(7));
    return plot;
  }
}
