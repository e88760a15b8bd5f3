package org.groupeval;

import org.groupeval.internal.Text;

/** Which question a score answers. */
public enum Weighting {
  /** Each row counts equally, or by its own weight: how well for a typical row. */
  ROWS,
  /** Each group counts equally: how well for a typical group. */
  GROUPS;

  /** The name that users type. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
