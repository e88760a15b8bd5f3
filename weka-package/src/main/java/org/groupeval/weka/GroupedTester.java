package org.groupeval.weka;

import static org.groupeval.weka.internal.options.Flags.flag;

import java.util.Arrays;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Batch;
import org.groupeval.report.Chart;
import org.groupeval.report.Format;
import org.groupeval.report.internal.Destination;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.results.ClassChoices;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.results.StoredResults;
import org.groupeval.weka.internal.schemes.Schemes;
import org.jspecify.annotations.Nullable;
import weka.core.CommandlineRunnable;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Option;
import weka.core.Utils;
import weka.experiment.PairedStats;
import weka.experiment.PairedTTester;

/**
 * Analyses a grouped experiment: paired, group-aware tests of each classifier against a baseline.
 * It pools a run's folds and averages the runs, so repeats do not pass for more groups.
 *
 * <p>Its settings are Weka options, such as {@code -metric macro-f1 -margin 0.02}. The metric takes
 * the place of a comparison column, so the methods of {@code Tester} ignore theirs.
 */
public final class GroupedTester extends PairedTTester implements CommandlineRunnable {
  private static final long serialVersionUID = 1L;

  /** Less is on offer than in the Explorer, since an experiment stores counts alone. */
  private static final Map<String, String> OWN_HELP =
      Map.of(
          "metric",
          String.join(", ", Metric.names())
              + ". Those of scores need an experiment that was run with -scores. Default: accuracy,"
              + " or rmse for a number.",
          "positive",
          "The class of a one-class metric, such as f1. Where it differs between data sets, give"
              + " the classes with ; between: each takes the first that it has, and 2=CLASS is for"
              + " the second data set alone.",
          "method",
          Arrays.stream(Method.values())
              .filter(method -> !IntervalMethod.of(method).needsJointCounts())
              .map(Method::toString)
              .collect(Collectors.joining(", ", "", ". Default: the first.")));

  private static final List<Option> OPTIONS =
      Stream.concat(
              CommonFlags.STATISTICS.stream(),
              Stream.of(
                  flag(
                      "classes",
                      "A,B",
                      "The classes from least to most, for the weighted kappas. Give several scales"
                          + " with ; between.")))
          .filter(option -> !option.name().equals("benchmark"))
          .map(
              option ->
                  new Option(
                      OWN_HELP.getOrDefault(option.name(), option.description()),
                      option.name(),
                      option.numArguments(),
                      option.synopsis()))
          .toList();

  private String[] options = {};
  private transient @Nullable StoredResults results;

  @Override
  public String getDisplayName() {
    return "Group-aware tester";
  }

  @Override
  public String getToolTipText() {
    return "Paired noninferiority, superiority and equivalence tests that allow for groups.";
  }

  @Override
  public Enumeration<Option> listOptions() {
    return Collections.enumeration(OPTIONS);
  }

  @Override
  public void setOptions(String[] words) {
    Flags flags = new Flags(OPTIONS, List.of(words));
    Request request = request(flags);
    request.check(true);
    request.single();
    if (request.hypotheses().stream().anyMatch(claim -> claim.kind() == Hypothesis.Kind.WITHIN)) {
      throw new InputException(
          request.single()
              + " has an ideal value, so classifiers cannot be tested against a baseline on it."
              + " Leave the margin out to see the scores.");
    }
    setSignificanceLevel(flags.settings().alpha());
    options = words.clone();
    Arrays.fill(words, "");
  }

  @Override
  public String[] getOptions() {
    return options.clone();
  }

  /** A test must name its metric. */
  private static Request request(Flags flags) {
    return flags.request(
        flags.has("margin") || flags.has("test") ? List.of() : List.of("accuracy"), null);
  }

  /** The request with a data set's own positive class and order. */
  private static Request request(
      Flags flags, String dataset, List<String> classes, ClassChoices choices) {
    Request asked =
        classes.isEmpty() && !flags.has("metric")
            ? flags.request(List.of("rmse"), null)
            : request(flags);
    asked.requireSuits(classes.isEmpty(), dataset);
    asked = asked.inOrder(choices.order(orders(flags)));
    String positive = asked.positive();
    return positive == null || !usesPositive(asked, flags)
        ? asked
        : asked.about(choices.positive(positive));
  }

  private static boolean usesPositive(Request request, Flags flags) {
    return request.single().positive().isPresent() || flags.has("threshold");
  }

  /** Empty unless the metric has a use for them. */
  private static String orders(Flags flags) {
    return request(flags).single().name().endsWith("-kappa")
        ? String.join(",", flags.all("classes"))
        : "";
  }

  @Override
  public void setInstances(Instances rows) {
    super.setInstances(rows);
    results = null;
  }

  private StoredResults results() {
    if (getInstances() == null) {
      throw new InputException("There are no results yet. Load them first.");
    }
    if (results == null) {
      results = StoredResults.of(getInstances());
    }
    return results;
  }

  /**
   * Sets every other classifier against one, on each data set. With no margin and no test, it gives
   * just the scores.
   *
   * @param baseline the baseline's place among the classifiers, from 0
   * @return a report for each data set that the metric suits
   * @throws InputException if the results are damaged, incomplete or not paired
   */
  public Batch analyse(int baseline) {
    List<String> schemes = results().schemes();
    boolean lone =
        schemes.size() < 2 && !request(new Flags(OPTIONS, List.of(options))).hypotheses().isEmpty();
    if (lone || baseline < 0 || baseline >= schemes.size()) {
      throw new InputException(
          lone
              ? "The results have one classifier, and a test needs a baseline and a candidate. Add"
                  + " another."
              : "The baseline must be one of the " + schemes.size() + " classifiers.");
    }
    Map<String, String> key = new LinkedHashMap<>();
    IntStream.range(0, schemes.size()).forEach(i -> key.put(getResultsetName(i), schemes.get(i)));
    Map<String, Report> reports = new LinkedHashMap<>();
    List<String> datasets = results().datasets();
    List<String> unsuited = unsuited();
    List<List<String>> classes = datasets.stream().map(results()::classes).toList();
    // Every filter adds its options to a relation's name.
    List<String> plain =
        datasets.stream()
            .map(name -> name.replaceFirst("(?s)(?<=.)-weka\\.filters\\..*", ""))
            .toList();
    for (int i = 0; i < datasets.size(); i++) {
      boolean unique = Collections.frequency(plain, plain.get(i)) == 1;
      if (!unsuited.contains(datasets.get(i))) {
        reports.put(
            unique ? plain.get(i) : datasets.get(i),
            report(
                datasets.get(i),
                baseline,
                unsuited,
                new ClassChoices(datasets.get(i), i, classes)));
      }
    }
    return new Batch(reports, key);
  }

  /** Where some data sets have classes and some a number, those that the metric is not for. */
  private List<String> unsuited() {
    Flags flags = new Flags(OPTIONS, List.of(options));
    List<String> unsuited =
        results().datasets().stream()
            .filter(
                dataset ->
                    flags.has("metric")
                        && request(flags).needsNumbers() != results().classes(dataset).isEmpty())
            .toList();
    return unsuited.size() < results().datasets().size() ? unsuited : List.of();
  }

  private Report report(String dataset, int baseline, List<String> unsuited, ClassChoices choices) {
    Flags flags = new Flags(OPTIONS, List.of(options));

    StoredResults stored = results();
    String base = stored.schemes().get(baseline);
    GroupedCounts reference = stored.counts(dataset, base);
    Request request = request(flags, dataset, reference.classes(), choices);
    Settings settings = flags.settings(request.positive()).withAlpha(getSignificanceLevel());
    if (request.needsScores() && Counts.summary(reference).cells().shape().scored().isEmpty()) {
      throw new InputException(
          request.single().name()
              + " needs each row's scores, which this experiment did not store. Run it again with"
              + " 'Store scores' ticked, or with -scores.");
    }
    List<Comparison> comparisons =
        others(baseline)
            .mapToObj(
                i -> {
                  GroupedCounts candidate = stored.counts(dataset, stored.schemes().get(i));
                  stored.requirePaired(dataset, stored.schemes().get(i), base);
                  return Comparison.of(candidate, reference, settings)
                      .named(getResultsetName(i), getResultsetName(baseline));
                })
            .toList();
    Report.Builder report =
        comparisons.isEmpty()
            ? Assessment.of(reference, settings).named(getResultsetName(baseline)).report()
            : Report.onCandidates(comparisons);
    return Request.build(
        request
            .fill(report, reference.classes())
            .detail(stored.describe(dataset, base))
            .warnings(
                choices.unreachedPositive(
                    usesPositive(request, flags) ? flags.text("positive", "") : ""))
            .warnings(choices.mergedScales(orders(flags)))
            .warnings(
                unsuited.isEmpty()
                    ? List.of()
                    : List.of(
                        new Warning(
                            Warning.Code.ROWS_LEFT_OUT,
                            "Left out: the results on "
                                + Text.quoted(unsuited)
                                + ". For those, choose a metric such as "
                                + (reference.classes().isEmpty() ? "accuracy." : "rmse."))))
            .warnings(
                stored.severalModels(dataset, base)
                    ? List.of(SplitWarnings.crossValidation())
                    : List.of()));
  }

  private IntStream others(int baseline) {
    return IntStream.range(0, getNumResultsets()).filter(i -> i != baseline);
  }

  @Override
  public int getNumDatasets() {
    return results().datasets().size();
  }

  @Override
  public int getNumResultsets() {
    return results().schemes().size();
  }

  @Override
  public String getResultsetName(int index) {
    return Schemes.shortNames(results().schemes()).get(index);
  }

  @Override
  public String resultsetKey() {
    return IntStream.range(0, getNumResultsets())
        .mapToObj(i -> Text.wrap("(" + (i + 1) + ") ", results().schemes().get(i)))
        .collect(Collectors.joining());
  }

  @Override
  public String header(int ignored) {
    return "Tester: " + getDisplayName() + " " + Utils.joinOptions(options) + "\n";
  }

  /**
   * The table as text or, if the result matrix is Weka's one for CSV, LaTeX or HTML, in that
   * format.
   */
  @Override
  public String multiResultsetFull(int baseline, int ignored) {
    String matrix = getResultMatrix().getClass().getSimpleName().toUpperCase(Locale.ROOT);
    return Arrays.stream(Format.values())
        .filter(format -> matrix.endsWith(format.name()))
        .findFirst()
        .orElse(Format.TEXT)
        .render(analyse(baseline));
  }

  /** Refused: verdicts against every baseline in turn would not keep their error rate. */
  @Override
  public int[][] multiResultsetWins(int ignored, int[][] notSignificant) {
    throw noRanking();
  }

  private static InputException noRanking() {
    return new InputException(
        "This tester does not rank or count wins, because testing against every baseline in turn"
            + " would not keep the error rate. Choose one baseline.");
  }

  /** Refused, as {@link #multiResultsetWins} is. */
  @Override
  public String multiResultsetSummary(int ignored) {
    throw noRanking();
  }

  /** Refused, as {@link #multiResultsetWins} is. */
  @Override
  public String multiResultsetRanking(int ignored) {
    throw noRanking();
  }

  /** Refused: those are the statistics of a t-test on folds, which this tester replaces. */
  @Override
  public PairedStats calculateStatistics(Instance dataset, int first, int second, int ignored) {
    throw new InputException("This tester runs no t-test on folds. Call analyse.");
  }

  private static List<Option> flags() {
    return CommonFlags.join(
        List.of(
            List.of(
                flag("results", "FILE|URL", "The results: an .arff or .csv file, or a jdbc: URL."),
                flag("table", "NAME", "The table, if the database has several."),
                flag(
                    "baseline",
                    "N",
                    "The baseline's place among the classifiers. Default: 1, the first.")),
            OPTIONS,
            CommonFlags.OUTPUT));
  }

  /** Runs the command line; {@code -h} lists its options. */
  @Override
  public void run(Object toRun, String[] words) {
    Flags.main(
        words,
        () ->
            Flags.usage("GroupedTester -results FILE [-metric NAME -margin X] [OPTIONS]", flags()),
        this::execute);
  }

  private String execute(List<String> words) {
    Flags flags = new Flags(flags(), words);
    String source = flags.text("results");
    if (source == null) {
      throw new InputException("Name the experiment's results with -results. See -h.");
    }
    Destination destination =
        Destination.of(flags).besides(source.startsWith("jdbc:") ? null : flags.path("results"));
    setOptions(
        OPTIONS.stream()
            .flatMap(
                option ->
                    flags.all(option.name()).stream()
                        .flatMap(value -> Stream.of("-" + option.name(), value)))
            .toArray(String[]::new));
    setInstances(ResultSources.load(source, flags.text("table")));
    Batch batch = analyse(flags.whole("baseline", 1) - 1);
    return destination.deliver(destination.format().render(batch), () -> List.of(Chart.of(batch)));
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
