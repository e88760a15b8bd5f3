package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.groupeval.Comparison;
import org.groupeval.Report;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Chart;
import org.groupeval.report.internal.PredictionsFile;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Outcome;

/**
 * A grouped result: the verdict first, with its charts beside it. Other metrics and tests come from
 * the same counts.
 */
final class ResultWindow {
  private final ExplorerRun.Finished finished;
  private final Consumer<ExplorerRun> rerun;
  private final JPanel content = new JPanel(new BorderLayout());
  private final PageView page = new PageView();
  private final JTabbedPane charts = new JTabbedPane();
  private final Form form = new Form();
  private final JButton confirm =
      Dialogs.button(
          "Confirm with guarded",
          "Work it out again by a stricter method. After cross-validation that trains up to 55"
              + " models.",
          this::confirm);
  private final JButton export =
      Dialogs.button(
          "Export report...",
          "Save a page to hand in (HTML, which shows a few group ids unless you hide them), or the"
              + " numbers (CSV, JSON).",
          this::export);
  private ExplorerRun asked;
  private Report report;

  /** Counts questions, so that a slow answer to an old one is dropped. */
  private int question;

  ResultWindow(ExplorerRun.Finished finished, Consumer<ExplorerRun> rerun) {
    this.finished = finished;
    this.rerun = rerun;
    asked = finished.run();
    report = finished.report();
    Outcome outcome = finished.outcome();
    form.add(
        SharedOption.METRIC,
        CommonFields.metrics(
            outcome.evaluations().get(0).getHeader().classAttribute(), outcome.cost() != null));
    form.add(
        SharedOption.POSITIVE,
        CommonFields.choices(SharedOption.POSITIVE, Choice.of(outcome.analysis().classes())));
    List.of(SharedOption.LEVEL, SharedOption.BENCHMARK).forEach(form::add);
    form.add(
        SharedOption.TEST,
        Stream.concat(
                Stream.of(new Choice("", "(none)")), SharedOption.TEST.field().choices().stream())
            .toList());
    form.add(SharedOption.MARGIN);
    List.of(
            SharedOption.WEIGHTING,
            SharedOption.DECIDE,
            SharedOption.THRESHOLD,
            SharedOption.PER_GROUP,
            SharedOption.NUMBER_GROUPS)
        .forEach(form::add);
    Flags flags = asked.flags();
    form.flags().stream()
        .filter(flags::has)
        .forEach(
            flag -> form.set(flag, flags.text(flag, "").isEmpty() ? "yes" : flags.text(flag, "")));
    form.onChange(
        () -> {
          List.of("threshold", "decide")
              .forEach(flag -> form.use(flag, !outcome.tested().rows().numeric()));
          form.use("positive", !outcome.tested().rows().numeric() && CommonFields.wantsClass(form));
          form.use("benchmark", !CommonFields.hasIdeal(form));
          form.use(
              "test", outcome.analysis() instanceof Comparison && !CommonFields.hasIdeal(form));
          form.use("margin", CommonFields.takesMargin(form) || CommonFields.hasIdeal(form));
          Optional.ofNullable(SwingUtilities.getWindowAncestor(form)).ifPresent(Dialogs::fit);
        });
  }

  void open(Component parent, String name) {
    charts.setPreferredSize(new Dimension(660, 560));
    JSplitPane sides = new JSplitPane(JSplitPane.HORIZONTAL_SPLIT, page, charts);
    // Left alone, Swing gives the report no room at all on a screen too narrow for both.
    sides.setDividerLocation(page.getPreferredSize().width + sides.getInsets().left);
    charts.setMinimumSize(new Dimension());
    content.add(sides, BorderLayout.CENTER);
    content.add(
        Dialogs.bar(
            Dialogs.button(
                "Another metric or test...",
                "Ask something else of the same predictions. Nothing is trained again.",
                this::askAgain),
            confirm,
            Dialogs.button(
                "Plan a study...",
                "How many groups a new study needs, with this result as its pilot.",
                () -> new PlanWindow(finished.outcome(), asked.flags(), report).show(content)),
            export,
            Dialogs.button(
                "Export predictions...",
                "Save each test row's group, truth and answers as CSV.",
                () ->
                    Dialogs.save(content, "predictions", List.of("csv"))
                        .ifPresent(
                            file ->
                                WholeFile.write(
                                    file,
                                    PredictionsFile.of(
                                        finished.outcome().tested(), report.settings())))),
            Dialogs.button(
                "Close",
                "Right-click the result in the list to open this again.",
                () -> SwingUtilities.getWindowAncestor(content).dispose())),
        BorderLayout.SOUTH);
    display(asked, () -> report);
    Dialogs.window(parent, "Grouped result: " + name, content).setVisible(true);
  }

  private void askAgain() {
    JPanel fields = new JPanel(new BorderLayout());
    JButton show =
        Dialogs.button(
            "Show",
            "Work it out.",
            () -> {
              if (CommonFields.accepts(form, asked::request)) {
                SwingUtilities.getWindowAncestor(fields).dispose();
                ask(asked.asking(form.flags(), form.sharedWords()));
              } else {
                Dialogs.fit(SwingUtilities.getWindowAncestor(fields));
              }
            });
    fields.add(form, BorderLayout.CENTER);
    fields.add(Dialogs.bar(show), BorderLayout.SOUTH);
    JDialog window = Dialogs.window(content, "Another metric or test", fields);
    window.getRootPane().setDefaultButton(show);
    window.setVisible(true);
  }

  private void ask(ExplorerRun run) {
    display(run, () -> run.report(finished.outcome()));
  }

  private void confirm() {
    ExplorerRun guarded = asked.asking(Set.of("method"), List.of("-method", "guarded"));
    if (Arrays.stream(finished.outcome().tested().foldOfRow()).max().orElse(0) < 2) {
      ask(guarded);
    } else {
      // The covariance between folds needs more models, so the Classify tab runs it, with its
      // progress and Stop.
      SwingUtilities.getWindowAncestor(content).dispose();
      rerun.accept(guarded);
    }
  }

  private void display(ExplorerRun run, Supplier<Report> work) {
    int own = ++question;
    page.show("Working...");
    charts.removeAll();
    List.of(confirm, export).forEach(button -> button.setEnabled(false));
    Dialogs.inBackground(
        () -> {
          Report made = work.get();
          return Map.entry(made, Chart.of(made));
        },
        made -> {
          if (own == question) {
            asked = run;
            report = made.getKey();
            page.show(Page.of(report));
            export.setEnabled(true);
            confirm.setEnabled(!IntervalMethod.of(report.settings().method()).isCautious());
            Dialogs.checked(
                content,
                () ->
                    made.getValue()
                        .forEach(
                            chart ->
                                charts.addTab(
                                    Text.capitalised(chart.name()), new ChartPanel(chart))));
            charts.addTab(
                "Each group",
                new GroupsPanel(
                    () ->
                        run.asking(Set.of("per-group"), List.of("-per-group"))
                            .report(finished.outcome())));
            Stream.of("Subgroups", run.flags().has("benchmark") ? "" : "Difference")
                .mapToInt(charts::indexOfTab)
                .filter(tab -> tab >= 0)
                .findFirst()
                .ifPresent(charts::setSelectedIndex);
          }
        },
        error -> {
          if (own == question) {
            page.show(Dialogs.describe(error).replace('\n', ' '));
          }
        });
  }

  private void export() {
    Dialogs.export(
        content,
        "report",
        List.of("html", "csv", "json", "txt", "tex"),
        format -> format.render(report));
  }
}
