package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.GroupedRunner;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Progress;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.text.Labels;
import org.jspecify.annotations.Nullable;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.RealInfo;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.ensemble.EnsembleModel;
import org.tribuo.evaluation.Evaluation;
import org.tribuo.transform.TransformedModel;

/**
 * What an evaluator does, whatever its output type.
 *
 * @param crossed empty if there is no second grouping
 */
record Evaluating<T extends Output<T>>(
    String group,
    String crossed,
    Settings settings,
    int threads,
    boolean weighted,
    List<String> subgroups) {
  List<String> keys() {
    return crossed.isEmpty() ? List.of(group) : List.of(group, crossed);
  }

  List<Prediction<T>> predict(Model<T> model, Iterable<Example<T>> examples) {
    int row = 0;
    for (Example<T> example : examples) {
      FeatureChecks.requireKnown(model, example, ++row);
    }
    return model.predict(
        Transformations.transformsItself(model.getProvenance()) && !subgroups.isEmpty()
            ? Subgroups.kept(examples, subgroups)
            : examples);
  }

  /** Tribuo's own way to do this drops the examples' metadata. */
  List<Prediction<T>> withTruth(List<Prediction<T>> predictions, List<T> groundTruth) {
    if (predictions.size() != groundTruth.size()) {
      throw new InputException(
          "There are "
              + predictions.size()
              + " predictions but "
              + groundTruth.size()
              + " true labels. Give one label for each prediction.");
    }
    List<Prediction<T>> labelled = new ArrayList<>();
    for (Prediction<T> prediction : predictions) {
      Example<T> example =
          GroupedData.copy(prediction.getExample(), groundTruth.get(labelled.size()));
      labelled.add(new Prediction<>(prediction, prediction.getNumActiveFeatures(), example));
    }
    return labelled;
  }

  /** What provenance says of shared groups. */
  Overlap overlap(Model<T> model, Evaluation<T> tribuo) {
    Lineage test = testData(tribuo);
    Overlap overlap = test.overlapWith(model.getProvenance(), keys());
    // Two equal halves that were made by hand have one provenance.
    if (overlap.warnings().equals(Overlap.SAME_ROWS.warnings())
        && Transformations.compare(tribuo.getProvenance()).isEmpty()
        && hasNewValues(model, tribuo.getPredictions())) {
      return Overlap.UNKNOWN.of(model.getProvenance());
    }
    // Tribuo's summary of its own cross-validation prints no fold's warnings.
    if (test.isSplitByRow()) {
      LoadingNotes.log(overlap.warnings());
    }
    return overlap;
  }

  /** Whether a test row has a number beyond all those in training, and so was not among them. */
  private boolean hasNewValues(Model<T> model, List<Prediction<T>> predictions) {
    if (model instanceof TransformedModel || model instanceof EnsembleModel) {
      return false;
    }
    for (Prediction<T> prediction : predictions) {
      for (Feature feature : prediction.getExample()) {
        if (model.getFeatureIDMap().get(feature.getName()) instanceof RealInfo seen
            && feature.getValue() != 0
            && (feature.getValue() < seen.getMin() || feature.getValue() > seen.getMax())) {
          return true;
        }
      }
    }
    return false;
  }

  private Lineage testData(Evaluation<T> tribuo) {
    return Lineage.of(
        tribuo.getProvenance().getTestDatasetProvenance(), tribuo.getPredictions().size());
  }

  /** About the steps before training. */
  List<Warning> preparation(Model<T> model, Evaluation<T> tribuo, List<Example<T>> examples) {
    Subgroups.requireUntransformed(
        examples,
        subgroups,
        feature ->
            Transformations.changed(tribuo.getProvenance().getTestDatasetProvenance(), feature));
    List<Warning> recorded = Transformations.compare(tribuo.getProvenance());
    return Stream.concat(
            (recorded.isEmpty() ? Transformations.byValues(model, examples, keys()) : recorded)
                .stream(),
            FeatureSelection.check(
                model.getProvenance().getDatasetProvenance(), testData(tribuo), group)
                .stream())
        .toList();
  }

  /** About a model and its test rows. */
  List<Warning> warnings(Model<T> model, List<Example<T>> examples) {
    Subgroups.requireUntransformed(
        examples, subgroups, feature -> Transformations.transformsItself(model.getProvenance()));
    return Stream.of(
            FeatureChecks.otherGroups(examples, keys()),
            LoadingNotes.of(examples),
            oddClasses(examples),
            FeatureChecks.rowNumbers(
                examples,
                name -> model.getFeatureIDMap().get(name) != null && !keys().contains(name)),
            FeatureChecks.groupsAsFeatures(model, examples, keys()),
            FeatureChecks.giveaways(examples, keys(), FeatureChecks.usedBy(model)),
            Categories.misspelt(model, examples),
            FeatureChecks.unmatched(model, examples, keys()))
        .flatMap(List::stream)
        .toList();
  }

  private List<Warning> oddClasses(List<Example<T>> examples) {
    return Labels.ofLoadedClasses(
        examples.stream()
            .map(Example::getOutput)
            .filter(Label.class::isInstance)
            .map(output -> ((Label) output).getLabel()));
  }

  private Model<T> trained(TrainerCopies.Training<T> training, int number, Dataset<T> data) {
    try {
      return training.train(number, data);
    } catch (IllegalArgumentException e) {
      if (!String.valueOf(e.getMessage()).contains("contained a NaN feature")) {
        throw e;
      }
      throw new InputException(
          e.getMessage()
              + ". Standardising makes NaN of a feature that has one value wherever it is stored,"
              + " as each value of a text column has. Call densify() on the data set first, or use"
              + " LinearScalingTransformation. Otherwise, fill in the missing value.",
          e);
    }
  }

  /** One thing that a model predicts: a label, or one of its numbers. */
  record Target<T extends Output<T>>(
      KnownRows rows, Function<List<Prediction<T>>, Answers> answers) {}

  /** Trains and tests on each grouped split, and pools the test rows of each target. */
  List<GroupedResult> crossValidate(
      Trainer<T> trainer, Dataset<T> data, Splitter splitter, List<Target<T>> targets) {
    List<Splitter.Split> splits = Views.splits(data, group, splitter);
    List<Example<T>> examples = Views.examples(data);
    Subgroups.requireUntransformed(
        examples, subgroups, feature -> Transformations.changed(data.getProvenance(), feature));
    SplitTag tag = SplitTag.of(data, group, splitter, splits);
    Set<Warning> warnings =
        Collections.synchronizedSet(
            new LinkedHashSet<>(FeatureChecks.otherGroups(examples, keys())));
    warnings.addAll(LoadingNotes.of(examples));
    warnings.addAll(oddClasses(examples));
    warnings.addAll(FeatureChecks.rowNumbers(examples, name -> !keys().contains(name)));
    warnings.addAll(FeatureChecks.giveaways(examples, keys(), name -> true));
    warnings.addAll(
        FeatureSelection.check(
            data.getProvenance(), Lineage.of(data.getProvenance(), data.size()), group));
    Set<String> details = Collections.synchronizedSet(new LinkedHashSet<>());
    Map<Integer, List<Answers>> answers = new ConcurrentHashMap<>();
    try (Progress progress = new Progress()) {
      Tested first =
          TrainerCopies.run(
              trainer,
              threads,
              (training, slots) ->
                  new GroupedRunner(targets.get(0).rows(), splits, slots)
                      .run(
                          List.of(
                              task -> {
                                progress.show(task.stage() + ": training");
                                Model<T> model =
                                    trained(
                                        training,
                                        task.number(),
                                        LostScores.safeFor(
                                            trainer,
                                            Views.of(
                                                data,
                                                task.train(),
                                                tag.text(true, task.number()))));
                                warnings.addAll(
                                    FeatureChecks.groupsAsFeatures(model, examples, keys()));
                                details.addAll(FeatureChecks.details(model));
                                List<Prediction<T>> predictions =
                                    model.predict(
                                        Arrays.stream(task.test())
                                            .mapToObj(examples::get)
                                            .toList());
                                List<Answers> own =
                                    targets.stream()
                                        .map(target -> target.answers().apply(predictions))
                                        .toList();
                                answers.put(task.number(), own);
                                return own.get(0);
                              }),
                          settings));
      // The other targets' answers are at hand, so nothing is trained again.
      return IntStream.range(0, targets.size())
          .mapToObj(
              i ->
                  new GroupedResult(
                      i == 0
                          ? first
                          : new GroupedRunner(targets.get(i).rows(), splits)
                              .run(
                                  List.of(
                                      task ->
                                          Objects.requireNonNull(answers.get(task.number()))
                                              .get(i)),
                                  settings),
                      settings,
                      List.copyOf(warnings),
                      List.copyOf(details),
                      Overlap.OWN_FOLDS))
          .toList();
    }
  }

  /** What is known of examples, but for their truth. */
  KnownRows rows(List<Example<T>> examples, List<@Nullable String> truths, List<String> domain) {
    return Subgroups.add(
        new KnownRows(
            group,
            ExampleIds.of(examples, group),
            crossed,
            crossed.isEmpty() ? List.of() : ExampleIds.of(examples, crossed),
            truths,
            examples.stream().mapToDouble(example -> weighted ? example.getWeight() : 1).toArray(),
            domain),
        examples,
        subgroups);
  }
}
