package org.groupeval.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groupeval.Interval;
import org.groupeval.Result;
import org.groupeval.Verdict;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Numbers;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.util.ShapeUtils;
import org.jspecify.annotations.Nullable;

/** Intervals one under another, with their labels in a column on the left. */
final class ForestPlot {
  static final int MOST_ROWS = 60;
  private static final int ROW_HEIGHT = 30;
  private static final int LONGEST_LABEL = 42;

  /** A heading has no interval. */
  private record Row(String label, @Nullable Interval interval, @Nullable Verdict verdict) {}

  private final List<Row> rows = new ArrayList<>();
  private final Map<Double, String> thresholds = new LinkedHashMap<>();

  void heading(String text) {
    rows.add(new Row(Plot.fitted(text, LONGEST_LABEL - 1) + ":", null, null));
  }

  void add(String label, Result result) {
    Verdict verdict = result.verdict().filter(Verdict::isDefined).orElse(null);
    String outcome =
        !result.interval().isDefined()
            ? result.interval().hasEstimate() ? ": no interval" : ": undefined"
            : verdict == null ? "" : ": " + verdict.outcome().orElseThrow();
    rows.add(
        new Row(
            Plot.fitted(label, LONGEST_LABEL - outcome.length()) + outcome,
            result.interval(),
            verdict));
  }

  /** A dashed line; one with no name is grey. */
  void threshold(double value, String name) {
    thresholds.put(value, name);
  }

  Plot draw(String title, String axis) {
    List<Row> shown = rows.subList(0, Math.min(rows.size(), MOST_ROWS));
    Plot chart =
        new Plot(
            title + (shown.size() < rows.size() ? " (first " + MOST_ROWS + " lines)" : ""),
            axis,
            "",
            150 + ROW_HEIGHT * shown.size());
    var ends =
        DoubleStream.concat(
                thresholds.keySet().stream().mapToDouble(value -> value),
                shown.stream().flatMapToDouble(ForestPlot::extent))
            .filter(Double::isFinite)
            .summaryStatistics();
    double span = ends.getMax() > ends.getMin() ? ends.getMax() - ends.getMin() : 0.02;
    double least = ends.getCount() == 0 ? 0 : ends.getMin() - 0.04 * span;
    double most = ends.getCount() == 0 ? 1 : ends.getMax() + 0.04 * span;
    double[] height = {-0.6, shown.size() - 0.4};
    thresholds.forEach(
        (value, name) ->
            chart.dashed(
                name,
                new double[] {value, value},
                height,
                name.isEmpty() ? Plot.QUIET : Plot.THRESHOLD));
    IntStream.range(0, shown.size()).forEach(i -> draw(chart, shown.get(i), i, least, most));
    SymbolAxis labels =
        Plot.styled(
            new SymbolAxis("", shown.stream().map(row -> row.label()).toArray(String[]::new)));
    labels.setGridBandsVisible(false);
    labels.setTickMarksVisible(false);
    labels.setInverted(true);
    chart.area.setRangeAxis(labels);
    labels.setRange(height[0], height[1]);
    chart.area.setRangeGridlinesVisible(false);
    chart.area.getDomainAxis().setRange(least, most);
    return chart;
  }

  private static DoubleStream extent(Row row) {
    Interval interval = row.interval();
    if (interval == null || !interval.isDefined()) {
      return interval != null && interval.hasEstimate()
          ? DoubleStream.of(interval.estimate())
          : DoubleStream.empty();
    }
    Interval naive = interval.naive().orElse(interval);
    return DoubleStream.of(
        interval.lower(),
        interval.upper(),
        naive.lower(),
        naive.upper(),
        row.verdict() == null ? interval.estimate() : row.verdict().bound());
  }

  private static void draw(Plot chart, Row row, double y, double least, double most) {
    Interval interval = row.interval();
    if (interval == null || !interval.isDefined()) {
      extent(row)
          .forEach(
              estimate ->
                  chart.points(
                      "", new double[] {estimate}, new double[] {y}, Plot.MAIN, Plot.dot(9)));
      return;
    }
    chart.line(
        Numbers.percent(interval.level()) + " interval (" + interval.method() + ")",
        new double[] {Math.max(least, interval.lower()), Math.min(most, interval.upper())},
        new double[] {y, y},
        Plot.MAIN,
        3);
    interval
        .naive()
        .filter(naive -> !IntervalMethod.of(interval.method()).ignoresGroups())
        .ifPresent(
            naive ->
                chart.line(
                    "textbook interval",
                    new double[] {naive.lower(), naive.upper()},
                    new double[] {y + 0.27, y + 0.27},
                    Plot.CONTRAST,
                    3));
    chart.points("", new double[] {interval.estimate()}, new double[] {y}, Plot.MAIN, Plot.dot(9));
    // A refuted claim rests on the opposite bound, which its verdict gives.
    if (row.verdict() != null
        && Double.isFinite(row.verdict().bound())
        && row.verdict().outcome().orElseThrow() != Verdict.Outcome.REFUTED) {
      chart.points(
          "the test's bound",
          new double[] {row.verdict().bound()},
          new double[] {y},
          Plot.INK,
          ShapeUtils.createDiamond(5.5f));
    }
  }
}
