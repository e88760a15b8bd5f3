package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.config.Config;
import com.oracle.labs.mlrg.olcut.config.Configurable;
import com.oracle.labs.mlrg.olcut.provenance.ConfiguredObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenancable;
import com.oracle.labs.mlrg.olcut.provenance.impl.ConfiguredObjectProvenanceImpl;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.text.Text;
import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.evaluation.Evaluator;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.regression.Regressor;
import org.tribuo.regression.evaluation.RegressionEvaluation;
import org.tribuo.regression.evaluation.RegressionEvaluator;

/**
 * Tribuo's regression evaluator, plus intervals and tests that allow for groups. Each {@code with}
 * returns a changed copy, and does what {@link GroupedLabelEvaluator}'s does.
 */
public final class GroupedRegressionEvaluator
    implements Evaluator<Regressor, GroupedRegressionEvaluation>,
        Configurable,
        Provenancable<ConfiguredObjectProvenance> {
  private static final String UNNAMED = Regressor.DEFAULT_NAME + "-0";

  @Config(
      mandatory = true,
      description = "A GroupedLabelEvaluator, whose group and settings this takes.")
  private GroupedLabelEvaluator like = GroupedLabelEvaluator.groupedBy("");

  /** For OLCUT. */
  private GroupedRegressionEvaluator() {}

  private static GroupedRegressionEvaluator like(GroupedLabelEvaluator other) {
    GroupedRegressionEvaluator evaluator = new GroupedRegressionEvaluator();
    evaluator.like = other;
    return evaluator;
  }

  /** An evaluator with the default settings, for groups under this metadata key. */
  public static GroupedRegressionEvaluator groupedBy(String key) {
    return like(GroupedLabelEvaluator.groupedBy(key));
  }

  /** Returns a copy with another method, weighting, level or alpha. */
  public GroupedRegressionEvaluator with(Settings settings) {
    return like(like.with(settings));
  }

  /** Returns a copy with a second grouping. */
  public GroupedRegressionEvaluator withCrossed(String key) {
    return like(like.withCrossed(key));
  }

  /** Returns a copy with example weights counting, in Tribuo's own figures too. */
  public GroupedRegressionEvaluator withExampleWeights() {
    return like(like.withExampleWeights());
  }

  /** Returns a copy whose reports give each subgroup of these metadata keys or features. */
  public GroupedRegressionEvaluator withSubgroups(String... keys) {
    return like(like.withSubgroups(keys));
  }

  /** Returns a copy that trains this many folds at once. */
  public GroupedRegressionEvaluator withThreads(int count) {
    return like(like.withThreads(count));
  }

  private Evaluating<Regressor> work() {
    return like.evaluating();
  }

  @Override
  public ConfiguredObjectProvenance getProvenance() {
    return new ConfiguredObjectProvenanceImpl(this, "Evaluator");
  }

  @Override
  public GroupedRegressionEvaluation evaluate(Model<Regressor> model, Dataset<Regressor> dataset) {
    return evaluate(model, work().predict(model, dataset), dataset.getProvenance());
  }

  @Override
  public GroupedRegressionEvaluation evaluate(
      Model<Regressor> model, DataSource<Regressor> source) {
    return evaluate(model, work().predict(model, source), source.getProvenance());
  }

  @Override
  public GroupedRegressionEvaluation evaluate(
      Model<Regressor> model,
      List<Prediction<Regressor>> predictions,
      List<Regressor> groundTruth,
      DataProvenance provenance) {
    return evaluate(model, work().withTruth(predictions, groundTruth), provenance);
  }

  @Override
  public GroupedRegressionEvaluation evaluate(
      Model<Regressor> model, List<Prediction<Regressor>> predictions, DataProvenance provenance) {
    Evaluating<Regressor> work = work();
    List<Example<Regressor>> examples = predictions.stream().map(Prediction::getExample).toList();
    List<String> names = List.of(Regressor.extractNames(model.getOutputIDInfo()));
    List<Evaluating.Target<Regressor>> targets = targets(names, examples);
    RegressionEvaluation tribuo =
        new RegressionEvaluator(work.weighted())
            .evaluate(model, namedAs(names, predictions), provenance);
    List<Warning> warnings = new ArrayList<>(work.warnings(model, examples));
    warnings.addAll(work.preparation(model, tribuo, examples));
    Overlap overlap = work.overlap(model, tribuo);
    return new GroupedRegressionEvaluation(
        named(
            names,
            targets.stream()
                .map(
                    target ->
                        new GroupedResult(
                            Tested.once(
                                target.rows(), List.of(target.answers().apply(predictions))),
                            work.settings(),
                            warnings,
                            FeatureChecks.details(model),
                            overlap))
                .toList()),
        tribuo);
  }

  /**
   * Trains and tests on each of a splitter's grouped splits, and pools the test rows. Folds balance
   * the first output.
   *
   * @return each output's answers, from which intervals and tests are read
   */
  public GroupedOutputs crossValidate(
      Trainer<Regressor> trainer, Dataset<Regressor> data, Splitter splitter) {
    List<String> names = List.of(Regressor.extractNames(data.getOutputInfo()));
    return new GroupedOutputs(
        named(
            names,
            work().crossValidate(trainer, data, splitter, targets(names, Views.examples(data)))));
  }

  private List<Evaluating.Target<Regressor>> targets(
      List<String> names, List<Example<Regressor>> examples) {
    KnownRows rows = work().rows(examples, List.of(), List.of());
    return names.stream()
        .map(
            name ->
                new Evaluating.Target<Regressor>(
                    rows.predicting(
                        examples.stream()
                            .mapToDouble(example -> value(example.getOutput(), name, names.size()))
                            .toArray()),
                    predictions ->
                        Answers.ofNumbers(
                            predictions.stream()
                                .mapToDouble(
                                    prediction ->
                                        value(prediction.getOutput(), name, names.size())))))
        .toList();
  }

  /** Tribuo's evaluator needs the model's own name on a lone output, which may be DIM-0. */
  private List<Prediction<Regressor>> namedAs(
      List<String> names, List<Prediction<Regressor>> predictions) {
    List<Regressor> truths = new ArrayList<>();
    boolean renamed = false;
    for (Prediction<Regressor> prediction : predictions) {
      Regressor truth = prediction.getExample().getOutput();
      String own = truth.getNames()[0];
      if (names.size() == 1 && !names.contains(own) && !Double.isNaN(truth.getValues()[0])) {
        if (truth.size() > 1
            || !(own.equalsIgnoreCase(names.get(0))
                || own.equals(UNNAMED)
                || names.contains(UNNAMED))) {
          throw otherOutputs(names.get(0), truth);
        }
        truth = new Regressor(names.get(0), truth.getValues()[0]);
        renamed = true;
      }
      truths.add(truth);
    }
    return renamed ? work().withTruth(predictions, truths) : predictions;
  }

  private static InputException otherOutputs(String name, Regressor truth) {
    return new InputException(
        "The model predicts "
            + Text.quote(name)
            + ", and a test row has "
            + Text.quoted(List.of(truth.getNames()))
            + ". Load both sets with the same outputs.");
  }

  /** A lone output needs no name, since loaders name it differently. */
  private static double value(Regressor output, String name, int outputs) {
    if (output.getNames()[0].equals("UNKNOWN") && Double.isNaN(output.getValues()[0])) {
      return Double.NaN;
    }
    return outputs == 1 && output.size() == 1
        ? output.getValues()[0]
        : output.getDimension(name).orElseThrow(() -> otherOutputs(name, output)).getValue();
  }

  private static Map<String, GroupedResult> named(List<String> names, List<GroupedResult> results) {
    Map<String, GroupedResult> named = new LinkedHashMap<>();
    names.forEach(name -> named.put(name, results.get(named.size())));
    return named;
  }
}
