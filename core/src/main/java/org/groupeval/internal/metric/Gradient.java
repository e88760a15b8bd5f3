package org.groupeval.internal.metric;

import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.analysis.differentiation.FiniteDifferencesDifferentiator;

/** Numerical derivatives. */
final class Gradient {
  private Gradient() {}

  /** Steps are relative to each value, so none changes its sign; a value of 0 gets a slope of 0. */
  static double[] of(ToDoubleFunction<double[]> function, double[] values) {
    FiniteDifferencesDifferentiator differences = new FiniteDifferencesDifferentiator(4, 1e-3);
    double[] slopes = new double[values.length];
    double[] moved = values.clone();
    for (int index = 0; index < values.length; index++) {
      int at = index;
      if (values[at] != 0) {
        UnivariateFunction scaled =
            factor -> {
              moved[at] = values[at] * factor;
              return function.applyAsDouble(moved);
            };
        slopes[at] =
            differences
                    .differentiate(scaled)
                    .value(new DerivativeStructure(1, 1, 0, 1.0))
                    .getPartialDerivative(1)
                / values[at];
        moved[at] = values[at];
      }
    }
    return slopes;
  }
}
