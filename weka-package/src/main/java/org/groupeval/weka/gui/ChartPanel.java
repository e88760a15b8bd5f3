package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Image;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.ImageIcon;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.groupeval.report.Chart;

/** A chart, with its caption and a button to save it. */
final class ChartPanel extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final int MOST_HEIGHT = 430;

  ChartPanel(Chart chart) {
    super(new BorderLayout());
    // Two sizes, so that it is sharp on a high-resolution screen too.
    Image image = new java.awt.image.BaseMultiResolutionImage(chart.image(1), chart.image(2));
    JLabel picture = new JLabel(new ImageIcon(image));
    picture.getAccessibleContext().setAccessibleDescription(chart.title());
    JScrollPane scroller = new JScrollPane(picture);
    scroller.getViewport().setBackground(Color.WHITE);
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    scroller.setPreferredSize(
        new Dimension(
            image.getWidth(null) + 24, Math.min(MOST_HEIGHT, image.getHeight(null) + 10)));
    JTextArea caption = new JTextArea(chart.caption(), 3, 40);
    caption.setLineWrap(true);
    caption.setWrapStyleWord(true);
    caption.setEditable(false);
    caption.setOpaque(false);
    caption.setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
    JPanel below = new JPanel(new BorderLayout());
    below.add(caption, BorderLayout.CENTER);
    below.add(
        Dialogs.bar(
            Dialogs.button(
                "Save picture...",
                "Save this chart as PNG or SVG.",
                () ->
                    Dialogs.save(this, chart.name(), List.of("png", "svg"))
                        .ifPresent(chart::save))),
        BorderLayout.EAST);
    add(scroller, BorderLayout.CENTER);
    add(below, BorderLayout.SOUTH);
  }
}
