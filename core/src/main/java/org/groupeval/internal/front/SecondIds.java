package org.groupeval.internal.front;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Finds a feature that is the group under another name, as a patient's name is beside a number. */
public final class SecondIds {
  private static final int FEWEST_GROUPS = 8;

  private SecondIds() {}

  /**
   * Warns if each group has one value, and no other group has it. A height is like that too, so
   * numbers also need a telling name.
   */
  public static List<Warning> check(
      String name, boolean numbers, List<String> groups, IntFunction<@Nullable String> value) {
    if (numbers
        && !name.startsWith("Copy of ")
        && !ColumnNames.isSubject(name.replaceFirst("(?i)[-_. ]?enc(oded)?$", ""))
        && !OtherGroups.ID_NAME.matcher(name).matches()) {
      return List.of();
    }
    Map<String, String> valueOfGroup = new HashMap<>();
    for (int row = 0; row < groups.size(); row++) {
      String own = value.apply(row);
      String first = own == null ? null : valueOfGroup.putIfAbsent(groups.get(row), own);
      if (first != null && !first.equals(own)) {
        return List.of();
      }
    }
    int size = valueOfGroup.size();
    return size < FEWEST_GROUPS || Set.copyOf(valueOfGroup.values()).size() < size
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.GROUP_AS_FEATURE,
                "The feature "
                    + Text.quote(name)
                    + " has one value for each group, and another for the next, so it looks like a"
                    + " second id. A model that uses it can learn who is who, or how the groups"
                    + " were numbered, and score far too high or too low. Remove it."));
  }
}
