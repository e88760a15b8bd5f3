package org.groupeval.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.Locale;
import java.util.function.Supplier;
import org.groupeval.internal.text.Text;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.internal.chartpart.Annotation;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** The look that all charts share. The colours stay apart for colour-blind readers. */
final class Plots {
  static final int WIDTH = 760;
  static final int HEIGHT = 420;
  static final Color MAIN = new Color(0x0072b2);
  static final Color CONTRAST = new Color(0xe69f00);
  static final Color THRESHOLD = new Color(0xb03000);
  static final Color QUIET = new Color(0x6b7580);
  static final Color INK = new Color(0x1c2530);
  static final Supplier<Font> FONT = () -> new Font(Font.SANS_SERIF, Font.PLAIN, 12);

  private Plots() {}

  static XYChart blank(String title, String horizontal, String vertical, int height) {
    XYChart chart = new XYChart(WIDTH, height);
    chart.setTitle(fitted(title, 75));
    chart.setXAxisTitle(fitted(horizontal, 95));
    chart.setYAxisTitle(fitted(vertical, 45));
    XYStyler style = chart.getStyler();
    style
        .setChartBackgroundColor(Color.WHITE)
        .setChartFontColor(INK)
        .setChartTitleFont(FONT.get().deriveFont(Font.BOLD, 14f))
        .setChartTitlePadding(8)
        .setLegendPosition(Styler.LegendPosition.OutsideS)
        .setLegendLayout(Styler.LegendLayout.Horizontal)
        .setLegendBorderColor(Color.WHITE)
        .setLegendFont(FONT.get())
        .setPlotBorderColor(QUIET);
    style
        .setAxisTitleFont(FONT.get())
        .setAxisTickLabelsFont(FONT.get())
        .setLocale(Locale.ROOT)
        .setPlotGridLinesColor(new Color(0xdde2e7));
    style.setXAxisDecimalPattern("0.########").setYAxisDecimalPattern("0.########");
    return chart;
  }

  static String fitted(String text, int length) {
    return Text.shorten(Text.printable(text), length);
  }

  /** A line, in the legend unless the legend has its name already or the name is empty. */
  static XYSeries line(
      XYChart chart, String name, double[] x, double[] y, Color color, float width) {
    boolean listed = !name.isEmpty() && !chart.getSeriesMap().containsKey(name);
    XYSeries series =
        chart.addSeries(listed ? name : "series " + chart.getSeriesMap().size(), x, y);
    series.setShowInLegend(listed);
    series
        .setMarker(SeriesMarkers.NONE)
        .setMarkerColor(color)
        .setLineColor(color)
        .setLineStyle(new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
    return series;
  }

  static void dashed(XYChart chart, String name, double[] x, double[] y, Color color) {
    line(chart, name, x, y, color, 1)
        .setLineStyle(
            new BasicStroke(
                1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
  }

  static XYSeries points(XYChart chart, String name, double[] x, double[] y, Color color) {
    XYSeries series = line(chart, name, x, y, color, 1);
    series
        .setXYSeriesRenderStyle(XYSeries.XYSeriesRenderStyle.Scatter)
        .setMarker(SeriesMarkers.CIRCLE)
        .setLineStyle(SeriesLines.NONE);
    return series;
  }

  /**
   * Writes beside a point, towards the middle of the chart. Text is drawn as outlines, so SVG never
   * holds a user's text.
   */
  static void label(XYChart chart, String text, double x, double y, Font font, boolean leftwards) {
    chart.addAnnotation(
        new Annotation(false) {
          @Override
          public void paint(Graphics2D graphics) {
            TextLayout layout =
                new TextLayout(text.isEmpty() ? " " : text, font, graphics.getFontRenderContext());
            double left = getXAxisScreenValue(x) + (leftwards ? -layout.getAdvance() - 8 : 8);
            double baseline = getYAxisScreenValue(y) + 4;
            graphics.setRenderingHint(
                RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
            bounds = new Rectangle2D.Double(left - 1, baseline - 11, layout.getAdvance() + 2, 14);

            graphics.setColor(INK);
            graphics.fill(layout.getOutline(AffineTransform.getTranslateInstance(left, baseline)));
          }
        });
  }
}
