package org.groupeval.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.internal.text.Text;

/** The synthetic designs of fixed models for {@link ClaimsStudy}. */
final class ClaimsDesigns {
  static final String PAIRED = "Paired, both ways";

  private ClaimsDesigns() {}

  /** Those on which the guarded method's rule was chosen. */
  static List<Trial> known() {
    return Stream.concat(
            Stream.concat(PaperDesigns.coverage().stream(), HarderDesigns.fewGroups().stream())
                .map(Trial::of),
            paired(
                PAIRED,
                List.of(10, 25, 50),
                new double[][] {{0.75, 0.8}, {0.87, 0.9}, {0.95, 0.98}},
                List.of(0.3, 0.9),
                0.3)
                .stream())
        .toList();
  }

  /** Those that played no part in choosing it. */
  static List<Trial> fresh() {
    List<Scenario> scenarios = new ArrayList<>();
    for (int groups : List.of(35, 75, 150)) {
      for (double rho : List.of(0.4, 0.7)) {
        List.of(0.005, 0.03)
            .forEach(
                prevalence ->
                    scenarios.add(
                        PaperDesigns.scenario(
                            "Fresh: rare class, CS",
                            PaperDesigns.Table.binary("rare " + prevalence, prevalence, 0.6, 0.95),
                            groups,
                            true,
                            rho)));
      }
    }
    scenarios.addAll(
        HarderDesigns.grid(
            "Fresh: near-perfect, few groups",
            List.of(8, 15),
            List.of(0.95, 0.99),
            List.of(0.5, 0.9)));
    return Stream.concat(
            scenarios.stream().map(Trial::of),
            paired(
                "Fresh: paired, both ways",
                List.of(15, 35),
                new double[][] {{0.7, 0.72}, {0.9, 0.96}},
                List.of(0.6),
                0.5)
                .stream())
        .toList();
  }

  private static List<Trial> paired(
      String family,
      List<Integer> groupCounts,
      double[][] accuracies,
      List<Double> correlations,
      double rho) {
    List<Trial> trials = new ArrayList<>();
    for (int groups : groupCounts) {
      for (HarderDesigns.Sizes sizes : HarderDesigns.Sizes.values()) {
        for (double[] pair : accuracies) {
          for (double correlation : correlations) {
            HarderDesigns.Models models =
                new HarderDesigns.Models(rho, pair[0], pair[1], correlation);
            double truth = PairedStudy.f1(pair[0]) - PairedStudy.f1(pair[1]);
            trials.add(
                new Trial(
                    groups
                        + " "
                        + Text.id(sizes)
                        + " groups, "
                        + pair[0]
                        + " against "
                        + pair[1]
                        + ", correlation "
                        + correlation,
                    random ->
                        List.of(
                            new Trial.Case(
                                family,
                                "f1",
                                Comparison.of(models.draw(random, groups, sizes::draw)),
                                PaperDesigns.F1,
                                truth))));
          }
        }
      }
    }
    return trials;
  }

  /** Macro AUC, and differences under crossed groups. */
  static List<Trial> further() {
    List<Trial> trials = new ArrayList<>();
    for (int groups : List.of(10, 25, 50)) {
      for (double score : List.of(0.8, 0.95)) {
        for (HarderDesigns.Sizes sizes : HarderDesigns.Sizes.values()) {
          trials.add(
              new Trial(
                  groups + " " + Text.id(sizes) + " groups, " + score,
                  random ->
                      List.of(
                          new Trial.Case(
                              "Macro AUC",
                              "macro-auc",
                              Assessment.of(threeClasses(random, groups, sizes, score)),
                              Metric.macroAuc(),
                              score))));
        }
        for (int readers : List.of(5, 15)) {
          trials.add(
              new Trial(
                  groups + " x " + readers + ", " + score,
                  random ->
                      List.of(
                          new Trial.Case(
                              "Paired, crossed groups",
                              "accuracy",
                              Comparison.of(crossed(random, groups, readers, score)),
                              Metric.accuracy(),
                              0.03))));
        }
      }
    }
    return trials;
  }

  /**
   * Each class's score is a normal of variance 1, raised on that class's rows. A group shifts each
   * score for each true class.
   */
  private static GroupedCounts threeClasses(
      SplittableRandom random, int groups, HarderDesigns.Sizes sizes, double auc) {
    GroupedCounts.Builder builder = Scenario.builder().scoredClasses(List.of("0", "1", "2"));
    double gap = Math.sqrt(2) * Normal.quantile(auc);
    for (int group = 0; group < groups; group++) {
      double[] shifts = DoubleStream.generate(random::nextGaussian).limit(9).toArray();
      for (int left = Math.min(60, sizes.draw(random)); left > 0; left--) {
        int truth = Math.min(2, random.nextInt(5) / 2);
        builder
            .row("g" + group, Integer.toString(truth))
            .scores(
                IntStream.range(0, 3)
                    .mapToDouble(
                        k ->
                            Math.sqrt(0.3) * shifts[3 * truth + k]
                                + Math.sqrt(0.7) * random.nextGaussian()
                                + (k == truth ? gap : 0))
                    .toArray())
            .add();
      }
    }
    return builder.build();
  }

  /**
   * One row a pair. The patient and the reader each give 0.3 of a row's variance, and the two
   * models' normals correlate 0.7.
   */
  private static GroupedCounts crossed(
      SplittableRandom random, int patients, int readers, double accuracy) {
    GroupedCounts.Builder builder = Scenario.builder();
    double[][] effects =
        Stream.generate(() -> new double[] {random.nextGaussian(), random.nextGaussian()})
            .limit((long) patients + readers)
            .toArray(double[][]::new);
    double[] cuts = {Normal.quantile(accuracy), Normal.quantile(accuracy - 0.03)};
    for (int row = 0; row < patients * readers; row++) {
      double[] normals = new double[2];
      for (int k = 0; k < 2; k++) {
        normals[k] =
            Math.sqrt(0.3) * (effects[row / readers][k] + effects[patients + row % readers][k])
                + Math.sqrt(0.4) * random.nextGaussian();
      }
      boolean positive = random.nextDouble() < HarderDesigns.PREVALENCE;
      builder
          .row("p" + row / readers, Scenario.label(positive))
          .crossed("r" + row % readers)
          .predicted(Scenario.label(positive == (normals[0] < cuts[0])))
          .reference(
              Scenario.label(
                  positive == (0.7 * normals[0] + Math.sqrt(0.51) * normals[1] < cuts[1])))
          .add();
    }
    return builder.build();
  }
}
