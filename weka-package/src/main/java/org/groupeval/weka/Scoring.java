package org.groupeval.weka;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.Alignment;
import org.groupeval.weka.internal.Costs;
import org.groupeval.weka.internal.GroupMark;
import org.groupeval.weka.internal.GroupedRows;
import org.groupeval.weka.internal.Predicted;
import org.groupeval.weka.internal.SavedModel;
import org.groupeval.weka.internal.Schemes;
import org.groupeval.weka.internal.TrainingGroups;
import org.groupeval.weka.internal.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.BatchPredictor;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Collects the test rows of one or two models: into our counts, and into Weka's own evaluations.
 */
final class Scoring {
  private final List<String> specifications;
  private final String how;

  /** The model's classes, then any that only the test rows have. */
  private final List<String> labels;

  /** Weka's evaluations see only the class, so no id can reach a plugin metric through them. */
  private final Instances classOnly;

  private final List<Evaluation> evaluations = new ArrayList<>();
  private final GroupedCounts.Builder counts;
  private final @Nullable Metric cost;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Set<String> details = new LinkedHashSet<>();
  private @Nullable SavedModel loneModel;
  private int tests;

  Scoring(
      List<Classifier> classifiers,
      Instances header,
      GroupedRows test,
      @Nullable CostMatrix costs,
      String how) {
    this.how = "Class: " + Text.quote(header.classAttribute().name()) + ". " + how;
    specifications = classifiers.stream().map(Schemes::specification).toList();
    List<String> declared = GroupedRows.labels(header.classAttribute());
    labels =
        Stream.concat(
                declared.stream(),
                IntStream.range(0, test.groups().size())
                    .mapToObj(test::truth)
                    .filter(Objects::nonNull))
            .distinct()
            .toList();
    cost = costs == null ? null : Costs.metric(costs, labels);
    classOnly =
        new Instances(
            header.relationName(),
            new ArrayList<>(
                List.of(new Attribute(GroupMark.bare(header.classAttribute().name()), labels))),
            0);
    classOnly.setClassIndex(0);
    classifiers.forEach(
        classifier ->
            evaluations.add(
                Work.attempt(
                    "Weka cannot evaluate this data", () -> new Evaluation(classOnly, costs))));
    evaluations.forEach(Evaluation::useNoPriors);
    counts =
        GroupedCounts.builder()
            .groupName(test.groupName())
            .crossedName(test.crossedName())
            .declareClasses(declared)
            .scoredClasses(labels);
  }

  void warn(List<Warning> more) {
    warnings.addAll(more);
  }

  /** Checks a saved model's training groups, or says that they are not known. */
  void checkSaved(SavedModel saved, GroupedRows test) {
    TrainingGroups.check(saved.header(), test.groups())
        .ifPresentOrElse(
            this::warn,
            () ->
                details.add(
                    "Not checked: whether "
                        + saved.model().getClass().getSimpleName()
                        + " was trained on any test group, since its file does not say. If it was,"
                        + " its scores are optimistic."));
  }

  /** Gives Weka the class totals that its relative errors are relative to. */
  void trainedOn(Instances training) {
    Instances classes = new Instances(classOnly, training.numInstances());
    training.forEach(
        row -> classes.add(new DenseInstance(row.weight(), new double[] {row.classValue()})));
    Work.attempt(
        "Weka cannot evaluate this data",
        () -> {
          for (Evaluation evaluation : evaluations) {
            evaluation.setPriors(classes);
          }
          return classes;
        });
  }

  void test(SavedModel model, @Nullable SavedModel reference, GroupedRows test) {
    loneModel = ++tests == 1 ? model : null;
    double[][] own = distributions(model, test, evaluations.get(0));
    double[][] theirs =
        reference == null ? null : distributions(reference, test, evaluations.get(1));
    for (int i = 0; i < own.length; i++) {
      GroupedCounts.Row row =
          counts
              .row(test.groups().get(i), test.truth(i))
              .weight(test.features().instance(i).weight())
              .predicted(Predicted.label(own[i], labels))
              .scores(own[i]);
      if (theirs != null) {
        row.reference(Predicted.label(theirs[i], labels)).referenceScores(theirs[i]);
      }
      (test.crossed().isEmpty() ? row : row.crossed(test.crossed().get(i))).add();
    }
  }

  /** Each row's distribution over {@link #labels}, which also goes into Weka's evaluation. */
  private double[][] distributions(SavedModel saved, GroupedRows test, Evaluation evaluation) {
    if (saved.seen().stream().anyMatch(attribute -> Alignment.isId(attribute, test))) {
      warnings.add(SplitWarnings.groupAsFeature(test.groupName()));
    }
    int[] places =
        GroupedRows.labels(saved.header().classAttribute()).stream()
            .mapToInt(labels::indexOf)
            .toArray();
    if (Arrays.stream(places).anyMatch(place -> place < 0)) {
      throw new InputException(
          "A saved model has classes that neither the training nor the test set has: "
              + Text.quoted(GroupedRows.labels(saved.header().classAttribute()))
              + ". Use the same classes throughout.");
    }
    Instances rows = Alignment.to(saved.header(), test, warnings);
    return Work.attempt(
        saved.model().getClass().getSimpleName() + " could not classify the test rows",
        () -> {
          double[][] distributions = predict(saved.model(), rows);
          for (int i = 0; i < distributions.length; i++) {
            double[] placed = new double[labels.size()];
            for (int k = 0; k < places.length; k++) {
              placed[places[k]] = Double.isNaN(distributions[i][k]) ? 0 : distributions[i][k];
            }
            distributions[i] = placed;
            String truth = test.truth(i);
            Instance row =
                new DenseInstance(
                    rows.instance(i).weight(),
                    new double[] {
                      truth == null
                          ? Utils.missingValue()
                          : classOnly.classAttribute().indexOfValue(truth)
                    });
            row.setDataset(classOnly);
            evaluation.evaluationForSingleInstance(placed, row, true);
          }
          return distributions;
        });
  }

  private static double[][] predict(Classifier model, Instances rows) throws Exception {
    if (model instanceof BatchPredictor batch && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(rows);
    }
    double[][] distributions = new double[rows.numInstances()][];
    for (int i = 0; i < distributions.length; i++) {
      Work.stopIfAsked();
      distributions[i] = model.distributionForInstance(rows.instance(i)).clone();
    }
    return distributions;
  }

  GroupedResult result(Settings settings) {
    List<String> names = Schemes.shortNames(specifications);
    GroupedCounts built = counts.build();
    Analysis analysis =
        names.size() == 1
            ? Assessment.of(built, settings).named(names.get(0)).withWarnings(warnings)
            : Comparison.of(built, settings)
                .named(names.get(0), names.get(1))
                .withWarnings(warnings);
    return new GroupedResult(
        analysis,
        built,
        List.copyOf(evaluations),
        names,
        String.join(" ", Stream.concat(Stream.of(how), details.stream()).toList()),
        cost,
        loneModel);
  }
}
