package org.groupeval.weka;

import java.nio.file.Files;
import java.nio.file.Path;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JTable;
import javax.swing.JTextPane;
import weka.core.Instances;
import weka.core.converters.ConverterUtils;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.PreprocessPanel;

/** A clinical study in the Explorer. The argument is the folder of the examples. */
public final class StudyScript {
  private StudyScript() {}

  public static void main(String[] args) {
    Screen.play(
        () -> {
          Screen.edit(
              () -> {
                JFrame frame = new JFrame();
                frame.add(new weka.gui.explorer.Explorer());
                frame.setSize(1060, 720);
                frame.setVisible(true);
              });
          open(Path.of(args[0], "clinic.arff"), "bayes.NaiveBayes");
          clinic();
          severity(open(Path.of(args[0], "severity.csv"), "trees.REPTree"));
        });
  }

  private static void severity(ClassifierPanel panel) throws Exception {
    Screen.click("Grouped...");
    Screen.click("Does it beat a score?");
    Screen.fill("metric", "bias", "margin", "5");
    Screen.click("Run");
    Screen.await(JTextPane.class, pane -> pane.getText().contains("within 5 of 0"));
    Screen.tab("Predicted");
    save("severity", "bias");
    Screen.click("Another metric or test...");
    Screen.fill("metric", "rmse");
    Screen.click("Show");
    save("rmse", "rmse");
    Screen.click("Plan a study...");
    Screen.await(JTextPane.class, pane -> pane.getText().contains("A study of"));
    Files.writeString(Path.of("output.txt"), panel.getResultHistory().getSelectedBuffer());
  }

  private static ClassifierPanel open(Path file, String classifier) throws Exception {
    Instances data = ConverterUtils.DataSource.read(file.toString());
    Screen.tab("Preprocess");
    PreprocessPanel preprocess = Screen.await(PreprocessPanel.class, any -> true);
    Screen.edit(() -> preprocess.setInstances(data));
    Screen.tab("Classify");
    ClassifierPanel panel =
        Screen.await(
            ClassifierPanel.class,
            shown ->
                shown.getInstances() != null
                    && shown.getInstances().relationName().equals(data.relationName()));
    Screen.choose(panel, "m_ClassifierEditor", Screen.classifier(classifier));
    return panel;
  }

  private static void save(String name, String part) throws Exception {
    Files.writeString(
        Path.of(name + ".txt"),
        Screen.await(JTextPane.class, pane -> pane.getText().contains(part)).getText());
    Screen.picture(Screen.button("Close"), name);
  }

  private static void clinic() throws Exception {
    Screen.click("Grouped...");
    Screen.click("Does it beat a score?");
    Screen.click((AbstractButton) Screen.field("more"));
    Screen.fill("metric", "accuracy", "benchmark", "70%", "by", "signal");
    Screen.click("Run");
    Screen.text("too many for subgroups");
    Screen.fill("by", "device");
    Screen.picture(Screen.field("by"), "all-options");
    Screen.click("Run");
    save("subgroups", "Subgroups by device");
    Screen.tab("Each group");
    JTable table = (JTable) Screen.field("groups");
    Screen.picture(table, "each-group");
    Files.writeString(
        Path.of("sorted.txt"),
        Screen.onEventThread(
            () -> {
              Object worst = table.getValueAt(0, 0);
              table.getRowSorter().toggleSortOrder(0);
              return worst + " " + table.getValueAt(0, 0);
            }));
    Screen.click("Export table...");
    Screen.chooseFile("groups");
    Screen.click("Another metric or test...");
    Screen.fill("decide", "By its mean", "threshold", "0.3");
    Screen.click("Show");
    Screen.text("Say which class is the positive one");
    Screen.fill("positive", "ill");
    Screen.click("Show");
    save("decided", "one answer");
    Screen.click("Close");
  }
}
