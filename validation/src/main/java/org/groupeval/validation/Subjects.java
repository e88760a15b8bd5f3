package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;

/**
 * Synthetic data for real learners: each subject shifts every feature, and shows the class more or
 * less clearly.
 */
final class Subjects {
  static final String KEY = "subject";
  private static final String[] FEATURES = {"a", "b", "c", "d"};
  private static final LabelFactory FACTORY = new LabelFactory();

  private Subjects() {}

  static List<Example<Label>> examples(SplittableRandom random, int subjects, int rows) {
    List<Example<Label>> examples = new ArrayList<>();
    for (int subject = 0; subject < subjects; subject++) {
      double[] shifts =
          DoubleStream.generate(() -> 0.6 * random.nextGaussian()).limit(FEATURES.length).toArray();
      double clarity = 1 + 0.5 * random.nextGaussian();
      for (int row = 0; row < rows; row++) {
        boolean positive = random.nextDouble() < HarderDesigns.PREVALENCE;
        double[] values = new double[FEATURES.length];
        Arrays.setAll(
            values,
            k -> (positive ? 1 : -1) * clarity / (k + 1) + shifts[k] + 0.8 * random.nextGaussian());
        Example<Label> example =
            new ArrayExample<>(new Label(Scenario.label(positive)), FEATURES, values);
        example.setMetadataValue(KEY, Integer.toString(subject));
        examples.add(example);
      }
    }
    return examples;
  }

  static MutableDataset<Label> dataset(SplittableRandom random, int subjects, int rows) {
    return dataset(examples(random, subjects, rows));
  }

  static MutableDataset<Label> dataset(List<Example<Label>> examples) {
    // Tribuo logs every epoch and every tree.
    java.util.logging.LogManager.getLogManager().reset();
    return new MutableDataset<>(
        examples, new SimpleDataSourceProvenance("synthetic subjects", FACTORY), FACTORY);
  }
}
