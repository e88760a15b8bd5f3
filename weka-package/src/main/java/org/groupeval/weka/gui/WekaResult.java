package org.groupeval.weka.gui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.running.Outcome;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.output.prediction.AbstractOutput;
import weka.classifiers.rules.ZeroR;
import weka.core.Drawable;
import weka.core.Instances;
import weka.core.Utils;
import weka.gui.explorer.ClassifierErrorsPlotInstances;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.visualize.VisualizePanel;

/**
 * What makes a grouped result a full Explorer result: the outputs that More options asks for, and
 * the objects behind Weka's menu.
 */
final class WekaResult {
  private final boolean printsModel;
  private final boolean storesRows;
  private final @Nullable AbstractOutput formatter;

  WekaResult(ClassifierPanel panel) {
    printsModel = panel.isSelectedOutputModel();
    storesRows = panel.isSelectedStoreTestDataAndPredictions();
    formatter =
        panel.getClassificationOutputFormatter() instanceof AbstractOutput output
                && output.generatesOutput()
            ? copy(output)
            : null;
  }

  private static AbstractOutput copy(AbstractOutput output) {
    return Work.attempt(
        "Cannot set up Output predictions",
        () ->
            (AbstractOutput)
                Utils.forName(
                    AbstractOutput.class, output.getClass().getName(), output.getOptions()));
  }

  String text(SavedModel model, boolean trainedHere, Outcome outcome) {
    return (printsModel
            ? "=== Classifier model"
                + (trainedHere ? " (full training set, without the group)" : "")
                + " ===\n\n"
                + model.model()
                + "\n\n"
            : "")
        + (formatter == null
            ? ""
            : "=== Predictions on test data ===\n\n"
                + predictions(copy(formatter), outcome)
                + "\n");
  }

  @SuppressWarnings("JdkObsolete") // Weka's formatters take a StringBuffer.
  private static StringBuffer predictions(AbstractOutput output, Outcome outcome) {
    Instances rows = outcome.testRows();
    String groups =
        GroupColumns.find(GroupColumns.names(rows), outcome.tested().rows().groupName())
            .indices()
            .stream()
            .map(index -> Integer.toString(index + 1))
            .collect(Collectors.joining(","));
    output.setAttributes(
        output.getAttributes().isEmpty() || output.getAttributes().equals("0")
            ? groups
            : groups + "," + output.getAttributes());
    output.setHeader(rows);
    output.setBuffer(new StringBuffer());
    return Work.attempt(
        "Cannot write the predictions",
        () -> {
          output.printHeader();
          for (int row = 0; row < rows.size(); row++) {
            output.printClassification(
                outcome.tested().answers().get(0).scores()[row],
                rows.instance(row),
                outcome.tested().indices()[row]);
          }
          output.printFooter();
          return output.getBuffer();
        });
  }

  /** Weka's menu finds each by its type. */
  List<Object> objects(SavedModel model, Outcome outcome) {
    Evaluation evaluation = outcome.evaluations().get(0);
    List<Object> objects =
        new ArrayList<>(
            List.of(
                model.model(),
                model.header(),
                evaluation.predictions(),
                evaluation.getHeader().classAttribute()));
    graph(model).ifPresent(objects::add);
    if (storesRows) {
      objects.add(errors(model, outcome));
    }
    return objects;
  }

  private static Optional<String> graph(SavedModel model) {
    try {
      return model.model() instanceof Drawable drawable
          ? Optional.ofNullable(drawable.graph())
          : Optional.empty();
    } catch (Exception hasNoGraph) {
      return Optional.empty();
    }
  }

  private static VisualizePanel errors(SavedModel model, Outcome outcome) {
    return Work.attempt(
        "Cannot plot the errors",
        () -> {
          Instances rows = outcome.testRows();
          Evaluation unused = new Evaluation(rows);
          ClassifierErrorsPlotInstances plot = new ClassifierErrorsPlotInstances();
          plot.setInstances(rows);
          plot.setClassifier(new ZeroR());
          plot.setClassIndex(rows.classIndex());
          plot.setEvaluation(unused);
          plot.setUp();
          plot.process(rows, outcome.tested().answers().get(0).scores(), unused);
          VisualizePanel panel = new VisualizePanel();
          panel.setName(
              model.model().getClass().getSimpleName() + " (" + rows.relationName() + ")");
          panel.addPlot(plot.getPlotData(model.model().getClass().getSimpleName()));
          panel.setColourIndex(rows.classIndex() + 1);
          return panel;
        });
  }
}
