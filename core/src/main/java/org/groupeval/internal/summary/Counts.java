package org.groupeval.internal.summary;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Lets the front ends reach a {@code GroupedCounts}' summary, which keeps that out of the public
 * API.
 */
public final class Counts {
  private static volatile Function<Object, Summary> unwrap =
      counts -> {
        throw new IllegalStateException("No counts have been made.");
      };
  private static volatile Function<Summary, Object> wrap = summary -> summary;

  private Counts() {}

  public static void convertWith(
      Function<Object, Summary> toSummary, Function<Summary, Object> toCounts) {
    unwrap = toSummary;
    wrap = toCounts;
  }

  public static Summary summary(Object counts) {
    return unwrap.apply(counts);
  }

  /** Counts like these, with a changed summary. */
  @SuppressWarnings("unchecked")
  public static <T> T changed(T counts, UnaryOperator<Summary> change) {
    return (T) wrap.apply(change.apply(summary(counts)));
  }
}
