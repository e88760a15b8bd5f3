package org.groupeval;

import org.groupeval.internal.text.Text;

/** Which question a score answers. */
public enum Weighting {
  /** Each row counts equally, or by its own weight: how well for a typical row. */
  ROWS,
  /**
   * Each group's rows are weighted to the same total, and then pooled. Only for a mean over rows,
   * such as accuracy, is that the mean of the groups' own scores.
   */
  GROUPS,
  /**
   * The plain mean of the groups' own scores. Groups where the metric is undefined are left out,
   * and counted.
   */
  GROUP_MEAN;

  /** The name that users type. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
