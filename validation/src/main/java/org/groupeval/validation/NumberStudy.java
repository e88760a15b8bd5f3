package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;

/**
 * Coverage of the metrics of numbers, probabilities and ordered classes, for one model and for a
 * difference.
 */
record NumberStudy(Simulator simulator, Findings findings) {
  private static final List<Integer> SIZES = List.of(10, 25, 50);

  private record Design(NumberDesigns.Source source, int groups) {}

  /** Counts of studies. */
  private static final class Tally {
    String family = "";
    String name = "";
    int groups;
    double studies;
    double covered;
    double guarded;
    double warned;
    double silentMisses;
  }

  void run(List<NumberDesigns.Source> sources) {
    List<Tally> cells =
        simulator
            .each(
                "Numbers",
                sources.stream()
                    .flatMap(source -> SIZES.stream().map(size -> new Design(source, size)))
                    .toList(),
                this::simulate)
            .stream()
            .flatMap(List::stream)
            .toList();
    findings.table(
        "Coverage of the newer metrics, " + simulator.replicates() + " studies a cell, in percent",
        "Designs (cells)",
        "Groups",
        "Default: lowest / mean",
        "`guarded`",
        "With a warning",
        "Silent miss: worst",
        "Weakest cell");
    cells.stream()
        .collect(
            Collectors.groupingBy(
                cell -> List.of(cell.family, cell.groups), LinkedHashMap::new, Collectors.toList()))
        .values()
        .forEach(this::report);
    SIZES.forEach(size -> report(cells.stream().filter(cell -> cell.groups == size).toList()));
    findings.check(
        SIZES.stream()
            .skip(1)
            .allMatch(
                size ->
                    cells.stream()
                            .filter(cell -> cell.groups == size)
                            .mapToDouble(cell -> cell.covered / cell.studies)
                            .average()
                            .orElseThrow()
                        >= 0.94),
        "Mean coverage from 25 groups is below 94%");
  }

  private void report(List<Tally> cells) {
    Tally first = cells.get(0);
    findings.row(
        (cells.stream().allMatch(cell -> cell.family.equals(first.family)) ? first.family : "All")
            + " ("
            + cells.size()
            + ")",
        Integer.toString(first.groups),
        Findings.lowestAndMean(cells.stream().mapToDouble(cell -> cell.covered / cell.studies)),
        Findings.lowestAndMean(cells.stream().mapToDouble(cell -> cell.guarded / cell.studies)),
        Findings.percent(
            cells.stream().mapToDouble(cell -> cell.warned / cell.studies).average().orElseThrow()),
        Findings.percent(
            cells.stream()
                .mapToDouble(cell -> cell.silentMisses / cell.studies)
                .max()
                .orElseThrow()),
        cells.stream()
            .min(Comparator.comparingDouble(cell -> cell.covered / cell.studies))
            .orElseThrow()
            .name);
  }

  private List<Tally> simulate(Design design) {
    NumberDesigns.Source source = design.source();
    Comparison whole =
        source
            .of(IntStream.range(0, source.groups().size()))
            .with(Settings.withDefaults().with(Method.SANDWICH));
    List<Tally> cells = new ArrayList<>();
    List<Double> truths = new ArrayList<>();
    for (Metric metric : source.metrics()) {
      for (Analysis analysis : List.of(whole.candidate(), whole)) {
        Tally cell = new Tally();
        cell.family = source.family();
        cell.groups = design.groups();
        cell.name =
            metric.name()
                + (analysis instanceof Comparison ? ", paired" : "")
                + (source.name().equals(source.family()) ? "" : ", " + source.name());
        cells.add(cell);
        truths.add(analysis.interval(metric).estimate());
      }
    }
    simulator.repeat(
        source.name() + design.groups(),
        random -> {
          Comparison study = source.of(random.ints(design.groups(), 0, source.groups().size()));
          Comparison guarded = study.with(Settings.withDefaults().with(Method.GUARDED));
          for (int i = 0; i < cells.size(); i++) {
            Metric metric = source.metrics().get(i / 2);
            Interval usual = (i % 2 == 0 ? study.candidate() : study).interval(metric);
            if (usual.isDefined()) {
              Tally cell = cells.get(i);
              boolean covered = holds(usual, truths.get(i));
              boolean warned =
                  usual.warnings().stream().anyMatch(warning -> warning.code().isSerious());
              cell.studies++;
              cell.covered += covered ? 1 : 0;
              cell.warned += warned ? 1 : 0;
              cell.silentMisses += covered || warned ? 0 : 1;
              cell.guarded +=
                  holds(
                          (i % 2 == 0 ? guarded.candidate() : guarded).interval(metric),
                          truths.get(i))
                      ? 1
                      : 0;
            }
          }
        });
    return cells;
  }

  private static boolean holds(Interval interval, double truth) {
    return interval.lower() <= truth && truth <= interval.upper();
  }
}
