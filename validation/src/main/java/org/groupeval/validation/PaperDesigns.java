package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.Metric;

/** The designs of Hong, Lim and Bae's simulations. */
final class PaperDesigns {
  static final String ORDINARY = "Paper's, ordinary, 50 groups or more";
  static final String ORDINARY_25 = "Paper's, ordinary, 25 groups";
  static final String RARE_AR = "Paper's, rare class, AR(1)";
  static final String RARE_CS = "Paper's, rare class, CS";
  static final Metric F1 = Metric.f1(Scenario.POSITIVE);

  /** Cells in the paper's order, which matters because rows are cut from correlated normals. */
  record Table(String name, double[] shares, String[] truth, String[] predicted) {
    static Table binary(String name, double prevalence, double sensitivity, double specificity) {
      return new Table(
          name,
          new double[] {
            prevalence * sensitivity,
            (1 - prevalence) * (1 - specificity),
            prevalence * (1 - sensitivity),
            (1 - prevalence) * specificity
          },
          "1 0 1 0".split(" ", -1),
          "1 1 0 0".split(" ", -1));
    }

    static Table threeClass(String name, double... shares) {
      return new Table(
          name, shares, "0 1 2 0 1 2 0 1 2".split(" ", -1), "0 0 0 1 1 1 2 2 2".split(" ", -1));
    }

    Map<Metric, Double> truths(int groups) {
      if (shares.length == 4) {
        // The paper gives precision for 25 groups only.
        List<String> metrics =
            name.startsWith("rare")
                ? List.of("f1", "mcc")
                : List.of("precision", "accuracy", "f1", "mcc", "sensitivity", "specificity")
                    .subList(groups == 25 ? 0 : 1, 6);
        return Scenario.binaryTruths(shares[0], shares[1], shares[2], shares[3], metrics);
      }
      Map<Metric, Double> truths = new LinkedHashMap<>();
      truths.put(
          Metric.macroF1(),
          IntStream.range(0, 3)
              .mapToDouble(
                  k ->
                      2
                          * shares[4 * k]
                          / IntStream.range(0, 3)
                              .mapToDouble(j -> shares[3 * k + j] + shares[3 * j + k])
                              .sum())
              .average()
              .orElseThrow());
      truths.put(Metric.named("micro-f1", null), shares[0] + shares[4] + shares[8]);
      return truths;
    }
  }

  private PaperDesigns() {}

  static List<Scenario> coverage() {
    List<Table> tables =
        List.of(
            Table.binary("binary-balanced", 0.5, 0.7, 0.7),
            Table.binary("binary-imbalanced", 0.2, 0.8, 0.9),
            Table.binary("rare-moderate", 0.01, 0.7, 0.7),
            Table.binary("rare-strong", 0.01, 0.8, 0.9),
            Table.threeClass("three-class-balanced", .25, .03, .02, .04, .30, .03, .02, .04, .27),
            Table.threeClass(
                "three-class-imbalanced", .42, .03, .02, .05, .18, .03, .04, .05, .18));
    List<Scenario> scenarios = new ArrayList<>();
    for (Table table : tables) {
      for (int groups : List.of(25, 50, 100, 200)) {
        for (boolean shared : List.of(false, true)) {
          String family =
              table.name().startsWith("rare")
                  ? (shared ? RARE_CS : RARE_AR)
                  : groups == 25 ? ORDINARY_25 : ORDINARY;
          List.of(0.5, 0.8)
              .forEach(rho -> scenarios.add(scenario(family, table, groups, shared, rho)));
        }
      }
    }
    return scenarios;
  }

  /**
   * {@code shared} is the paper's CS: every pair of a group's rows is equally correlated. Otherwise
   * AR(1).
   */
  static Scenario scenario(String family, Table table, int groups, boolean shared, double rho) {
    double[] cuts =
        IntStream.range(1, table.shares().length)
            .mapToDouble(cells -> Normal.quantile(Arrays.stream(table.shares(), 0, cells).sum()))
            .toArray();
    return new Scenario(
        family,
        table.name() + "," + groups + "," + (shared ? "CS" : "AR1") + "," + rho,
        table.truths(groups),
        random -> {
          GroupedCounts.Builder builder = Scenario.builder();
          for (int group = 0; group < groups; group++) {
            int[] counts = group(random, cuts, shared, rho);
            String id = Integer.toString(group);
            for (int cell = 0; cell < counts.length; cell++) {
              builder
                  .row(id, table.truth()[cell])
                  .predicted(table.predicted()[cell])
                  .count(counts[cell])
                  .add();
            }
          }
          return builder.build();
        });
  }

  private static int[] group(SplittableRandom random, double[] cuts, boolean shared, double rho) {
    int[] counts = new int[cuts.length + 1];
    double carried = shared ? Math.sqrt(rho) : rho;
    double fresh = Math.sqrt(1 - carried * carried);
    double state = random.nextGaussian();
    for (int left = random.nextInt(100, 301); left > 0; left--) {
      double value = carried * state + fresh * random.nextGaussian();
      state = shared ? state : value;
      int cell = 0;
      for (double cut : cuts) {
        cell += value > cut ? 1 : 0;
      }
      counts[cell]++;
    }
    return counts;
  }

  /** The power design. The reference is counted first where it is tested alone. */
  static GroupedCounts power(SplittableRandom random, int groups, boolean paired) {
    JointCounts counts = new JointCounts();
    for (int group = 0; group < groups; group++) {
      double prevalence = expit(-0.2 + 0.8 * random.nextGaussian());
      for (int row = 0; row < 100; row++) {
        boolean positive = random.nextDouble() < prevalence;
        boolean referenceRight = random.nextDouble() < (positive ? 0.82 : 0.85);
        counts.add(positive, paired ? random.nextDouble() < 0.84 : referenceRight, referenceRight);
      }
      counts.endGroup();
    }
    return counts.build();
  }

  /** The power design's true F1 of the reference, or the candidate's lead over it. */
  static double powerTruth(boolean paired) {
    double prevalence =
        IntStream.range(0, 100_000)
            .mapToDouble(i -> expit(-0.2 + 0.8 * Normal.quantile((i + 0.5) / 100_000)))
            .average()
            .orElseThrow();
    DoubleBinaryOperator f1 =
        (sensitivity, specificity) ->
            2
                * prevalence
                * sensitivity
                / (prevalence * (1 + sensitivity) + (1 - prevalence) * (1 - specificity));
    return paired
        ? f1.applyAsDouble(0.84, 0.84) - f1.applyAsDouble(0.82, 0.85)
        : f1.applyAsDouble(0.82, 0.85);
  }

  static Hypothesis powerClaim(boolean paired) {
    return paired ? Hypothesis.noninferior(F1, 0.01) : Hypothesis.beats(F1, 0.8);
  }

  private static double expit(double x) {
    return 1 / (1 + Math.exp(-x));
  }
}
