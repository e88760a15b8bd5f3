package org.groupeval.weka;

import java.util.List;
import java.util.function.Consumer;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.weka.internal.FeatureChecks;
import org.groupeval.weka.internal.Flags;
import org.groupeval.weka.internal.GroupColumns;
import org.groupeval.weka.internal.GroupedRows;
import org.groupeval.weka.internal.Pretrained;
import org.groupeval.weka.internal.SavedModel;
import org.groupeval.weka.internal.Schemes;
import org.groupeval.weka.internal.TrainingGroups;
import org.groupeval.weka.internal.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.CommandlineRunnable;
import weka.core.Instances;

/**
 * Evaluates Weka classifiers on rows that come in groups, from Java or from {@code weka.Run}. The
 * group attribute never reaches a model. Each {@code with} returns a changed copy.
 *
 * <pre>{@code
 * GroupedResult result = GroupedEvaluation.groupedBy("subject")
 *     .withReference(large).evaluate(small, data, Splitter.folds(10, 1));
 * }</pre>
 *
 * <p>With no class set, the last attribute is the class. Bad input, and a classifier's failure,
 * raise {@link InputException}; an interrupt raises {@link
 * java.util.concurrent.CancellationException}.
 */
public final class GroupedEvaluation implements CommandlineRunnable {
  private final String group;
  private String crossed = "";
  private Settings settings = Settings.withDefaults();
  private @Nullable Classifier reference;
  private @Nullable SavedModel trainedReference;
  private @Nullable CostMatrix costs;
  private Consumer<String> progress = message -> {};

  /** For data whose group attribute is marked {@code group:}. */
  public GroupedEvaluation() {
    this("");
  }

  private GroupedEvaluation(String group) {
    this.group = group;
  }

  /** For the group in a nominal, string or numeric attribute; "a,b" makes one id of two. */
  public static GroupedEvaluation groupedBy(String attribute) {
    return new GroupedEvaluation(attribute);
  }

  private GroupedEvaluation changed(Consumer<GroupedEvaluation> change) {
    GroupedEvaluation copy = new GroupedEvaluation(group);
    copy.crossed = crossed;
    copy.settings = settings;
    copy.reference = reference;
    copy.trainedReference = trainedReference;
    copy.costs = costs;
    copy.progress = progress;
    change.accept(copy);
    return copy;
  }

  /** With another method, weighting, level or alpha. */
  public GroupedEvaluation with(Settings settings) {
    return changed(copy -> copy.settings = settings);
  }

  /** With a second grouping, such as the reader. Splits still follow the first. */
  public GroupedEvaluation withCrossed(String attribute) {
    return changed(copy -> copy.crossed = attribute);
  }

  /** With a reference classifier, which is trained and tested on the same splits. */
  public GroupedEvaluation withReference(Classifier classifier) {
    return changed(
        copy -> {
          copy.reference = classifier;
          copy.trainedReference = null;
        });
  }

  /**
   * With a reference that is already trained, on data with this header; for a supplied test set.
   */
  public GroupedEvaluation withTrainedReference(Classifier model, Instances header) {
    return changed(
        copy -> {
          copy.reference = null;
          copy.trainedReference = Pretrained.withOwnHeader(model, header);
        });
  }

  /** With a cost matrix, which adds {@link GroupedResult#expectedCost}. */
  public GroupedEvaluation withCosts(CostMatrix matrix) {
    return changed(copy -> copy.costs = new CostMatrix(matrix));
  }

  /** With a listener for messages such as "Split 3 of 10: training J48". */
  public GroupedEvaluation withProgress(Consumer<String> listener) {
    return changed(copy -> copy.progress = listener);
  }

  /** Trains copies of a classifier on grouped splits of the data, and pools the test rows. */
  public GroupedResult evaluate(Classifier classifier, Instances data, Splitter splitter) {
    if (trainedReference != null) {
      throw new InputException(
          "A trained reference cannot be trained again on each split. Supply a test set, or give"
              + " the reference untrained.");
    }
    untrained(classifier).forEach(Schemes::requireSplittable);
    GroupedRows rows = rows(data);
    List<Splitter.Split> splits = rows.splits(splitter);
    Scoring scoring = scoring(classifier, rows.features(), rows, "Split: " + splitter + ".");
    scoring.warn(rows.warnings(splits));
    untrained(classifier).forEach(each -> scoring.warn(Schemes.warnings(each, rows)));
    for (int i = 0; i < splits.size(); i++) {
      GroupedRows test = rows.select(splits.get(i).test());
      if (!crossed.isBlank()) {
        scoring.warn(test.overlapWith(rows.select(splits.get(i).train())));
      }
      trainAndTest(
          classifier,
          rows.training(splits.get(i)),
          rows.select(splits.get(i).train()).groups(),
          test,
          scoring,
          "Split " + (i + 1) + " of " + splits.size() + ": training ");
    }
    scoring.warn(splitter.crossValidates() ? List.of(SplitWarnings.crossValidation()) : List.of());
    return finish(scoring);
  }

  /**
   * Trains a copy of a classifier, and tests it on a supplied test set, whose attributes are
   * matched by name.
   */
  public GroupedResult evaluate(Classifier classifier, Instances train, Instances test) {
    GroupedRows training = rows(train);
    GroupedRows testing =
        GroupedRows.of(withClassOf(training.features(), test), training.groupName(), crossed);
    Scoring scoring =
        scoring(classifier, training.features(), testing, "Tested on a supplied test set.");
    scoring.warn(testing.overlapWith(training));
    scoring.warn(FeatureChecks.of(List.of(training, testing)));
    untrained(classifier).forEach(each -> scoring.warn(Schemes.warnings(each, training)));
    trainAndTest(classifier, training.features(), training.groups(), testing, scoring, "Training ");
    return finish(scoring);
  }

  /**
   * Tests a model that was trained on data with this header. If the header has the group, the model
   * gets it as missing.
   */
  public GroupedResult evaluateTrained(Classifier model, Instances header, Instances test) {
    if (reference != null) {
      throw new InputException(
          "There is no training data for the reference. Give a trained reference; on the command"
              + " line, with -reference-model.");
    }
    GroupedRows testing = rows(withClassOf(header, test));
    Scoring scoring = scoring(model, header, testing, "A saved model, on a supplied test set.");
    scoring.checkSaved(new SavedModel(model, header), testing);
    scoring.warn(FeatureChecks.of(List.of(testing)));
    scoring.test(Pretrained.withOwnHeader(model, header), trainedReference, testing);
    return finish(scoring);
  }

  /** Trains a copy of a classifier on all the rows, without the groups. */
  SavedModel trainOnAll(Classifier classifier, Instances data) {
    GroupedRows rows = rows(data);
    return train(classifier, rows.features(), rows.groups(), "Final model: training ");
  }

  private List<Classifier> untrained(Classifier classifier) {
    return reference == null ? List.of(classifier) : List.of(classifier, reference);
  }

  private GroupedRows rows(Instances data) {
    return GroupedRows.of(data, group, crossed);
  }

  private static Instances withClassOf(Instances header, Instances test) {
    if (header.classIndex() < 0 || !header.classAttribute().isNominal()) {
      throw new InputException(
          "The model's header has no nominal class, and groupeval is for classification.");
    }
    if (test.classIndex() >= 0) {
      return test;
    }
    Instances copy = new Instances(test);
    copy.setClassIndex(
        GroupColumns.index(GroupColumns.names(test), header.classAttribute().name()));
    return copy;
  }

  private Scoring scoring(Classifier classifier, Instances header, GroupedRows test, String how) {
    Classifier other = trainedReference == null ? reference : trainedReference.model();
    Scoring scoring =
        new Scoring(
            other == null ? List.of(classifier) : List.of(classifier, other),
            header,
            test,
            costs,
            how);
    if (trainedReference != null) {
      scoring.checkSaved(trainedReference, test);
    }
    return scoring;
  }

  private void trainAndTest(
      Classifier classifier,
      Instances training,
      List<String> groups,
      GroupedRows test,
      Scoring scoring,
      String stage) {
    scoring.trainedOn(training);
    scoring.test(
        train(classifier, training, groups, stage),
        reference == null ? trainedReference : train(reference, training, groups, stage),
        test);
  }

  private SavedModel train(Classifier template, Instances data, List<String> groups, String stage) {
    String name = template.getClass().getSimpleName();
    progress.accept(stage + name);
    return Work.attempt(
        name + " could not be trained",
        () -> {
          Classifier model = AbstractClassifier.makeCopy(Schemes.forRowsWithoutGroup(template));
          model.buildClassifier(new Instances(data));
          return Pretrained.withOwnHeader(
              model, TrainingGroups.record(data.stringFreeStructure(), groups));
        });
  }

  private GroupedResult finish(Scoring scoring) {
    progress.accept("Working out the intervals");
    return scoring.result(settings);
  }

  /** Runs the command line; {@code -h} lists its options. */
  @Override
  public void run(Object toRun, String[] options) {
    Flags.main(options, EvaluationCommand::usage, EvaluationCommand::run);
  }

  @Override
  public void preExecution() {
    // Nothing to set up.
  }

  @Override
  public void postExecution() {
    // Nothing to clean up.
  }
}
