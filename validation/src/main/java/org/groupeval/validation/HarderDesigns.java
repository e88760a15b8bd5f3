package org.groupeval.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.internal.text.Text;

/** Our own designs: two classes, with each group's prevalence and accuracy drawn at random. */
final class HarderDesigns {
  static final String FEW_GROUPS = "Few groups";
  static final double PREVALENCE = 0.4;

  /** The kinds of group size. */
  enum Sizes {
    SMALL,
    EQUAL,
    UNEVEN;

    int draw(SplittableRandom random) {
      return switch (this) {
        case SMALL -> random.nextInt(2, 7);
        case EQUAL -> 100;
        case UNEVEN ->
            (int) Math.max(1, Math.min(2000, Math.round(Math.exp(3.5 + random.nextGaussian()))));
      };
    }
  }

  /** Two models; {@code correlation} is that of their groups' normals. */
  record Models(double rho, double candidate, double reference, double correlation) {
    GroupedCounts draw(SplittableRandom random, int groups, ToIntFunction<SplittableRandom> size) {
      JointCounts counts = new JointCounts();
      double[] cuts = {
        Normal.quantile(PREVALENCE), Normal.quantile(candidate), Normal.quantile(reference)
      };
      for (int group = 0; group < groups; group++) {
        double prevalence = chance(cuts[0], rho, random.nextGaussian());
        double own = random.nextGaussian();
        double candidateRight = chance(cuts[1], rho, own);
        double referenceRight =
            chance(
                cuts[2],
                rho,
                correlation * own
                    + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
        for (int left = size.applyAsInt(random); left > 0; left--) {
          counts.add(
              random.nextDouble() < prevalence,
              random.nextDouble() < candidateRight,
              random.nextDouble() < referenceRight);
        }
        counts.endGroup();
      }
      return counts.build();
    }
  }

  private HarderDesigns() {}

  /** A group's chance, whose mean over groups is the normal share below {@code cut}. */
  static double chance(double cut, double rho, double normal) {
    return Normal.cdf((cut + Math.sqrt(rho) * normal) / Math.sqrt(1 - rho));
  }

  static Map<Metric, Double> truths(double accuracy, List<String> metrics) {
    return Scenario.binaryTruths(
        PREVALENCE * accuracy,
        (1 - PREVALENCE) * (1 - accuracy),
        PREVALENCE * (1 - accuracy),
        (1 - PREVALENCE) * accuracy,
        metrics);
  }

  static List<Scenario> fewGroups() {
    return grid(FEW_GROUPS, List.of(10, 25), List.of(0.8, 0.97), List.of(0.3, 0.8));
  }

  static List<Scenario> grid(
      String family, List<Integer> groupCounts, List<Double> accuracies, List<Double> rhos) {
    List<Scenario> scenarios = new ArrayList<>();
    for (int groups : groupCounts) {
      for (Sizes sizes : Sizes.values()) {
        for (double accuracy : accuracies) {
          for (double rho : rhos) {
            Models models = new Models(rho, accuracy, accuracy, 0);
            scenarios.add(
                new Scenario(
                    family,
                    groups
                        + " "
                        + Text.id(sizes)
                        + " groups, accuracy "
                        + accuracy
                        + ", rho "
                        + rho,
                    truths(accuracy, List.of("accuracy", "sensitivity", "f1", "mcc")),
                    random -> models.draw(random, groups, sizes::draw)));
          }
        }
      }
    }
    return scenarios;
  }
}
