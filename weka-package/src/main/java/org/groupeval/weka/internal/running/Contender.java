package org.groupeval.weka.internal.running;

import org.groupeval.weka.internal.schemes.SavedModel;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.core.Instances;

/**
 * A classifier to test: one to train, or a model that is trained already.
 *
 * @param header what it was trained on; null if it is untrained
 */
public record Contender(Classifier classifier, @Nullable Instances header) {
  public static Contender untrained(Classifier classifier) {
    return new Contender(classifier, null);
  }

  public static Contender trained(SavedModel saved) {
    return new Contender(saved.model(), saved.header());
  }

  String name() {
    return classifier.getClass().getSimpleName();
  }
}
