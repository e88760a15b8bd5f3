package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The sums of one group's rows of numbers, taken about an origin near them, so that an origin of
 * 10^9 in the data costs no digits. Merging moves one side to the other's origin, which is Chan's
 * formula for the squares.
 *
 * <p>The variables are the truth y and each model's error e. The terms are 1, y and y^2, then for
 * each model e, e^2, ye and |e|. The products of pairs of terms serve the textbook interval alone.
 */
public final class Moments {
  public static final int Y = 1;
  public static final int YY = 2;
  // These count from a model's first term.
  public static final int E = 0;
  public static final int EE = 1;
  public static final int YE = 2;
  public static final int ABS = 3;
  private static final int PER_MODEL = 4;

  private final int models;
  private final double[] origin;
  private final double[] extremes;
  private final double[] row;
  private double[] sums;
  private double[] products;
  private double rows;

  Moments(int models) {
    this.models = models;
    origin = new double[1 + models];
    extremes = new double[2 * models];
    row = new double[first(models)];
    sums = new double[row.length];
    products = new double[pairs(row.length)];
    Arrays.setAll(extremes, i -> i % 2 == 0 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY);
  }

  /** Where a model's terms start; for the number of models, the number of terms. */
  public static int first(int model) {
    return YY + 1 + PER_MODEL * model;
  }

  private static int pairs(int terms) {
    return terms * (terms + 1) / 2;
  }

  /**
   * A cell's columns after its three sums: the origin, the extreme errors, then the means of the
   * terms and of their products.
   */
  static int columns(int models) {
    return 1 + 3 * models + first(models) + pairs(first(models));
  }

  void add(double truth, double error, double referenceError, double weight, double count) {
    if (rows == 0) {
      origin[0] = truth;
      origin[models] = referenceError;
      origin[1] = error;
    }
    double y = truth - origin[0];
    row[0] = 1;
    row[Y] = y;
    row[YY] = y * y;
    for (int model = 0; model < models; model++) {
      double own = model == 0 ? error : referenceError;
      double e = own - origin[1 + model];
      int at = first(model);
      row[at + E] = e;
      row[at + EE] = e * e;
      row[at + YE] = y * e;
      row[at + ABS] = Math.abs(own);
      extremes[2 * model] = Math.min(extremes[2 * model], own);
      extremes[2 * model + 1] = Math.max(extremes[2 * model + 1], own);
    }
    int pair = 0;
    for (int i = 0; i < row.length; i++) {
      double weighted = count * weight * row[i];
      sums[i] += weighted;
      weighted *= weight;
      for (int j = 0; j <= i; j++) {
        products[pair++] += weighted * row[j];
      }
    }
    rows += count;
  }

  void addAll(Moments other) {
    if (rows == 0) {
      System.arraycopy(other.origin, 0, origin, 0, origin.length);
    }
    other.moveTo(origin);
    Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
    Arrays.setAll(products, i -> products[i] + other.products[i]);
    Arrays.setAll(
        extremes,
        i ->
            i % 2 == 0
                ? Math.min(extremes[i], other.extremes[i])
                : Math.max(extremes[i], other.extremes[i]));
    rows += other.rows;
  }

  /** Sums of terms, as they are about another origin. */
  private double[] moved(double[] terms, double[] target) {
    double dy = origin[0] - target[0];
    double[] moved = terms.clone();
    moved[Y] += dy * terms[0];
    moved[YY] += dy * (2 * terms[Y] + dy * terms[0]);
    for (int model = 0; model < models; model++) {
      double de = origin[1 + model] - target[1 + model];
      int at = first(model);
      moved[at + E] += de * terms[0];
      moved[at + EE] += de * (2 * terms[at + E] + de * terms[0]);
      moved[at + YE] += dy * terms[at + E] + de * terms[Y] + dy * de * terms[0];
    }
    return moved;
  }

  private double product(int i, int j) {
    return products[pairs(Math.max(i, j)) + Math.min(i, j)];
  }

  private void moveTo(double[] target) {
    int terms = sums.length;
    double[][] half =
        IntStream.range(0, terms)
            .mapToObj(
                i ->
                    moved(
                        IntStream.range(0, terms).mapToDouble(j -> product(i, j)).toArray(),
                        target))
            .toArray(double[][]::new);
    products =
        IntStream.range(0, terms)
            .boxed()
            .flatMapToDouble(
                j ->
                    Arrays.stream(
                        moved(Arrays.stream(half).mapToDouble(line -> line[j]).toArray(), target),
                        0,
                        j + 1))
            .toArray();
    sums = moved(sums, target);
    System.arraycopy(target, 0, origin, 0, origin.length);
  }

  /**
   * Writes a cell, centred on its own means. As means, its columns stay as they are when the cell
   * is reweighted.
   */
  void write(double[][] values, int cell) {
    moveTo(
        IntStream.range(0, origin.length)
            .mapToDouble(i -> origin[i] + sums[i == 0 ? Y : first(i - 1) + E] / sums[0])
            .toArray());
    double[] all =
        Stream.of(
                DoubleStream.of(rows, sums[0], products[0]),
                Arrays.stream(origin),
                Arrays.stream(extremes),
                Arrays.stream(sums).map(sum -> sum / sums[0]),
                Arrays.stream(products).map(sum -> products[0] == 0 ? 0 : sum / products[0]))
            .flatMapToDouble(part -> part)
            .toArray();
    IntStream.range(0, all.length).forEach(column -> values[column][cell] = all[column]);
  }

  public static Moments of(Cells cells, int cell) {
    Moments moments = new Moments(cells.shape().models());
    int column = Shape.SUMS;
    moments.rows = cells.rows()[cell];
    List<double[]> parts =
        List.of(moments.origin, moments.extremes, moments.sums, moments.products);
    double[] factors = {1, 1, cells.weight()[cell], cells.squaredWeight()[cell]};
    for (int part = 0; part < factors.length; part++) {
      for (int i = 0; i < parts.get(part).length; i++) {
        parts.get(part)[i] = factors[part] * cells.values()[column++][cell];
      }
    }
    return moments;
  }

  /** The means of the truth and of each error over all cells; exact for one that is constant. */
  public static double[] centre(Cells cells) {
    double total = Cells.sum(cells.weight());
    return IntStream.rangeClosed(0, cells.shape().models())
        .mapToDouble(
            variable -> {
              double[] own = cells.values()[Shape.SUMS + variable];
              return own[0]
                  + IntStream.range(0, own.length)
                      .mapToDouble(cell -> (own[cell] - own[0]) * cells.weight()[cell] / total)
                      .sum();
            })
        .toArray();
  }

  /** The mean of each term about an origin. */
  public double[] means(double[] about) {
    return Arrays.stream(moved(sums, about)).map(sum -> sum / sums[0]).toArray();
  }

  /** A model's least error for a side below 0, and otherwise its greatest. */
  public double extreme(int model, int side) {
    return extremes[2 * model + (side < 0 ? 0 : 1)];
  }

  /**
   * The sum over all rows of the square of weight times a combination of the terms, which are about
   * {@link #centre}.
   */
  public static double squares(Cells cells, double[] coefficients) {
    double[] centre = centre(cells);
    int terms = coefficients.length;
    double total = 0;
    for (int cell = 0; cell < cells.size(); cell++) {
      Moments moments = of(cells, cell);
      double[] own = new double[terms];
      for (int i = 0; i < terms; i++) {
        double[] unit = new double[terms];
        unit[i] = 1;
        double[] moved = moments.moved(unit, centre);
        for (int j = 0; j < terms; j++) {
          own[i] += coefficients[j] * moved[j];
        }
      }
      for (int i = 0; i < terms; i++) {
        for (int j = 0; j < terms; j++) {
          total += own[i] * own[j] * moments.product(i, j);
        }
      }
    }
    return Math.max(0, total);
  }

  /** What tells one model's answers on a cell from another's. */
  static double[] fingerprint(Cells cells, int cell, int model) {
    Moments moments = of(cells, cell);
    return new double[] {
      moments.sums[first(model) + ABS],
      Math.abs(moments.extreme(model, -1)),
      Math.abs(moments.extreme(model, 1))
    };
  }
}
