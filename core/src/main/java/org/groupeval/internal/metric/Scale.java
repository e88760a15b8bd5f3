package org.groupeval.internal.metric;

/** The scale on which a metric's estimates are closest to normal. Each rises with the metric. */
public enum Scale {
  /** The logit of its share of a finite range. The default method has rules of its own for it. */
  LOGIT,
  /** Its own. */
  PLAIN,
  LOG,
  /** Minus the log of 1 less the value. */
  LOG_COMPLEMENT,
  /** Fisher's z. */
  FISHER;

  /** A step along this scale that starts off at the pace of the metric's own units. */
  public double step(double from, double distance) {
    return switch (this) {
      case LOGIT, PLAIN -> from + distance;
      case LOG -> from * Math.exp(distance / from);
      case LOG_COMPLEMENT -> 1 - LOG.step(1 - from, -distance);
      case FISHER -> Math.tanh(atanh(from) + distance / (1 - from * from));
    };
  }

  /** The distance that {@link #step} needs. */
  public double distance(double from, double to) {
    return switch (this) {
      case LOGIT, PLAIN -> to - from;
      case LOG -> from * Math.log(to / from);
      case LOG_COMPLEMENT -> -LOG.distance(1 - from, 1 - to);
      case FISHER -> (atanh(to) - atanh(from)) * (1 - from * from);
    };
  }

  private static double atanh(double value) {
    return Math.log((1 + value) / (1 - value)) / 2;
  }
}
