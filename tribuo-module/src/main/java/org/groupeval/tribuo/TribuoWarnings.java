package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groupeval.Warning;
import org.groupeval.internal.SplitWarnings;
import org.groupeval.internal.Text;
import org.groupeval.internal.csv.CsvFile;
import org.tribuo.FeatureMap;
import org.tribuo.VariableInfo;
import org.tribuo.dataset.DatasetView;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;

/** The warnings that only the Tribuo adapter can know to give. */
final class TribuoWarnings {
  private TribuoWarnings() {}

  static Optional<Warning> groupAsFeature(FeatureMap features, String key) {
    List<String> columns = CsvFile.groupNames(key);
    for (VariableInfo feature : features) {
      String name = feature.getName();
      if (columns.stream()
          .anyMatch(column -> name.equals(column) || name.startsWith(column + "@"))) {
        return Optional.of(SplitWarnings.groupAsFeature(key));
      }
    }
    return Optional.empty();
  }

  /** Tribuo's own splitters leave their mark in the provenance. */
  static Optional<Warning> splitByRow(DataProvenance provenance) {
    Object step = provenance;
    while (step instanceof DatasetProvenance dataset
        && !(step instanceof DatasetView.DatasetViewProvenance
            && step.toString().contains("TestFold("))) {
      step = dataset.getSourceProvenance();
    }
    if (step instanceof DatasetProvenance
        || step instanceof TrainTestSplitter.SplitDataSourceProvenance) {
      return Optional.of(
          new Warning(
              Warning.Code.SHARED_GROUPS,
              "Tribuo split this data by row, so groups almost surely have rows in both training"
                  + " and test. The score is then optimistic for new groups, and no interval mends"
                  + " that. Use GroupedData.holdout, or this evaluator's crossValidate."));
    }
    return Optional.empty();
  }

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
