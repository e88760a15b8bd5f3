package org.groupeval.report;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Verdict;
import org.groupeval.internal.text.Numbers;

/** The charts that show intervals. */
final class IntervalCharts {
  private static final String BOUND =
      " A diamond, drawn unless the claim is refuted, is the test's one-sided bound: a claim is"
          + " shown when it lies on the good side of the red dashed line or, if there are two,"
          + " between them.";

  private IntervalCharts() {}

  static Optional<Chart> intervals(Report report) {
    List<Result> results =
        report.results().stream()
            .filter(result -> result.role() != Result.Role.DIFFERENCE)
            .toList();
    String title = "Intervals with and without the groups";
    return chart(
        "intervals",
        title,
        "Each dot is an estimate and each blue line its interval. The orange line below it is what"
            + " taking every row as independent would wrongly give.",
        "Score",
        results,
        report);
  }

  static Optional<Chart> difference(Report report) {
    List<Result> tested = Batch.tested(report);
    List<Result> results =
        tested.isEmpty()
            ? report.results().stream()
                .filter(result -> result.role() == Result.Role.DIFFERENCE)
                .toList()
            : tested;
    return chart(
        "difference",
        "Difference from " + report.reference().orElse(""),
        "The candidate's score minus the reference's, on the same rows.",
        axis(results),
        results,
        report);
  }

  /** For the tested line, or else the first metric's score or difference. */
  static Optional<Chart> subgroups(Report report) {
    List<Result> all = report.results();
    int line =
        IntStream.concat(
                IntStream.range(0, all.size()).filter(i -> all.get(i).verdict().isPresent()),
                IntStream.range(0, all.size())
                    .filter(
                        i ->
                            all.get(i).role() == Result.Role.MODEL
                                || all.get(i).role() == Result.Role.DIFFERENCE))
            .findFirst()
            .orElseThrow();
    Result whole = all.get(line);
    boolean paired = whole.role() == Result.Role.DIFFERENCE;
    if (report.subgroups().isEmpty() || !whole.interval().isDefined()) {
      return Optional.empty();
    }
    String title =
        (paired ? "Difference in " : "")
            + whole.interval().metric()
            + " by subgroup: "
            + whole.model();
    return Optional.of(
        new Chart(
            "subgroups",
            title,
            "Each subgroup's rows alone, with its number of groups in brackets."
                + (whole.verdict().isPresent() ? BOUND : ""),
            () -> {
              ForestPlot plot = new ForestPlot();
              plot.threshold(paired ? 0 : whole.interval().estimate(), "");
              add(plot, "all rows (" + report.groups() + ")", whole);
              report
                  .subgroups()
                  .forEach(
                      subgroup ->
                          add(
                              plot,
                              subgroup + " (" + subgroup.groups() + ")",
                              subgroup.results().get(line)));
              return plot.draw(title, paired ? axis(List.of(whole)) : "Score");
            }));
  }

  static Chart forest(Batch batch) {
    Optional<String> baseline = batch.first().reference();
    String title =
        baseline
            .map(name -> "Difference in " + batch.metric() + " from " + name)
            .orElse(batch.metric());
    return new Chart(
        "forest",
        title,
        (baseline.isPresent() ? "Each candidate's score minus the baseline's" : "The score")
            + ", by data set."
            + (batch.hypothesis().isPresent() ? BOUND : ""),
        () -> {
          ForestPlot plot = new ForestPlot();
          baseline.ifPresent(name -> plot.threshold(0, ""));
          batch
              .reports()
              .forEach(
                  (name, report) -> {
                    plot.heading(name);
                    Batch.lines(report).forEach(result -> add(plot, result.model(), result));
                  });
          return plot.draw(
              title, baseline.isPresent() ? axis(Batch.lines(batch.first())) : "Score");
        });
  }

  private static String axis(List<Result> differences) {
    Set<Metric.Direction> directions =
        differences.stream()
            .map(result -> result.interval().metric().direction())
            .collect(Collectors.toSet());
    return "Candidate minus reference"
        + (directions.size() != 1 || directions.contains(Metric.Direction.NEAR_IDEAL)
            ? ""
            : directions.contains(Metric.Direction.LARGER_IS_BETTER)
                ? " (right is better)"
                : " (left is better)");
  }

  private static Optional<Chart> chart(
      String name, String title, String caption, String axis, List<Result> lines, Report report) {
    // An error in the target's units and a correlation cannot share an axis.
    boolean units =
        Stream.concat(lines.stream().filter(result -> result.verdict().isPresent()), lines.stream())
            .limit(1)
            .anyMatch(result -> result.interval().metric().hasUnits());
    List<Result> results =
        lines.stream()
            .filter(
                result ->
                    !result.interval().metric().needsNumbers()
                        || result.interval().metric().hasUnits() == units)
            .toList();
    if (results.stream().noneMatch(result -> result.interval().isDefined())) {
      return Optional.empty();
    }
    boolean tested = results.stream().anyMatch(result -> result.verdict().isPresent());
    return Optional.of(
        new Chart(
            name,
            title,
            caption + (tested ? BOUND : ""),
            () -> {
              ForestPlot plot = new ForestPlot();
              Metric heading = null;
              for (Result result : results) {
                Metric metric = result.interval().metric();
                boolean alone =
                    (result.role() == Result.Role.MODEL || result.role() == Result.Role.DIFFERENCE)
                        && report.analyses().size() == 1;
                if (!alone && !metric.equals(heading)) {
                  heading = metric;
                  plot.heading(metric.toString());
                }
                if (result.role() == Result.Role.DIFFERENCE) {
                  plot.threshold(0, "");
                }
                add(plot, alone ? metric.toString() : result.model(), result);
              }
              return plot.draw(title, axis);
            }));
  }

  private static void add(ForestPlot plot, String label, Result result) {
    plot.add(label, result);
    result
        .verdict()
        .map(Verdict::hypothesis)
        .ifPresent(
            claim -> {
              String name =
                  switch (claim.kind()) {
                    case BENCHMARK -> "benchmark " + Numbers.plain(claim.threshold());
                    case SUPERIORITY -> "no difference";
                    default -> "margin " + Numbers.plain(claim.threshold());
                  };
              claim.nullValues().forEach(value -> plot.threshold(value, name));
            });
  }
}
