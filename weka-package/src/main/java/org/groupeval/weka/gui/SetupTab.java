package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.GridLayout;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import org.groupeval.InputException;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.data.NameLists;
import org.groupeval.weka.internal.experiments.Experiments;
import org.groupeval.weka.internal.options.Flags;
import weka.experiment.Experiment;
import weka.experiment.GroupedResultProducer;
import weka.gui.experiment.AlgorithmListPanel;
import weka.gui.experiment.DatasetListPanel;

/**
 * Sets up a grouped experiment, with Weka's own lists of data sets and classifiers. Weka's Simple
 * panel would put its own producer back.
 */
final class SetupTab extends JPanel {
  private static final long serialVersionUID = 1L;

  private final Form form = new Form();
  private final DatasetListPanel datasets = new DatasetListPanel();
  private final AlgorithmListPanel algorithms = new AlgorithmListPanel();
  private Experiment experiment = Experiments.blank();

  SetupTab() {
    super(new BorderLayout());
    form.text(
        "group",
        "Group attribute",
        "The attribute that says which patient or subject a row comes from. Where it differs"
            + " between data sets, give the names with ; between. Leave it empty for the attribute"
            + " marked group:.",
        "Choose...",
        this::chooseGroups);
    form.text(
        "group-pattern",
        "Id pattern",
        "This experiment finds each id inside a longer text: the part in brackets is the id. Empty"
            + " it to use the whole text.",
        "");
    CommonFields.split(form, List.of(), "", "");
    form.tick(
        "covariance",
        "Refit for guarded",
        "Trains up to 45 more models in each run, so that the guarded method can measure how the"
            + " folds depend on each other. Without this it assumes a usual amount.");
    form.tick(
        "scores",
        "Store scores",
        "Keeps each row's scores too, so that AUC can be analysed. The results are then far"
            + " larger.");
    form.text(
        "runs",
        "Repetitions",
        "How often to split anew. Repetitions are averaged: they steady the scores, but do not"
            + " count as more groups.",
        "");
    form.text(
        "results",
        "Results file",
        "An .arff or .csv file to keep the results in, or a database's jdbc: URL. Leave it empty"
            + " for a temporary file.",
        "");
    form.onChange(() -> CommonFields.updateSplit(form));
    form.setBorder(BorderFactory.createTitledBorder("Groups and splits"));
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.LEFT));
    buttons.add(
        Dialogs.button(
            "Open...",
            "Open a saved grouped experiment.",
            () -> Dialogs.open(this, "exp").map(Experiments::load).ifPresent(this::display)));
    buttons.add(
        Dialogs.button(
            "Save...", "Save this experiment, to run it again or elsewhere.", this::save));
    buttons.add(Dialogs.button("New", "Start again.", () -> display(Experiments.blank())));
    buttons.add(
        Dialogs.button(
            "Choose results file...",
            "Pick the file to keep the results in.",
            () ->
                Dialogs.save(this, "results", List.of("arff", "csv"))
                    .ifPresent(file -> form.set("results", file.toString()))));
    JPanel top = new JPanel(new BorderLayout());
    top.add(buttons, BorderLayout.NORTH);
    top.add(form, BorderLayout.CENTER);
    JPanel lists = new JPanel(new GridLayout(1, 2));
    lists.add(datasets);
    lists.add(algorithms);
    add(top, BorderLayout.NORTH);
    add(lists, BorderLayout.CENTER);
    display(experiment);
  }

  private void display(Experiment shown) {
    GroupedResultProducer producer = Experiments.producer(shown);
    experiment = shown;
    form.set("group", producer.getGroup());
    form.set("group-pattern", producer.getGroupPattern());
    form.use("group-pattern", !producer.getGroupPattern().isEmpty());
    form.set("split", Text.id(producer.getSplit()));
    form.set("x", Integer.toString(producer.getNumFolds()));
    form.set("split-percentage", Numbers.plain(producer.getTrainPercent()));
    form.set("num-slots", Integer.toString(producer.getNumSlots()));
    form.set("rebalance", producer.getRebalance() ? "yes" : "");
    form.set("covariance", producer.getCovariance() ? "yes" : "");
    form.set("scores", producer.getScores() ? "yes" : "");
    form.set("runs", Integer.toString(Experiments.runs(shown)));
    form.set("results", Experiments.destination(shown));
    datasets.setExperiment(shown);
    algorithms.setExperiment(shown);
  }

  /** The experiment as the form now has it, checked. */
  Experiment experiment() {
    List<String> words =
        new ArrayList<>(
            List.of(
                "-group",
                form.get("group"),
                "-results",
                form.get("results"),
                "-runs",
                form.get("runs")));
    words.addAll(CommonFields.splitWords(form));
    words.addAll(form.words("num-slots"));
    Experiments.producer(experiment).setGroupPattern(form.get("group-pattern"));
    Experiments.producer(experiment).setRebalance(false);
    Experiments.producer(experiment).setCovariance(!form.get("covariance").isEmpty());
    Experiments.producer(experiment).setScores(!form.get("scores").isEmpty());
    Experiments.configure(experiment, new Flags(Experiments.FLAGS, words));
    Experiments.requireRunnable(experiment);
    return experiment;
  }

  /** Asks for each data set's group, from a list of its attributes. */
  private Optional<String> chooseGroups() {
    if (experiment.getDatasets().isEmpty()) {
      throw new InputException("Add the data sets first, and then choose among their attributes.");
    }
    Form picker = new Form();
    Map<String, List<String>> offered = new LinkedHashMap<>();
    for (Object dataset : experiment.getDatasets().toArray()) {
      List<String> names =
          DataFile.columns(((File) dataset).toPath(), List.of()).stream()
              .filter(name -> !name.isEmpty())
              .toList();
      String flag = "group-" + (picker.flags().size() + 1);
      List<String> bare = names.stream().map(GroupMark::bare).toList();
      offered.put(flag, bare);
      picker.choice(
          flag,
          ((File) dataset).getName(),
          "The attribute that says which patient or subject a row comes from.",
          Stream.concat(Stream.of(new Choice("", "(choose one)")), Choice.of(bare).stream())
              .toList());
      GroupColumns.marked(names).stream()
          .findFirst()
          .map(bare::get)
          .or(() -> OtherGroups.likeliest(bare))
          .ifPresent(name -> picker.set(flag, name));
    }
    return JOptionPane.showConfirmDialog(
                this,
                picker,
                "The group of each data set",
                JOptionPane.OK_CANCEL_OPTION,
                JOptionPane.PLAIN_MESSAGE)
            != JOptionPane.OK_OPTION
        ? Optional.empty()
        : Optional.of(
            NameLists.join(
                picker.picks(offered),
                "Rename one of those attributes, or give each data set an experiment of its own."));
  }

  private void save() {
    Experiment checked = experiment();
    Dialogs.save(this, "experiment", List.of("exp"))
        .ifPresent(file -> Experiments.save(checked, file));
  }
}
