package org.groupeval.internal.metric;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.groupeval.InputException;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Moments;
import org.groupeval.internal.text.Numbers;

/** The metrics of a number, from {@link Moments}. An error is the prediction minus the truth. */
public final class NumberMetrics {
  // The places of the means that the formulas get. All but the last are about the centre.
  private static final int Y = 0;
  private static final int YY = 1;
  private static final int E = 2;
  private static final int EE = 3;
  private static final int YE = 4;
  private static final int ABS = 5;

  /** A variance below this share of the squares behind it is rounding. */
  private static final double NOISE = 1e-12;

  /** Normal errors have 3. */
  private static final double HEAVY_KURTOSIS = 4;

  private interface Formula {
    DerivativeStructure of(DerivativeStructure[] means, double meanError);
  }

  private NumberMetrics() {}

  static AppliedMetric rmse(Cells cells, int model) {
    AppliedMeans applied =
        apply(cells, model, (means, centre) -> squaredError(means, centre).abs().sqrt());
    applied.heavyTails = () -> kurtosis(cells, model) > HEAVY_KURTOSIS;
    return applied;
  }

  /** The mean fourth power of the errors over the square of their mean square. */
  private static double kurtosis(Cells cells, int model) {
    double error = Moments.centre(cells)[1 + model];
    int first = Moments.first(model);
    double[] plain = new double[Moments.first(cells.shape().models())];
    plain[0] = error;
    plain[first + Moments.E] = 1;
    double[] squared = new double[plain.length];
    squared[0] = error * error;
    squared[first + Moments.E] = 2 * error;
    squared[first + Moments.EE] = 1;
    return Moments.squares(cells, squared)
        * Cells.sum(cells.squaredWeight())
        / Math.pow(Moments.squares(cells, plain), 2);
  }

  static AppliedMetric mae(Cells cells, int model) {
    return apply(cells, model, ABS, (means, centre) -> means[ABS]);
  }

  static AppliedMetric bias(Cells cells, int model) {
    return apply(cells, model, (means, centre) -> means[E].add(centre));
  }

  static AppliedMetric r2(Cells cells, int model) {
    AppliedMeans applied =
        apply(
            cells,
            model,
            (means, centre) ->
                squaredError(means, centre).divide(truthVariance(means)).negate().add(1));
    applied.undefined = "the truth is the same in every row, so there is no variance to explain";
    return applied;
  }

  static AppliedMetric correlation(Cells cells, int model) {
    AppliedMeans applied =
        apply(
            cells,
            model,
            (means, centre) -> {
              DerivativeStructure truth = truthVariance(means);
              DerivativeStructure shared = means[YE].subtract(means[Y].multiply(means[E]));
              DerivativeStructure predicted =
                  real(
                      truth.add(shared.multiply(2)).add(means[EE].subtract(means[E].pow(2))),
                      means[YY].getValue() + means[EE].getValue());
              DerivativeStructure value =
                  truth.add(shared).divide(truth.sqrt().multiply(predicted.sqrt()));
              return Math.abs(value.getValue()) > 1 - NOISE
                  ? value.createConstant(Math.signum(value.getValue()))
                  : value;
            });
    applied.undefined = "the truth, or the prediction, is the same in every row";
    applied.chance = 0;
    return applied;
  }

  /** The mean of a score that each row comes with. */
  public static Definition mean(Range range, boolean smallerIsBetter) {
    if (!(range.least() < range.most())) {
      throw new InputException("A range must run from a lower number to a higher one.");
    }
    Traits traits =
        Traits.measuring(Traits.Needs.VALUES, range, range.finite() ? Scale.LOGIT : Scale.PLAIN);
    return new Definition(
        "mean",
        null,
        smallerIsBetter ? traits.smallerIsBetter() : traits,
        range.equals(Range.ANY) && !smallerIsBetter
            ? Catalog.MEAN
            : List.of(range, smallerIsBetter),
        (cells, model) -> mean(cells, model, range));
  }

  static AppliedMetric mean(Cells cells, int model, Range range) {
    OptionalDouble outside =
        IntStream.range(0, cells.size())
            .mapToObj(cell -> Moments.of(cells, cell))
            .flatMapToDouble(own -> DoubleStream.of(own.extreme(model, -1), own.extreme(model, 1)))
            .filter(value -> range.clip(value) != value)
            .findFirst();
    if (outside.isPresent()) {
      return AppliedMetric.unsuited(
          "a row has the value "
              + Numbers.plain(outside.getAsDouble())
              + ", outside the range "
              + Numbers.plain(range.least())
              + " to "
              + Numbers.plain(range.most())
              + ". Correct the value, or the range");
    }
    AppliedMeans applied = apply(cells, model, (means, centre) -> means[E].add(centre));
    applied.loss = new double[0];
    return applied;
  }

  private static DerivativeStructure squaredError(DerivativeStructure[] means, double centre) {
    return means[EE].add(means[E].multiply(2 * centre)).add(centre * centre);
  }

  private static DerivativeStructure truthVariance(DerivativeStructure[] means) {
    return real(means[YY].subtract(means[Y].pow(2)), means[YY].getValue());
  }

  private static DerivativeStructure real(DerivativeStructure variance, double squares) {
    return variance.getValue() > NOISE * squares ? variance : variance.createConstant(Double.NaN);
  }

  private static AppliedMeans apply(Cells cells, int model, Formula formula) {
    return apply(cells, model, EE, formula);
  }

  private static AppliedMeans apply(Cells cells, int model, int loss, Formula formula) {
    double[] centre = Moments.centre(cells);
    int first = Moments.first(model);
    double error = centre[1 + model];
    int[] places = {
      Moments.Y,
      Moments.YY,
      first + Moments.E,
      first + Moments.EE,
      first + Moments.YE,
      first + Moments.ABS
    };
    double[][] terms = new double[places.length][cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      double[] means = Moments.of(cells, cell).means(centre);
      for (int k = 0; k < places.length; k++) {
        terms[k][cell] = means[places[k]];
      }
    }
    AppliedMeans applied = new AppliedMeans(cells, terms, means -> formula.of(means, error));
    applied.places = places;
    applied.loss =
        loss == ABS
            ? terms[ABS]
            : IntStream.range(0, cells.size())
                .mapToDouble(cell -> terms[EE][cell] + error * (2 * terms[E][cell] + error))
                .toArray();
    return applied;
  }
}
