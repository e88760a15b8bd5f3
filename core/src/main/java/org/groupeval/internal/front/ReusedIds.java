package org.groupeval.internal.front;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Sees subjects that may be numbered anew at each place, so that one id is several people. */
final class ReusedIds {
  private static final int MOST_IDS = 50_000;

  /** -1 if there is nothing to watch. */
  final int column;

  private final String group;
  private final String place;
  private final Map<String, String> firstPlace = new HashMap<>();
  private final Set<String> recurring = new HashSet<>();
  private final Map<String, String> firstId = new HashMap<>();

  /** Whether some place has several ids. If none has, those are a subject's own examinations. */
  private boolean shared;

  /** The places are those among the names. */
  ReusedIds(String group, List<String> names, List<String> places) {
    this.group = group;
    boolean subjects = ColumnNames.isSubject(group) || ColumnNames.isBareId(group);
    place = subjects && !group.contains(",") && !places.isEmpty() ? places.get(0) : "";
    column = place.isEmpty() ? -1 : names.indexOf(place);
  }

  void add(String id, IntFunction<@Nullable String> row) {
    String here = column < 0 || firstPlace.size() == MOST_IDS ? null : row.apply(column);
    if (here != null) {
      if (firstId.size() < MOST_IDS) {
        shared |= !firstId.computeIfAbsent(here, key -> id).equals(id);
      }
      String first = firstPlace.putIfAbsent(id, here);
      if (first != null && !first.equals(here)) {
        recurring.add(id);
      }
    }
  }

  /** Only a note: people do move, and merged groups leave an interval valid. */
  List<Warning> notes() {
    return !shared || 4 * recurring.size() <= firstPlace.size()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.NOT_CHECKED,
                "Not checked: whether an id is the same person under each value of "
                    + Text.quote(place)
                    + ". "
                    + Numbers.whole(recurring.size())
                    + " of the "
                    + Text.count(firstPlace.size(), "id")
                    + " come under several. If those are different people, group by "
                    + Text.quote(place + "," + group)
                    + "."));
  }
}
