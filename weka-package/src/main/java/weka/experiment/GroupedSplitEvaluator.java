package weka.experiment;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.weka.internal.data.Alignment;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.results.ResultColumns;
import org.groupeval.weka.internal.running.Predicted;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.NominalPrediction;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Weka's classifier evaluator, with the group kept from the classifier and each group's counts
 * added to the results.
 */
@NullMarked
public class GroupedSplitEvaluator extends ClassifierSplitEvaluator {
  private static final long serialVersionUID = 1L;

  /** The classifier as the user gave it; null in experiments saved by release 0.1.0. */
  private @Nullable Classifier given;

  private transient boolean readingOptions;

  @Override
  public String globalInfo() {
    return "Evaluates a classifier on a grouped split, without showing it the group, and adds each"
        + " group's counts to Weka's usual results. Use it with GroupedResultProducer.";
  }

  @Override
  public void setClassifier(Classifier classifier) {
    given = classifier;
    super.setClassifier(readingOptions ? classifier : Schemes.forRowsWithoutGroup(classifier));
  }

  /**
   * Weka sets the classifier first and its options afterwards, so it can only be judged at the end.
   */
  @Override
  public void setOptions(String[] options) throws Exception {
    readingOptions = true;
    try {
      super.setOptions(options);
    } finally {
      readingOptions = false;
    }
    setClassifier(getClassifier());
  }

  /** Refuses a classifier that cannot be split, and says what to know of one that can. */
  List<Warning> check(GroupedRows rows) {
    Classifier classifier = given == null ? getClassifier() : given;
    Schemes.requireSplittable(classifier);
    return Schemes.warnings(classifier, rows);
  }

  @Override
  public String[] getResultNames() {
    return Stream.concat(
            Arrays.stream(super.getResultNames()),
            Stream.of(ResultColumns.COUNTS, ResultColumns.TEST_ROWS))
        .toArray(String[]::new);
  }

  @Override
  public Object[] getResultTypes() {
    return Stream.concat(Arrays.stream(super.getResultTypes()), Stream.of("", "")).toArray();
  }

  /** For data whose group is marked; refuses a split that shares a group. */
  @Override
  public Object[] getResult(Instances train, Instances test) throws Exception {
    GroupedRows training = GroupedRows.of(train, "", "");
    GroupedRows testing = GroupedRows.of(test, "", "");
    if (!testing.known().overlapWith(training.known()).isEmpty()) {
      throw new InputException(
          "This split is by row, so groups are in both training and test. Choose"
              + " GroupedResultProducer as the result generator.");
    }
    return result(training.features(), testing, check(training), false, counts -> counts);
  }

  /** What a fresh model says, without Weka's own results. */
  Answers answers(Instances train, GroupedRows test) {
    return Work.attempt(
        "The classifier failed on a pair of folds",
        () -> {
          Classifier model = AbstractClassifier.makeCopy(m_Template);
          model.buildClassifier(train);
          return Predicted.answers(
              Predicted.distributions(model, Alignment.to(train, test, new ArrayList<>())),
              test.known().declared());
        });
  }

  Object[] result(
      Instances train,
      GroupedRows test,
      List<Warning> warnings,
      boolean scores,
      UnaryOperator<GroupedCounts> finish)
      throws Exception {
    String checksum = checksum(train, test);
    Object[] usual = super.getResult(train, test.features());
    double[][] distributions =
        m_Evaluation.predictions().stream()
            .map(prediction -> ((NominalPrediction) prediction).distribution())
            .toArray(double[][]::new);
    GroupedCounts.Builder counts =
        test.known()
            .count(
                List.of(
                    Predicted.answers(distributions, GroupedRows.labels(train.classAttribute()))
                        .only(scores ? test.known().declared() : List.of())))
            .warnings(warnings);
    // Weka writes text results into SQL unescaped, and a model's summary can quote the user's
    // labels.
    Stream<Object> safe =
        Arrays.stream(usual)
            .map(
                value ->
                    value instanceof String text
                        ? text.replace('\'', '`').replace('\\', '/')
                        : value);
    return Stream.concat(safe, Stream.of(finish.apply(counts.build()).encode(), checksum))
        .toArray();
  }

  static String checksum(Instances train, GroupedRows test) {
    return "rows-" + checksum(test.features()) + "-" + checksum(train);
  }

  private static String checksum(Instances rows) {
    CRC32 sum = new CRC32();
    ByteBuffer values = ByteBuffer.allocate(Double.BYTES * (rows.numAttributes() + 1));
    for (Instance row : rows) {
      values.clear().asDoubleBuffer().put(row.toDoubleArray()).put(row.weight());
      sum.update(values);
    }
    return Long.toHexString(sum.getValue());
  }
}
