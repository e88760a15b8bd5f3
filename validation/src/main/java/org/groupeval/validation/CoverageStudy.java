package org.groupeval.validation;

import java.awt.BasicStroke;
import java.awt.Color;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groupeval.Method;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.text.Numbers;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;
import org.jspecify.annotations.Nullable;

/** Coverage, width and warnings of every method, for one model. */
record CoverageStudy(Simulator simulator, Findings findings) {
  /**
   * What the default is specified to give: sandwich's lowest and mean coverage, then the
   * jackknife's.
   */
  private static final Map<String, double[]> EXPECTED =
      Map.of(
          PaperDesigns.ORDINARY, new double[] {90.3, 94.2, 93.4, 95.1},
          PaperDesigns.ORDINARY_25, new double[] {84.8, 92.0, 89.9, 94.9},
          PaperDesigns.RARE_AR, new double[] {89.1, 93.3, 93.8, 94.9},
          PaperDesigns.RARE_CS, new double[] {43.0, 71.8, 59.4, 85.6},
          HarderDesigns.FEW_GROUPS, new double[] {27.4, 75.2, 84.9, 94.9});

  private static final List<Method> METHODS =
      List.of(Method.NAIVE, Method.SANDWICH, Method.JACKKNIFE, Method.CONSERVATIVE);

  void run(@Nullable Path chart) {
    List<Cell> cells =
        Cell.simulate(
            simulator,
            Stream.concat(PaperDesigns.coverage().stream(), HarderDesigns.fewGroups().stream())
                .toList(),
            METHODS);
    Map<String, List<Cell>> families = new LinkedHashMap<>();
    Stream.of(
            PaperDesigns.ORDINARY,
            PaperDesigns.ORDINARY_25,
            PaperDesigns.RARE_AR,
            PaperDesigns.RARE_CS,
            HarderDesigns.FEW_GROUPS)
        .forEach(
            family ->
                families.put(
                    family,
                    cells.stream()
                        .filter(cell -> cell.scenario().family().equals(family))
                        .toList()));
    findings.table(
        "Lowest / mean coverage of 95% intervals, and mean width against the sandwich's",
        "Designs (cells)", "naive", "sandwich", "jackknife", "conservative");
    families.forEach(
        (family, own) -> {
          findings.row(
              Stream.concat(
                      Stream.of(family + " (" + own.size() + ")"),
                      METHODS.stream().map(method -> summary(own, method)))
                  .toArray(String[]::new));
          check(family, own);
        });
    findings.table(
        "Warnings on the default's intervals, in percent",
        "Designs",
        "With a warning",
        "Missed with no warning: mean / worst cell",
        "Undefined");
    families.forEach(
        (family, own) ->
            findings.row(
                family,
                Findings.percent(mean(own, Coverage::warned)),
                Findings.percent(mean(own, Coverage::silentMisses))
                    + " / "
                    + Findings.percent(
                        own.stream()
                            .mapToDouble(cell -> cell.of(Method.JACKKNIFE).silentMisses())
                            .max()
                            .orElseThrow()),
                Findings.percent(mean(own, Coverage::undefined))));
    findings.table("The default's worst cell in each family", "Cell", "jackknife", "conservative");
    families
        .values()
        .forEach(
            own ->
                own.stream()
                    .min(Comparator.comparingDouble(cell -> cell.of(Method.JACKKNIFE).share()))
                    .ifPresent(
                        cell ->
                            findings.row(
                                cell.name(),
                                Findings.percent(cell.of(Method.JACKKNIFE).share()),
                                Findings.percent(cell.of(Method.CONSERVATIVE).share()))));
    if (chart != null) {
      draw(cells, chart);
    }
  }

  private static double mean(List<Cell> cells, ToDoubleFunction<Coverage> figure) {
    return cells.stream()
        .mapToDouble(cell -> figure.applyAsDouble(cell.of(Method.JACKKNIFE)))
        .average()
        .orElseThrow();
  }

  private static DoubleStream shares(List<Cell> cells, Method method) {
    return cells.stream().mapToDouble(cell -> cell.of(method).share());
  }

  private static String summary(List<Cell> cells, Method method) {
    double width =
        cells.stream()
            .mapToDouble(cell -> cell.of(method).width() / cell.of(Method.SANDWICH).width())
            .average()
            .orElseThrow();
    return Findings.lowestAndMean(shares(cells, method))
        + (method == Method.SANDWICH ? "" : ", " + Numbers.fixed(width, 2) + "x");
  }

  private void check(String family, List<Cell> cells) {
    double[] expected = Objects.requireNonNull(EXPECTED.get(family));
    for (Method method : List.of(Method.SANDWICH, Method.JACKKNIFE)) {
      var measured = shares(cells, method).map(share -> 100 * share).summaryStatistics();
      int at = method == Method.SANDWICH ? 0 : 2;
      findings.check(
          Math.abs(measured.getMin() - expected[at]) <= 3
              && Math.abs(measured.getAverage() - expected[at + 1]) <= 0.5,
          family
              + ", "
              + method
              + ": expected "
              + expected[at]
              + " / "
              + expected[at + 1]
              + ", within 3 / 0.5");
    }
    cells.forEach(
        cell ->
            findings.check(
                cell.of(Method.CONSERVATIVE).share() >= 0.95 - 3 * simulator.error(0.95),
                "conservative covers too little in " + cell.name()));
  }

  private static void draw(List<Cell> cells, Path file) {
    XYSeriesCollection lines = new XYSeriesCollection();
    for (Method method : METHODS) {
      XYSeries line = new XYSeries(method.toString());
      shares(cells, method)
          .sorted()
          .forEachOrdered(share -> line.add(line.getItemCount() + 1.0, 100 * share));
      lines.addSeries(line);
    }
    JFreeChart chart =
        org.jfree.chart.ChartFactory.createXYLineChart(
            "How often a 95% interval holds the truth",
            "Simulated cells, from each method's worst to its best", "Coverage (%)", lines);
    chart.getXYPlot().setBackgroundPaint(Color.WHITE);
    chart.getXYPlot().addRangeMarker(new ValueMarker(95, Color.DARK_GRAY, new BasicStroke(1)));
    try {
      WholeFile.write(file, ChartUtils.encodeAsPNG(chart.createBufferedImage(900, 480)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
