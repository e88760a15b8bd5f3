package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.groupeval.InputException;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.EvaluationFlags;
import org.groupeval.weka.internal.schemes.Schemes;
import weka.classifiers.Classifier;
import weka.classifiers.trees.RandomForest;
import weka.core.Instances;
import weka.gui.GenericObjectEditor;
import weka.gui.PropertyPanel;
import weka.gui.explorer.ClassifierPanel;

/**
 * The dialog behind the Grouped... button. It asks the user's question first, and shows only what
 * that needs.
 */
final class GroupedDialog {
  private static final String TEST_SET = "test-set";
  private static final String TEST_FILE = "test-file";
  private static final String OPEN_DATA = "open-data";
  private static final List<Choice> SUPPLIED =
      List.of(
          new Choice(TEST_SET, "The Classify tab's supplied test set"),
          new Choice(TEST_FILE, "A test file"));

  private final ClassifierPanel panel;
  private final Instances data;
  private final Form form = new Form();
  private final JPanel content = new JPanel(new BorderLayout());
  private final Memory memory = new Memory();
  private final GenericObjectEditor editor = new GenericObjectEditor();
  private final ModelFields candidate;
  private final ModelFields reference;
  private final GroupFields groups;
  private final List<String> folded =
      Stream.concat(
              SharedOption.settings().stream().map(SharedOption::id),
              Stream.of(
                  "group-pattern",
                  "crossed",
                  "rebalance",
                  "num-slots",
                  "threshold",
                  "per-group",
                  "number-groups"))
          .toList();
  private boolean frozen;

  GroupedDialog(ClassifierPanel panel) {
    if (panel.getInstances() == null || panel.getSelectedClassIndex() < 0) {
      throw new InputException("There is no data yet. Open a file in the Preprocess tab first.");
    }
    this.panel = panel;
    data = new Instances(panel.getInstances());
    data.setClassIndex(panel.getSelectedClassIndex());
    GroupedRows.requirePredictable(data.classAttribute());
    form.radio(
        "question",
        "Your question",
        "Choose it before you see any results.",
        List.of(
            new Choice("score", "How good is it?"),
            new Choice("benchmark", "Does it beat a score?"),
            new Choice("compare", "Is it as good as another?")));
    candidate =
        new ModelFields(
            form,
            "candidate",
            "The model",
            panel.getClassifier().getClass().getSimpleName() + ", as set in the Classify tab",
            panel.getResultHistory(),
            panel::getClassifier);
    reference =
        new ModelFields(
            form,
            "other",
            "The other",
            "A classifier to train",
            panel.getResultHistory(),
            () -> (Classifier) editor.getValue());
    addQuestion();
    form.heading("Groups");
    groups = new GroupFields(form, data);
    form.text(
        "group-pattern",
        "Id pattern",
        "Only if the id is inside a longer text. The part in brackets is the id: P(\\d+) finds 07"
            + " in scan_P07_3.png.",
        "");
    CommonFields.split(form, SUPPLIED, "10", "66");
    form.file(
        "T",
        "Test file",
        "Rows of other patients or subjects, with the same attributes.",
        "arff",
        "csv");
    form.add(SharedOption.BY, groups.attributes("(none)"));
    form.tick(
        "more",
        "More options",
        "The method, the level and other things that can usually stay as they are.");
    CommonFields.settings(form, method -> true);
    List.of(SharedOption.THRESHOLD, SharedOption.PER_GROUP, SharedOption.NUMBER_GROUPS)
        .forEach(form::add);
    form.choice(
        "crossed",
        "Second grouping",
        "Only if rows also share something else across groups, such as the reader who labelled"
            + " them.",
        groups.attributes("(none)"));
    restore();
    form.onChange(this::update);
  }

  private void addQuestion() {
    editor.setClassType(Classifier.class);
    editor.setValue(rememberedReference());
    PropertyPanel chooser = new PropertyPanel(editor);
    chooser.setPreferredSize(new Dimension(340, chooser.getPreferredSize().height));
    form.row(
        "reference",
        "Its classifier",
        "Press Choose for another, and click its name for its options.",
        chooser);
    form.add(
        SharedOption.METRIC,
        CommonFields.metrics(data.classAttribute(), panel.isSelectedEvalWithRespectToCosts()));
    form.add(
        SharedOption.POSITIVE,
        CommonFields.choices(
            SharedOption.POSITIVE, Choice.of(GroupedRows.labels(data.classAttribute()))));
    form.add(SharedOption.BENCHMARK);
    form.add(
        SharedOption.TEST,
        CommonFields.choices(
            SharedOption.TEST, List.of(new Choice("", "(none: just the difference)"))));
    form.add(SharedOption.MARGIN);
  }

  private Classifier rememberedReference() {
    try {
      return Schemes.parse(
          memory.values.getProperty("reference-scheme", RandomForest.class.getName()));
    } catch (InputException noLongerInstalled) {
      return new RandomForest();
    }
  }

  private void restore() {
    memory.restore(form);
    groups.suggest();
    if (OPEN_DATA.equals(memory.values.getProperty("split"))) {
      // That was for a trained model, and is not on offer now.
      memory.values.remove("panel-split");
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
    // A remembered setting must not act unseen.
    boolean unusual =
        !form.words("crossed", "rebalance", "threshold", "group-pattern").isEmpty()
            || SharedOption.settings().stream()
                .anyMatch(option -> !form.get(option.id()).equals(option.field().initial()));
    form.set("more", unusual ? "yes" : "");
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

  /** Starts with a result's model as the one to test. */
  GroupedDialog testing(String result) {
    candidate.choose(result);
    return this;
  }

  private void update() {
    boolean compared = form.get("question").equals("compare");
    form.use("other", compared);
    form.use("reference", form.get("other").equals(ModelFields.TRAIN));
    List.of(candidate, reference).forEach(ModelFields::update);
    if (frozen != (candidate.isFrozen() || reference.isFrozen())) {
      frozen = !frozen;
      form.offer(
          "split",
          frozen
              ? List.of(
                  SUPPLIED.get(1),
                  SUPPLIED.get(0),
                  new Choice(OPEN_DATA, "The data that is open now"))
              : CommonFields.splits(SUPPLIED));
    }
    CommonFields.updateSplit(form);
    form.use("T", form.get("split").equals(TEST_FILE));
    List.of("threshold", "decide")
        .forEach(flag -> form.use(flag, data.classAttribute().isNominal()));
    form.use("positive", data.classAttribute().isNominal() && CommonFields.wantsClass(form));
    boolean ideal = CommonFields.hasIdeal(form);
    boolean alone = form.get("question").equals("benchmark");
    form.use("benchmark", alone && !ideal);
    form.use("test", compared && !ideal);
    form.use("margin", (alone && ideal) || CommonFields.takesMargin(form));
    form.relabel("margin", ideal ? "Within this of ideal" : "Margin");
    folded.forEach(flag -> form.fold(flag, form.get("more").isEmpty()));
    groups.update();
    Optional.ofNullable(SwingUtilities.getWindowAncestor(content)).ifPresent(Dialogs::fit);
  }

  /** Shows the dialog, and hands over a run once its input is sound. */
  void show(Consumer<ExplorerRun> start) {
    Runnable close = () -> SwingUtilities.getWindowAncestor(content).dispose();
    JButton run =
        Dialogs.button(
            "Run",
            "Check the settings, and start.",
            () -> {
              memory.values.setProperty(
                  "reference-scheme", Schemes.specification((Classifier) editor.getValue()));
              // Before the check, since mending the data means leaving the dialog.
              memory.keep(form);
              checked()
                  .ifPresentOrElse(
                      sound -> {
                        close.run();
                        start.accept(sound);
                      },
                      () -> Dialogs.fit(SwingUtilities.getWindowAncestor(content)));
            });
    content.add(Dialogs.scrolling(form), BorderLayout.CENTER);
    content.add(
        Dialogs.bar(
            Dialogs.button(
                "Help", "What the questions and the answers mean.", () -> Help.show(content)),
            run,
            Dialogs.button("Cancel", "Close without running.", close)),
        BorderLayout.SOUTH);
    JDialog dialog =
        Dialogs.window(
            panel, "Grouped evaluation of " + Text.quote(data.classAttribute().name()), content);
    dialog.getRootPane().setDefaultButton(run);
    dialog.setModalityType(java.awt.Dialog.ModalityType.DOCUMENT_MODAL);
    dialog.setVisible(true);
  }

  private Optional<ExplorerRun> checked() {
    ExplorerRun run = new ExplorerRun(panel, data);
    boolean compared = form.get("question").equals("compare");
    boolean tested = form.get("question").equals("benchmark") || !form.get("test").isEmpty();
    boolean sound =
        form.accepts(
                candidate.field(),
                () -> run.candidate(candidate.contender(), candidate.file("MODEL.model")))
            && (!compared
                || form.accepts(
                    reference.field(),
                    () -> run.reference(reference.contender(), reference.file("REFERENCE.model"))))
            && form.accepts(
                "metric",
                () ->
                    require(
                        !tested || !form.get("metric").isEmpty(),
                        "Choose the one metric that your question is about."))
            && form.accepts(
                "benchmark",
                () ->
                    require(
                        !form.applies("benchmark") || !form.get("benchmark").isEmpty(),
                        "Fill in the score to beat, such as 0.8 or 80%."))
            && form.accepts(
                "margin",
                () ->
                    require(
                        !form.applies("margin") || !form.get("margin").isEmpty(),
                        "Fill in the margin: the largest difference that does not matter."))
            && CommonFields.accepts(
                form, flags -> EvaluationFlags.request(flags, data, run.costs, compared))
            && form.accepts("group", groups::ids)
            && form.accepts(
                "by",
                () ->
                    GroupedRows.of(data, groups.group(), "")
                        .by(data, form.get("by").isEmpty() ? List.of() : List.of(form.get("by"))))
            && form.accepts(
                "num-slots",
                () ->
                    EvaluationFlags.evaluator(
                        new Flags(EvaluationFlags.ALL, form.words("num-slots")), null))
            && form.accepts(
                Stream.of("x", "split-percentage", "T")
                    .filter(form::applies)
                    .findFirst()
                    .orElse("split"),
                () -> testBy(run));
    if (sound) {
      run.ask(
          Stream.of(
                  List.of("-group", groups.group()),
                  form.words("group-pattern", "crossed"),
                  form.get("num-slots").equals("1") ? List.<String>of() : form.words("num-slots"),
                  form.sharedWords())
              .flatMap(List::stream)
              .toList());
    }
    return sound ? Optional.of(run) : Optional.empty();
  }

  private void testBy(ExplorerRun run) {
    switch (form.get("split")) {
      case TEST_SET -> run.testOn(TestSet.supplied(panel));
      case TEST_FILE -> run.testOn(TestSet.file(form.path("T")));
      case OPEN_DATA -> {
        require(
            candidate.isFrozen() && (reference.isFrozen() || !form.applies("other")),
            "One of the two would be trained on the open data, and then tested on it. Open the"
                + " training data, and choose a test file.");
        run.testOn(TestSet.open(data));
      }
      default -> run.split(CommonFields.splitWords(form), groups.ids());
    }
  }

  private static void require(boolean sound, String message) {
    if (!sound) {
      throw new InputException(message);
    }
  }
}
