package org.groupeval.weka;

import java.awt.Window;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JFrame;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JTextField;
import weka.classifiers.Classifier;
import weka.core.OptionHandler;
import weka.experiment.Experiment;
import weka.gui.GUIChooserApp;
import weka.gui.experiment.AlgorithmListPanel;

/**
 * A user's way from the Tools menu through Setup, Run and Analyse. The arguments are the data sets.
 */
public final class ExperimenterScript {
  private ExperimenterScript() {}

  public static void main(String[] args) {
    Screen.play(
        () -> {
          GUIChooserApp chooser = Screen.onEventThread(GUIChooserApp::new);
          Screen.edit(() -> chooser.setVisible(true));
          JMenu tools = Screen.await(JMenu.class, menu -> menu.getText().equals("Tools"));
          Screen.edit(
              () ->
                  Arrays.stream(tools.getMenuComponents())
                      .flatMap(entry -> Screen.within(entry, JMenuItem.class))
                      .filter(item -> item.getText().equals("Grouped Experimenter"))
                      .findFirst()
                      .orElseThrow()
                      .doClick());
          setUp(args);
          Screen.tab("Run");
          Screen.click("Start");
          Screen.text("There were 0 errors");
          Screen.tab("Analyse");
          Screen.button("Perform test");
          Screen.fill("metric", "auc", "positive-1", "run", "positive-2", "ill");
          Screen.click("Perform test");
          Files.writeString(Path.of("scores.txt"), Screen.text("auc (ill)"));
          Screen.picture(Screen.field("metric"), "scores");
          Screen.await(
              JList.class,
              list ->
                  list.getModel().getSize() == 1
                      && list.getModel().getElementAt(0).toString().contains("RandomForest"));
          Screen.fill("metric", "macro-f1", "test", "Not much", "margin", "0.04");
          Screen.click("Perform test");
          Files.writeString(Path.of("analysis.txt"), Screen.text("Unsettled"));
          Screen.picture(Screen.field("margin"), "analyse");
          Screen.click("Export...");
          Screen.chooseFile("analysis.tex");
          Screen.click("Forest plot");
          Screen.picture(Screen.button("Save picture..."), "forest");
          slipsKeepTheResults();
          inStockAdvancedMode();
        });
  }

  private static void slipsKeepTheResults() throws Exception {
    String before = Files.readString(Path.of("results.arff"));
    Screen.tab("Setup");
    Screen.fill("group", "subjct");
    Screen.tab("Run");
    Screen.text("has no attribute 'subjct'");
    Screen.click("OK");
    Screen.fill("group", "subject");
    Screen.tab("Run");
    Screen.click("Start");
    Screen.click("No");
    Screen.button("Start");
    if (!before.equals(Files.readString(Path.of("results.arff")))) {
      throw new AssertionError("The results file was changed");
    }
    Screen.tab("Analyse");
    AbstractButton perform = Screen.button("Perform test");
    Files.writeString(Path.of("junk.arff"), "no results");
    Screen.click("File...");
    Screen.chooseFile("junk.arff");
    Screen.await(JOptionPane.class, pane -> pane.getMessage().toString().contains("junk.arff"));
    Screen.click("OK");
    Screen.await(AbstractButton.class, button -> button.equals(perform) && !button.isEnabled());
    Files.writeString(Path.of("resaved.csv"), "a,b\n1,2\n3\n");
    Screen.click("File...");
    Screen.chooseFile("resaved.csv");
    Screen.text("not a results file");
    Screen.click("OK");
  }

  /** Runs the saved experiment again in Weka's own Experimenter. */
  private static void inStockAdvancedMode() throws Exception {
    Screen.edit(
        () -> Arrays.stream(Window.getWindows()).forEach(window -> window.setVisible(false)));
    Files.delete(Path.of("results.arff"));
    Files.writeString(
        Path.of("producers.txt"),
        weka.core.PluginManager.getPluginNamesOfTypeList("weka.experiment.ResultProducer")
            .toString());
    Screen.edit(
        () -> {
          JFrame frame = new JFrame();
          frame.add(new weka.gui.experiment.Experimenter());
          frame.setSize(1024, 720);
          frame.setVisible(true);
          Screen.within(frame, weka.gui.experiment.SetupModePanel.class)
              .findFirst()
              .orElseThrow()
              .switchToAdvanced(Experiment.read("saved.exp"));
        });
    Screen.tab("Run");
    Screen.click("Start");
    Screen.text("There were 0 errors");
  }

  private static void setUp(String[] datasets) throws Exception {
    Screen.tab("Run");
    Screen.text("Add a data set");
    Screen.click("OK");
    Screen.click((AbstractButton) Screen.field("scores"));
    Screen.fill("x", "5", "runs", "2", "results", "results.arff");
    Screen.click("Use relative paths");
    for (String dataset : datasets) {
      Screen.click("Add new...");
      Screen.chooseFile(dataset);
    }
    Screen.click("Choose...");
    Screen.picture(Screen.field("group-2"), "picker");
    Screen.click("OK");
    AlgorithmListPanel algorithms = Screen.await(AlgorithmListPanel.class, any -> true);
    for (Classifier classifier :
        List.of(
            Screen.classifier("trees.RandomForest", "-I", "50"),
            Screen.classifier("trees.J48"),
            Screen.classifier("bayes.NaiveBayes"))) {
      Screen.click(
          Screen.await(
              JButton.class,
              button -> "Add new...".equals(button.getText()) && algorithms.isAncestorOf(button)));
      Screen.button("OK");
      Screen.choose(algorithms, "m_ClassifierEditor", classifier);
      Screen.click("OK");
    }
    Screen.click("Save...");
    Screen.chooseFile("saved.exp");
    Experiment patterned = Experiment.read("saved.exp");
    ((OptionHandler) patterned.getResultProducer())
        .setOptions(new String[] {"-group-pattern", "s(.+)"});
    Experiment.write("pattern.exp", patterned);
    Screen.click("Open...");
    Screen.chooseFile("pattern.exp");
    Screen.await(JTextField.class, field -> field.isShowing() && field.getText().equals("s(.+)"));
    Screen.picture(algorithms, "pattern");
    Screen.click("New");
    Screen.click("Open...");
    Screen.chooseFile("saved.exp");
    Screen.await(JTextField.class, field -> field.getText().equals("subject;patient"));
    Screen.picture(algorithms, "setup");
  }
}
