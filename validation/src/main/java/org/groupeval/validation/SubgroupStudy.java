package org.groupeval.validation;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.Verdict;

/** False claims of a gap between subgroups, and how often a new group reaches its bound. */
record SubgroupStudy(Simulator simulator, Findings findings) {
  private static final int A_SIDE = 15;
  private static final List<Metric> METRICS = List.of(Metric.accuracy(), Metric.macroF1());

  void run(List<Population> populations) {
    findings.table(
        "Subgroups of real populations, " + simulator.replicates() + " studies a cell, in percent",
        "Population",
        "Metric",
        "False gaps: whole groups",
        "Within groups",
        "New group reaches the bound: 9 groups",
        "19",
        "25");
    record Design(Population population, Metric metric) {}
    List<Design> designs =
        populations.stream()
            .flatMap(population -> METRICS.stream().map(metric -> new Design(population, metric)))
            .toList();
    List<double[]> results =
        simulator.each(
            "Subgroups",
            designs,
            design ->
                DoubleStream.concat(
                        Stream.of(true, false)
                            .mapToDouble(
                                whole ->
                                    share(
                                        design.population().name + design.metric() + whole,
                                        random ->
                                            claimsGap(
                                                design.population(),
                                                design.metric(),
                                                whole,
                                                random))),
                        IntStream.of(9, 19, 25)
                            .mapToDouble(
                                size ->
                                    share(
                                        design.population().name + design.metric() + size,
                                        random ->
                                            reaches(
                                                design.population(),
                                                design.metric(),
                                                size,
                                                random))))
                    .toArray());
    for (int i = 0; i < designs.size(); i++) {
      double[] shares = results.get(i);
      String name = designs.get(i).population().name;
      findings.row(
          Stream.concat(
                  Stream.of(name, designs.get(i).metric().toString()),
                  Arrays.stream(shares).mapToObj(Findings::percent))
              .toArray(String[]::new));
      findings.check(Math.max(shares[0], shares[1]) <= 0.065, name + ": too many false gaps");
      findings.check(
          Arrays.stream(shares).skip(2).allMatch(share -> share >= 0.9 - 3 * simulator.error(0.9)),
          name + ": the new group's bound fails too often");
    }
  }

  private double share(String name, Predicate<SplittableRandom> study) {
    int[] count = {0};
    simulator.repeat(name, random -> count[0] += study.test(random) ? 1 : 0);
    return (double) count[0] / simulator.replicates();
  }

  /**
   * Groups, or each group's rows, are dealt to the two sides at random, so there is no true gap.
   */
  private static boolean claimsGap(
      Population population, Metric metric, boolean whole, SplittableRandom random) {
    GroupedCounts.Builder builder = GroupedCounts.builder().subgroupColumns(List.of("side"));
    for (int group = 0; group < (whole ? 2 : 1) * A_SIDE; group++) {
      int own = group;
      population
          .draw(random)
          .forEach(
              (cell, rows) -> {
                long first = whole ? rows * (own % 2) : random.ints(rows, 0, 2).sum();
                builder
                    .row("g" + own, cell.get(0))
                    .predicted(cell.get(1))
                    .count(first)
                    .subgroups("a")
                    .add();
                builder
                    .row("g" + own, cell.get(0))
                    .predicted(cell.get(1))
                    .count(rows - first)
                    .subgroups("b")
                    .add();
              });
    }
    return Assessment.of(builder.build())
        .report()
        .metrics(metric)
        .build()
        .subgroups()
        .get(0)
        .gaps()
        .get(0)
        .verdict()
        .filter(Verdict::isShown)
        .isPresent();
  }

  private static boolean reaches(
      Population population, Metric metric, int size, SplittableRandom random) {
    return population.study(size, random).candidate().newGroupBound(metric).orElseThrow()
        <= population.study(2, random).candidate().groupScores(metric).get(0).score().orElseThrow();
  }
}
