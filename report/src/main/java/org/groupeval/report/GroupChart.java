package org.groupeval.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.groupeval.GroupScore;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jfree.chart.axis.NumberAxis;

/** Each group's score by its size, with the most influential groups named. */
final class GroupChart {
  private static final int NAMED = 3;

  /** Groups in one cell of a grid this fine would hide each other, so they share a dot. */
  private static final int ACROSS = 30;

  private static final int DOWN = 14;

  private GroupChart() {}

  /** For the tested metric, or else the first, of the first model. */
  static Optional<Chart> of(Report report) {
    List<Result> defined =
        report.results().stream().filter(result -> result.interval().isDefined()).toList();
    Optional<Metric> metric =
        Stream.concat(
                defined.stream().filter(result -> result.verdict().isPresent()), defined.stream())
            .map(result -> result.interval().metric())
            .findFirst();
    return metric.flatMap(chosen -> of(report, chosen));
  }

  private static Optional<Chart> of(Report report, Metric metric) {
    Result own =
        report.results().stream()
            .filter(result -> result.interval().metric().equals(metric))
            .findFirst()
            .orElseThrow();
    List<GroupScore> all = report.analyses().get(0).candidate().groupScores(metric);
    List<GroupScore> scored =
        all.stream()
            .filter(group -> group.score().isPresent())
            .sorted(
                Comparator.comparingDouble(
                    group -> -Math.abs(group.changeWithout().orElse(Double.POSITIVE_INFINITY))))
            .toList();
    if (scored.isEmpty()) {
      return Optional.empty();
    }
    String title = "Each group's " + metric + ": " + own.model();
    String caption =
        "One dot for each group; a number says how many lie close together. The named ones change"
            + " the overall score most when they are left out."
            + (scored.size() < all.size()
                ? " Not drawn: "
                    + Text.count(all.size() - scored.size(), "group")
                    + " for which the metric is undefined."
                : "");
    return Optional.of(
        new Chart(
            "groups",
            title,
            caption,
            () -> draw(title, metric, scored, own.interval().estimate(), report::groupLabel)));
  }

  private static Plot draw(
      String title,
      Metric metric,
      List<GroupScore> groups,
      double overall,
      UnaryOperator<String> label) {
    Plot chart = new Plot(title, "Rows in the group", metric.toString(), Plot.HEIGHT);
    ToDoubleFunction<GroupScore> score = group -> group.score().orElseThrow();
    var sizes = groups.stream().mapToDouble(GroupScore::rows).summaryStatistics();
    var scores =
        DoubleStream.concat(groups.stream().mapToDouble(score), DoubleStream.of(overall))
            .summaryStatistics();
    double width = Math.max(sizes.getMax() - sizes.getMin(), 1);
    double height = scores.getMax() > scores.getMin() ? scores.getMax() - scores.getMin() : 0.1;
    double[] across = {
      sizes.getMin() - Math.max(1, 0.04 * width), sizes.getMax() + Math.max(1, 0.04 * width)
    };
    chart.dashed("all rows together", across, new double[] {overall, overall}, Plot.QUIET);
    Map<List<Long>, List<GroupScore>> cells =
        groups.stream()
            .collect(
                Collectors.groupingBy(
                    group ->
                        List.of(
                            Math.round((double) group.rows() / width * ACROSS),
                            Math.round(score.applyAsDouble(group) / height * DOWN)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<GroupScore> named = groups.subList(0, Math.min(NAMED, groups.size()));
    String names =
        "most influential: "
            + named.stream()
                .map(
                    group ->
                        Plot.fitted(label.apply(group.id()), 14)
                            + " ("
                            + Numbers.significant(score.applyAsDouble(group), 2)
                            + ")")
                .collect(Collectors.joining(", "));
    for (List<GroupScore> cell : cells.values()) {
      double[] x = {cell.stream().mapToDouble(GroupScore::rows).average().orElseThrow()};
      double[] y = {cell.stream().mapToDouble(score).average().orElseThrow()};
      boolean influential = named.contains(cell.get(0));
      chart.points(
          influential ? names : cell.size() == 1 ? "a group" : "",
          x,
          y,
          influential ? Plot.THRESHOLD : Plot.MAIN,
          Plot.dot(cell.size() == 1 ? 8 : 10 + 6 * Integer.toString(cell.size()).length()));
      if (cell.size() > 1) {
        chart.count(cell.size(), x[0], y[0]);
      }
    }
    chart.area.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    chart.area.getDomainAxis().setRange(across[0], across[1]);
    chart
        .area
        .getRangeAxis()
        .setRange(scores.getMin() - 0.07 * height, scores.getMax() + 0.07 * height);
    return chart;
  }
}
