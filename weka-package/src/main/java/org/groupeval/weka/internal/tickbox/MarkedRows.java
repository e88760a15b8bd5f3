package org.groupeval.weka.internal.tickbox;

import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.EarlierFilters;
import org.groupeval.weka.internal.data.FeatureChecks;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.data.Rescaling;
import org.groupeval.weka.internal.running.Predicted;
import org.groupeval.weka.internal.running.WekaDifferences;
import org.jspecify.annotations.Nullable;
import weka.core.Instance;
import weka.core.Instances;

/** What the tick box has seen of one evaluation, and whether that can be trusted. */
final class MarkedRows {
  /** More than this is an id that a learner has turned into one attribute for each value. */
  private static final int MOST_MARKS = 4;

  static final String NOT_GIVEN = "Group-aware intervals are not given. ";
  private static final String BUTTON = "Use the Grouped... button, or GroupedEvaluation";

  private final weka.classifiers.evaluation.Evaluation base;
  private final GroupedCounts.Builder counts = GroupedCounts.builder();
  private final SharedGroups shared = new SharedGroups();
  private GroupColumns columns = new GroupColumns("", List.of());
  private List<String> labels = List.of();
  private @Nullable String failure;
  private @Nullable OtherGroups others;
  private List<Warning> filters = List.of();
  private long rows;
  private double weight;
  private double right;

  MarkedRows(weka.classifiers.evaluation.Evaluation base) {
    this.base = base;
    guarded(
        () -> {
          Instances header = base.getHeader();
          columns = GroupColumns.find(GroupColumns.names(header), "");
          labels = GroupedRows.labels(header.classAttribute());
          counts.groupName(columns.name()).declareClasses(labels);
          if (columns.indices().size() > MOST_MARKS
              || columns.indices().contains(header.classIndex())) {
            throw new InputException(
                "The mark is on the class, or on more than "
                    + MOST_MARKS
                    + " attributes. Mark just the patient or subject.");
          }
        });
  }

  /** The Explorer swallows a metric's exceptions, and then loses rows from its own totals. */
  private void guarded(Runnable step) {
    try {
      if (failure == null) {
        step.run();
      }
    } catch (InputException e) {
      failure = e.getMessage();
    } catch (RuntimeException e) {
      failure = "The rows could not be read (" + e + "). " + BUTTON + ".";
    }
  }

  void add(double[] distribution, Instance row) {
    guarded(
        () -> {
          String group = group(row);
          String truth = row.classIsMissing() ? null : labels.get((int) row.classValue());
          String predicted = Predicted.label(distribution, labels);
          counts.row(group, truth).predicted(predicted).weight(row.weight()).add();
          if (truth != null) {
            weight += row.weight();
            right += truth.equals(predicted) ? row.weight() : 0;
            shared.add(group, row);
          }
        });
  }

  void addNumber(double predicted, Instance row) {
    guarded(
        () -> {
          String group = group(row);
          counts.row(group, row.classValue()).predicted(predicted).weight(row.weight()).add();
          if (!row.classIsMissing()) {
            weight += row.weight();
            shared.add(group, row);
          }
        });
  }

  private String group(Instance row) {
    requireSoundIds(row);
    String group = columns.id(row, ++rows);
    if (others == null) {
      others = FeatureChecks.watcher(columns.name(), row);
      filters =
          Stream.concat(
                  EarlierFilters.onTestSet(row.dataset()).stream(),
                  Rescaling.byHeaders(base.getHeader(), row.dataset()).stream())
              .toList();
    }
    others.add(group, index -> FeatureChecks.text(row, index));
    return group;
  }

  private List<Warning> warnings(GroupedCounts counted) {
    return Stream.of(
            others == null ? List.<Warning>of() : others.warnings(),
            shared.warnings(base, columns),
            filters,
            FeatureChecks.numbersAsCategories(base.getHeader()),
            Labels.ofLoadedClasses(counted.classes().stream()))
        .flatMap(List::stream)
        .toList();
  }

  private void requireSoundIds(Instance row) {
    for (int index : columns.indices()) {
      if (row.isMissing(index)) {
        throw new InputException(
            "A test row has no group id in "
                + Text.quote(columns.name())
                + ". Fill it in. If it is there, InputMappedClassifier dropped it, because the"
                + " supplied test set lacks the mark or has ids that training never saw. "
                + BUTTON
                + ".");
      }
      // A loader that reads row by row keeps only the latest string, which a whole batch then
      // shares.
      if (row.attribute(index).isString()
          && row.attribute(index).numValues() == 1
          && row.dataset().numInstances() > 1) {
        throw new InputException(
            "Weka handed over one and the same group id for a whole batch of rows, so the ids"
                + " cannot be trusted. Tick 'Store test data and predictions' under More options."
                + " Or: "
                + BUTTON
                + ".");
      }
    }
  }

  String report() {

    String reason = failure != null ? failure : mismatch();
    if (reason == null) {
      try {
        Settings settings =
            GroupMark.settings(base.getHeader().attribute(columns.indices().get(0)).name());
        GroupedCounts counted = counts.build();
        Report.Builder report =
            Assessment.of(counted, settings).withWarnings(warnings(counted)).report();
        return (labels.isEmpty()
                ? report
                : WekaDifferences.explain(report, base.confusionMatrix(), 0, labels))
            .build()
            .toString();
      } catch (RuntimeException e) {
        reason = e instanceof InputException ? e.getMessage() : e.toString();
      }
    }
    return Text.wrap(NOT_GIVEN + reason);
  }

  private @Nullable String mismatch() {
    if (base.unclassified() > 0) {
      return "The classifier left rows unclassified, and Weka does not say which groups they are"
          + " in. "
          + BUTTON
          + ".";
    }
    double slack = 1e-9 * base.numInstances();
    if (Math.abs(weight - base.numInstances()) > slack
        || Math.abs(right - base.correct()) > slack) {
      return "Weka evaluated "
          + Text.count(base.numInstances(), "row")
          + ", but did not show all of them to this metric, as happens when it adds up separate"
          + " evaluations. "
          + BUTTON
          + ".";
    }
    return null;
  }
}
