package org.groupeval.internal.front;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/**
 * Sees from the values alone that training and test features are in different units, as when one
 * file was standardised elsewhere. New subjects differ too, so only gross differences count.
 */
public final class Scales {
  private static final int FEWEST_GROUPS = 3;
  private static final int FEWEST_VALUES = 10;

  /** In the two sides' standard deviations, summed. A split by time gives at most 1.8. */
  private static final double FAR_APART = 3;

  private static final double FAR_WIDER = 8;

  private Scales() {}

  /** What is known of a feature's values on one side. */
  public record Values(double min, double max, double mean, double deviation) {
    /** Empty for so few different values that they may be codes. */
    public static Optional<Values> of(double[] values) {
      double[] finite = Arrays.stream(values).filter(Double::isFinite).toArray();
      if (Arrays.stream(finite).distinct().limit(FEWEST_VALUES).count() < FEWEST_VALUES) {
        return Optional.empty();
      }
      DoubleSummaryStatistics all = Arrays.stream(finite).summaryStatistics();
      double squares = Arrays.stream(finite).map(x -> Math.pow(x - all.getAverage(), 2)).sum();
      return Optional.of(
          new Values(
              all.getMin(),
              all.getMax(),
              all.getAverage(),
              Math.sqrt(squares / (finite.length - 1))));
    }

    /** These as a feature's training values, beside its test values. */
    public Optional<Feature> against(String name, double[] test) {
      return of(test).map(values -> new Feature(name, this, values));
    }

    private String range() {
      return Numbers.significant(min, 3) + " to " + Numbers.significant(max, 3);
    }
  }

  /** A numeric feature on both sides. */
  public record Feature(String name, Values training, Values test) {
    private boolean isApart() {
      return (test.min > training.max || test.max < training.min)
          && Math.abs(test.mean - training.mean)
              > FAR_APART * (test.deviation + training.deviation);
    }

    private boolean isStretched() {
      return Math.max(test.deviation, training.deviation)
          > FAR_WIDER * Math.min(test.deviation, training.deviation);
    }
  }

  /** One outlier can stretch a feature, so that counts only if most features show it. */
  public static List<Warning> check(List<Feature> features, List<String> testGroups) {
    if (testGroups.stream().distinct().limit(FEWEST_GROUPS).count() < FEWEST_GROUPS) {
      return List.of();
    }
    List<Feature> differing =
        features.stream().filter(feature -> feature.isApart() || feature.isStretched()).toList();
    List<Feature> odd =
        differing.size() >= 2 && 2 * differing.size() > features.size()
            ? differing
            : differing.stream().filter(Feature::isApart).toList();
    if (odd.isEmpty()) {
      return List.of();
    }
    Feature first = odd.get(0);
    return List.of(
        new Warning(
            Warning.Code.ODD_FEATURES,
            Text.quote(first.name)
                + " runs from "
                + first.training.range()
                + " in training, but from "
                + first.test.range()
                + " in the test rows"
                + (odd.size() == 1 ? "" : "; in all, " + odd.size() + " features differ widely")
                + ". If the two are in different units, or only one was scaled, the scores say"
                + " little about the model. Prepare the test rows just as the training rows"
                + " were."));
  }
}
