package org.groupeval.report;

import java.awt.Font;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.groupeval.Interval;
import org.groupeval.Result;
import org.groupeval.Verdict;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Intervals one under another, with their labels in a column on the left. */
final class ForestPlot {
  static final int MOST_ROWS = 60;
  private static final int ROW_HEIGHT = 30;
  private static final int LONGEST_LABEL = 48;

  private static final int LONGEST_HEADING = 40;
  private static final double BOLD_WIDTH = 1.2;

  /** The share of the plot's width that one character of a label takes. */
  private static final double CHARACTER = 0.0098;

  /** A heading has no interval. */
  private record Row(String label, @Nullable Interval interval, @Nullable Verdict verdict) {}

  private final List<Row> rows = new ArrayList<>();
  private final Map<Double, String> thresholds = new LinkedHashMap<>();

  void heading(String text) {
    rows.add(new Row(Plots.fitted(text, LONGEST_HEADING), null, null));
  }

  void add(String label, Result result) {
    Verdict verdict = result.verdict().filter(Verdict::isDefined).orElse(null);
    String outcome =
        !result.interval().isDefined()
            ? ": undefined"
            : verdict == null ? "" : ": " + verdict.outcome().orElseThrow();
    rows.add(
        new Row(
            Plots.fitted(label, LONGEST_LABEL - outcome.length()) + outcome,
            result.interval(),
            verdict));
  }

  /** A dashed line; one with no name is grey. */
  void threshold(double value, String name) {
    thresholds.put(value, name);
  }

  XYChart draw(String title, String axis) {
    List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    XYChart chart =
        Plots.blank(
            title + (shown.size() < rows.size() ? " (first " + MOST_ROWS + " lines)" : ""),
            axis,
            "",
            175 + ROW_HEIGHT * shown.size());
    var ends =
        DoubleStream.concat(
                thresholds.keySet().stream().mapToDouble(value -> value),
                shown.stream().flatMapToDouble(ForestPlot::extent))
            .filter(Double::isFinite)
            .summaryStatistics();
    double span = Math.max(ends.getMax() - ends.getMin(), 0.001);
    double least = ends.getCount() == 0 ? 0 : ends.getMin() - 0.04 * span;
    double most = ends.getCount() == 0 ? 1 : ends.getMax() + 0.02 * span;
    double labels =
        0.03
            + CHARACTER
                * shown.stream()
                    .mapToDouble(
                        row -> row.label().length() * (row.interval() == null ? BOLD_WIDTH : 1))
                    .max()
                    .orElse(0);
    double left = least - (most - least) * labels / (1 - labels);
    for (int i = 0; i < shown.size(); i++) {
      Row row = shown.get(i);
      Plots.label(
          chart,
          row.label(),
          left,
          -i,
          Plots.FONT.get().deriveFont(row.interval() == null ? Font.BOLD : Font.PLAIN),
          false);
      draw(chart, row, -i, least, most);
    }
    double[] height = {0.6, 0.4 - shown.size()};
    thresholds.forEach(
        (value, name) ->
            Plots.dashed(
                chart,
                name,
                new double[] {value, value},
                height,
                name.isEmpty() ? Plots.QUIET : Plots.THRESHOLD));
    chart
        .getStyler()
        .setYAxisTicksVisible(false)
        .setPlotGridHorizontalLinesVisible(false)
        .setXAxisMin(left)
        .setXAxisMax(most)
        .setYAxisMin(height[1])
        .setYAxisMax(height[0])

        // XChart misplaces labels in a plot that is lower than this hint, so the height allows for
        // it.
        .setXAxisTickMarkSpacingHint(60)
        .setPlotContentSize(1);
    return chart;
  }

  private static DoubleStream extent(Row row) {
    Interval interval = row.interval();
    if (interval == null || !interval.isDefined()) {
      return DoubleStream.empty();
    }
    Interval naive = interval.naive().orElse(interval);
    return DoubleStream.of(
        interval.lower(),
        interval.upper(),
        naive.lower(),
        naive.upper(),
        row.verdict() == null ? interval.estimate() : row.verdict().bound());
  }

  private static void draw(XYChart chart, Row row, double y, double least, double most) {
    Interval interval = row.interval();
    if (interval == null || !interval.isDefined()) {
      return;
    }
    Plots.line(
        chart,
        Numbers.percent(interval.level()) + " interval (" + interval.method() + ")",
        new double[] {Math.max(least, interval.lower()), Math.min(most, interval.upper())},
        new double[] {y, y},
        Plots.MAIN,
        3);
    interval
        .naive()
        .filter(naive -> !IntervalMethod.of(interval.method()).ignoresGroups())
        .ifPresent(
            naive ->
                Plots.line(
                    chart,
                    "ignoring groups",
                    new double[] {naive.lower(), naive.upper()},
                    new double[] {y - 0.27, y - 0.27},
                    Plots.CONTRAST,
                    3));
    Plots.points(chart, "", new double[] {interval.estimate()}, new double[] {y}, Plots.MAIN);
    if (row.verdict() != null && Double.isFinite(row.verdict().bound())) {
      Plots.points(
              chart,
              "the test's bound",
              new double[] {row.verdict().bound()},
              new double[] {y},
              Plots.INK)
          .setMarker(SeriesMarkers.DIAMOND);
    }
  }
}
