package org.groupeval.weka.internal.running;

import java.nio.file.Path;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.core.Instances;

/**
 * A classifier to test: one to train, or a model that is trained already.
 *
 * @param header what it was trained on; null if it is untrained
 * @param source where it came from, which tells two models of one scheme apart
 */
public record Contender(Classifier classifier, @Nullable Instances header, String source) {
  public Contender(Classifier classifier, @Nullable Instances header) {
    this(classifier, header, header == null ? "trained now" : "saved");
  }

  public static Contender read(Path file) {
    return trained(SavedModel.read(file), String.valueOf(file.getFileName()));
  }

  public static Contender untrained(Classifier classifier) {
    return new Contender(classifier, null);
  }

  public static Contender trained(SavedModel saved, String source) {
    return new Contender(saved.model(), saved.header(), source);
  }

  String name() {
    return classifier.getClass().getSimpleName();
  }
}
