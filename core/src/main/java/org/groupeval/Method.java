package org.groupeval;

import org.groupeval.internal.text.Text;

/** How intervals, bounds and p-values are worked out. */
public enum Method {
  /**
   * The default: leaves out one group at a time, with corrections for few groups and scores near 0
   * or 1.
   */
  JACKKNIFE,
  /** The cluster-robust interval of Hong, Lim and Bae, exactly. Too narrow with few groups. */
  SANDWICH,
  /** Takes every row as independent. For contrast only. */
  NAIVE,
  /**
   * Wide and safe, for few groups or a rare class: random group weights, plus one worst-case group.
   */
  CONSERVATIVE,

  /** The default, widened for a kind of group that the sample missed, and for cross-validation. */
  GUARDED;

  /** The name that users type. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
