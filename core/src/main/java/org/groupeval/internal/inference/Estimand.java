package org.groupeval.internal.inference;

import java.util.List;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.Range;
import org.jspecify.annotations.Nullable;

/** What an interval is about: one model's score, or its difference from a reference's. */
public record Estimand(ModelScore own, @Nullable ModelScore reference) {
  public List<ModelScore> scores() {
    return reference == null ? List.of(own) : List.of(own, reference);
  }

  public Definition metric() {
    return own.metric;
  }

  public double value() {
    return reference == null ? own.value() : own.value() - reference.value();
  }

  Range range() {
    return reference == null ? metric().range() : metric().range().differences();
  }

  /** Whether it is known, row by row, what both models said. */
  @SuppressWarnings("ReferenceEquality")
  public boolean joint() {
    return reference == null || reference.design == own.design;
  }

  Influence sandwich() {
    return reference == null ? own.sandwich() : own.sandwich().minus(reference.sandwich());
  }

  Influence jackknife() {
    return reference == null ? own.jackknife() : own.jackknife().minus(reference.jackknife());
  }

  /** The standard error with every row as its own group; NaN without {@link #joint} counts. */
  public double naiveError() {
    if (!joint()) {
      return Double.NaN;
    }
    if (own.design.cells().shape().numeric()) {
      return denoised(own.rowError(reference));
    }
    double[] slopes = own.slopes();
    double[] subtracted = reference == null ? null : reference.slopes();
    double[] squaredWeight = own.design.cells().squaredWeight();
    double variance = 0;
    for (int cell = 0; cell < slopes.length; cell++) {
      double slope = subtracted == null ? slopes[cell] : slopes[cell] - subtracted[cell];
      variance += slope * slope * squaredWeight[cell];
    }
    return denoised(Math.sqrt(variance));
  }

  /** The standard error, or 0 if it is only rounding noise. */
  double denoised(double error) {
    return error < Influence.NOTHING * unit() || (unit() == 0 && Double.isFinite(error))
        ? 0
        : error;
  }

  /** See {@link ModelScore#unit}. */
  double unit() {
    return reference == null ? own.unit() : Math.max(own.unit(), reference.unit());
  }

  /** Whose score it is, in a message: nothing where there is only one. */
  String whose(ModelScore score) {
    return reference == null ? "" : " for " + score.name;
  }
}
