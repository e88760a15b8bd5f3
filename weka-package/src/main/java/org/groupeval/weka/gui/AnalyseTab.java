package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Container;
import java.awt.Dimension;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.ScrollPaneConstants;
import javax.swing.SwingUtilities;
import org.groupeval.InputException;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Batch;
import org.groupeval.report.Chart;
import org.groupeval.report.Format;
import org.groupeval.report.internal.Destination;
import org.groupeval.weka.GroupedTester;
import org.groupeval.weka.internal.experiments.Experiments;
import org.groupeval.weka.internal.results.ClassChoices;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.results.StoredResults;
import org.groupeval.weka.internal.schemes.Schemes;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.experiment.Experiment;
import weka.gui.experiment.ResultsPanel;

/** Weka's Analyse tab, with our settings in place of the t-test's. */
final class AnalyseTab extends ResultsPanel {
  private static final long serialVersionUID = 1L;

  private static final int LISTS_IN_VIEW = 3;

  private final Form form = new Form();
  private final JPanel classes = new JPanel(new BorderLayout());
  private Form positives = new Form();
  private final JButton plot =
      Dialogs.button(
          "Forest plot",
          "Draw the selected analysis.",
          () ->
              Dialogs.window(this, "Forest plot", new ChartPanel(Chart.of(selected())))
                  .setVisible(true));
  private final JButton export =
      Dialogs.button(
          "Export...",
          "Save the selected analysis as CSV, LaTeX, HTML, JSON or text.",
          this::export);
  private int analyses;

  /** The classes in each list of positives. */
  private final transient Map<String, List<String>> offered = new LinkedHashMap<>();

  /** The experiment whose results are being loaded, if they come from one. */
  private transient volatile @Nullable Experiment source;

  AnalyseTab() {
    form.choice(
        "baseline", "Baseline", "The classifier that the others are compared with.", List.of());
    form.add(SharedOption.METRIC);
    form.add(
        SharedOption.TEST,
        Stream.concat(
                Stream.of(new Choice("", "(none: just the scores)")),
                SharedOption.TEST.field().choices().stream())
            .toList());
    form.add(SharedOption.MARGIN);
    form.text(
        "classes",
        "Classes in order",
        "From least to most, with commas between. Classes that are numbers need no list. Give"
            + " several scales with ; between.",
        "");
    CommonFields.settings(form, method -> !method.needsJointCounts());
    form.choice(
        "table-format",
        "Output format",
        "How the table is written in the output area.",
        Choice.of(List.of("text", "csv", "latex")));
    form.onChange(
        () -> {
          classes.setVisible(CommonFields.takesClass(form.get("metric")));
          form.use("margin", CommonFields.takesMargin(form));
          form.use("classes", form.get("metric").endsWith("-kappa"));
        });
    Container settings = m_TesterClasses.getParent();
    settings.removeAll();
    settings.setLayout(new BorderLayout());
    JPanel fields = new JPanel(new BorderLayout());
    fields.add(form, BorderLayout.NORTH);
    fields.add(classes, BorderLayout.CENTER);
    settings.add(fields, BorderLayout.CENTER);
    settings.add(Dialogs.bar(plot, export), BorderLayout.SOUTH);
  }

  /** The Run tab calls this when it has finished. */
  @Override
  public void setExperiment(Experiment experiment) {
    super.setExperiment(experiment);
    m_FromExpBut.doClick();
  }

  @Override
  protected void setInstancesFromExp(Experiment experiment) {
    source = experiment;
    try {
      super.setInstancesFromExp(experiment);
    } finally {
      source = null;
    }
  }

  @Override
  protected void setInstancesFromDBaseQuery() {
    loading(super::setInstancesFromDBaseQuery);
  }

  @Override
  protected void setInstancesFromFile(File file) {
    boolean csv = file.getName().toLowerCase(Locale.ROOT).endsWith(".csv");
    loading(csv ? () -> loadCsv(file) : () -> super.setInstancesFromFile(file));
  }

  /** Weka's own message names no cause. */
  private void loadCsv(File file) {
    try {
      setInstances(ResultSources.load(file.getPath(), null));
    } catch (InputException e) {
      SwingUtilities.invokeLater(() -> refuse(e));
    }
  }

  private void refuse(Throwable error) {
    m_FromLab.setText("These results cannot be analysed by group");
    m_PerformBut.setEnabled(false);
    Dialogs.error(this, error);
  }

  /** If loading fails, a test must not quietly go on with the results from before. */
  private void loading(Runnable load) {
    boolean ready = m_PerformBut.isEnabled();
    SwingUtilities.invokeLater(() -> m_PerformBut.setEnabled(false));
    load.run();
    if (m_FromLab.getText().equals("Cancelled")) {
      SwingUtilities.invokeLater(() -> m_PerformBut.setEnabled(ready));
    }
  }

  /** Weka calls this from the thread that loaded the rows. */
  @Override
  public void setInstances(Instances rows) {
    Optional<Experiment> experiment = Optional.ofNullable(source);
    Dialogs.inBackground(
        () -> {
          StoredResults results = StoredResults.keep(rows);
          experiment.ifPresent(whole -> results.requireRuns(Experiments.steps(whole)));
          return results;
        },
        results -> {
          m_Instances = rows;
          List<String> names = Schemes.shortNames(results.schemes());
          form.offer(
              "baseline",
              IntStream.range(0, names.size())
                  .mapToObj(i -> new Choice(Integer.toString(i), Text.shorten(names.get(i), 30)))
                  .toList());
          offerClasses(results);
          form.offer(
              "metric",
              Choice.of(
                  results.datasets().stream()
                      .map(dataset -> results.classes(dataset).isEmpty())
                      .distinct()
                      .flatMap(numbers -> Catalog.forTruth(numbers).stream())
                      .toList()));
          m_FromLab.setText("Got " + rows.numInstances() + " results");
          m_PerformBut.setEnabled(true);
        },
        this::refuse);
  }

  private void offerClasses(StoredResults results) {
    positives = new Form();
    offered.clear();
    for (String dataset : results.datasets()) {
      String flag = "positive-" + (offered.size() + 1);
      List<String> labels = results.classes(dataset).stream().sorted().toList();
      offered.put(flag, labels);
      positives.choice(
          flag,
          "Positive in " + Text.shorten(dataset, 24),
          SharedOption.POSITIVE.field().tip()
              + " With none chosen, it follows the first data set that has the same classes.",
          CommonFields.choices(SharedOption.POSITIVE, Choice.of(labels)));
    }
    JScrollPane scroll = new JScrollPane(positives);
    scroll.setBorder(BorderFactory.createEmptyBorder());
    scroll.setHorizontalScrollBarPolicy(ScrollPaneConstants.HORIZONTAL_SCROLLBAR_NEVER);
    Dimension whole = positives.getPreferredSize();
    scroll.setPreferredSize(
        new Dimension(
            whole.width, whole.height * Math.min(LISTS_IN_VIEW, offered.size()) / offered.size()));
    classes.removeAll();
    classes.add(scroll, BorderLayout.NORTH);
    classes.revalidate();
  }

  @Override
  protected void performTest() {
    Dialogs.checked(
        this,
        () -> {
          GroupedTester tester = new GroupedTester();
          String positive = classes.isVisible() ? ClassChoices.list(positives.picks(offered)) : "";
          tester.setOptions(
              Stream.concat(
                      Stream.concat(form.sharedWords().stream(), form.words("classes").stream()),
                      !positive.isEmpty() ? Stream.of("-positive", positive) : Stream.empty())
                  .toArray(String[]::new));
          tester.setInstances(m_Instances);
          int baseline = Integer.parseInt(form.get("baseline"));
          Format format = Destination.formatNamed(form.get("table-format"));
          String name =
              ++analyses
                  + " - "
                  + form.get("metric")
                  + (form.get("test").isEmpty() ? "" : ", " + form.get("test"))
                  + " against "
                  + tester.getResultsetName(baseline);
          Dialogs.inBackground(
              () -> tester.analyse(baseline),
              batch -> addResult(name, format, batch),
              error -> Dialogs.error(this, error));
        });
  }

  @SuppressWarnings("JdkObsolete") // Weka's result list takes a StringBuffer.
  private void addResult(String name, Format format, Batch batch) {
    m_History.addResult(name, new StringBuffer(format.render(batch)));
    m_History.addObject(name, batch);
    m_History.setSingle(name);
    m_OutText.setCaretPosition(0);
    m_SaveOutBut.setEnabled(true);
  }

  private Batch selected() {
    if (m_History.getSelectedObject() instanceof Batch batch) {
      return batch;
    }
    throw new InputException("There is no analysis yet. Press 'Perform test' first.");
  }

  private void export() {
    Batch batch = selected();
    Dialogs.export(
        this,
        "analysis",
        List.of("csv", "tex", "html", "json", "txt"),
        format -> format.render(batch));
  }
}
