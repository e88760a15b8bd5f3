package org.groupeval.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.GroupScore;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.internal.text.Text;
import org.knowm.xchart.XYChart;

/** Each group's score by its size, with the most influential groups named. */
final class GroupChart {
  private static final int NAMED = 3;

  /** More dots than this only make a large file. */
  private static final int MOST_DOTS = 5_000;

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
    int stride = 1 + (scored.size() - 1) / MOST_DOTS;
    String caption =
        "One dot for each group. The named ones change the overall score most when they are left"
            + " out."
            + (scored.size() < all.size()
                ? " Not drawn: "
                    + Text.count(all.size() - scored.size(), "group")
                    + " for which the metric is undefined."
                : "")
            + (stride > 1 ? " One group in " + stride + " is drawn." : "");
    List<GroupScore> dots =
        IntStream.range(0, scored.size())
            .filter(i -> i < NAMED || i % stride == 0)
            .mapToObj(scored::get)
            .toList();
    return Optional.of(
        new Chart(
            "groups", title, caption, () -> draw(title, metric, dots, own.interval().estimate())));
  }

  private static XYChart draw(
      String title, Metric metric, List<GroupScore> groups, double overall) {
    XYChart chart = Plots.blank(title, "Rows in the group", metric.toString(), Plots.HEIGHT);
    double[] sizes = groups.stream().mapToDouble(GroupScore::rows).toArray();
    double[] scores = groups.stream().mapToDouble(group -> group.score().orElseThrow()).toArray();
    var range = Arrays.stream(sizes).summaryStatistics();
    int named = Math.min(NAMED, groups.size());
    Plots.points(chart, "a group", sizes, scores, Plots.MAIN);
    Plots.points(
        chart,
        "most influential",
        Arrays.copyOf(sizes, named),
        Arrays.copyOf(scores, named),
        Plots.THRESHOLD);
    Plots.dashed(
        chart,
        "all rows together",
        new double[] {range.getMin() - 1, range.getMax() + 1},
        new double[] {overall, overall},
        Plots.QUIET);
    // Groups on the same spot share one label.
    Map<List<Double>, String> labels = new LinkedHashMap<>();
    for (int i = 0; i < named; i++) {
      labels.merge(
          List.of(sizes[i], scores[i]),
          Plots.fitted(groups.get(i).id(), 24),
          (first, next) -> first + ", " + next);
    }
    labels.forEach(
        (spot, ids) ->
            Plots.label(
                chart,
                ids,
                spot.get(0),
                spot.get(1),
                Plots.FONT.get(),
                spot.get(0) > (range.getMin() + range.getMax()) / 2));
    return chart;
  }
}
