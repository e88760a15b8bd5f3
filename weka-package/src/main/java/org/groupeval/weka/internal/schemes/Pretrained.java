package org.groupeval.weka.internal.schemes;

import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.weka.internal.data.ClassOrder;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.support.Reflection;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.Classifier;
import weka.classifiers.meta.Vote;
import weka.classifiers.misc.InputMappedClassifier;
import weka.classifiers.misc.SerializedClassifier;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Parts of a scheme that were trained beforehand, and ignore the training rows that they are given.
 */
public final class Pretrained {
  private static final Pattern MODEL_FILES = Pattern.compile("serialized\\w*File");

  private Pretrained() {}

  private static boolean is(Object part) {
    return part instanceof SerializedClassifier
        || (part instanceof InputMappedClassifier mapped
            && mapped.getModelPath() != null
            && !mapped.getModelPath().isEmpty())
        || (part instanceof Vote vote
            && (vote.getPreBuiltClassifiers().length > 0
                || !((List<?>) Reflection.read(vote, Vote.class, "m_preBuiltClassifiers"))
                    .isEmpty()));
  }

  /** Refuses a scheme with such a part, which may have seen the test rows of any split. */
  public static void refuse(Classifier classifier) {
    Parts.of(classifier).stream()
        .filter(Pretrained::is)
        .findFirst()
        .ifPresent(
            part -> {
              throw new InputException(
                  Parts.name(part)
                      + " uses a model that is already trained, so splitting the data cannot keep"
                      + " the test rows from it. Use an untrained classifier, or test the saved"
                      + " model on a supplied test set of new groups.");
            });
  }

  /** Says that these parts' training groups cannot be checked. */
  public static List<Warning> warnings(Classifier classifier) {
    return Parts.of(classifier).stream()
        .filter(
            part ->
                is(part)
                    || Parts.options(part, MODEL_FILES).values().stream()
                        .anyMatch(file -> new File(file).isFile()))
        .map(
            part ->
                new Warning(
                    Warning.Code.SHARED_GROUPS,
                    Parts.name(part)
                        + " uses a model that was trained beforehand, on groups that cannot be"
                        + " checked. If it saw any test group, the score is optimistic."))
        .toList();
  }

  /**
   * A model with the header that its answers follow, which for a loaded model is not that of the
   * training rows.
   */
  public static SavedModel withOwnHeader(Classifier model, Instances header) {
    if (model instanceof SerializedClassifier loader) {
      return saved(loader).orElse(new SavedModel(model, header));
    }
    Instances answers =
        model instanceof InputMappedClassifier mapped
            ? withClass(header, modelHeader(mapped, header).classAttribute())
            : header;
    for (Object part : Parts.of(model).stream().skip(1).filter(Pretrained::is).toList()) {
      boolean fits =
          part instanceof InputMappedClassifier mapped
              ? GroupedRows.labels(modelHeader(mapped, header).classAttribute())
                  .equals(GroupedRows.labels(answers.classAttribute()))
              : !(part instanceof SerializedClassifier loader)
                  || saved(loader).map(own -> own.header().equalHeaders(header)).orElse(true);
      if (!fits) {
        throw new InputException(
            "The model that "
                + Parts.name(part)
                + " loads has other attributes than the rows have without their group, or its"
                + " classes in another order, so its answers would be misread. Test that model on"
                + " its own.");
      }
    }
    return new SavedModel(model, answers);
  }

  static Instances modelHeader(InputMappedClassifier mapped, Instances otherwise) {
    return Work.attempt(
        "Cannot read the model of InputMappedClassifier", () -> mapped.getModelHeader(otherwise));
  }

  private static Optional<SavedModel> saved(SerializedClassifier loader) {
    return loader.getModelFile().isFile()
        ? SavedModel.readIfWhole(loader.getModelFile().toPath())
        : Optional.empty();
  }

  public static Instances withClass(Instances header, Attribute label) {
    return ClassOrder.withClass(
        new Instances(header, 0), label.copy(header.classAttribute().name()));
  }
}
