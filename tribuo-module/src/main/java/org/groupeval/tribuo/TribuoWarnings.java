package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;

/** Explains where Tribuo's own table differs. */
final class TribuoWarnings {
  private TribuoWarnings() {}

  /** Why Tribuo's table has other numbers than ours, where it does. */
  static List<Warning> differences(LabelRows rows) {
    Set<String> absent = new LinkedHashSet<>(rows.domain());
    Set<String> neverPredicted = new LinkedHashSet<>(rows.domain());
    for (LabelRows.Row row : rows.rows()) {
      absent.remove(row.truth());
      neverPredicted.remove(row.predicted());
    }
    neverPredicted.removeAll(absent);
    List<Warning> warnings = new ArrayList<>();
    if (!absent.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Code.HOST_DIFFERS,
              "The test rows have no "
                  + Text.quoted(absent)
                  + ". Tribuo's macro averages count such a class as 0; ours run over the classes"
                  + " that occur, so they are higher. Add test rows of it, if it matters."));
    }
    if (!neverPredicted.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Code.HOST_DIFFERS,
              "The model never predicts "
                  + Text.quoted(neverPredicted)
                  + ". Tribuo prints 0 for the precision of such a class; here it is undefined,"
                  + " being 0/0. Judge the class by its sensitivity."));
    }
    return warnings;
  }
}
