package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.table.DefaultTableCellRenderer;
import javax.swing.table.DefaultTableModel;
import org.groupeval.Report;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;
import org.groupeval.report.internal.GroupTable;
import org.jspecify.annotations.Nullable;

/**
 * Each group's own scores, in a table that sorts by a click on a heading. It is worked out when it
 * is first shown.
 */
final class GroupsPanel extends JPanel {
  private static final long serialVersionUID = 1L;
  private boolean started;

  GroupsPanel(Supplier<Report> work) {
    super(new BorderLayout());
    addHierarchyListener(
        event -> {
          if (isShowing() && !started) {
            started = true;
            Dialogs.inBackground(work, this::display, error -> Dialogs.error(this, error));
          }
        });
  }

  private void display(Report report) {
    GroupTable groups = GroupTable.of(report);
    JTable table =
        new JTable(
            new DefaultTableModel(
                groups.rows().stream().map(List::toArray).toArray(Object[][]::new),
                groups.columns().stream().map(column -> Dialogs.plain(column, 60)).toArray()) {
              private static final long serialVersionUID = 1L;

              @Override
              public Class<?> getColumnClass(int column) {
                return column == 0 ? String.class : column == 1 ? Long.class : Double.class;
              }

              @Override
              public boolean isCellEditable(int row, int column) {
                return false;
              }
            });
    DefaultTableCellRenderer renderer =
        new DefaultTableCellRenderer() {
          private static final long serialVersionUID = 1L;

          @Override
          protected void setValue(@Nullable Object value) {
            setHorizontalAlignment(value instanceof String ? LEFT : RIGHT);
            setText(
                value == null
                    ? "undefined"
                    : value instanceof Double score
                        ? Numbers.score(score)
                        : Dialogs.plain(value.toString(), 60));
          }
        };
    List.of(String.class, Long.class, Double.class)
        .forEach(type -> table.setDefaultRenderer(type, renderer));
    table.setAutoCreateRowSorter(true);
    table.setName("groups");
    table.setAutoResizeMode(
        groups.columns().size() > 5 ? JTable.AUTO_RESIZE_OFF : JTable.AUTO_RESIZE_ALL_COLUMNS);
    IntStream.range(2, groups.columns().size())
        .forEach(
            column ->
                table
                    .getColumnModel()
                    .getColumn(column)
                    .setPreferredWidth(40 + 8 * groups.columns().get(column).length()));
    JTextArea outlook =
        new JTextArea(
            Page.of(report).sections().stream()
                .filter(section -> section.heading().startsWith("Each group"))
                .flatMap(
                    section ->
                        section.blocks().stream().takeWhile(Page.Paragraph.class::isInstance))
                .map(block -> ((Page.Paragraph) block).text())
                .collect(Collectors.joining("\n")));
    outlook.setEditable(false);
    outlook.setLineWrap(true);
    outlook.setWrapStyleWord(true);
    outlook.setOpaque(false);
    add(outlook, BorderLayout.NORTH);
    add(new JScrollPane(table), BorderLayout.CENTER);
    add(
        Dialogs.bar(
            Dialogs.button(
                "Export table...",
                "Save it as CSV, worst first.",
                () ->
                    Dialogs.save(this, "groups", List.of("csv"))
                        .ifPresent(file -> WholeFile.write(file, groups.csv())))),
        BorderLayout.SOUTH);
    revalidate();
  }
}
