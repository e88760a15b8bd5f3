package org.groupeval.validation;

import java.util.stream.DoubleStream;
import org.groupeval.Interval;

/**
 * How one method did in one cell. A false claim is a 90% interval that lies wholly on one side of
 * the truth, which a 5% test should allow 5% of the time.
 */
final class Claims {
  /**
   * Power is that of showing that the score, or the difference, is above the truth less this much.
   */
  static final double GAP = 0.05;

  private final boolean paired;
  private int studies;
  private int covered;
  private int tooHigh;
  private int tooLow;
  private int shown;
  private double reach;

  Claims(boolean paired) {
    this.paired = paired;
  }

  void add(Interval wide, Interval narrow, double truth) {
    if (wide.isDefined()) {
      studies++;
      covered += wide.lower() <= truth && truth <= wide.upper() ? 1 : 0;
      tooHigh += narrow.lower() > truth ? 1 : 0;
      tooLow += narrow.upper() < truth ? 1 : 0;
      shown += narrow.lower() > truth - GAP ? 1 : 0;
      reach += paired ? (narrow.upper() - narrow.lower()) / 2 : narrow.estimate() - narrow.lower();
    }
  }

  double coverage() {
    return (double) covered / studies;
  }

  /** A comparison can be read both ways. */
  DoubleStream falseClaims() {
    return (paired ? DoubleStream.of(tooHigh, tooLow) : DoubleStream.of(tooHigh))
        .map(count -> count / studies);
  }

  double power() {
    return (double) shown / studies;
  }

  double reach() {
    return reach / studies;
  }
}
