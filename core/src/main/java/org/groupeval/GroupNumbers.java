package org.groupeval;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Numbers in place of ids, for a page that is handed in. */
final class GroupNumbers {
  private static final Pattern QUOTED = Pattern.compile("'[^']*'");

  private final Map<String, String> numbers = new HashMap<>();

  GroupNumbers(List<String> ids) {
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
