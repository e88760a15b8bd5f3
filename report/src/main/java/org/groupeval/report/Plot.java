package org.groupeval.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.internal.text.Text;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/**
 * A chart under construction, in the look that all share. The colours stay apart for colour-blind
 * readers.
 */
final class Plot {
  static final int WIDTH = 760;
  static final int HEIGHT = 420;
  static final Color MAIN = new Color(0x0072b2);
  static final Color CONTRAST = new Color(0xe69f00);
  static final Color THRESHOLD = new Color(0xb03000);
  static final Color QUIET = new Color(0x6b7580);
  static final Color INK = new Color(0x1c2530);

  /** Not a constant, since making a font fails on a machine that has none. */
  static Font font() {
    return new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  }

  final int height;
  final XYPlot area;
  private final String title;
  private final XYSeriesCollection series = new XYSeriesCollection();
  private final XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer();
  private final Set<String> listed = new HashSet<>();

  Plot(String title, String horizontal, String vertical, int height) {
    this.title = fitted(title, 75);
    this.height = height;
    area =
        new XYPlot(
            series,
            styled(new NumberAxis(fitted(horizontal, 95))),
            styled(new NumberAxis(fitted(vertical, 45))),
            renderer);
    area.setDomainGridlinePaint(new Color(0xd0d6dc));
    area.setRangeGridlinePaint(new Color(0xd0d6dc));
    area.setSeriesRenderingOrder(org.jfree.chart.plot.SeriesRenderingOrder.FORWARD);
    renderer.setLegendItemLabelGenerator(
        (data, index) -> data.getSeriesKey(index).toString().replaceFirst("^\\d+ ", ""));
  }

  static <T extends NumberAxis> T styled(T axis) {
    axis.setLabelFont(font());
    axis.setTickLabelFont(font());
    axis.setTickLabelPaint(INK);
    axis.setAutoRangeIncludesZero(false);
    if (!(axis instanceof SymbolAxis)) {
      axis.setTickLabelInsets(new RectangleInsets(5, 12, 5, 12));
      axis.setNumberFormatOverride(
          new java.text.DecimalFormat(
              "0.############", java.text.DecimalFormatSymbols.getInstance(Locale.ROOT)));
    }
    return axis;
  }

  /** The colour of one of several models. */
  static Color color(int model) {
    return List.of(MAIN, CONTRAST, new Color(0x009e73), new Color(0xcc79a7), INK).get(model % 5);
  }

  static String fitted(String text, int length) {
    return Text.shorten(Text.printable(text), length);
  }

  /** It is in the legend unless the legend has its name already, or the name is empty. */
  private int add(String name, double[] x, double[] y, Color color, boolean line) {
    int index = series.getSeriesCount();
    XYSeries points = new XYSeries(index + " " + name, false);
    IntStream.range(0, x.length).forEach(i -> points.add(x[i], y[i], false));
    series.addSeries(points);
    renderer.setSeriesVisibleInLegend(index, !name.isEmpty() && listed.add(name));
    renderer.setSeriesPaint(index, color);
    renderer.setSeriesLinesVisible(index, line);
    renderer.setSeriesShapesVisible(index, !line);
    return index;
  }

  void line(String name, double[] x, double[] y, Color color, float width) {
    renderer.setSeriesStroke(
        add(name, x, y, color, true),
        new BasicStroke(width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND));
  }

  void dashed(String name, double[] x, double[] y, Color color) {
    renderer.setSeriesStroke(
        add(name, x, y, color, true),
        new BasicStroke(
            1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0));
  }

  void points(String name, double[] x, double[] y, Color color, java.awt.Shape shape) {
    renderer.setSeriesShape(add(name, x, y, color, false), shape);
  }

  static java.awt.Shape dot(double size) {
    return new Ellipse2D.Double(-size / 2, -size / 2, size, size);
  }

  /** A count, written on its dot. */
  void count(int count, double x, double y) {
    XYTextAnnotation text = new XYTextAnnotation(Integer.toString(count), x, y);
    text.setFont(font().deriveFont(Font.BOLD, 11f));
    text.setPaint(Color.WHITE);
    area.addAnnotation(text);
  }

  void paint(Graphics2D graphics) {
    JFreeChart chart = new JFreeChart(title, font().deriveFont(Font.BOLD, 15f), area, true);
    chart.setBackgroundPaint(Color.WHITE);
    chart.setPadding(new RectangleInsets(6, 4, 4, 20));
    chart.getLegend().setItemFont(font());
    chart.getLegend().setItemLabelPadding(new RectangleInsets(2, 4, 2, 14));
    chart.draw(graphics, new Rectangle2D.Double(0, 0, WIDTH, height));
  }
}
