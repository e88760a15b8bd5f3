package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JPanel;
import org.groupeval.Comparison;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Warnings;
import org.groupeval.report.Chart;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Plans a study, with a grouped result as its pilot. The answer follows the fields, and is gone as
 * soon as one changes.
 */
final class PlanWindow {
  private static final int PAUSE_MILLISECONDS = 400;

  private final Outcome pilot;
  private final Settings settings;
  private final Form form = new Form();
  private final JPanel content = new JPanel(new BorderLayout());
  private final JPanel picture = new JPanel(new BorderLayout());
  private final PageView answer = new PageView();
  private final JButton export =
      Dialogs.button(
          "Export plan...", "Save the plan as a page to hand in, or as numbers.", this::export);
  private final javax.swing.Timer pause =
      new javax.swing.Timer(PAUSE_MILLISECONDS, event -> plan());
  private @Nullable Plan plan;

  /** Counts changes, so that a slow answer to old fields is dropped. */
  private int question;

  PlanWindow(Outcome pilot, Flags asked, Report report) {
    this.pilot = pilot;
    settings = report.settings();
    List<Choice> goals =
        new ArrayList<>(
            List.of(
                new Choice("width", "A narrow interval"),
                new Choice("benchmark", "Beat a benchmark")));
    if (pilot.analysis() instanceof Comparison) {
      goals.addAll(
          List.of(
              new Choice("margin", "Not much worse"),
              new Choice("superiority", "Better than the reference")));
    }
    form.choice("goal", "Goal", "What the new study is to show.", goals);
    form.add(
        SharedOption.METRIC,
        CommonFields.metrics(
                pilot.evaluations().get(0).getHeader().classAttribute(), pilot.cost() != null)
            .stream()
            .skip(1)
            .toList());
    form.add(
        SharedOption.POSITIVE,
        CommonFields.choices(SharedOption.POSITIVE, Choice.of(pilot.analysis().classes())));
    List.of(SharedOption.BENCHMARK, SharedOption.MARGIN).forEach(form::add);
    SharedOption.in(OptionEntry.Section.STUDY).forEach(form::add);
    form.add(
        SharedOption.METHOD,
        CommonFields.methods(
            method ->
                method.planning() != IntervalMethod.Planning.NONE && !method.ignoresGroups()));
    form.flags().stream()
        .filter(flag -> !flag.equals("goal") && asked.has(flag))
        .forEach(flag -> form.set(flag, asked.text(flag, "")));
    Metric shown = report.results().get(0).interval().metric();
    form.set("metric", shown.name());
    if (shown.hasUnits() && report.results().get(0).interval().isDefined()) {
      form.set(
          "width",
          Numbers.significant(
              (report.results().get(0).interval().upper()
                      - report.results().get(0).interval().lower())
                  / 2,
              2));
    }
    form.set("positive", shown.positive().orElse(""));
    form.set(
        "goal",
        asked.has("margin")
            ? "margin"
            : asked.text("test", "").equals("superiority")
                ? "superiority"
                : asked.has("benchmark") ? "benchmark" : "width");
    pause.setRepeats(false);
    form.onChange(this::update);
  }

  private void update() {
    String goal = form.get("goal");
    List.of("benchmark", "margin", "width").forEach(flag -> form.use(flag, goal.equals(flag)));
    List.of("power", "expected").forEach(flag -> form.use(flag, !goal.equals("width")));
    form.relabel(
        "expected",
        goal.equals("margin") || goal.equals("superiority")
            ? "Expected difference"
            : "Expected score");
    form.use("positive", CommonFields.takesClass(form.get("metric")));
    question++;
    display(null);
    pause.restart();
  }

  void show(Component parent) {
    JPanel left = new JPanel(new BorderLayout());
    left.add(form, BorderLayout.NORTH);
    left.add(answer, BorderLayout.CENTER);
    left.setPreferredSize(new Dimension(540, 600));
    picture.setPreferredSize(new Dimension(680, 480));
    content.add(left, BorderLayout.WEST);
    content.add(picture, BorderLayout.CENTER);
    content.add(Dialogs.bar(export), BorderLayout.SOUTH);
    Dialogs.window(parent, "Plan a study", content).setVisible(true);
  }

  private void plan() {
    int own = question;
    List<String> words = new ArrayList<>(form.sharedWords());
    words.addAll(
        form.get("goal").equals("superiority") ? List.of("-test", "superiority") : List.of());
    Flags flags = new Flags(Flags.flags(List.of(SharedOption.values())), words);
    Dialogs.inBackground(
        () ->
            pilot
                .analysis()
                .with(settings.with(flags.settings().method()))
                .plan(
                    flags.goal(
                        flags
                            .request(List.of(), pilot.cost())
                            .inDeclaredOrder(pilot.tested().rows().declared()))),
        found -> {
          if (own == question) {
            display(found);
          }
        },
        error -> {
          if (own == question) {
            answer.show(Dialogs.describe(error).replace('\n', ' '));
          }
        });
  }

  private void display(@Nullable Plan found) {
    plan = found;
    export.setEnabled(found != null);
    picture.removeAll();
    if (found == null) {
      answer.show("Working...");
    } else {
      List<Page.Block> words =
          new ArrayList<>(Page.paragraphs(Page.Style.VERDICT, found.paragraphs().subList(0, 1)));
      words.addAll(Page.paragraphs(Page.Style.PLAIN, found.paragraphs().stream().skip(1).toList()));
      answer.show(
          new Page(
              "",
              Stream.of(
                      new Page.Section("", false, words),
                      Warnings.section(found.warnings(), true),
                      Warnings.section(found.warnings(), false))
                  .filter(section -> !section.blocks().isEmpty())
                  .toList()));
      Dialogs.checked(content, () -> picture.add(new ChartPanel(Chart.of(found))));
    }
    content.revalidate();
    content.repaint();
  }

  private void export() {
    Plan shown = Objects.requireNonNull(plan);
    Dialogs.export(
        content, "plan", List.of("html", "csv", "json", "txt"), format -> format.render(shown));
  }
}
