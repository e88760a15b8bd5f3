package org.groupeval.weka.internal.schemes;

import java.io.NotSerializableException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.FilteredClassifier;
import weka.classifiers.misc.InputMappedClassifier;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Finds the ids that reach a trained model's learner. */
public final class UsedIds {
  private static final int TRIED_ROWS = 20;

  /** Beyond the ids on either side. */
  private static final double FAR = 1e6;

  private UsedIds() {}

  /** With test rows under the model's header, in which the ids are missing. */
  public static List<String> of(SavedModel saved, Predicate<String> isId, Instances rows) {
    Instances given = saved.header();
    Classifier inner = saved.model();
    if (inner instanceof InputMappedClassifier mapped) {
      given = Pretrained.modelHeader(mapped, given);
      inner = mapped.getClassifier();
    }
    // A filter may make other attributes of that name, such as the words of a text.
    List<String> ids = names(given).stream().filter(isId).distinct().toList();
    while (inner instanceof FilteredClassifier filtered
        && filtered.getFilter().isOutputFormatDefined()) {
      given = filtered.getFilter().getOutputFormat();
      inner = filtered.getClassifier();
    }
    // Filters deeper down may remove an id, and those above may have blended it with the rest.
    List<String> plainlySeen =
        ids.isEmpty() || Parts.of(inner).stream().anyMatch(FilteredClassifier.class::isInstance)
            ? List.of()
            : names(given);
    return ids.stream()
        .filter(id -> plainlySeen.contains(id) || changesAnswers(saved.model(), rows, id))
        .toList();
  }

  /** A binarised id is named "id=value". */
  private static List<String> names(Instances header) {
    return GroupColumns.names(header).stream().map(name -> name.replaceFirst("=.*", "")).toList();
  }

  private static boolean changesAnswers(Classifier model, Instances rows, String name) {
    Attribute id = rows.attribute(name);
    if (id == null || !(id.isNominal() || id.isNumeric())) {
      return false;
    }
    return !Arrays.deepEquals(
        answers(model, rows, id, id.isNominal() ? 0 : -FAR),
        answers(model, rows, id, id.isNominal() ? id.numValues() - 1 : FAR));
  }

  /** Of a copy, since some models change as they predict. */
  private static double[][] answers(Classifier model, Instances rows, Attribute id, double value) {
    return Work.attempt(
        Parts.name(model) + " could not classify the test rows",
        () -> {
          Classifier copy = copyIfPossible(model);
          double[][] answers = new double[Math.min(TRIED_ROWS, rows.size())][];
          for (int i = 0; i < answers.length; i++) {
            Instance row = (Instance) rows.instance(i * (rows.size() / answers.length)).copy();
            row.setValue(id, value);
            answers[i] = copy.distributionForInstance(row);
          }
          return answers;
        });
  }

  private static Classifier copyIfPossible(Classifier model) throws Exception {
    try {
      return AbstractClassifier.makeCopy(model);
    } catch (NotSerializableException asAfterPrincipalComponents) {
      return model;
    }
  }
}
