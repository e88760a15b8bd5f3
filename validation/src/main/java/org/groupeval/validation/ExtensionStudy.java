package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Weighting;
import org.groupeval.internal.text.Text;

/** Coverage of the default's intervals for AUC, equal weighting and crossed groups. */
record ExtensionStudy(Simulator simulator, Findings findings) {
  private static final double RHO = 0.3;
  private static final Metric AUC = Metric.auc(Scenario.POSITIVE);

  private record Design(
      String kind,
      String name,
      Metric metric,
      double truth,
      Function<SplittableRandom, Analysis> draw) {}

  void run() {
    List<Design> designs = designs();
    List<Coverage> coverages =
        simulator.each(
            "Extensions",
            designs,
            design -> {
              Coverage coverage = new Coverage();
              simulator.repeat(
                  design.kind() + design.name(),
                  random ->
                      coverage.add(
                          design.draw().apply(random).interval(design.metric()),
                          List.of(),
                          design.truth()));
              return coverage;
            });
    findings.table(
        "Coverage of the default's 95% intervals beyond the paper",
        "Interval (cells)", "Lowest / mean", "Worst cell");
    for (String kind : designs.stream().map(Design::kind).distinct().toList()) {
      List<Integer> own =
          IntStream.range(0, designs.size())
              .filter(i -> designs.get(i).kind().equals(kind))
              .boxed()
              .sorted(Comparator.comparingDouble(i -> coverages.get(i).share()))
              .toList();
      double[] shares = own.stream().mapToDouble(i -> coverages.get(i).share()).toArray();
      findings.row(
          kind + " (" + own.size() + ")",
          Findings.lowestAndMean(Arrays.stream(shares)),
          designs.get(own.get(0)).name());
      findings.check(
          shares[0] >= 0.9 && Arrays.stream(shares).average().orElseThrow() >= 0.94,
          kind + ": the mean must be 94 or more, and no cell under 90");
    }
  }

  private static List<Design> designs() {
    List<Design> designs = new ArrayList<>();
    Settings equally = Settings.withDefaults().with(Weighting.GROUPS);
    for (int groups : List.of(25, 50)) {
      for (HarderDesigns.Sizes sizes : HarderDesigns.Sizes.values()) {
        String name = groups + " " + Text.id(sizes) + " groups, ";
        for (double auc : List.of(0.75, 0.9)) {
          designs.add(
              new Design(
                  "AUC",
                  name + auc,
                  AUC,
                  auc,
                  random -> Assessment.of(scores(random, groups, sizes, auc))));
          designs.add(
              new Design(
                  "Paired AUC",
                  name + auc,
                  AUC,
                  0.03,
                  random -> Comparison.of(scores(random, groups, sizes, auc))));
        }
        for (double accuracy : List.of(0.8, 0.9)) {
          HarderDesigns.Models models = new HarderDesigns.Models(RHO, accuracy, accuracy, 0);
          designs.add(
              new Design(
                  "Each group counts equally",
                  name + accuracy,
                  Metric.accuracy(),
                  accuracy,
                  random -> Assessment.of(models.draw(random, groups, sizes::draw), equally)));
        }
      }
      int readers = groups == 25 ? 10 : 25;
      List.of(0.8, 0.9)
          .forEach(
              accuracy ->
                  designs.add(
                      new Design(
                          "Crossed groups",
                          groups + " x " + readers + ", " + accuracy,
                          Metric.accuracy(),
                          accuracy,
                          random -> Assessment.of(crossed(random, groups, readers, accuracy)))));
    }
    return designs;
  }

  /**
   * Normal scores of variance 1. A group shifts its positives and its negatives separately, which
   * is harder than one shift for both. The reference's AUC is 0.03 lower, and its scores are
   * correlated 0.7.
   */
  private static GroupedCounts scores(
      SplittableRandom random, int groups, HarderDesigns.Sizes sizes, double auc) {
    GroupedCounts.Builder builder = Scenario.builder().scoredClasses(List.of(Scenario.POSITIVE));
    double[] gaps = {
      Math.sqrt(2) * Normal.quantile(auc), Math.sqrt(2) * Normal.quantile(auc - 0.03)
    };
    for (int group = 0; group < groups; group++) {
      double prevalence =
          HarderDesigns.chance(
              Normal.quantile(HarderDesigns.PREVALENCE), RHO, random.nextGaussian());
      double[] shifts =
          DoubleStream.generate(random::nextGaussian)
              .limit(4)
              .map(normal -> Math.sqrt(RHO) * normal)
              .toArray();
      String id = Integer.toString(group);
      for (int left = sizes.draw(random); left > 0; left--) {
        int positive = random.nextDouble() < prevalence ? 1 : 0;
        double own = shifts[positive] + Math.sqrt(1 - RHO) * random.nextGaussian();
        double other =
            0.7 * own
                + Math.sqrt(0.51)
                    * (shifts[2 + positive] + Math.sqrt(1 - RHO) * random.nextGaussian());
        builder
            .row(id, Scenario.label(positive == 1))
            .scores(own + positive * gaps[0])
            .referenceScores(other + positive * gaps[1])
            .add();
      }
    }
    return builder.build();
  }

  /** One row a pair; the patient and the reader each give rho of the variance of a row's normal. */
  private static GroupedCounts crossed(
      SplittableRandom random, int patients, int readers, double accuracy) {
    GroupedCounts.Builder builder = Scenario.builder();
    double[] readerEffects = DoubleStream.generate(random::nextGaussian).limit(readers).toArray();
    double cut = Normal.quantile(accuracy);
    for (int patient = 0; patient < patients; patient++) {
      double effect = random.nextGaussian();
      for (int reader = 0; reader < readers; reader++) {
        boolean positive = random.nextDouble() < HarderDesigns.PREVALENCE;
        boolean right =
            Math.sqrt(RHO) * (effect + readerEffects[reader])
                    + Math.sqrt(1 - 2 * RHO) * random.nextGaussian()
                < cut;
        builder
            .row(Integer.toString(patient), Scenario.label(positive))
            .crossed(Integer.toString(reader))
            .predicted(Scenario.label(positive == right))
            .add();
      }
    }
    return builder.build();
  }
}
