package org.groupeval.weka.gui;

import java.awt.Component;
import java.awt.Container;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.SwingUtilities;
import org.groupeval.InputException;
import org.groupeval.weka.internal.schemes.Schemes;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Evaluation;
import weka.gui.ResultHistoryPanel;
import weka.gui.TaskLogger;
import weka.gui.explorer.ClassifierPanel;
import weka.gui.explorer.ClassifierPanelLaunchHandlerPlugin;

/**
 * The Grouped... button beside Start. Apart from the run itself, all of it happens on the event
 * thread.
 */
public final class GroupedButton implements ClassifierPanelLaunchHandlerPlugin {
  private @Nullable ClassifierPanel panel;
  private @Nullable Thread running;

  /** Counts runs, so that a stopped one that is slow to end is ignored. */
  private int current;

  private boolean listening;

  @Override
  public void setClassifierPanel(ClassifierPanel panel) {
    this.panel = panel;
  }

  @Override
  public String getLaunchCommand() {
    return "Grouped...";
  }

  private ClassifierPanel panel() {
    return Objects.requireNonNull(panel);
  }

  @Override
  public void launch() {
    Dialogs.checked(
        panel(),
        () -> {
          if (running != null || button(panel(), "Stop").map(JButton::isEnabled).orElse(false)) {
            button(panel(), "Stop").ifPresent(stop -> stop.setEnabled(true));
            throw new InputException("A run is still going. Wait for it, or press Stop.");
          }
          new GroupedDialog(panel()).show(this::start);
        });
  }

  /** The panel offers no way to its buttons but to look for them. */
  private static Optional<JButton> button(Component part, String text) {
    if (part instanceof JButton button && text.equals(button.getText())) {
      return Optional.of(button);
    }
    return part instanceof Container container
        ? Arrays.stream(container.getComponents())
            .flatMap(child -> button(child, text).stream())
            .findFirst()
        : Optional.empty();
  }

  private void start(ExplorerRun run) {
    listen();
    int number = ++current;
    setBusy(true);
    panel()
        .getLog()
        .logMessage("Started grouped evaluation of " + Schemes.specification(run.classifier));
    running =
        Dialogs.inBackground(
            () ->
                run.run(
                    message ->
                        SwingUtilities.invokeLater(
                            () ->
                                ifCurrent(
                                    number,
                                    () -> panel().getLog().statusMessage(message + "...")))),
            outcome ->
                ifCurrent(
                    number,
                    () -> {
                      finish("OK");
                      addResult(run, outcome);
                    }),
            error ->
                ifCurrent(
                    number,
                    () -> {
                      panel().getLog().logMessage(String.valueOf(error.getMessage()));
                      finish("Problem in the grouped evaluation");
                      Dialogs.error(panel(), error);
                    }));
  }

  private void ifCurrent(int number, Runnable step) {
    if (number == current) {
      step.run();
    }
  }

  private void listen() {
    if (listening) {
      return;
    }
    listening = true;
    button(panel(), "Stop")
        .ifPresent(
            stop ->
                stop.addActionListener(
                    event -> {
                      if (running != null) {
                        running.interrupt();
                        finish("Stopped");
                      }
                    }));
    ResultHistoryPanel history = panel().getResultHistory();
    history
        .getList()
        .addMouseListener(
            new MouseAdapter() {
              @Override
              public void mouseClicked(MouseEvent event) {
                if (event.getClickCount() == 2
                    && SwingUtilities.isLeftMouseButton(event)
                    && history.getSelectedObject() instanceof List<?> stored
                    && stored.get(0) instanceof ExplorerRun.Finished outcome) {
                  ResultWindow.open(panel(), history.getSelectedName(), outcome);
                }
              }
            });
  }

  private void finish(String status) {
    current++;
    running = null;
    setBusy(false);
    panel().getLog().statusMessage(status);
  }

  private void setBusy(boolean busy) {
    button(panel(), "Stop").ifPresent(stop -> stop.setEnabled(busy));
    // Start may have been off for a reason of Weka's own, such as a string id, so it gets its state
    // back.
    button(panel(), "Start")
        .ifPresent(
            start -> {
              if (busy) {
                start.putClientProperty(this, start.isEnabled());
              }
              start.setEnabled(!busy && Objects.equals(start.getClientProperty(this), true));
            });
    if (panel().getLog() instanceof TaskLogger tasks) {
      if (busy) {
        tasks.taskStarted();
      } else {
        tasks.taskFinished();
      }
    }
  }

  @SuppressWarnings("JdkObsolete") // Weka's result list takes a StringBuffer.
  private void addResult(ExplorerRun run, ExplorerRun.Finished outcome) {
    ResultHistoryPanel history = panel().getResultHistory();
    String name =
        LocalTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT))
            + " - grouped "
            + run.classifier.getClass().getName().replaceFirst("^weka\\.classifiers\\.", "");
    while (history.getNamedBuffer(name) != null) {
      name += "'";
    }
    history.addResult(name, new StringBuffer(outcome.text()));
    // With the predictions and the class there, Weka's own menu offers its ROC and cost curves.
    Evaluation evaluation = outcome.result().evaluations().get(0);
    history.addObject(
        name,
        new ArrayList<>(
            List.of(outcome, evaluation.predictions(), evaluation.getHeader().classAttribute())));
    history.setSingle(name);
    if (run.showPictures) {
      ResultWindow.open(panel(), name, outcome);
    }
  }
}
