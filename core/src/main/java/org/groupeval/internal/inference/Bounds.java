package org.groupeval.internal.inference;

/** A method's answer for one {@link Estimand}: how far the truth may lie on either side. */
public interface Bounds {
  int LOWER = -1;
  int UPPER = 1;

  /** Infinite where the data cannot bound it. */
  double standardError();

  /** The end on one side that leaves out {@code tail}, which is at most 0.5. */
  double end(int side, double tail);

  /** The one-sided bound. */
  default double bound(int side, double alpha) {
    return end(side, alpha);
  }

  /** The largest tail, up to 0.5, at which the end on one side reaches {@code value}. */
  default double tailReaching(int side, double value) {
    return Tails.reaching(tail -> side * (end(side, tail) - value));
  }

  /** Whether the method saw no variation and has nothing to put in its place. */
  default boolean degenerate() {
    return standardError() == 0;
  }
}
