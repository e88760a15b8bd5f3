package weka.experiment;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Splitter;
import org.groupeval.internal.front.Parallel;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.data.NameLists;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.results.ResultColumns;
import org.groupeval.weka.internal.results.RowChecksums;
import org.groupeval.weka.internal.results.SkippedFolds;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;
import weka.core.AdditionalMeasureProducer;
import weka.core.Instances;
import weka.core.Option;
import weka.core.OptionHandler;
import weka.core.Utils;

/**
 * Runs a classifier on splits that keep each group whole. The run number is the seed, so every
 * classifier gets the same splits.
 *
 * <p>It does not extend a stock producer, because the Experimenter's Simple mode would swap it for
 * that one without a word.
 */
@NullMarked
public class GroupedResultProducer
    implements ResultProducer, OptionHandler, AdditionalMeasureProducer {
  private static final long serialVersionUID = 1L;
  private static final int FORMAT = 2;

  /** The ways to split. */
  public enum Split {
    /** Grouped cross-validation. */
    FOLDS,
    /** Grouped holdout. */
    HOLDOUT,
    /** One fold for each group. */
    LEAVE_ONE_GROUP_OUT
  }

  // These fields are the format of saved experiments.
  @SuppressWarnings("FieldCanBeFinal") // A constant would be inlined, hiding the saved value.
  private int format = FORMAT;

  private String group = "";
  private Split split = Split.FOLDS;
  private int numFolds = 10;
  private double trainPercent = 66;
  private SplitEvaluator splitEvaluator = new GroupedSplitEvaluator();

  // Added in format 2, and off in experiments that were saved before.
  private boolean rebalance;
  private boolean covariance;
  private boolean scores;
  private @Nullable Integer numSlots;
  private @Nullable String groupPattern;
  private String @Nullable [] additionalMeasures;
  private transient @Nullable Instances instances;
  private transient @Nullable ResultListener listener;

  /** The description that Weka's editor shows. */
  public String globalInfo() {
    return "Splits each data set by group (patient, subject), so that no group is in both training"
        + " and test, and stores each group's counts for the Grouped Experimenter's Analyse"
        + " tab.";
  }

  /** The group attribute's name. */
  public String getGroup() {
    return group;
  }

  /**
   * Sets the group attribute: names with ";" between, of which a data set's first is used, or else
   * its marked attribute.
   */
  public void setGroup(String names) {
    group = names;
  }

  /** The tip that Weka's editor shows. */
  public String groupTipText() {
    return "The group attribute. Where it differs between data sets, give the names with ; between."
        + " Leave it empty for the attribute marked group:.";
  }

  /**
   * The regular expression whose first capture in the group's text is the id; empty for the whole
   * text.
   */
  public String getGroupPattern() {
    return Objects.requireNonNullElse(groupPattern, "");
  }

  /** Sets that expression. */
  public void setGroupPattern(String regex) {
    groupPattern = regex;
  }

  /** The way to split. */
  public Split getSplit() {
    return split;
  }

  /** Sets the way to split. */
  public void setSplit(Split split) {
    this.split = split;
  }

  /** The number of folds, for {@link Split#FOLDS}. */
  public int getNumFolds() {
    return numFolds;
  }

  /** Sets the number of folds. */
  public void setNumFolds(int folds) {
    numFolds = folds;
  }

  /** The percentage of groups to train on, for {@link Split#HOLDOUT}. */
  public double getTrainPercent() {
    return trainPercent;
  }

  /** Sets the percentage of groups to train on. */
  public void setTrainPercent(double percent) {
    trainPercent = percent;
  }

  /** Whether every fold trains on the same class shares. */
  public boolean getRebalance() {
    return rebalance;
  }

  /** Sets whether folds are {@linkplain Splitter#rebalanced rebalanced}. */
  public void setRebalance(boolean rebalance) {
    this.rebalance = rebalance;
  }

  /**
   * Whether the results hold what the guarded method needs to measure the covariance between folds.
   */
  public boolean getCovariance() {
    return covariance;
  }

  /** Sets whether each run trains up to 45 more models for that. */
  public void setCovariance(boolean covariance) {
    this.covariance = covariance;
  }

  /** Whether the results hold each row's scores, which AUC needs. */
  public boolean getScores() {
    return scores;
  }

  /** Sets whether they do. The results then grow with the rows, and not just with the groups. */
  public void setScores(boolean scores) {
    this.scores = scores;
  }

  /** How many folds are trained at once; 0 is one for each core. */
  public int getNumSlots() {
    return numSlots == null ? 1 : numSlots;
  }

  /** Sets that. Only the columns of times depend on it. */
  public void setNumSlots(int slots) {
    numSlots = Parallel.threads(slots) == 1 && slots != 0 ? null : (Integer) slots;
  }

  /** The evaluator, which holds the classifier. */
  public SplitEvaluator getSplitEvaluator() {
    return splitEvaluator;
  }

  /** Sets the evaluator, which must be a {@link GroupedSplitEvaluator} by the time of the run. */
  public void setSplitEvaluator(SplitEvaluator evaluator) {
    splitEvaluator = evaluator;
    splitEvaluator.setAdditionalMeasures(additionalMeasures);
  }

  private GroupedSplitEvaluator evaluator() {
    if (splitEvaluator instanceof GroupedSplitEvaluator grouped) {
      return grouped;
    }
    throw new InputException(
        "GroupedResultProducer needs GroupedSplitEvaluator as its split evaluator. Choose that"
            + " one.");
  }

  @Override
  public void setInstances(Instances data) {
    instances = data;
  }

  @Override
  public void setResultListener(ResultListener listener) {
    this.listener = listener;
  }

  @Override
  public void setAdditionalMeasures(String[] measures) {
    additionalMeasures = measures;
    splitEvaluator.setAdditionalMeasures(measures);
  }

  @Override
  public Enumeration<String> enumerateMeasures() {
    return splitEvaluator instanceof AdditionalMeasureProducer producer
        ? producer.enumerateMeasures()
        : Collections.emptyEnumeration();
  }

  @Override
  public double getMeasure(String name) {
    return evaluator().getMeasure(name);
  }

  @Override
  public void preProcess() throws Exception {
    if (format > FORMAT) {
      throw new InputException(
          "This experiment was saved by a later release of groupEval. Upgrade the package.");
    }
    evaluator();
    listener().preProcess(this);
  }

  @Override
  public void postProcess() throws Exception {
    listener().postProcess(this);
  }

  @Override
  public void doRun(int run) throws Exception {
    GroupedRows rows = rows();
    List<Splitter.Split> splits = splits(rows, run);
    List<Integer> wanted = new ArrayList<>();
    for (int fold = 0; fold < splits.size(); fold++) {
      Object[] key = key(rows, run, fold);
      if (listener().isResultRequired(this, key)) {
        wanted.add(fold);
      } else if (listener() instanceof DatabaseResultListener database) {
        requireSame(
            database,
            key,
            evaluator()
                .checksum(
                    rows.training(splits.get(fold).train()), rows.select(splits.get(fold).test())));
      }
    }
    evaluator()
        .run(
            rows,
            splits,
            wanted,
            new GroupedSplitEvaluator.Run(
                covariance,
                scores,
                Parallel.threads(getNumSlots()),
                NameLists.unreachedGroup(group, rows)),
            (fold, result) ->
                Work.attempt(
                    "Cannot store the results",
                    () -> {
                      listener()
                          .acceptResult(
                              this,
                              key(rows, run, fold),
                              around(
                                      CrossValidationResultProducer.getTimestamp(),
                                      result,
                                      (double) splits.size())
                                  .toArray());
                      return fold;
                    }));
  }

  private void requireSame(DatabaseResultListener database, Object[] key, RowChecksums checksum)
      throws Exception {
    String table = database.getResultsTableName(this);
    Object[] stored = database.getResultFromTable(table, this, key);
    SkippedFolds.requireUnchanged(
        String.valueOf(key[0]),
        RowChecksums.parse(
            String.valueOf(stored[List.of(getResultNames()).indexOf(ResultColumns.TEST_ROWS)])),
        checksum);
    SkippedFolds.requireSameCase(
        database, table, String.valueOf(key[List.of(getKeyNames()).indexOf("Scheme_options")]));
  }

  @Override
  public void doRunKeys(int run) throws Exception {
    GroupedRows rows = rows();
    int folds = splits(rows, run).size();
    for (int fold = 0; fold < folds; fold++) {
      if (listener().isResultRequired(this, key(rows, run, fold))) {
        listener().acceptResult(this, key(rows, run, fold), null);
      }
    }
  }

  private ResultListener listener() {
    return Objects.requireNonNull(listener, "No result listener has been set.");
  }

  private GroupedRows rows() {
    Instances data = Objects.requireNonNull(instances, "No data set has been set.");
    String found = GroupColumns.choose(GroupColumns.names(data), group, data.relationName());
    return naming(
        data,
        () -> GroupedRows.of(GroupColumns.withPattern(data, found, getGroupPattern()), found, ""));
  }

  private List<Splitter.Split> splits(GroupedRows rows, int run) {
    Splitter splitter = splitter(run);
    return naming(rows.features(), () -> rows.known().splits(splitter));
  }

  /** Says which of an experiment's data sets an error is about. */
  private static <T> T naming(Instances data, Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException(
          "Data set " + Text.quote(data.relationName()) + ": " + e.getMessage(), e);
    }
  }

  private Splitter splitter(int run) {
    Splitter splitter =
        switch (split) {
          case FOLDS -> Splitter.folds(numFolds, run);
          case HOLDOUT -> CommonFlags.holdout(trainPercent, run);
          case LEAVE_ONE_GROUP_OUT -> Splitter.leaveOneGroupOut();
        };
    return rebalance ? splitter.rebalanced() : splitter;
  }

  private Object[] key(GroupedRows rows, int run, int fold) {
    return Stream.concat(
            Stream.of(
                Utils.backQuoteChars(rows.features().relationName()),
                Integer.toString(run),
                Integer.toString(fold + 1)),
            Arrays.stream(splitEvaluator.getKey()))
        .toArray();
  }

  private static Stream<Object> around(Object first, Object[] middle, Object last) {
    return Stream.concat(Stream.concat(Stream.of(first), Arrays.stream(middle)), Stream.of(last));
  }

  @Override
  public String[] getKeyNames() {
    return Stream.concat(
            Stream.of("Dataset", "Run", "Fold"), Arrays.stream(splitEvaluator.getKeyNames()))
        .toArray(String[]::new);
  }

  @Override
  public Object[] getKeyTypes() {
    return Stream.concat(Stream.of("", "", ""), Arrays.stream(splitEvaluator.getKeyTypes()))
        .toArray();
  }

  @Override
  public String[] getResultNames() {
    return around("Date_time", splitEvaluator.getResultNames(), ResultColumns.FOLDS)
        .toArray(String[]::new);
  }

  @Override
  public Object[] getResultTypes() {
    return around(0.0, splitEvaluator.getResultTypes(), 0.0).toArray();
  }

  /** Weka puts this into SQL unescaped, so the user's text is encoded. */
  @Override
  public String getCompatibilityState() {
    return String.join(" ", splitOptions())
        + " -group "
        + URLEncoder.encode(group, StandardCharsets.UTF_8)
        + (getGroupPattern().isEmpty()
            ? ""
            : " -group-pattern " + URLEncoder.encode(getGroupPattern(), StandardCharsets.UTF_8))
        + " -format 1"
        + switches().stream().map(word -> " " + word).collect(Collectors.joining());
  }

  private List<String> switches() {
    return Stream.of(
            rebalance ? "-rebalance" : "", covariance ? "-covariance" : "", scores ? "-scores" : "")
        .filter(word -> !word.isEmpty())
        .toList();
  }

  private List<String> splitOptions() {
    return switch (split) {
      case FOLDS -> List.of("-x", Integer.toString(numFolds));
      case HOLDOUT -> List.of("-split-percentage", Numbers.plain(trainPercent));
      case LEAVE_ONE_GROUP_OUT -> List.of("-leave-one-group-out");
    };
  }

  private List<Option> flags() {
    return CommonFlags.join(
        List.of(
            CommonFlags.SPLIT,
            CommonFlags.EXPERIMENT,
            List.of(
                CommonFlags.SLOTS,
                CommonFlags.PATTERN,
                Flags.flag("group", "NAMES", groupTipText()),
                Flags.flag("W", "CLASS", "The split evaluator; its options follow --."))));
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(flags());
  }

  @Override
  public void setOptions(String[] options) throws Exception {
    Flags flags = new Flags(flags(), List.of(options));
    CommonFlags.splitter(flags, 1);
    if (CommonFlags.SPLIT.stream().anyMatch(option -> flags.has(option.name()))) {
      split =
          flags.has("x")
              ? Split.FOLDS
              : flags.has("split-percentage") ? Split.HOLDOUT : Split.LEAVE_ONE_GROUP_OUT;
    }
    numFolds = flags.whole("x", numFolds);
    trainPercent = CommonFlags.percentage(flags, trainPercent);
    group = flags.text("group", group);
    groupPattern = flags.text("group-pattern", getGroupPattern());
    setNumSlots(flags.whole("num-slots", getNumSlots()));
    rebalance = flags.has("rebalance");
    covariance = flags.has("covariance");
    scores = flags.has("scores");
    if (flags.has("W") || !flags.rest().isEmpty()) {
      setSplitEvaluator(
          (SplitEvaluator)
              Utils.forName(
                  SplitEvaluator.class,
                  flags.text("W", GroupedSplitEvaluator.class.getName()),
                  flags.rest().toArray(String[]::new)));
    }
    // Weka's callers take blanked words as consumed.
    Arrays.fill(options, "");
  }

  @Override
  public String[] getOptions() {
    List<String> options = new ArrayList<>(splitOptions());
    options.addAll(switches());
    options.addAll(
        getGroupPattern().isEmpty() ? List.of() : List.of("-group-pattern", getGroupPattern()));
    options.addAll(numSlots == null ? List.of() : List.of("-num-slots", numSlots.toString()));
    options.addAll(group.isEmpty() ? List.of() : List.of("-group", group));
    options.addAll(List.of("-W", splitEvaluator.getClass().getName(), "--"));
    options.addAll(
        splitEvaluator instanceof OptionHandler handler
            ? List.of(handler.getOptions())
            : List.of());
    return options.toArray(String[]::new);
  }

  @Override
  public String toString() {
    return "GroupedResultProducer: " + getCompatibilityState();
  }
}
