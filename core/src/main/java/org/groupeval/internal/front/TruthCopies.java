package org.groupeval.internal.front;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds a feature that is the truth under another name, as a class's code is beside its label. */
public final class TruthCopies {
  /** With fewer repeats of a truth than this, a sound feature could match it by chance. */
  private static final int FEWEST_REPEATS = 30;

  private TruthCopies() {}

  /** Warns if each truth has one value, and no other truth has it. */
  public static List<Warning> check(
      String name,
      int rows,
      IntFunction<@Nullable String> truth,
      IntFunction<@Nullable String> value) {
    Map<String, String> valueOfTruth = new HashMap<>();
    int repeats = 0;
    for (int row = 0; row < rows; row++) {
      String label = truth.apply(row);
      String own = Objects.requireNonNullElse(value.apply(row), "");
      String first = label == null ? null : valueOfTruth.putIfAbsent(label, own);
      if (first != null && !first.equals(own)) {
        return List.of();
      }
      repeats += first == null ? 0 : 1;
    }
    int size = valueOfTruth.size();
    return size < 2
            || repeats < Math.max(FEWEST_REPEATS, 4 * size)
            || Set.copyOf(valueOfTruth.values()).size() < size
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SAME_COLUMN,
                "The feature "
                    + Text.quote(name)
                    + " has one value for each class, and another for the next, so it gives the"
                    + " answer away. If it is the class under another name, remove it."));
  }
}
