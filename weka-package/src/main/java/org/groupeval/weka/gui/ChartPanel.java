package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.BorderFactory;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.groupeval.report.Chart;

/** A chart that fits its width, with its caption and a button to save it. */
final class ChartPanel extends JPanel {
  private static final long serialVersionUID = 1L;

  ChartPanel(Chart chart) {
    super(new BorderLayout());
    Picture picture = new Picture(chart);
    picture.getAccessibleContext().setAccessibleDescription(chart.title());
    JTextArea caption = new JTextArea(chart.caption(), 4, 30);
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
    JScrollPane scroller = Dialogs.scrolling(picture);
    scroller.getViewport().setBackground(Color.WHITE);
    add(scroller, BorderLayout.CENTER);
    add(below, BorderLayout.SOUTH);
  }

  /** Drawn anew for each width, so that it is sharp on any screen. */
  private static final class Picture extends JPanel implements javax.swing.Scrollable {
    private static final long serialVersionUID = 1L;
    private static final int USUAL_WIDTH = 640;
    private final transient Chart chart;
    private final Dimension natural;
    private transient BufferedImage image;

    Picture(Chart chart) {
      this.chart = chart;
      image = chart.image(1);
      natural = new Dimension(image.getWidth(), image.getHeight());
      setBackground(Color.WHITE);
    }

    private int height(int width) {
      return width * natural.height / natural.width;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      double pixels = getWidth() * ((Graphics2D) graphics).getTransform().getScaleX();
      if (pixels > 20 && Math.abs(image.getWidth() - pixels) > 1) {
        image = chart.image(pixels / natural.width);
      }
      graphics.drawImage(image, 0, 0, getWidth(), height(getWidth()), null);
    }

    @Override
    public Dimension getPreferredSize() {
      return new Dimension(USUAL_WIDTH, height(getWidth() > 0 ? getWidth() : USUAL_WIDTH));
    }

    @Override
    public Dimension getPreferredScrollableViewportSize() {
      return new Dimension(USUAL_WIDTH, Math.min(400, height(USUAL_WIDTH)));
    }

    @Override
    public int getScrollableUnitIncrement(
        java.awt.Rectangle visible, int orientation, int direction) {
      return 16;
    }

    @Override
    public int getScrollableBlockIncrement(
        java.awt.Rectangle visible, int orientation, int direction) {
      return visible.height;
    }

    @Override
    public boolean getScrollableTracksViewportWidth() {
      return true;
    }

    @Override
    public boolean getScrollableTracksViewportHeight() {
      return false;
    }
  }
}
