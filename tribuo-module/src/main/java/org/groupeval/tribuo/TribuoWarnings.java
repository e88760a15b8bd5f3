package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.text.Text;

/** Explains where Tribuo's own table differs. */
final class TribuoWarnings {
  private TribuoWarnings() {}

  /** Why Tribuo's table has other numbers than ours, where it does. */
  static List<Warning> differences(KnownRows rows, Answers answers) {
    Set<String> absent = new LinkedHashSet<>(rows.declared());
    Set<String> neverPredicted = new LinkedHashSet<>(rows.declared());
    rows.truths().forEach(absent::remove);
    answers.predicted().forEach(neverPredicted::remove);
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
    if (Arrays.stream(rows.weights()).distinct().count() > 1) {
      warnings.add(
          new Warning(
              Warning.Code.HOST_DIFFERS,
              "Tribuo's table ignores example weights, and these intervals use them. Quote the"
                  + " estimates here."));
    }
    return warnings;
  }
}
