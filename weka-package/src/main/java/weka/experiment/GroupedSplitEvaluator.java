package weka.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.front.GroupedRunner;
import org.groupeval.internal.front.Leaks;
import org.groupeval.internal.front.Parallel;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.Costs;
import org.groupeval.weka.internal.data.EarlierFilters;
import org.groupeval.weka.internal.data.FeatureChecks;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.results.ResultColumns;
import org.groupeval.weka.internal.results.RowChecksums;
import org.groupeval.weka.internal.running.Predicted;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.schemes.Tuning;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.evaluation.NominalPrediction;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.SerializedObject;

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
    return result(
        Tuning.rowsFor(getClassifier(), training).features(),
        testing,
        check(training),
        false,
        counts -> counts);
  }

  /** Nobody chose the class, and no column of the results names it. */
  private List<Warning> classNotes(GroupedRows rows) {
    Attribute label = rows.features().classAttribute();
    return Stream.concat(
            Stream.of("The class is " + Text.quote(label.name()) + "."),
            Schemes.hasCostMatrix(getClassifier())
                ? Stream.of(Costs.order(GroupedRows.labels(label)))
                : Stream.empty())
        .map(sentence -> new Warning(Warning.Code.FILE_READING, sentence))
        .toList();
  }

  /** What the producer asks of a run. */
  record Run(boolean covariance, boolean scores, int threads, List<Warning> warnings) {}

  /** Evaluates the wanted folds, and hands over their results in order. */
  void run(
      GroupedRows rows,
      List<Splitter.Split> splits,
      List<Integer> wanted,
      Run run,
      BiConsumer<Integer, Object[]> done) {
    List<Warning> warnings =
        Stream.of(
                FeatureChecks.of(List.of(rows)),
                FeatureChecks.beforeSplit(rows),
                run.warnings(),
                classNotes(rows),
                EarlierFilters.beforeSplit(rows.features()),
                Leaks.ofSplits(splits, rows.known()),
                check(rows))
            .flatMap(List::stream)
            .toList();
    GroupedRows own = Tuning.rowsFor(getClassifier(), rows);
    List<List<GroupedRunner.Refit>> refits =
        List.of(
            run.covariance() && !wanted.isEmpty()
                ? new GroupedRunner(rows.known(), splits, run.threads())
                    .refits(
                        task ->
                            Predicted.afresh(
                                "The classifier failed",
                                m_Template,
                                own.training(task.train()),
                                rows.select(task.test())))
                : List.of());
    Parallel.each(
        wanted.size(),
        run.threads(),
        i -> {
          int fold = wanted.get(i);
          return Map.entry(
              fold,
              Work.attempt(
                  getClassifier().getClass().getSimpleName()
                      + " failed in fold "
                      + (fold + 1)
                      + " of "
                      + Text.quote(rows.features().relationName()),
                  () ->
                      (run.threads() == 1
                              ? this
                              : (GroupedSplitEvaluator) new SerializedObject(this).getObject())
                          .result(
                              own.training(splits.get(fold).train()),
                              rows.select(splits.get(fold).test()),
                              warnings,
                              run.scores(),
                              counts ->
                                  Tested.withRefits(
                                      counts, splits.size(), refits, other -> other == fold))));
        },
        result -> done.accept(result.getKey(), result.getValue()));
  }

  Object[] result(
      Instances train,
      GroupedRows test,
      List<Warning> warnings,
      boolean scores,
      UnaryOperator<GroupedCounts> finish)
      throws Exception {
    String checksum = checksum(train, test).encode();
    Object[] usual =
        test.known().numeric()
            ? regressionResult(train, test.features())
            : super.getResult(train, test.features());
    double[][] distributions =
        m_Evaluation.predictions().stream()
            .map(
                prediction ->
                    prediction instanceof NominalPrediction nominal
                        ? nominal.distribution()
                        : new double[] {prediction.predicted()})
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

  /** An experiment has one set of columns, so a number fills those that it shares with classes. */
  private Object[] regressionResult(Instances train, Instances test) throws Exception {
    m_Classifier = AbstractClassifier.makeCopy(m_Template);
    m_Classifier.buildClassifier(train);
    m_Evaluation = new weka.classifiers.Evaluation(train);
    m_Evaluation.evaluateModel(m_Classifier, test);
    Map<String, Object> shared =
        Map.of(
            "Number_of_training_instances",
            (double) train.size(),
            "Number_of_testing_instances",
            m_Evaluation.numInstances(),
            "Mean_absolute_error",
            m_Evaluation.meanAbsoluteError(),
            "Root_mean_squared_error",
            m_Evaluation.rootMeanSquaredError(),
            "Relative_absolute_error",
            m_Evaluation.relativeAbsoluteError(),
            "Root_relative_squared_error",
            m_Evaluation.rootRelativeSquaredError(),
            "Summary",
            Tuning.choice(m_Classifier).orElse("none"));
    return Arrays.stream(super.getResultNames()).map(shared::get).toArray();
  }

  RowChecksums checksum(Instances train, GroupedRows test) {
    return RowChecksums.of(train, test.features(), getClassifier());
  }
}
