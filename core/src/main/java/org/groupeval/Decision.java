package org.groupeval;

import org.groupeval.internal.text.Text;

/**
 * How a group's rows become one answer, where each group has one true class. A tie is unclassified.
 */
public enum Decision {
  /** The class that most of its rows were given. */
  VOTE,
  /** The class with the highest mean score. */
  MEAN;

  /** The name that users type. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
