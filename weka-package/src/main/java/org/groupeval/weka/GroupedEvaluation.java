package org.groupeval.weka;

import java.util.List;
import java.util.function.Consumer;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.front.Parallel;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Contender;
import org.groupeval.weka.internal.running.Evaluator;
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
  private final Evaluator evaluator;

  /** For data whose group attribute is marked {@code group:}. */
  public GroupedEvaluation() {
    this(new Evaluator());
  }

  private GroupedEvaluation(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /**
   * Returns an evaluation for the group in a nominal, string or numeric attribute; "a,b" makes one
   * id of two.
   */
  public static GroupedEvaluation groupedBy(String attribute) {
    return new GroupedEvaluation().changed(copy -> copy.group = attribute);
  }

  private GroupedEvaluation changed(Consumer<Evaluator> change) {
    Evaluator copy = evaluator.copy();
    change.accept(copy);
    return new GroupedEvaluation(copy);
  }

  /** Returns a copy with another method, weighting, level or alpha. */
  public GroupedEvaluation with(Settings settings) {
    return changed(copy -> copy.settings = settings);
  }

  /**
   * Returns a copy that finds the id inside the group's text: the first capture of this regular
   * expression.
   */
  public GroupedEvaluation withGroupPattern(String regex) {
    return changed(copy -> copy.pattern = regex);
  }

  /** Returns a copy with a second grouping, such as the reader. Splits still follow the first. */
  public GroupedEvaluation withCrossed(String attribute) {
    return changed(copy -> copy.crossed = attribute);
  }

  /**
   * Returns a copy whose reports give each subgroup of these attributes, such as sex or site. The
   * models still see them.
   */
  public GroupedEvaluation withSubgroups(String... attributes) {
    return changed(copy -> copy.subgroups = List.of(attributes));
  }

  /** Returns a copy with a reference classifier, which is trained and tested on the same splits. */
  public GroupedEvaluation withReference(Classifier classifier) {
    return changed(copy -> copy.reference = Contender.untrained(classifier));
  }

  /**
   * Returns a copy with a reference that is already trained, on data with this header; for a
   * supplied test set.
   */
  public GroupedEvaluation withTrainedReference(Classifier model, Instances header) {
    return changed(copy -> copy.reference = new Contender(model, header));
  }

  /** Returns a copy with a cost matrix, which adds {@link GroupedResult#expectedCost}. */
  public GroupedEvaluation withCosts(CostMatrix matrix) {
    return changed(copy -> copy.costs = new CostMatrix(matrix));
  }

  /**
   * Returns a copy that trains this many folds at once, or with 0 one for each core. The results
   * are the same.
   */
  public GroupedEvaluation withThreads(int count) {
    return changed(copy -> copy.threads = Parallel.threads(count));
  }

  /** Returns a copy with a listener for messages such as "Split 3 of 10: training J48". */
  public GroupedEvaluation withProgress(Consumer<String> listener) {
    return changed(copy -> copy.progress = listener);
  }

  /**
   * Trains copies of a classifier on grouped splits of the data, and pools the test rows.
   *
   * @return the test rows' answers, from which intervals and tests are read
   */
  public GroupedResult evaluate(Classifier classifier, Instances data, Splitter splitter) {
    return new GroupedResult(evaluator.split(classifier, data, splitter));
  }

  /**
   * Trains a copy of a classifier, and tests it on a supplied test set, whose attributes are
   * matched by name.
   *
   * @return the test rows' answers, from which intervals and tests are read
   */
  public GroupedResult evaluate(Classifier classifier, Instances train, Instances test) {
    return new GroupedResult(evaluator.test(Contender.untrained(classifier), train, test));
  }

  /**
   * Tests a model that was trained on data with this header. If the header has the group, the model
   * gets it as missing.
   *
   * @return the test rows' answers, from which intervals and tests are read
   */
  public GroupedResult evaluateTrained(Classifier model, Instances header, Instances test) {
    return new GroupedResult(evaluator.test(new Contender(model, header), null, test));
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
