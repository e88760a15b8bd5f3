package org.groupeval.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;

/**
 * Tries ways to mend the default's weak spots without widening its ordinary intervals. Each keeps
 * the default's interval unless support is thin, and then moves its ends towards the conservative
 * ones.
 */
record RemedyStudy(Simulator simulator, Findings findings) {
  /** The first figure of a thin-support warning, which is its thinnest. */
  private static final Pattern THINNEST = Pattern.compile("\\((none at all|[\\d.]+)\\)");

  /**
   * Below {@code threshold} effective groups, go this share of the way; a negative share means in
   * proportion to the shortfall.
   */
  private record Remedy(String name, double threshold, double share) {
    double reach(double effectiveGroups) {
      return effectiveGroups >= threshold ? 0 : share < 0 ? 1 - effectiveGroups / threshold : share;
    }
  }

  private static final List<Remedy> REMEDIES =
      List.of(
          new Remedy("default", 0, 0),
          new Remedy("switch below 8", 8, 1),
          new Remedy("switch below 5", 5, 1),
          new Remedy("switch below 3", 3, 1),
          new Remedy("half way below 8", 8, 0.5),
          new Remedy("a quarter below 8", 8, 0.25),
          new Remedy("gradual below 8", 8, -1));

  void run() {
    List<Scenario> tuning =
        Stream.concat(
                PaperDesigns.coverage().stream()
                    .filter(
                        scenario ->
                            scenario.name().contains(",25,")
                                || scenario.family().equals(PaperDesigns.RARE_CS)),
                HarderDesigns.fewGroups().stream())
            .toList();
    report("Designs that the remedies were chosen on", tuning);
    report("Fresh designs", fresh());
  }

  private static List<Scenario> fresh() {
    List<Scenario> scenarios = new ArrayList<>();
    for (int groups : List.of(35, 75, 150)) {
      for (double rho : List.of(0.4, 0.7)) {
        scenarios.add(
            PaperDesigns.scenario(
                "Ordinary",
                PaperDesigns.Table.binary("binary", 0.35, 0.85, 0.75),
                groups,
                true,
                rho));
        List.of(0.005, 0.03)
            .forEach(
                prevalence ->
                    scenarios.add(
                        PaperDesigns.scenario(
                            "Rare class, CS",
                            PaperDesigns.Table.binary("rare " + prevalence, prevalence, 0.6, 0.95),
                            groups,
                            true,
                            rho)));
      }
    }
    scenarios.addAll(
        HarderDesigns.grid(
            "Near-perfect, few groups", List.of(8, 15), List.of(0.95, 0.99), List.of(0.5, 0.9)));
    return scenarios;
  }

  private void report(String title, List<Scenario> scenarios) {
    List<List<List<Coverage>>> results = simulator.each(title, scenarios, this::simulate);
    List<String> families = scenarios.stream().map(Scenario::family).distinct().toList();
    findings.table(
        title + ": lowest / mean coverage, and width against the default's",
        Stream.concat(Stream.of("Remedy"), families.stream()).toArray(String[]::new));
    IntStream.range(0, REMEDIES.size())
        .forEach(
            remedy ->
                findings.row(
                    Stream.concat(
                            Stream.of(REMEDIES.get(remedy).name()),
                            families.stream()
                                .map(
                                    family -> {
                                      List<List<Coverage>> cells =
                                          IntStream.range(0, scenarios.size())
                                              .filter(i -> scenarios.get(i).family().equals(family))
                                              .boxed()
                                              .flatMap(i -> results.get(i).stream())
                                              .toList();
                                      double width =
                                          cells.stream()
                                              .mapToDouble(
                                                  cell ->
                                                      cell.get(remedy).width()
                                                          / cell.get(0).width())
                                              .average()
                                              .orElseThrow();
                                      return Findings.lowestAndMean(
                                              cells.stream()
                                                  .mapToDouble(cell -> cell.get(remedy).share()))
                                          + ", "
                                          + Numbers.fixed(width, 2)
                                          + "x";
                                    }))
                        .toArray(String[]::new)));
  }

  /** For each metric, each remedy's coverage. */
  private List<List<Coverage>> simulate(Scenario scenario) {
    Map<Metric, List<Coverage>> coverages = new LinkedHashMap<>();
    simulator.repeat(
        scenario.name(),
        random -> {
          Assessment assessment = Assessment.of(scenario.draw().apply(random));
          scenario
              .truths()
              .forEach(
                  (metric, truth) -> {
                    List<Coverage> own =
                        coverages.computeIfAbsent(
                            metric,
                            unseen -> REMEDIES.stream().map(remedy -> new Coverage()).toList());
                    Interval usual = assessment.interval(metric);
                    if (usual.isDefined()) {
                      double thinnest = thinnest(usual);
                      Interval wide =
                          Double.isInfinite(thinnest)
                              ? usual
                              : assessment
                                  .with(Simulator.settings(Method.CONSERVATIVE, random))
                                  .interval(metric);
                      for (int i = 0; i < REMEDIES.size(); i++) {
                        double reach = REMEDIES.get(i).reach(thinnest);
                        own.get(i)
                            .add(
                                usual.lower() + reach * Math.min(0, wide.lower() - usual.lower()),
                                usual.upper() + reach * Math.max(0, wide.upper() - usual.upper()),
                                false,
                                truth);
                      }
                    }
                  });
        });
    return List.copyOf(coverages.values());
  }

  static double thinnest(Interval interval) {
    return interval.warnings().stream()
        .filter(warning -> warning.code() == Warning.Code.THIN_SUPPORT)
        .flatMap(warning -> THINNEST.matcher(warning.message()).results())
        .mapToDouble(
            match -> match.group(1).equals("none at all") ? 0 : Double.parseDouble(match.group(1)))
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
