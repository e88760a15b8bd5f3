package org.groupeval.internal.inference;

import java.util.Optional;
import org.groupeval.InputException;
import org.groupeval.internal.metric.Definition;
import org.jspecify.annotations.Nullable;

/**
 * An estimate with its two-sided interval, or the reason why there is none.
 *
 * @param estimate NaN where the metric is undefined
 */
public record IntervalValue(
    Definition metric,
    InferenceSettings settings,
    @Nullable Figures figures,
    @Nullable String reason,
    Findings findings,
    double estimate) {
  IntervalValue(Definition metric, InferenceSettings settings, Figures figures, Findings findings) {
    this(metric, settings, figures, null, findings, figures.estimate());
  }

  /** With no interval. */
  public static IntervalValue bare(
      Definition metric, InferenceSettings settings, double estimate, String reason) {
    return new IntervalValue(metric, settings, null, reason, Findings.NONE, estimate);
  }

  /** The last two are NaN where they are not known. */
  public record Figures(
      double estimate,
      double standardError,
      double lower,
      double upper,
      double naiveError,
      double designEffect) {
    static Figures of(
        double estimate, Bounds bounds, double tail, double naiveError, double designEffect) {
      return new Figures(
          estimate,
          bounds.standardError(),
          bounds.end(Bounds.LOWER, tail),
          bounds.end(Bounds.UPPER, tail),
          naiveError,
          designEffect);
    }
  }

  /** The figures; throws with the reason if there are none. */
  public Figures defined() {
    if (figures == null) {
      throw new InputException(String.valueOf(reason));
    }
    return figures;
  }

  public Optional<IntervalValue> naive() {
    return NaiveMethod.contrast(this);
  }
}
