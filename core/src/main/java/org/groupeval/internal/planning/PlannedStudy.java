package org.groupeval.internal.planning;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.groupeval.Warning;
import org.jspecify.annotations.Nullable;

/**
 * The size of a study, with its assumptions.
 *
 * @param expected NaN where the goal has none, as is {@code effect}
 * @param range how far the pilot can be trusted
 * @param remarks where the formula is off
 */
public record PlannedStudy(
    StudyGoal goal,
    Pilot pilot,
    StudyAccuracy accuracy,
    int groups,
    double groupSize,
    double expected,
    double effect,
    @Nullable GroupRange range,
    OptionalDouble smallestShowable,
    OptionalInt groupSizeNeeded,
    List<Remark> remarks,
    List<Warning> warnings) {
  /** An 80% range for the number of groups. */
  public record GroupRange(int fewest, int most) {}

  /** Whether a remark says that it promises too much. */
  boolean hopeful() {
    return remarks.stream().anyMatch(Remark::hopeful);
  }

  public long rows() {
    return Math.round(groups * groupSize);
  }

  public double variance() {
    return pilot.varianceAt(groupSize);
  }

  public OptionalDouble powerAt(int size) {
    return Double.isNaN(effect)
        ? OptionalDouble.empty()
        : OptionalDouble.of(accuracy.power(size, effect));
  }

  public double widthAt(int size) {
    return accuracy.width(size);
  }
}
