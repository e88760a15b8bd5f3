package org.groupeval;

/** The values that a metric can take. Either end may be infinite. */
record Range(double least, double most) {
  static final Range SHARE = new Range(0, 1);
  static final Range CORRELATION = new Range(-1, 1);

  boolean finite() {
    return Double.isFinite(width());
  }

  double width() {
    return most - least;
  }

  /**
   * The size of "1" on this scale: 1 for shares and correlations, and in proportion for costs.
   * Infinite where the range is.
   */
  double unit() {

    return least < 0 && most > 0 ? Math.max(-least, most) : width();
  }

  double toShare(double value) {
    return (value - least) / width();
  }

  double fromShare(double share) {
    return clip(least + share * width());
  }

  double clip(double value) {
    return Math.max(least, Math.min(most, value));
  }

  Range differences() {
    return new Range(-width(), width());
  }
}
