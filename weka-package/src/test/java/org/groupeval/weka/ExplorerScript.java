package org.groupeval.weka;

import java.awt.Rectangle;
import java.awt.Window;
import java.awt.event.MouseEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JTextPane;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.ArffLoader;
import weka.core.converters.ConverterUtils;
import weka.filters.Filter;
import weka.gui.WorkbenchApp;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.Explorer;
import weka.gui.explorer.PreprocessPanel;

/**
 * A user's way through the Explorer or the Workbench. It leaves texts and pictures in the current
 * folder.
 */
public final class ExplorerScript {
  private final ClassifierPanel panel;

  private ExplorerScript(ClassifierPanel panel) {
    this.panel = panel;
  }

  /** The arguments are "explorer", "whole" (which goes further) or "workbench", then the sample. */
  public static void main(String[] args) {
    Screen.play(
        () -> {
          JComponent application =
              Screen.onEventThread(
                  () -> {
                    JComponent content =
                        args[0].equals("workbench") ? new WorkbenchApp() : new Explorer();
                    JFrame frame = new JFrame();
                    frame.add(content);
                    frame.setSize(1060, 720);
                    frame.setVisible(true);
                    return content;
                  });
          mark(args[1]);
          if (application instanceof WorkbenchApp workbench) {
            Screen.edit(
                () ->
                    workbench
                        .getPerspectiveManager()
                        .setActivePerspective("weka.gui.explorer.classifierpanel"));
          } else {
            Screen.tab("Classify");
          }
          ExplorerScript script =
              new ExplorerScript(
                  Screen.await(
                      ClassifierPanel.class,
                      panel ->
                          panel.getInstances() != null
                              && panel.getInstances().attribute(0).name().startsWith("group:")));
          script.tickBox();
          script.button();
          if (args[0].equals("whole")) {
            script.afterwards();
            script.menu();
            script.otherModes();
            script.frozen();
            script.stop();
          }
        });
  }

  private static void mark(String sample) throws Exception {
    PreprocessPanel preprocess = Screen.await(PreprocessPanel.class, any -> true);
    Screen.edit(() -> preprocess.setInstances(ConverterUtils.DataSource.read(sample)));
    Screen.choose(
        preprocess,
        "m_FilterEditor",
        Utils.forName(
            Filter.class, "weka.filters.unsupervised.attribute.MarkGroup", new String[0]));
    Screen.click("Apply");
    Screen.await(
        PreprocessPanel.class,
        shown -> shown.getInstances().attribute(0).name().equals("group:subject"));
    Screen.picture(preprocess, "mark");
  }

  /** Waits for the next result, and saves its text. */
  private void result(String name, String part, Screen.Script start) throws Exception {
    Screen.edit(() -> panel.getResultHistory().clearResults());
    start.run();
    Screen.await(
        ClassifierPanel.class,
        any ->
            panel.getResultHistory().getSelectedBuffer() != null
                && panel.getResultHistory().getSelectedBuffer().indexOf(part) >= 0);
    Screen.button("Start");
    Files.writeString(Path.of(name + ".txt"), panel.getResultHistory().getSelectedBuffer());
  }

  private void start(String mode, String name) throws Exception {
    Screen.click(mode);
    result(name, "Confusion Matrix", () -> Screen.click("Start"));
  }

  private void tickBox() throws Exception {
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier("meta.HideGroup"));
    start("Cross-validation", "folds");
    JTextArea output =
        Screen.await(JTextArea.class, area -> area.getText().contains("Group-aware evaluation"));
    Screen.edit(
        () ->
            output.scrollRectToVisible(
                new Rectangle(
                    0,
                    (int) output.modelToView2D(output.getText().indexOf("=== Summary")).getY(),
                    1,
                    output.getVisibleRect().height)));
    Screen.picture(panel, "tick-box");
  }

  private void button() throws Exception {
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier("trees.RandomForest", "-I", "10"));
    result(
        "button",
        "Group-aware results",
        () -> {
          Screen.click("Grouped...");
          Screen.text("30 groups of");
          // The settings that release 0.1.0 stored are a comparison.
          Screen.await(
              JTextField.class,
              field -> "margin".equals(field.getName()) && field.getText().equals("0.02"));
          Screen.fill("metric", "macro-f1", "margin", "4");
          Screen.click("Run");
          Screen.await(
              JTextArea.class,
              area ->
                  "margin-remark".equals(area.getName())
                      && area.getText().replace('\n', ' ').contains("Did you mean 0.04?"));
          Screen.picture(Screen.field("margin"), "dialog-error");
          Screen.fill("margin", "4%");
          Screen.picture(Screen.field("margin"), "dialog");
          Screen.click("Help");
          Screen.text("Rows from one patient");
          Screen.picture(Screen.await(JTextPane.class, any -> true), "help");
          Screen.edit(
              () ->
                  SwingUtilities.getWindowAncestor(
                          Screen.showing(JTextPane.class).findFirst().orElseThrow())
                      .dispose());
          Screen.click("Run");
        });
    Screen.picture(Screen.button("Export report..."), "result");
    Screen.click("Close");
  }

  private void rightClick(String item) throws Exception {
    JList<?> list = panel.getResultHistory().getList();
    Screen.edit(
        () ->
            list.dispatchEvent(
                new MouseEvent(
                    list,
                    MouseEvent.MOUSE_CLICKED,
                    0,
                    MouseEvent.BUTTON3_MASK,
                    5,
                    5,
                    1,
                    true,
                    MouseEvent.BUTTON3)));
    AbstractButton chosen = Screen.button(item);
    Screen.edit(() -> MenuSelectionManager.defaultManager().clearSelectedPath());
    Screen.click(chosen);
  }

  private static void closeDialogs() throws Exception {
    Screen.edit(
        () ->
            Arrays.stream(Window.getWindows())
                .filter(JDialog.class::isInstance)
                .forEach(Window::dispose));
  }

  private static String window(String part) throws Exception {
    return Screen.await(JTextPane.class, pane -> pane.getText().contains(part)).getText();
  }

  /** Weka's own menu, on a grouped result. */
  private void menu() throws Exception {
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier("trees.J48"));
    Screen.choose(
        panel,
        "m_ClassificationOutputEditor",
        new weka.classifiers.evaluation.output.prediction.PlainText());
    result(
        "tree",
        "Group-aware results",
        () -> {
          Screen.click("Grouped...");
          Screen.click("Does it beat a score?");
          Screen.fill("x", "3", "benchmark", "70%");
          Screen.click("Run");
        });
    window("Shown");
    result("confirmed", "3 more fits", () -> Screen.click("Confirm with guarded"));
    Screen.click("Close");
    Screen.choose(
        panel,
        "m_ClassificationOutputEditor",
        new weka.classifiers.evaluation.output.prediction.Null());
    rightClick("Save model");
    Screen.chooseFile("all.model");
    rightClick("Visualize tree");
    Screen.edit(
        SwingUtilities.getWindowAncestor(
                Screen.await(weka.gui.treevisualizer.TreeVisualizer.class, any -> true))
            ::dispose);
    rightClick("Visualize classifier errors");
    var errors =
        Screen.await(
            weka.gui.visualize.VisualizePanel.class,
            plot ->
                plot.getInstances().size() == 1754
                    && plot.getInstances().attribute("predicted activity") != null);
    Screen.edit(SwingUtilities.getWindowAncestor(errors)::dispose);
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier("rules.ZeroR"));
    rightClick("Re-apply this model's configuration");
    Screen.await(ClassifierPanel.class, any -> panel.getClassifier() instanceof J48);
  }

  /** A model from the result list against one from a file, and then Weka's own Re-evaluate. */
  private void frozen() throws Exception {
    rightClick("Test this model on new groups...");
    Screen.click("Is it as good as another?");
    Screen.fill(
        "other",
        "A saved model",
        "other-file",
        "missing.model",
        "metric",
        "accuracy",
        "split",
        "A test file",
        "T",
        "test.arff");
    Screen.click("Run");
    Screen.text("There is no such file");
    Screen.fill("other-file", "all.model");
    Screen.picture(Screen.field("other"), "frozen");
    Screen.click("Run");
    Files.writeString(Path.of("frozen.txt"), window("A saved model"));
    Screen.click("Confirm with guarded");
    window("Method: guarded");
    closeDialogs();
    rightClick("Re-evaluate model on current test set");
    Screen.click("Yes");
    Screen.await(
        ClassifierPanel.class,
        any ->
            panel
                .getResultHistory()
                .getSelectedBuffer()
                .toString()
                .replace('\n', ' ')
                .contains("so Weka drops it"));
    Screen.button("Start");
  }

  private void afterwards() throws Exception {
    rightClick("Show the grouped report");
    for (String chart : List.of("Intervals", "Difference", "Groups")) {
      Screen.tab(chart);
      Screen.picture(Screen.button("Close"), chart.toLowerCase(Locale.ROOT));
    }
    Screen.click("Save picture...");
    Screen.chooseFile("saved.svg");
    Screen.click("Export report...");
    Screen.chooseFile("exported");
    Screen.click("Export predictions...");
    Screen.chooseFile("predictions");
    Screen.click("Plan a study...");
    window("(target 80%)");
    Screen.fill("power", "0.9", "expected", "0.86");
    if (Screen.onEventThread(
        () ->
            Screen.showing(JTextPane.class)
                .anyMatch(pane -> pane.getText().contains("A study of")))) {
      throw new AssertionError("An old plan is still on show");
    }
    window("difference between the two models, not a score");
    Screen.fill("expected", "");
    Files.writeString(Path.of("plan.txt"), window("(target 90%)"));
    Screen.picture(Screen.button("Export plan..."), "plan");
    Screen.edit(SwingUtilities.getWindowAncestor(Screen.button("Export plan..."))::dispose);
    Screen.click("Another metric or test...");
    Screen.fill("level", "90%");
    Screen.click("Show");
    Files.writeString(Path.of("other-level.txt"), window("90% interval"));
    Screen.click("Another metric or test...");
    Screen.fill("metric", "kappa");
    Screen.click("Show");
    Files.writeString(Path.of("other-metric.txt"), window("on kappa"));
    closeDialogs();
  }

  private void otherModes() throws Exception {
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier("meta.HideGroup"));
    start("Use training set", "training");
    start("Percentage split", "split");
    ArffLoader loader = new ArffLoader();
    loader.setFile(new File("test.arff"));
    Screen.edit(
        () -> {
          Instances all = panel.getInstances();
          panel.setInstances(
              new Instances(all, 0, (int) all.stream().filter(row -> row.value(0) < 10).count()));
          Screen.member(panel, "m_TestLoader").set(panel, loader);
          Screen.member(panel, "m_TestClassIndex").set(panel, all.numAttributes() - 1);
        });
    start("Supplied test set", "supplied");
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier("trees.J48"));
    result(
        "button-supplied",
        "Group-aware results",
        () -> {
          Screen.click("Grouped...");
          Files.writeString(
              Path.of("remembered.txt"), ((JTextField) Screen.field("benchmark")).getText());
          Screen.click("How good is it?");
          Screen.fill("metric", "auc", "positive", "run");
          Screen.click("Run");
        });
    Screen.click("Close");
    Screen.click("More options...");
    Screen.click("Evaluation metrics...");
    javax.swing.JTable metrics =
        Screen.await(
            javax.swing.JTable.class,
            table ->
                IntStream.range(0, table.getRowCount())
                    .anyMatch(
                        row ->
                            "Group-aware intervals".equals(table.getValueAt(row, 2))
                                && (Boolean) table.getValueAt(row, 1)));
    Screen.edit(
        () -> metrics.scrollRectToVisible(metrics.getCellRect(metrics.getRowCount() - 1, 0, true)));
    Screen.picture(metrics, "metrics");
    closeDialogs();
  }

  private void stop() throws Exception {
    Screen.edit(() -> panel.getResultHistory().clearResults());
    Screen.choose(
        panel,
        "m_ClassifierEditor",
        Screen.classifier("functions.MultilayerPerceptron", "-N", "1000000"));
    Screen.click("Grouped...");
    Screen.click("How good is it?");
    Screen.fill("split", "Leave one");
    Screen.click("Run");
    Screen.await(
        JLabel.class, label -> String.valueOf(label.getText()).contains("Split 1 of 10: training"));
    Screen.click("Stop");
    Screen.await(JLabel.class, label -> "Stopped".equals(label.getText()));
    Screen.button("Start");
    Files.writeString(
        Path.of("stopped.txt"),
        "results: " + panel.getResultHistory().getList().getModel().getSize());
  }
}
