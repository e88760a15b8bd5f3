package org.groupeval.weka.internal.running;

import java.nio.file.Path;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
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
    SavedModel saved = SavedModel.read(file);
    return new Contender(saved.model(), saved.header(), String.valueOf(file.getFileName()));
  }

  public static Contender untrained(Classifier classifier) {
    return new Contender(classifier, null);
  }

  /** A copy, since some models change as they predict: IBk widens its ranges. */
  public static Contender trained(SavedModel saved, String source) {
    return new Contender(
        Work.attempt("Cannot copy the model", () -> AbstractClassifier.makeCopy(saved.model())),
        saved.header(),
        source);
  }

  String name() {
    return classifier.getClass().getSimpleName();
  }
}
