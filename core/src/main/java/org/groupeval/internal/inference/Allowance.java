package org.groupeval.internal.inference;

/** A distance that is joined to an interval's reach in quadrature. */
public interface Allowance {
  Allowance NONE = (side, tail, growth) -> 0;

  /** For a study with {@code growth} times the groups at hand. */
  double at(int side, double tail, double growth);
}
