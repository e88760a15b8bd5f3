package org.groupeval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.groupeval.internal.summary.Cells;

/** Numbers in place of ids, for a page that is handed in. */
final class GroupNumbers {
  private static final Pattern QUOTED = Pattern.compile("'[^']*'");

  private final Map<String, String> numbers = new HashMap<>();

  /**
   * The order is drawn with a seed from the rows: the same each time, and unknown to a reader who
   * has only the ids.
   */
  GroupNumbers(List<String> sorted, Cells cells) {
    List<String> ids = new ArrayList<>(sorted);
    if (!ids.isEmpty()) {
      Collections.shuffle(
          ids,
          new Random(
              31L * Arrays.deepHashCode(cells.keys()) + Arrays.deepHashCode(cells.values())));
    }
    ids.forEach(id -> numbers.put(id, "#" + (numbers.size() + 1)));
  }

  String of(String id) {
    return numbers.getOrDefault(id, id);
  }

  /** Some warnings quote ids, the training set's too. */
  Warning hide(Warning warning) {
    boolean quotesIds =
        warning.code() == Warning.Code.ODD_IDS
            || warning.code() == Warning.Code.ROW_IDS
            || warning.message().contains("' / '");
    return quotesIds && warning.code() != Warning.Code.ODD_LABELS
        ? new Warning(
            warning.code(),
            QUOTED
                .matcher(warning.message())
                .replaceAll(
                    quoted ->
                        numbers.getOrDefault(
                            quoted.group().substring(1, quoted.group().length() - 1), "(hidden)")))
        : warning;
  }
}
