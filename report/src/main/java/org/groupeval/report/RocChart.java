package org.groupeval.report;

import java.util.List;
import java.util.Optional;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.internal.inference.ModelRows;
import org.groupeval.internal.metric.Curves;
import org.groupeval.internal.text.Text;

/** The ROC curves of a report's first one-class metric of scores. */
final class RocChart {
  /** More points than this could not be told apart. */
  private static final double STEP = 0.002;

  private RocChart() {}

  static Optional<Chart> of(Report report) {
    return report.results().stream()
        .map(Result::interval)
        .filter(interval -> interval.isDefined() && interval.metric().needsScores())
        .flatMap(interval -> interval.metric().positive().stream())
        .findFirst()
        .map(
            label -> {
              String title = "ROC curve for " + Text.quote(label);
              return new Chart(
                  "roc",
                  title,
                  "What each threshold would give on these rows, pooled. Do not pick a threshold"
                      + " from it and then quote these rows' scores.",
                  () -> draw(title, label, Chart.models(report)));
            });
  }

  private static Plot draw(String title, String label, List<ModelRows> models) {
    Plot plot = new Plot(title, "1 - specificity", "Sensitivity", Plot.HEIGHT + 60);
    plot.dashed("guessing", new double[] {0, 1}, new double[] {0, 1}, Plot.QUIET);
    for (int i = 0; i < models.size(); i++) {
      ModelRows model = models.get(i);
      List<double[]> points = Curves.roc(model.design().cells(), model.model(), label, STEP);
      plot.line(
          Plot.fitted(model.name(), 30),
          points.stream().mapToDouble(point -> point[0]).toArray(),
          points.stream().mapToDouble(point -> point[1]).toArray(),
          Plot.color(i),
          2);
    }
    plot.area.getDomainAxis().setRange(-0.01, 1.01);
    plot.area.getRangeAxis().setRange(-0.01, 1.01);
    return plot;
  }
}
