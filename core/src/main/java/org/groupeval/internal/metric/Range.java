package org.groupeval.internal.metric;

/** The values that a metric can take. Either end may be infinite. */
public record Range(double least, double most) {
  public static final Range SHARE = new Range(0, 1);
  public static final Range CORRELATION = new Range(-1, 1);

  static final Range POSITIVE = new Range(0, Double.POSITIVE_INFINITY);
  public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean finite() {
    return Double.isFinite(width());
  }

  public double width() {
    return most - least;
  }

  /**
   * The size of "1" on this scale: 1 for shares and correlations, and in proportion for costs.
   * Infinite where the range is.
   */
  public double unit() {

    return least < 0 && most > 0 ? Math.max(-least, most) : width();
  }

  public double toShare(double value) {
    return (value - least) / width();
  }

  double fromShare(double share) {
    return clip(least + share * width());
  }

  public double clip(double value) {
    return Math.max(least, Math.min(most, value));
  }

  /** The least for a side below 0, and otherwise the most. */
  public double end(int side) {
    return side < 0 ? least : most;
  }

  public Range differences() {
    return new Range(-width(), width());
  }
}
