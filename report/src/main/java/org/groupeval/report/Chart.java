package org.groupeval.report;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.AWTError;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.inference.ModelRows;

/**
 * A picture of results. Drawing needs a font, and throws {@link InputException} on a machine with
 * none.
 */
public final class Chart {
  private final String name;
  private final String title;
  private final String caption;
  private final Supplier<Plot> plot;

  Chart(String name, String title, String caption, Supplier<Plot> plot) {
    this.name = name;
    this.title = title;
    this.caption = caption;
    this.plot = plot;
  }

  /**
   * Those that apply of "intervals", "difference", "groups", "subgroups", "roc", "calibration" and
   * "predicted".
   */
  public static List<Chart> of(Report report) {
    return Stream.of(
            IntervalCharts.intervals(report),
            IntervalCharts.difference(report),
            GroupChart.of(report),
            IntervalCharts.subgroups(report),
            RocChart.of(report),
            CalibrationChart.of(report),
            PredictedChart.of(report))
        .flatMap(Optional::stream)
        .toList();
  }

  /** The candidates, then any reference. */
  static List<ModelRows> models(Report report) {
    return Stream.concat(
            report.analyses().stream().map(Analysis::candidate),
            report.analyses().stream()
                .limit(1)
                .flatMap(
                    analysis ->
                        analysis instanceof Comparison comparison
                            ? Stream.of(comparison.reference())
                            : Stream.empty()))
        .map(ModelRows::of)
        .toList();
  }

  /** The "power" curve of a plan, or its "width" curve. */
  public static Chart of(Plan plan) {
    return PlanChart.of(plan);
  }

  /** The "forest" plot of a batch. */
  public static Chart of(Batch batch) {
    return IntervalCharts.forest(batch);
  }

  /** One word, fit for a file name. */
  public String name() {
    return name;
  }

  /** The title, as drawn. */
  public String title() {
    return title;
  }

  /** How to read it. */
  public String caption() {
    return caption;
  }

  /** The picture, {@code scale} times 760 pixels wide. */
  public BufferedImage image(double scale) {
    return drawn(
        chart -> {
          BufferedImage image =
              new BufferedImage(
                  (int) (scale * Plot.WIDTH),
                  (int) (scale * chart.height),
                  BufferedImage.TYPE_INT_RGB);
          Graphics2D graphics = image.createGraphics();
          graphics.scale(scale, scale);
          chart.paint(graphics);
          graphics.dispose();
          return image;
        });
  }

  /** Saves it, whole or not at all, as PNG or SVG by the file's ending. */
  public void save(Path file) {
    String ending = file.toString().toLowerCase(Locale.ROOT);
    if (!ending.endsWith(".png") && !ending.endsWith(".svg")) {
      throw new InputException(
          "A chart's file name must end in .png or .svg, and " + file + " does not.");
    }
    WholeFile.write(file, ending.endsWith(".png") ? png() : svg());
  }

  byte[] png() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image(2), "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private byte[] svg() {
    return drawn(
        chart -> {
          VectorGraphics2D graphics = new Outlines();
          chart.paint(graphics);
          ByteArrayOutputStream bytes = new ByteArrayOutputStream();
          try {
            new SVGProcessor()
                .getDocument(graphics.getCommands(), new PageSize(Plot.WIDTH, chart.height))
                .writeTo(bytes);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
          return bytes.toByteArray();
        });
  }

  /**
   * Draws text as outlines, so that SVG looks the same without our fonts, and never holds a user's
   * text.
   */
  private static final class Outlines extends VectorGraphics2D {
    @Override
    public void drawString(String text, float x, float y) {
      fill(getFont().createGlyphVector(getFontRenderContext(), text).getOutline(x, y));
    }
  }

  private <T> T drawn(Function<Plot, T> painter) {
    try {
      Plot.font().getStringBounds("x", new java.awt.font.FontRenderContext(null, true, true));
    } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
      throw new InputException(
          "Charts cannot be drawn, because Java finds no fonts on this machine. Install fontconfig"
              + " and a font, such as DejaVu.",
          e);
    }
    return painter.apply(plot.get());
  }

  @Override
  public String toString() {
    return title;
  }
}
