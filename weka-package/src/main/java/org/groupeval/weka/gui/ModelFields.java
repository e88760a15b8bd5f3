package org.groupeval.weka.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.weka.internal.running.Contender;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.Instances;
import weka.gui.ResultHistoryPanel;

/**
 * Where a candidate or a reference comes from: a classifier to train, the result list, or a model
 * file.
 */
final class ModelFields {
  static final String TRAIN = "train";
  private static final String FILE = "file";
  private static final String RESULT = "result ";

  private final Form form;
  private final String flag;
  private final ResultHistoryPanel history;
  private final Supplier<Classifier> untrained;

  ModelFields(
      Form form,
      String flag,
      String label,
      String toTrain,
      ResultHistoryPanel history,
      Supplier<Classifier> untrained) {
    this.form = form;
    this.flag = flag;
    this.history = history;
    this.untrained = untrained;
    List<Choice> choices = new ArrayList<>(List.of(new Choice(TRAIN, toTrain)));
    IntStream.range(0, history.getList().getModel().getSize())
        .mapToObj(i -> history.getList().getModel().getElementAt(i).toString())
        .filter(name -> model(history, name).isPresent())
        .forEach(name -> choices.add(new Choice(RESULT + name, "The model of " + name)));
    choices.add(new Choice(FILE, "A saved model file"));
    form.choice(
        flag,
        label,
        "A classifier is trained anew. A model from the result list or from a file stays as it is,"
            + " and needs test rows from groups that it has not met.",
        choices);
    form.file(flag + "-file", "Model file", "A file that Save model wrote.", "model", "gz");
  }

  /** The trained model that a result holds, whether Start, Load model or Grouped... made it. */
  static Optional<SavedModel> model(ResultHistoryPanel history, String name) {
    List<?> stored = history.getNamedObject(name) instanceof List<?> list ? list : List.of();
    return stored.stream()
        .filter(Classifier.class::isInstance)
        .findFirst()
        .flatMap(
            model ->
                stored.stream()
                    .filter(Instances.class::isInstance)
                    .findFirst()
                    .map(header -> new SavedModel((Classifier) model, (Instances) header)));
  }

  void choose(String result) {
    form.set(flag, RESULT + result);
  }

  boolean isFrozen() {
    return !form.get(flag).isEmpty() && !form.get(flag).equals(TRAIN);
  }

  void update() {
    form.use(flag + "-file", form.get(flag).equals(FILE));
  }

  /** The file of a frozen model, for the command that repeats a run. */
  String file(String otherwise) {
    return form.get(flag).equals(FILE) ? form.get(flag + "-file") : otherwise;
  }

  /** The field that an error belongs beside. */
  String field() {
    return form.get(flag).equals(FILE) ? flag + "-file" : flag;
  }

  Contender contender() {
    String chosen = form.get(flag);
    if (chosen.equals(FILE)) {
      return Contender.read(form.path(flag + "-file"));
    }
    if (chosen.startsWith(RESULT)) {
      return Contender.trained(
          model(history, chosen.substring(RESULT.length())).orElseThrow(),
          chosen.substring(RESULT.length()).replaceFirst(" - .*", ""));
    }
    Schemes.forRowsWithoutGroup(untrained.get());
    return Contender.untrained(
        Work.attempt(
            "Cannot copy the classifier", () -> AbstractClassifier.makeCopy(untrained.get())));
  }
}
