package org.groupeval.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.Method;
import org.groupeval.internal.text.Numbers;

/**
 * False claims beside coverage, for the default and the guarded method, with the targets that the
 * latter must meet.
 */
record ClaimsStudy(Simulator simulator, Findings findings) {
  private static final List<Method> METHODS = List.of(Method.JACKKNIFE, Method.GUARDED);

  /** In percent; {@code most} is the level that 9 cells in 10 stay under. */
  private record Target(
      double lowestCoverage,
      double meanCoverage,
      double mean,
      double most,
      double worst,
      double reach) {}

  private static final Map<String, Target> TARGETS =
      Map.of(
          Population.ONE_MODEL, new Target(0, 0, 5, 7, 100, 1.15),
          Population.PAIRED, new Target(0, 0, 5, 8, 100, 1.15),
          HarderDesigns.FEW_GROUPS, new Target(0, 0, 100, 100, 12, 100),
          ClaimsDesigns.PAIRED, new Target(0, 0, 100, 100, 6.5, 100),
          PaperDesigns.RARE_CS, new Target(70, 90, 100, 100, 100, 100),
          FoldDesigns.ACCURACY, new Target(91, 94.5, 100, 100, 100, 100),
          Voices.FAMILY, new Target(90, 0, 100, 100, 100, 100));

  private record Row(String family, String name, List<Claims> byMethod) {}

  void run(String title, List<Trial> trials) {
    Map<String, List<Row>> families =
        simulator.each(title, trials, this::simulate).stream()
            .flatMap(List::stream)
            .collect(Collectors.groupingBy(Row::family, LinkedHashMap::new, Collectors.toList()));
    findings.table(
        title + ", " + simulator.replicates() + " studies a cell, in percent",
        "Designs (cells)",
        "Method",
        "Coverage: lowest / mean",
        "False claims: mean / 9 in 10 / worst",
        "Power",
        "Reach",
        "Worst cell");
    families.forEach(
        (family, rows) ->
            IntStream.range(0, METHODS.size()).forEach(method -> report(family, rows, method)));
  }

  private List<Row> simulate(Trial trial) {
    Map<String, Row> rows = new LinkedHashMap<>();
    simulator.repeat(
        trial.name(),
        random -> {
          IdentityHashMap<Analysis, List<Analysis>> variants = new IdentityHashMap<>();
          for (Trial.Case own : trial.draw().apply(random)) {
            Row row =
                rows.computeIfAbsent(
                    own.family() + own.cell(),
                    key ->
                        new Row(
                            own.family(),
                            trial.name() + ", " + own.cell(),
                            METHODS.stream()
                                .map(method -> new Claims(own.analysis() instanceof Comparison))
                                .toList()));
            List<Analysis> each =
                variants.computeIfAbsent(
                    own.analysis(),
                    analysis ->
                        METHODS.stream()
                            .flatMap(
                                method ->
                                    Stream.of(0.95, 0.9)
                                        .map(
                                            level ->
                                                analysis.with(
                                                    analysis
                                                        .settings()
                                                        .with(method)
                                                        .withLevel(level))))
                            .toList());
            IntStream.range(0, METHODS.size())
                .forEach(
                    i ->
                        row.byMethod()
                            .get(i)
                            .add(
                                each.get(2 * i).interval(own.metric()),
                                each.get(2 * i + 1).interval(own.metric()),
                                own.truth()));
          }
        });
    return List.copyOf(rows.values());
  }

  private void report(String family, List<Row> rows, int method) {
    List<Claims> cells = rows.stream().map(row -> row.byMethod().get(method)).toList();
    var coverage = cells.stream().mapToDouble(Claims::coverage).summaryStatistics();
    double[] errors = cells.stream().flatMapToDouble(Claims::falseClaims).sorted().toArray();
    double[] summary = {
      Arrays.stream(errors).average().orElseThrow(),
      errors[(int) Math.ceil(0.9 * errors.length) - 1],
      errors[errors.length - 1]
    };
    double reach =
        rows.stream()
            .mapToDouble(row -> row.byMethod().get(method).reach() / row.byMethod().get(0).reach())
            .average()
            .orElseThrow();
    findings.row(
        method > 0 ? "" : family + " (" + errors.length + ")",
        METHODS.get(method).toString(),
        Findings.lowestAndMean(cells.stream().mapToDouble(Claims::coverage)),
        Arrays.stream(summary).mapToObj(Findings::percent).collect(Collectors.joining(" / ")),
        Findings.percent(cells.stream().mapToDouble(Claims::power).average().orElseThrow()),
        Numbers.fixed(reach, 2),
        rows.stream()
            .max(
                Comparator.comparingDouble(
                    row -> row.byMethod().get(method).falseClaims().max().orElseThrow()))
            .orElseThrow()
            .name());
    Target target = TARGETS.get(family);
    if (target != null && method > 0) {
      findings.check(
          100 * coverage.getMin() >= target.lowestCoverage()
              && 100 * coverage.getAverage() >= target.meanCoverage()
              && 100 * summary[0] <= target.mean()
              && 100 * summary[1] < target.most()
              && 100 * summary[2] <= target.worst()
              && reach <= target.reach(),
          family + ": guarded misses its " + target);
    }
  }
}
