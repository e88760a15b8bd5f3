package org.groupeval.weka.internal.tickbox;

import java.util.List;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupMark;
import org.jspecify.annotations.Nullable;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.evaluation.StandardEvaluationMetric;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * The Explorer's tick box. Weka makes one for every {@code Evaluation} in the JVM, so it does next
 * to nothing unless an attribute is marked, never throws, and is never saved.
 */
public final class GroupAwareIntervals extends AbstractEvaluationMetric
    implements StandardEvaluationMetric {
  private static final long serialVersionUID = 1L;

  /** Whether the last evaluation made on this thread had a marked group. */
  private static final ThreadLocal<Boolean> AFTER_MARKED = ThreadLocal.withInitial(() -> false);

  private transient @Nullable MarkedRows rows;
  private transient boolean markLost;

  @Override
  public void setBaseEvaluation(weka.classifiers.evaluation.Evaluation evaluation) {
    super.setBaseEvaluation(evaluation);
    Instances header = evaluation.getHeader();
    for (int index = 0; index < header.numAttributes() && rows == null; index++) {
      if (header.attribute(index).name().startsWith(GroupMark.PREFIX)) {
        rows = new MarkedRows(evaluation);
      }
    }
    // The Explorer makes an evaluation for the test set, then swaps it for one on a loaded model's
    // own header.
    markLost =
        rows == null
            && AFTER_MARKED.get()
            && StackWalker.getInstance()
                .walk(
                    frames ->
                        frames
                            .limit(8)
                            .anyMatch(frame -> frame.getMethodName().equals("setupEval")));
    AFTER_MARKED.set(rows != null);
  }

  /**
   * False outside an evaluation, which keeps this class out of split evaluators, and so out of
   * saved experiments.
   */
  @Override
  public boolean appliesToNominalClass() {
    return m_baseEvaluation != null;
  }

  @Override
  public boolean appliesToNumericClass() {
    return m_baseEvaluation != null;
  }

  @Override
  public String getMetricName() {
    return "Group-aware intervals";
  }

  @Override
  public String getMetricDescription() {
    return "Intervals that allow for rows that come in groups. Needs an attribute whose name starts"
        + " with group: (see the MarkGroup filter).";
  }

  /** None: names here would add result columns, which breaks experiments that were saved before. */
  @Override
  public List<String> getStatisticNames() {
    return List.of();
  }

  @Override
  public double getStatistic(String name) {
    return Utils.missingValue();
  }

  @Override
  public void updateStatsForClassifier(double[] distribution, Instance instance) {
    if (rows != null) {
      rows.add(distribution, instance);
    }
  }

  @Override
  public void updateStatsForPredictor(double predicted, Instance instance) {
    if (rows != null) {
      rows.addNumber(predicted, instance);
    }
  }

  @Override
  public String toSummaryString() {
    if (markLost) {
      return "\n"
          + Text.wrap(
              MarkedRows.NOT_GIVEN
                  + "The model was trained without the group attribute, so Weka drops it from the"
                  + " test rows. Right-click the result, and choose 'Test this model on new"
                  + " groups...'.");
    }
    return rows == null ? "" : "\n" + rows.report() + "\n";
  }

  /** Bagging keeps its out-of-bag evaluation, and a saved model must load without this package. */
  private @Nullable Object writeReplace() {
    return null;
  }
}
