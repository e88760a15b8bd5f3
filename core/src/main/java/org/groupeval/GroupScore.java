package org.groupeval;

import java.util.OptionalDouble;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** How a model did on one group. */
public final class GroupScore {
  private final String id;
  private final long rows;
  private final double score;
  private final double change;

  GroupScore(String id, long rows, double score, double change) {
    this.id = id;
    this.rows = rows;
    this.score = score;
    this.change = change;
  }

  /** The group's id. */
  public String id() {
    return id;
  }

  /** Its number of rows. */
  public long rows() {
    return rows;
  }

  /** The metric on its rows alone, if that is defined. */
  public OptionalDouble score() {
    return known(score);
  }

  /** How the overall score changes when this group is left out, if it is then defined. */
  public OptionalDouble changeWithout() {
    return known(change);
  }

  private static OptionalDouble known(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  @Override
  public String toString() {
    return id
        + ": "
        + (Double.isNaN(score) ? "undefined" : Numbers.score(score))
        + " on "
        + Text.count((double) rows, "row");
  }
}
