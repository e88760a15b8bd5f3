package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Component;
import java.util.List;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Chart;

/** A grouped result's report and pictures, with export and planning. */
final class ResultWindow {
  private ResultWindow() {}

  static void open(Component parent, String name, ExplorerRun.Finished outcome) {
    Dialogs.inBackground(
        () -> Chart.of(outcome.report()),
        charts -> Dialogs.checked(parent, () -> show(parent, name, outcome, charts)),
        error -> Dialogs.error(parent, error));
  }

  private static void show(
      Component parent, String name, ExplorerRun.Finished outcome, List<Chart> charts) {
    JTabbedPane tabs = new JTabbedPane();
    tabs.addTab("Report", new JScrollPane(Dialogs.output(outcome.report().toString())));
    charts.forEach(chart -> tabs.addTab(Text.capitalised(chart.name()), new ChartPanel(chart)));
    JPanel content = new JPanel(new BorderLayout());
    content.add(tabs, BorderLayout.CENTER);
    content.add(
        Dialogs.bar(
            Dialogs.button(
                "Plan a study...",
                "How many groups a new study needs, with this result as its pilot.",
                () -> new PlanWindow(outcome).show(content)),
            Dialogs.button(
                "Export report...",
                "Save a page to hand in (HTML, which shows a few group ids), or the numbers (CSV,"
                    + " JSON).",
                () ->
                    Dialogs.export(
                        content,
                        "report",
                        List.of("html", "csv", "json", "txt", "tex"),
                        format -> format.render(outcome.report()))),
            Dialogs.button(
                "Close",
                "Double-click the result in the list to open this again.",
                () -> SwingUtilities.getWindowAncestor(content).dispose())),
        BorderLayout.SOUTH);
    Dialogs.window(parent, "Grouped result: " + name, content).setVisible(true);
  }
}
