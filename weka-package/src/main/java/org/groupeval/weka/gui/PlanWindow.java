package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.Goal;
import org.groupeval.Plan;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Chart;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.jspecify.annotations.Nullable;

/** Plans a study, with a grouped result as its pilot. */
final class PlanWindow {
  private final ExplorerRun.Finished pilot;
  private final Form form = new Form();
  private final JPanel content = new JPanel(new BorderLayout());
  private final JPanel picture = new JPanel(new BorderLayout());
  private final JTextArea answer = Dialogs.output("Fill in the goal, and press Plan.");
  private final JTextArea warnings = new JTextArea();
  private final JButton export =
      Dialogs.button(
          "Export plan...", "Save the plan as a page to hand in, or as numbers.", this::export);
  private final JButton work =
      Dialogs.button("Plan", "Work out the size of the study.", this::plan);
  private @Nullable Plan plan;

  PlanWindow(ExplorerRun.Finished pilot) {
    this.pilot = pilot;
    List<Choice> goals =
        new ArrayList<>(
            List.of(
                new Choice("benchmark", "Beat a benchmark"),
                new Choice("width", "A narrow interval")));
    if (pilot.result().analysis() instanceof Comparison) {
      goals.addAll(
          0,
          List.of(
              new Choice("margin", "Not much worse"),
              new Choice("superiority", "Better than the reference")));
    }
    Request asked = pilot.request();
    form.choice("goal", "Goal", "What the new study is to show.", goals);
    form.add(
        SharedOption.METRIC,
        CommonFields.choices(
            SharedOption.METRIC, Choice.of(Stream.ofNullable(pilot.result().cost()).toList())));
    form.add(
        SharedOption.POSITIVE,
        CommonFields.choices(
            SharedOption.POSITIVE, Choice.of(pilot.result().analysis().classes())));
    List.of(SharedOption.BENCHMARK, SharedOption.MARGIN).forEach(form::add);
    SharedOption.in(OptionEntry.Section.STUDY).forEach(form::add);
    form.add(
        SharedOption.METHOD,
        CommonFields.methods(
            method ->
                method.planning() != IntervalMethod.Planning.NONE && !method.ignoresGroups()));
    form.set("benchmark", text(asked.benchmark()));
    form.set("margin", text(asked.margin()));
    form.set("method", pilot.report().settings().method().toString());
    form.set(
        "goal",
        asked.margin() == null && asked.benchmark() != null
            ? "benchmark"
            : "superiority".equals(asked.test()) ? "superiority" : "margin");
    asked.metricNames().forEach(name -> form.set("metric", name));
    form.set("positive", Objects.requireNonNullElse(asked.positive(), ""));
    form.onChange(this::update);
  }

  private static String text(@Nullable Double number) {
    return number == null ? "" : Numbers.plain(number);
  }

  private void update() {
    String goal = form.get("goal");
    List.of("benchmark", "margin", "width").forEach(flag -> form.enable(flag, goal.equals(flag)));
    List.of("power", "expected").forEach(flag -> form.enable(flag, !goal.equals("width")));
    form.relabel(
        "expected",
        goal.equals("margin") || goal.equals("superiority")
            ? "Expected difference"
            : "Expected score");
    form.enable("positive", CommonFields.takesClass(form.get("metric")));
  }

  void show(Component parent) {
    answer.setRows(14);
    export.setEnabled(false);
    JPanel left = new JPanel(new BorderLayout());
    left.add(form, BorderLayout.NORTH);
    picture.setPreferredSize(new Dimension(790, 495));
    JPanel right = new JPanel(new BorderLayout());
    right.add(new JScrollPane(answer), BorderLayout.CENTER);
    right.add(picture, BorderLayout.SOUTH);
    JPanel below = new JPanel(new BorderLayout());
    below.add(Dialogs.bar(work, export), BorderLayout.NORTH);
    warnings.setName("warnings");
    warnings.setEditable(false);
    warnings.setLineWrap(true);
    warnings.setWrapStyleWord(true);
    warnings.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    JScrollPane scroller = new JScrollPane(warnings);
    scroller.setBorder(BorderFactory.createTitledBorder("Warnings"));
    below.add(scroller, BorderLayout.CENTER);
    left.add(below, BorderLayout.CENTER);
    if (!form.get("method").equals(pilot.report().settings().method().toString())) {
      answer.append(
          "\n\n"
              + Text.wrap(
                  "There is no plan for the "
                      + pilot.report().settings().method()
                      + " method here, so the plan uses jackknife. Take its answer as the least"
                      + " that you need."));
    }
    content.add(left, BorderLayout.WEST);
    content.add(right, BorderLayout.CENTER);
    JDialog window = Dialogs.window(parent, "Plan a study", content);
    window.getRootPane().setDefaultButton(work);
    window.setVisible(true);
  }

  private void plan() {
    // An answer to an earlier question must not stay on show.
    display(null);
    List<String> words = new ArrayList<>(form.sharedWords());
    words.addAll(
        form.get("goal").equals("superiority") ? List.of("-test", "superiority") : List.of());
    Flags flags =
        new Flags(CommonFlags.join(List.of(CommonFlags.STATISTICS, CommonFlags.PLAN)), words);
    Goal goal = flags.goal(flags.request(List.of(), pilot.result().cost()));
    Analysis analysis = pilot.report().analyses().get(0);
    Settings settings = analysis.settings().with(Choices.method(form.get("method")));
    work.setEnabled(false);
    answer.setText("Working...");
    Dialogs.inBackground(
        () -> analysis.with(settings).plan(goal),
        this::display,
        error -> {
          display(null);
          answer.setText(Dialogs.describe(error));
        });
  }

  private void display(@Nullable Plan found) {
    plan = found;
    work.setEnabled(true);
    export.setEnabled(found != null);
    answer.setText(
        found == null
            ? ""
            : found.paragraphs().stream().map(Text::wrap).collect(Collectors.joining("\n")));
    warnings.setText(
        found == null
            ? ""
            : found.warnings().isEmpty()
                ? "None."
                : found.warnings().stream()
                    .map(Warning::message)
                    .collect(Collectors.joining("\n\n")));
    warnings.setCaretPosition(0);
    answer.setCaretPosition(0);
    picture.removeAll();
    if (found != null) {
      picture.add(new ChartPanel(Chart.of(found)));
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
