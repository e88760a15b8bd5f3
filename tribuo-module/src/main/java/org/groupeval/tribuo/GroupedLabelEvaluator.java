package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.Configurable;
import com.oracle.labs.mlrg.olcut.config.PropertyException;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenancable;
import com.oracle.labs.mlrg.olcut.provenance.impl.ConfiguredObjectProvenanceImpl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.Decision;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Parallel;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.text.Choices;
import org.jspecify.annotations.Nullable;
import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.evaluation.LabelEvaluation;
import org.tribuo.evaluation.Evaluator;
import org.tribuo.provenance.DataProvenance;

/**
 * Tribuo's label evaluator, plus intervals and tests that allow for groups. The group is read from
 * each example's metadata. Each {@code with} returns a changed copy.
 */
public final class GroupedLabelEvaluator
    implements Evaluator<Label, GroupedLabelEvaluation>,
        Configurable,
        Provenancable<ConfiguredObjectProvenance> {

  @Config(mandatory = true, description = "The metadata key of the group id.")
  private String group = "";

  @Config(description = "The metadata key of a second, crossed grouping.")
  private String crossed = "";

  @Config(description = "The interval method, such as jackknife or guarded.")
  private String method = Settings.withDefaults().method().toString();

  @Config(description = "What counts equally: rows or groups.")
  private String weighting = Settings.withDefaults().weighting().toString();

  @Config(description = "The confidence level of intervals.")
  private double level = Settings.withDefaults().level();

  @Config(description = "The error rate of one-sided tests.")
  private double alpha = Settings.withDefaults().alpha();

  @Config(description = "The seed of the conservative method's draws.")
  private long seed = Settings.withDefaults().seed();

  @Config(description = "The number of the conservative method's draws; 0 lets it decide.")
  private int draws;

  @Config(description = "Whether example weights count. Tribuo's own table ignores them.")
  private boolean exampleWeights;

  @Config(description = "How many folds crossValidate trains at once; 0 is one for each core.")
  private int threads = 1;

  @Config(description = "Metadata keys or features, such as sex, to give subgroups' results for.")
  private List<String> subgroups = List.of();

  @Config(description = "One answer for each group: vote or mean. Empty scores each row.")
  private String decide = "";

  @Config(description = "The label that the threshold is for. Empty means no threshold.")
  private String positive = "";

  @Config(description = "A score of this or more means the positive label.")
  private double threshold = 0.5;

  /**
   * Existing code that meets this evaluator through a factory may hold the id as a feature only.
   */
  private boolean idsFromFeatures;

  /** For OLCUT. */
  private GroupedLabelEvaluator() {}

  /**
   * An evaluator with the default settings, for groups under this metadata key; "site,id" makes one
   * id of two.
   */
  public static GroupedLabelEvaluator groupedBy(String key) {
    GroupedLabelEvaluator evaluator = new GroupedLabelEvaluator();
    evaluator.group = key;
    return evaluator;
  }

  /** Returns a copy with another method, weighting, level, alpha or seed. */
  public GroupedLabelEvaluator with(Settings settings) {
    GroupedLabelEvaluator copy = groupedBy(group);
    copy.crossed = crossed;
    copy.exampleWeights = exampleWeights;
    copy.threads = threads;
    copy.subgroups = subgroups;
    copy.decide = settings.decision().map(Object::toString).orElse("");
    copy.positive = settings.thresholdClass().orElse("");
    copy.threshold = settings.threshold().orElse(threshold);
    copy.idsFromFeatures = idsFromFeatures;
    copy.method = settings.method().toString();
    copy.weighting = settings.weighting().toString();
    copy.level = settings.level();
    copy.alpha = settings.alpha();
    copy.seed = settings.seed();
    copy.draws = settings.draws();
    return copy;
  }

  /** Returns a copy with a second grouping, such as the reader, under another metadata key. */
  public GroupedLabelEvaluator withCrossed(String key) {
    GroupedLabelEvaluator copy = with(settings());
    copy.crossed = key;
    return copy;
  }

  /**
   * Returns a copy with example weights counting in the intervals, although Tribuo's own table
   * ignores them.
   */
  public GroupedLabelEvaluator withExampleWeights() {
    GroupedLabelEvaluator copy = with(settings());
    copy.exampleWeights = true;
    return copy;
  }

  /**
   * Returns a copy whose {@link #crossValidate} trains this many folds at once, or with 0 one for
   * each core. The results are the same.
   */
  public GroupedLabelEvaluator withThreads(int count) {
    GroupedLabelEvaluator copy = with(settings());
    copy.threads = Parallel.threads(count);
    return copy;
  }

  /** Returns a copy whose reports give each subgroup of these metadata keys or features. */
  public GroupedLabelEvaluator withSubgroups(String... keys) {
    GroupedLabelEvaluator copy = with(settings());
    copy.subgroups = List.of(keys);
    return copy;
  }

  GroupedLabelEvaluator forFactory() {
    GroupedLabelEvaluator copy = with(settings());
    copy.idsFromFeatures = true;
    return copy;
  }

  private Evaluating<Label> work() {
    return evaluating();
  }

  <T extends Output<T>> Evaluating<T> evaluating() {
    return new Evaluating<>(
        group, crossed, settings(), Parallel.threads(threads), exampleWeights, subgroups);
  }

  private Settings settings() {
    Settings settings =
        GivenOptions.of(
                Map.of("method", method, "weighting", weighting, "level", level, "alpha", alpha))
            .settings()
            .withSeed(seed);
    settings =
        decide.isEmpty()
            ? settings
            : settings.with(Choices.constant("decision", decide, Decision.values()));
    settings = positive.isEmpty() ? settings : settings.withThreshold(positive, threshold);
    return draws == 0 ? settings : settings.withDraws(draws);
  }

  @Override
  public void postConfig() {
    try {
      work();
    } catch (InputException e) {
      throw new PropertyException(e, "", e.getMessage());
    }
  }

  @Override
  public ConfiguredObjectProvenance getProvenance() {
    return new ConfiguredObjectProvenanceImpl(this, "Evaluator");
  }

  @Override
  public GroupedLabelEvaluation evaluate(Model<Label> model, Dataset<Label> dataset) {
    return evaluate(
        model, predict(model, dataset, dataset.getProvenance()), dataset.getProvenance());
  }

  @Override
  public GroupedLabelEvaluation evaluate(Model<Label> model, DataSource<Label> source) {
    return evaluate(model, predict(model, source, source.getProvenance()), source.getProvenance());
  }

  @Override
  public GroupedLabelEvaluation evaluate(
      Model<Label> model, List<Prediction<Label>> predictions, DataProvenance provenance) {
    return grouped(model, TribuosTable.of(model, predictions, provenance));
  }

  /** Unlike Tribuo's own, this keeps the examples' metadata. */
  @Override
  public GroupedLabelEvaluation evaluate(
      Model<Label> model,
      List<Prediction<Label>> predictions,
      List<Label> groundTruth,
      DataProvenance provenance) {
    return evaluate(model, work().withTruth(predictions, groundTruth), provenance);
  }

  /**
   * Intervals without Tribuo's own table, which works out every label's AUC up front and so is slow
   * on large data. Predictions have no provenance, so call {@link GroupedResult#trainedOn} to check
   * for shared groups.
   */
  public GroupedResult assess(Model<Label> model, List<Prediction<Label>> predictions) {
    return result(model, predictions, null, Overlap.UNKNOWN.of(model.getProvenance()));
  }

  /**
   * Trains and tests on each of a splitter's grouped splits, and pools the test rows.
   *
   * @return the test rows' answers, from which intervals and tests are read
   */
  public GroupedResult crossValidate(
      Trainer<Label> trainer, Dataset<Label> data, Splitter splitter) {
    List<String> domain = LabelRows.labels(data.getOutputs());
    return work()
        .crossValidate(
            trainer,
            data,
            splitter,
            List.of(
                new Evaluating.Target<Label>(
                    known(Views.examples(data), domain),
                    predictions -> LabelRows.answers(predictions, domain))))
        .get(0);
  }

  private KnownRows known(List<Example<Label>> examples, List<String> domain) {
    return work().rows(examples, LabelRows.truths(examples), domain);
  }

  /** Ids that are features are copied first, since a model may transform its features. */
  private List<Prediction<Label>> predict(
      Model<Label> model, Iterable<Example<Label>> data, DataProvenance provenance) {
    if (!idsFromFeatures || !Transformations.transformsItself(model.getProvenance())) {
      return work().predict(model, data);
    }
    List<Example<Label>> examples = new ArrayList<>();
    data.forEach(examples::add);
    examples.stream()
        .findFirst()
        .ifPresent(first -> ExampleIds.requireUntransformed(first, work().keys(), provenance));
    return work().predict(model, ExampleIds.fromFeatures(examples, work().keys()));
  }

  private GroupedLabelEvaluation grouped(Model<Label> model, LabelEvaluation tribuo) {
    List<Prediction<Label>> predictions = tribuo.getPredictions();
    if (idsFromFeatures && !predictions.isEmpty()) {
      ExampleIds.requireUntransformed(
          predictions.get(0).getExample(),
          work().keys(),
          tribuo.getProvenance().getTestDatasetProvenance());
      if (Transformations.transformsItself(model.getProvenance())) {
        ExampleIds.requireInMetadata(predictions.get(0).getExample(), work().keys());
      }
    }
    Overlap overlap = work().overlap(model, tribuo);
    return new GroupedLabelEvaluation(
        result(model, predictions, tribuo, overlap), overlap, tribuo, getProvenance());
  }

  private GroupedResult result(
      Model<Label> model,
      List<Prediction<Label>> predictions,
      @Nullable LabelEvaluation tribuo,
      Overlap overlap) {
    List<Example<Label>> examples =
        idsFromFeatures
            ? ExampleIds.fromFeatures(LabelRows.examples(predictions), work().keys())
            : LabelRows.examples(predictions);
    List<String> domain = LabelRows.labels(model.getOutputIDInfo().getDomain());
    KnownRows rows = known(examples, domain);
    Answers answers = LabelRows.answers(predictions, domain);
    List<Warning> warnings =
        Stream.of(
                LostScores.blank(predictions, answers),
                work().warnings(model, examples),
                tribuo == null ? List.<Warning>of() : TribuoWarnings.differences(rows, answers),
                tribuo == null ? List.<Warning>of() : work().preparation(model, tribuo, examples))
            .flatMap(List::stream)
            .toList();
    return new GroupedResult(
        Tested.once(rows, List.of(answers)),
        settings(),
        warnings,
        FeatureChecks.details(model),
        overlap);
  }

  @Override
  public String toString() {
    return "GroupedLabelEvaluator(group "
        + group
        + (crossed.isEmpty() ? "" : ", crossed " + crossed)
        + ", "
        + settings()
        + ")";
  }
}
