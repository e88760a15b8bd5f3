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
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import org.groupeval.InputException;
import org.groupeval.weka.internal.schemes.Schemes;
import org.jspecify.annotations.Nullable;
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

  @Override
  public void setClassifierPanel(ClassifierPanel panel) {
    this.panel = panel;
    // The panel's buttons and its own mouse listener are there only once it is built.
    SwingUtilities.invokeLater(this::listen);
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
    whenIdle(() -> new GroupedDialog(panel()).show(this::start));
  }

  private void whenIdle(Runnable step) {
    Dialogs.checked(
        panel(),
        () -> {
          if (running != null || button(panel(), "Stop").map(JButton::isEnabled).orElse(false)) {
            button(panel(), "Stop").ifPresent(stop -> stop.setEnabled(true));
            throw new InputException("A run is still going. Wait for it, or press Stop.");
          }
          step.run();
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
    int number = ++current;
    setBusy(true);
    panel()
        .getLog()
        .logMessage("Started grouped evaluation of " + Schemes.specification(run.classifier()));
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
                      addResult(outcome);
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
                if (MenuSelectionManager.defaultManager().getSelectedPath().length > 0
                    && MenuSelectionManager.defaultManager().getSelectedPath()[0]
                        instanceof JPopupMenu menu) {
                  extend(menu, history.getSelectedName());
                } else if (event.getClickCount() == 2 && SwingUtilities.isLeftMouseButton(event)) {
                  finished(history.getSelectedName())
                      .ifPresent(finished -> open(history.getSelectedName(), finished));
                }
              }
            });
  }

  private Optional<ExplorerRun.Finished> finished(@Nullable String name) {
    return name != null
            && panel().getResultHistory().getNamedObject(name) instanceof List<?> stored
            && !stored.isEmpty()
            && stored.get(0) instanceof ExplorerRun.Finished finished
        ? Optional.of(finished)
        : Optional.empty();
  }

  /** Weka's menu has no hook, so ours are added once it is on show. */
  private void extend(JPopupMenu menu, @Nullable String name) {
    if (name == null || ModelFields.model(panel().getResultHistory(), name).isEmpty()) {
      return;
    }
    menu.insert(new JPopupMenu.Separator(), 0);
    menu.insert(
        item(
            "Test this model on new groups...",
            () -> whenIdle(() -> new GroupedDialog(panel()).testing(name).show(this::start))),
        0);
    finished(name)
        .ifPresent(
            finished ->
                menu.insert(item("Show the grouped report", () -> open(name, finished)), 0));
    java.awt.Point corner = menu.getLocationOnScreen();
    Component list = menu.getInvoker();
    SwingUtilities.convertPointFromScreen(corner, list);
    menu.setVisible(false);
    menu.show(list, corner.x, corner.y);
  }

  private static JMenuItem item(String text, Runnable action) {
    JMenuItem item = new JMenuItem(text);
    item.addActionListener(event -> action.run());
    return item;
  }

  private void open(String name, ExplorerRun.Finished finished) {
    new ResultWindow(finished, again -> whenIdle(() -> start(again))).open(panel(), name);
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
  private void addResult(ExplorerRun.Finished outcome) {
    ResultHistoryPanel history = panel().getResultHistory();
    String name =
        LocalTime.now(ZoneId.systemDefault())
                .format(DateTimeFormatter.ofPattern("HH:mm:ss", Locale.ROOT))
            + " - grouped "
            + outcome
                .run()
                .classifier()
                .getClass()
                .getName()
                .replaceFirst("^weka\\.classifiers\\.", "");
    while (history.getNamedBuffer(name) != null) {
      name += "'";
    }
    history.addResult(name, new StringBuffer(outcome.text()));
    history.addObject(
        name,
        new ArrayList<>(Stream.concat(Stream.of(outcome), outcome.forWeka().stream()).toList()));
    history.setSingle(name);
    open(name, outcome);
  }
}
