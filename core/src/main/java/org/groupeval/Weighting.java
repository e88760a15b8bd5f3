package org.groupeval;

import org.groupeval.internal.Choices;
import org.groupeval.internal.Text;

/** Which question a score answers. */
public enum Weighting {
  /** Each row counts equally, or by its own weight: how well for a typical row. */
  ROWS,
  /** Each group counts equally: how well for a typical group. */
  GROUPS;

  /** The weighting that users call {@code name}: "rows" or "groups". */
  public static Weighting named(String name) {
    return Choices.constant("weighting", name, values());
  }

  /** The name that users type. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
