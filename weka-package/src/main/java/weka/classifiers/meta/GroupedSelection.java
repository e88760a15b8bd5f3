package weka.classifiers.meta;

import java.util.List;
import org.groupeval.InputException;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.text.Labels;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.running.Selection;
import org.groupeval.weka.internal.schemes.Hiding;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.schemes.Tuning;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.RandomizableMultipleClassifiersCombiner;
import weka.core.Capabilities;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.OptionMetadata;
import weka.core.Summarizable;

/**
 * Picks among classifiers, or values of an option, by cross-validation that keeps each group whole,
 * and trains the winner on all rows. No candidate sees the group.
 */
@NullMarked
public class GroupedSelection extends RandomizableMultipleClassifiersCombiner
    implements Summarizable {
  private static final long serialVersionUID = 1L;

  private String metric = "";
  private String positive = "";
  private String values = "";
  private int numFolds = 5;
  private @Nullable Classifier model;
  private String choice = "";
  private String table = "";

  /** The description that Weka's editor shows. */
  public String globalInfo() {
    return "Picks the best of some classifiers, or of an option's values, by folds that keep each"
        + " patient or subject whole. Use it with Grouped..., in a grouped experiment, or"
        + " with a marked group, which it hides by itself.";
  }

  /** The metric's name; empty for the usual one. */
  @OptionMetadata(
      displayName = "metric",
      description =
          "The metric to choose by, such as macro-f1 or auc. Default: accuracy, or rmse for a"
              + " number.",
      commandLineParamName = "metric",
      commandLineParamSynopsis = "-metric <name>",
      displayOrder = 1)
  public String getMetric() {
    return metric;
  }

  /** Sets the metric, by any of {@code Metric.names()}. */
  public void setMetric(String name) {
    metric = name.strip();
  }

  /** The class of a one-class metric. */
  @OptionMetadata(
      displayName = "positive",
      description = "The class of a one-class metric, such as sensitivity.",
      commandLineParamName = "positive",
      commandLineParamSynopsis = "-positive <class>",
      displayOrder = 2)
  public String getPositive() {
    return positive;
  }

  /** Sets that class. */
  public void setPositive(String label) {
    positive = label;
  }

  /** An option and its values; empty if the classifiers are tried as they are. */
  @OptionMetadata(
      displayName = "values",
      description =
          "An option's letter and the values to try it at in each classifier, such as: K 1 3 5. Put"
              + " ; between options to try every combination.",
      commandLineParamName = "values",
      commandLineParamSynopsis = "-values <\"K 1 3 5\">",
      displayOrder = 3)
  public String getValues() {
    return values;
  }

  /** Sets them, as in "K 1 3 5". */
  public void setValues(String text) {
    values = text.strip();
  }

  /** The number of inner folds. */
  @OptionMetadata(
      displayName = "numFolds",
      description =
          "The number of inner folds; fewer are used if there are fewer groups. Default: 5.",
      commandLineParamName = "X",
      commandLineParamSynopsis = "-X <folds>",
      displayOrder = 4)
  public int getNumFolds() {
    return numFolds;
  }

  /** Sets the number of inner folds. */
  public void setNumFolds(int folds) {
    numFolds = folds;
  }

  /** Any attribute may be the group, and the candidates test the rest themselves. */
  @Override
  public Capabilities getCapabilities() {
    Capabilities capabilities = super.getCapabilities();
    capabilities.enableAllAttributes();
    capabilities.setOwner(this);
    return capabilities;
  }

  @Override
  public void buildClassifier(Instances data) throws Exception {
    boolean marked = !GroupColumns.marked(GroupColumns.names(data)).isEmpty();
    GroupedRows rows =
        marked
            ? GroupedRows.of(data, "", "")
            : GroupedRows.untagged(data)
                .orElseThrow(
                    () ->
                        new InputException(
                            "GroupedSelection cannot tell the rows' groups. Run it with Grouped...,"
                                + " or mark the group with the MarkGroup filter. A filter around"
                                + " it, HideGroup too, loses the groups: it hides the group by"
                                + " itself, and a FilteredClassifier can be a candidate inside"
                                + " it."));
    List<Classifier> candidates = candidates();
    Selection selection =
        Selection.of(candidates, rows, criterion(rows.known()), numFolds, getSeed());
    Classifier winner = AbstractClassifier.makeCopy(candidates.get(selection.best()));
    if (marked) {
      FilteredClassifier hiding = new FilteredClassifier();
      hiding.setFilter(Hiding.filter());
      hiding.setClassifier(winner);
      hiding.buildClassifier(data);
      model = hiding;
    } else {
      winner.buildClassifier(Tuning.rowsFor(winner, rows).features());
      model = winner;
    }
    choice = selection.names().get(selection.best());
    table = selection.toString();
  }

  private Definition criterion(KnownRows rows) {
    if (!metric.isEmpty() && positive.isEmpty() && Catalog.named(metric).needsClass()) {
      throw new InputException(
          "GroupedSelection's "
              + metric
              + " is about one class. Say which class is the positive one, in its own option"
              + " positive (-positive, after --).");
    }
    Definition named =
        Catalog.define(
            !metric.isEmpty() ? metric : rows.numeric() ? "rmse" : "accuracy",
            positive.isEmpty() ? null : positive);
    return rows.declared().stream().allMatch(Labels::isNumber)
        ? named
        : named.inOrder(rows.declared());
  }

  private List<Classifier> candidates() {
    List<Classifier> candidates = List.of(getClassifiers());
    for (String option : values.isEmpty() ? List.<String>of() : List.of(values.split(";"))) {
      candidates =
          candidates.stream()
              .flatMap(classifier -> Tuning.withValues(classifier, option).stream())
              .toList();
    }
    if (candidates.size() < 2) {
      throw new InputException(
          "GroupedSelection has nothing to choose between. Give it several classifiers (-B), or an"
              + " option's values (-values \"K 1 3 5\").");
    }
    candidates.forEach(Schemes::requireSplittable);
    return candidates.stream().map(Schemes::forRowsWithoutGroup).toList();
  }

  @Override
  public double[] distributionForInstance(Instance row) throws Exception {
    if (model == null) {
      throw new InputException("GroupedSelection has not been trained yet.");
    }
    return model.distributionForInstance(row);
  }

  /** The winner's short name; empty before training. */
  @Override
  public String toSummaryString() {
    return choice;
  }

  /** Each candidate's score, then the winner's own model. */
  @Override
  public String toString() {
    return model == null ? "GroupedSelection: no model built yet." : table + "\n" + model;
  }
}
