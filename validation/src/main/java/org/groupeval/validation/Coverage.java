package org.groupeval.validation;

import java.util.List;
import org.groupeval.Interval;
import org.groupeval.Warning;

/**
 * How one kind of interval did in one cell. A replicate whose metric is undefined has no interval,
 * and is counted apart.
 */
final class Coverage {
  private int intervals;
  private int undefined;
  private int covered;
  private int warned;
  private int silentMisses;
  private double widths;

  void add(Interval interval, List<Warning> general, double truth) {
    if (interval.isDefined()) {
      add(
          interval.lower(),
          interval.upper(),
          !general.isEmpty() || !interval.warnings().isEmpty(),
          truth);
    } else {
      undefined++;
    }
  }

  void add(double lower, double upper, boolean warning, double truth) {
    boolean hit = lower <= truth && truth <= upper;
    intervals++;
    covered += hit ? 1 : 0;
    warned += warning ? 1 : 0;
    silentMisses += hit || warning ? 0 : 1;
    widths += upper - lower;
  }

  double share() {
    return (double) covered / intervals;
  }

  double width() {
    return widths / intervals;
  }

  double warned() {
    return (double) warned / intervals;
  }

  double silentMisses() {
    return (double) silentMisses / intervals;
  }

  double undefined() {
    return (double) undefined / (undefined + intervals);
  }
}
