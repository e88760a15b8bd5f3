package org.groupeval.weka.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.Weighting;
import org.groupeval.internal.text.Text;
import weka.core.Utils;

/** Says where Weka's own output has other numbers than ours, and why. */
public final class WekaDifferences {
  private WekaDifferences() {}

  /** Weka's summary always counts rows, by the classifier's own answers. */
  static Optional<String> ofSettings(Settings settings) {
    List<String> ignored = new ArrayList<>();
    settings.threshold().ifPresent(threshold -> ignored.add("the threshold"));
    settings.decision().ifPresent(decision -> ignored.add("the decision for each group"));
    if (settings.weighting() != Weighting.ROWS) {
      ignored.add("the weighting of the groups");
    }
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Weka's own summary and confusion matrix ignore "
                + String.join(" and ", ignored)
                + ".");
  }

  /** Adds the explanations that apply to a report. */
  public static Report.Builder explain(
      Report.Builder report, double[][] confusion, double unclassified, List<String> labels) {
    List<String> absent = new ArrayList<>();
    List<String> neverPredicted = new ArrayList<>();
    for (int k = 0; k < labels.size(); k++) {
      int column = k;
      if (Utils.sum(confusion[k]) == 0) {
        absent.add(labels.get(k));
      } else if (Arrays.stream(confusion).allMatch(row -> row[column] == 0)) {
        neverPredicted.add(labels.get(k));
      }
    }
    List<String> notes = new ArrayList<>();
    if (!absent.isEmpty() && unclassified == 0) {
      notes.add(
          "The test rows have no "
              + Text.quoted(absent)
              + ". Weka prints ? for such a class, and some of its averages follow; ours run over"
              + " the classes that occur. Add test rows of it, if it matters.");
    }
    if (!neverPredicted.isEmpty()) {
      notes.add(
          "The classifier never predicts "
              + Text.quoted(neverPredicted)
              + ". Weka prints ? for the F-measure of such a class and for its averages; here its"
              + " F1 is 0, and counts in the averages. Look at the classes one by one.");
    }
    if (unclassified > 0) {
      notes.add(
          "Weka leaves unclassified rows out of its confusion matrix, and so out of kappa, recall"
              + " and F-measure; here they count as wrong. Only accuracy is the same in both.");
    }
    if (labels.size() - absent.size() > 2) {
      report.detail(
          Metric.mcc(),
          "Here mcc is over all classes; Weka's MCC is for one class against the rest.");
    }
    return report.warnings(
        notes.stream().map(note -> new Warning(Warning.Code.HOST_DIFFERS, note)).toList());
  }
}
