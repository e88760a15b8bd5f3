package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.groupeval.InputException;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.schemes.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.trees.RandomForest;
import weka.core.Instances;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;
import weka.gui.explorer.ClassifierPanel;

/** The dialog behind the Grouped... button. */
final class GroupedDialog {
  static final String TEST_SET = "test-set";

  private final ClassifierPanel panel;
  private final Instances data;
  private final Form form = new Form();
  private final Memory memory = new Memory();
  private final GenericObjectEditor reference = new GenericObjectEditor();
  private final PropertyPanel referencePanel;

  GroupedDialog(ClassifierPanel panel) {
    if (panel.getInstances() == null || panel.getSelectedClassIndex() < 0) {
      throw new InputException("There is no data yet. Open a file in the Preprocess tab first.");
    }
    this.panel = panel;
    data = new Instances(panel.getInstances());
    data.setClassIndex(panel.getSelectedClassIndex());
    GroupedRows.requireNominal(data.classAttribute());
    reference.setClassType(Classifier.class);
    reference.setValue(rememberedReference());
    referencePanel = new PropertyPanel(reference);
    referencePanel.setPreferredSize(new Dimension(300, referencePanel.getPreferredSize().height));
    addFields();
    restore();
    form.onChange(this::update);
  }

  private Classifier rememberedReference() {
    try {
      return Schemes.parse(
          memory.values.getProperty("reference-scheme", RandomForest.class.getName()));
    } catch (InputException noLongerInstalled) {
      return new RandomForest();
    }
  }

  private List<Choice> attributes(String none) {
    List<String> names = GroupColumns.names(data);
    List<Choice> choices = new ArrayList<>(List.of(new Choice("", none)));
    if (GroupColumns.marked(names).size() > 1) {
      choices.addAll(Choice.of(List.of(GroupColumns.find(names, "").name())));
    }
    IntStream.range(0, names.size())
        .filter(index -> index != data.classIndex())
        .forEach(
            index -> choices.add(new Choice(GroupMark.bare(names.get(index)), names.get(index))));
    return choices;
  }

  private void addFields() {
    form.heading("Groups");
    form.choice(
        "group",
        "Group attribute",
        "The attribute that says which patient or subject a row comes from. The classifier never"
            + " sees it.",
        attributes("(choose one)"));
    form.choice(
        "crossed",
        "Second grouping",
        "Only if rows also share something else across groups, such as the reader who labelled"
            + " them.",
        attributes("(none)"));
    CommonFields.split(form, List.of(new Choice(TEST_SET, "The supplied test set")), "10", "66");
    form.heading("Score");
    List<Choice> metrics = new ArrayList<>(List.of(new Choice("", "(the usual ones)")));
    metrics.addAll(SharedOption.METRIC.field().choices());
    metrics.addAll(
        Choice.of(panel.isSelectedEvalWithRespectToCosts() ? List.of(Request.COST) : List.of()));
    form.add(SharedOption.METRIC, metrics);
    form.add(
        SharedOption.POSITIVE,
        CommonFields.choices(
            SharedOption.POSITIVE, Choice.of(GroupedRows.labels(data.classAttribute()))));
    CommonFields.settings(form, method -> true);
    form.heading("Tests (optional)");
    form.add(SharedOption.BENCHMARK);
    form.choice(
        "compare",
        "Compare with",
        "Another classifier, trained and tested on the same splits.",
        List.of(new Choice("", "(nothing)"), new Choice("yes", "A reference classifier")));
    form.row(
        "reference",
        "Reference",
        "The classifier to compare with. Press Choose for another, and click its name for its"
            + " options.",
        referencePanel);
    form.add(
        SharedOption.TEST,
        CommonFields.choices(
            SharedOption.TEST, List.of(new Choice("", "(none: just the difference)"))));
    form.add(SharedOption.MARGIN);
    form.heading("Afterwards");
    form.choice(
        "pictures",
        "Pictures",
        "You can always see them later: double-click the result in the result list.",
        List.of(new Choice("yes", "Show them at once"), new Choice("", "Only on a double-click")));
  }

  private void restore() {
    memory.restore(form);
    if (!GroupColumns.marked(GroupColumns.names(data)).isEmpty()) {
      form.set("group", GroupColumns.find(GroupColumns.names(data), "").name());
    }
    // A choice that the user has just made in the panel wins over the remembered one.
    fromPanel("x", () -> Integer.toString(panel.getNumCVFolds()));
    fromPanel("split-percentage", () -> Numbers.plain(panel.getPercentageSplit()));
    fromPanel(
        "split",
        () ->
            panel.isSelectedSeparateTestSet()
                ? TEST_SET
                : panel.isSelectedPercentageSplit() ? CommonFields.HOLDOUT : CommonFields.FOLDS);
  }

  private void fromPanel(String flag, Supplier<String> setting) {
    String value;
    try {
      value = setting.get();
    } catch (NumberFormatException e) {
      value = "";
    }
    if (!value.isEmpty() && !value.equals(memory.values.setProperty("panel-" + flag, value))) {
      form.set(flag, value);
    }
  }

  private void update() {
    CommonFields.updateSplit(form);
    boolean compared = !form.get("compare").isEmpty();
    form.enable(
        "positive", form.get("metric").isEmpty() || CommonFields.takesClass(form.get("metric")));
    form.enable("reference", compared);
    Arrays.stream(referencePanel.getComponents()).forEach(part -> part.setEnabled(compared));
    form.enable("test", compared);
    form.enable("margin", compared && CommonFields.takesMargin(form));
  }

  /** Shows the dialog, and hands over a run once its input is sound. */
  void show(Consumer<ExplorerRun> start) {
    JPanel content = new JPanel(new BorderLayout());
    JLabel summary =
        new JLabel(
            "Evaluates "
                + panel.getClassifier().getClass().getSimpleName()
                + " on the class "
                + Text.quote(data.classAttribute().name())
                + ", as set in the Classify tab.");
    summary.setBorder(BorderFactory.createEmptyBorder(10, 12, 4, 12));
    Runnable close = () -> SwingUtilities.getWindowAncestor(content).dispose();
    JButton run =
        Dialogs.button(
            "Run",
            "Check the settings, and start.",
            () -> {
              memory.values.setProperty(
                  "reference-scheme", Schemes.specification((Classifier) reference.getValue()));
              // Before the check, since mending the data means leaving the dialog.
              memory.keep(form);
              ExplorerRun checked = run();
              close.run();
              start.accept(checked);
            });
    content.add(summary, BorderLayout.NORTH);
    content.add(form, BorderLayout.CENTER);
    content.add(
        Dialogs.bar(run, Dialogs.button("Cancel", "Close without running.", close)),
        BorderLayout.SOUTH);
    JDialog dialog = Dialogs.window(panel, "Grouped evaluation", content);
    dialog.getRootPane().setDefaultButton(run);
    dialog.setModalityType(java.awt.Dialog.ModalityType.DOCUMENT_MODAL);
    dialog.setVisible(true);
  }

  private ExplorerRun run() {
    if (form.get("group").isEmpty()) {
      throw new InputException(
          "Choose the group attribute: the one that says which patient or subject a row comes"
              + " from.");
    }
    List<String> words = new ArrayList<>(form.words("group", "crossed"));
    words.addAll(CommonFields.splitWords(form));
    words.addAll(form.sharedWords());
    return new ExplorerRun(
        panel,
        data,
        words,
        form.get("split").equals(TEST_SET),
        form.get("compare").isEmpty() ? null : (Classifier) reference.getValue(),
        !form.get("pictures").isEmpty());
  }
}
