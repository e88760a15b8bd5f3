package org.groupeval.validation;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reruns the paper's tables, and compares with the published ones. */
record PaperStudy(Simulator simulator, Findings findings) {
  private static final int PUBLISHED_REPLICATES = 2000;
  private static final int PUBLISHED_POWER_REPLICATES = 1000;
  private static final double ROUNDING = 0.0005;
  private static final List<Integer> POWER_GROUPS =
      List.of(57, 71, 86, 79, 98, 118, 58, 72, 87, 80, 100, 120);

  void run(@Nullable Path published) {
    Map<String, double[]> coverage =
        published == null ? Map.of() : readCoverage(published.resolve("coverage.csv"));
    List<Double> power = published == null ? List.of() : readPower(published.resolve("README.md"));
    List<Cell> cells =
        Cell.simulate(simulator, PaperDesigns.coverage(), List.of(Method.SANDWICH, Method.NAIVE));
    findings.table(
        "Coverage of 95% intervals",
        "Scenario, groups, correlation, rho, metric", "sandwich", "naive");
    cells.forEach(
        cell ->
            findings.row(
                cell.name(),
                Findings.percent(cell.of(Method.SANDWICH).share()),
                Findings.percent(cell.of(Method.NAIVE).share())));
    if (published == null) {
      findings.say(
          "The published tables were not given (--published DIR), so nothing was compared.");
    } else {
      findings.check(
          coverage.keySet().equals(cells.stream().map(Cell::name).collect(Collectors.toSet())),
          "the published cells are not the simulated ones");
      compare(cells, coverage);
    }
    power(power);
  }

  void compare(List<Cell> cells, Map<String, double[]> published) {
    findings.table(
        "Against the paper, " + cells.size() + " cells",
        "Method",
        "Our mean",
        "Paper's mean",
        "Largest gap, in Monte Carlo errors");
    for (Method method : List.of(Method.SANDWICH, Method.NAIVE)) {
      double ours = 0;
      double theirs = 0;
      double largest = 0;
      for (Cell cell : cells) {
        double share = cell.of(method).share();
        double printed =
            published.getOrDefault(cell.name(), new double[2])[method == Method.SANDWICH ? 0 : 1];
        largest =
            Math.max(
                largest, gap(method + " in " + cell.name(), share, printed, PUBLISHED_REPLICATES));
        ours += share / cells.size();
        theirs += printed / cells.size();
      }
      findings.row(
          method.toString(),
          Numbers.fixed(100 * ours, 2),
          Numbers.fixed(100 * theirs, 2),
          Numbers.fixed(largest, 1));
      findings.check(
          Math.abs(ours - theirs) <= 0.005,
          "the mean coverage of " + method + " is off by more than half a point");
    }
  }

  private double gap(String what, double ours, double printed, int theirReplicates) {
    double error =
        Math.hypot(simulator.error(ours), simulator.with(theirReplicates).error(printed));
    double beyondRounding = Math.abs(ours - printed) - ROUNDING;
    double gap = beyondRounding <= 0 ? 0 : beyondRounding / error;
    findings.check(
        gap <= 4,
        what + ": " + Findings.percent(ours) + " against the paper's " + Findings.percent(printed));
    return gap;
  }

  private void power(List<Double> published) {
    Settings sandwich = Settings.withDefaults().with(Method.SANDWICH);
    List<Double> powers =
        simulator.each(
            "Power",
            IntStream.range(0, POWER_GROUPS.size()).boxed().toList(),
            row ->
                Power.of(
                    simulator,
                    "paper " + row,
                    random -> PaperDesigns.power(random, POWER_GROUPS.get(row), row >= 6),
                    PaperDesigns.powerClaim(row >= 6),
                    sandwich));
    findings.table("Power of the sandwich test", "Test", "Groups", "Ours", "Paper's");
    for (int row = 0; row < powers.size(); row++) {
      String test = row >= 6 ? "noninferiority" : "superiority";
      findings.row(
          test,
          POWER_GROUPS.get(row).toString(),
          Findings.percent(powers.get(row)),
          published.isEmpty() ? "" : Findings.percent(published.get(row)));
      if (!published.isEmpty()) {
        gap(
            "power of " + test + " with " + POWER_GROUPS.get(row) + " groups",
            powers.get(row),
            published.get(row),
            PUBLISHED_POWER_REPLICATES);
      }
    }
  }

  static Map<String, double[]> readCoverage(Path file) {
    Map<String, double[]> cells = new HashMap<>();
    try (CsvFile csv = CsvFile.open(file, List.of("scenario"), null)) {
      List<Integer> key =
          Stream.of("scenario", "clusters", "correlation", "rho", "metric")
              .map(csv::column)
              .toList();
      int robust = csv.column("coverage_robust");
      int naive = csv.column("coverage_naive");
      while (csv.next()) {
        cells.put(
            key.stream().map(csv::text).collect(Collectors.joining(",")),
            new double[] {csv.number(robust) / 100, csv.number(naive) / 100});
      }
    }
    return cells;
  }

  private static List<Double> readPower(Path page) {
    try {
      var found =
          Pattern.compile("(\\d+) \u2192 ([\\d.]+)")
              .matcher(Files.readString(page))
              .results()
              .toList();
      if (!found.stream()
          .map(match -> Integer.valueOf(match.group(1)))
          .toList()
          .equals(POWER_GROUPS)) {
        throw new InputException(page + " does not have the paper's power table.");
      }
      return found.stream().map(match -> Double.parseDouble(match.group(2)) / 100).toList();
    } catch (IOException e) {
      throw new InputException("Cannot read the power table in " + page + ".", e);
    }
  }
}
