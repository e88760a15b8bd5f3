package org.groupeval.weka.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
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
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Leaks;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.Alignment;
import org.groupeval.weka.internal.data.Copies;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupMark;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.data.TestSetChecks;
import org.groupeval.weka.internal.schemes.Pretrained;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.schemes.TrainingGroups;
import org.groupeval.weka.internal.schemes.Tuning;
import org.groupeval.weka.internal.schemes.UsedIds;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.CostMatrix;
import weka.classifiers.Evaluation;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/** Gets models' answers on test rows, and keeps Weka's own evaluations of them. */
final class Scoring {
  private static final String RESCALED =
      "a filter has rescaled the ids (apply NumericToNominal to them first)";

  private final List<String> names;
  private final Set<String> details = new LinkedHashSet<>();
  private final Set<Warning> warnings = Collections.synchronizedSet(new LinkedHashSet<>());
  private final Map<Integer, List<String>> choices = new TreeMap<>();

  /** The model's classes, then any that only the test rows have. */
  private final List<String> labels;

  /** Weka's evaluations see only the class, so no id can reach a plugin metric through them. */
  private final Instances classOnly;

  private final List<Evaluation> evaluations = new ArrayList<>();
  private final @Nullable Metric cost;

  Scoring(
      List<Contender> contenders,
      Instances header,
      GroupedRows test,
      @Nullable CostMatrix costs,
      String how) {
    details.add("Class: " + Text.quote(header.classAttribute().name()) + ". " + how);
    List<String> schemes =
        Schemes.shortNames(
            contenders.stream()
                .map(contender -> Schemes.specification(contender.classifier()))
                .toList());
    boolean alike =
        schemes.size() > 1
            && schemes.get(1).equals(schemes.get(0) + " (2)")
            && !contenders.get(0).source().equals(contenders.get(1).source());
    names =
        !alike
            ? schemes
            : contenders.stream()
                .map(
                    contender -> schemes.get(0) + " (" + Text.shorten(contender.source(), 24) + ")")
                .toList();
    List<String> declared = GroupedRows.labels(header.classAttribute());
    labels =
        test.known().numeric()
            ? List.of()
            : Stream.concat(
                    declared.stream(), test.known().truths().stream().filter(Objects::nonNull))
                .distinct()
                .toList();
    cost = costs == null ? null : org.groupeval.weka.internal.data.Costs.metric(costs, labels);
    if (costs != null
        || contenders.stream()
            .anyMatch(contender -> Schemes.hasCostMatrix(contender.classifier()))) {
      details.add(org.groupeval.weka.internal.data.Costs.order(labels));
    }
    classOnly =
        new Instances(
            header.relationName(),
            new ArrayList<>(
                List.of(
                    labels.isEmpty()
                        ? new Attribute(header.classAttribute().name())
                        : new Attribute(GroupMark.bare(header.classAttribute().name()), labels))),
            0);
    classOnly.setClassIndex(0);
    contenders.forEach(
        contender ->
            evaluations.add(
                Work.attempt(
                    "Weka cannot evaluate this data", () -> new Evaluation(classOnly, costs))));
    evaluations.forEach(Evaluation::useNoPriors);
  }

  void warn(List<Warning> more) {
    warnings.addAll(more);
  }

  synchronized void noteChoice(int contender, SavedModel saved) {
    Tuning.choice(saved.model())
        .ifPresent(
            choice -> choices.computeIfAbsent(contender, key -> new ArrayList<>()).add(choice));
  }

  /** Checks a saved model's class and training groups, or says that those are not known. */
  void checkSaved(int contender, Contender saved, Instances candidate, GroupedRows test) {
    Instances header = Objects.requireNonNull(saved.header());
    warn(about(contender, TestSetChecks.otherClass(header, candidate, test)));
    warn(about(contender, Pretrained.warnings(saved.classifier())));
    warn(
        about(
            contender,
            OtherGroups.unchecked(test.groupName(), GroupColumns.names(test.features()))));
    if (TestSetChecks.hasRescaledIds(test)) {
      notChecked(contender, RESCALED);
    } else {
      TrainingGroups.check(header, test.known())
          .ifPresentOrElse(
              found -> warn(about(contender, found)),
              () -> notChecked(contender, TrainingGroups.whyUnknown(header, test.known())));
    }
  }

  /** Checks a test set against the training set. */
  void checkApart(GroupedRows training, GroupedRows test) {
    boolean rescaled = TestSetChecks.hasRescaledIds(training) || TestSetChecks.hasRescaledIds(test);
    List<Warning> shared = rescaled ? List.of() : test.known().overlapWith(training.known());
    warn(shared.isEmpty() ? Copies.between(training, test) : shared);
    if (rescaled) {
      notChecked(0, RESCALED);
    } else {
      warn(Leaks.otherForm(training.groups(), test.groups()));
      warn(Leaks.sameStarts(training.groups(), test.groups()));
    }
  }

  private void notChecked(int contender, String why) {
    details.add(
        "Not checked: whether "
            + names.get(contender)
            + " was trained on any test group, since "
            + why
            + ". If it was, its scores are optimistic.");
  }

  /** With two models, says whose the warnings are. */
  List<Warning> about(int contender, List<Warning> found) {
    return names.size() == 1
        ? found
        : found.stream()
            .map(
                warning ->
                    new Warning(warning.code(), names.get(contender) + ": " + warning.message()))
            .toList();
  }

  Answers answers(int contender, SavedModel saved, GroupedRows test) {
    Instances rows = Alignment.to(saved.header(), test, warnings);
    List<String> ids =
        UsedIds.of(saved, attribute -> Alignment.isId(attribute, test), rows).stream()
            .map(GroupMark::bare)
            .distinct()
            .toList();
    if (!ids.isEmpty()) {
      Warning seen = SplitWarnings.groupAsFeature(String.join(",", ids));
      warn(
          about(
              contender,
              List.of(
                  new Warning(
                      seen.code(),
                      seen.message()
                          + " Here it gets that column as missing, so Weka's own scores may"
                          + " differ."))));
    }
    List<String> own = GroupedRows.labels(saved.header().classAttribute());
    int[] places = own.stream().mapToInt(labels::indexOf).toArray();
    if (Arrays.stream(places).anyMatch(place -> place < 0)) {
      throw new InputException(
          "A saved model has classes that neither the training nor the test set has: "
              + Text.quoted(own)
              + ". Use the same classes throughout.");
    }
    double[][] scores =
        Work.attempt(
            saved.model().getClass().getSimpleName() + " could not classify the test rows",
            () -> Predicted.distributions(saved.model(), rows));
    for (int i = 0; i < scores.length && !labels.isEmpty(); i++) {
      double[] placed = new double[labels.size()];
      for (int k = 0; k < places.length; k++) {
        placed[places[k]] = Double.isNaN(scores[i][k]) ? 0 : scores[i][k];
      }
      scores[i] = placed;
    }
    return Predicted.answers(scores, labels);
  }

  /**
   * Gives Weka one split's test rows, after the class totals that its relative errors are relative
   * to.
   */
  void tellWeka(@Nullable KnownRows training, KnownRows tested, List<Answers> answers, int[] rows) {
    Instances priors = new Instances(classOnly, 0);
    IntStream.range(0, training == null ? 0 : training.size())
        .forEach(row -> priors.add(instance(Objects.requireNonNull(training), row)));
    Work.attempt(
        "Weka cannot evaluate this data",
        () -> {
          for (int model = 0; model < answers.size(); model++) {
            if (training != null) {
              evaluations.get(model).setPriors(priors);
            }
            for (int row : rows) {
              evaluations
                  .get(model)
                  .evaluationForSingleInstance(
                      answers.get(model).scores()[row], instance(tested, row), true);
            }
          }
          return priors;
        });
  }

  private Instance instance(KnownRows rows, int row) {
    String truth = rows.truths().get(row);
    int label =
        truth == null || rows.numeric() ? -1 : classOnly.classAttribute().indexOfValue(truth);
    Instance instance =
        new DenseInstance(
            rows.weights()[row],
            new double[] {
              rows.numeric() ? rows.targets()[row] : label < 0 ? Utils.missingValue() : label
            });
    instance.setDataset(classOnly);
    return instance;
  }

  Outcome outcome(Tested tested, Settings settings, @Nullable SavedModel model, Instances source) {
    choices.forEach(
        (contender, own) ->
            details.add((contender > 0 ? "In the reference, " : "") + Tuning.describe(own)));
    GroupedCounts counts = tested.counts();
    return new Outcome(
        analysis(counts, settings),
        Counts.changed(counts, summary -> summary.warned(List.copyOf(warnings))),
        List.copyOf(evaluations),
        names,
        List.copyOf(details),
        cost,
        model,
        tested,
        source);
  }

  private Analysis analysis(GroupedCounts counts, Settings settings) {
    try {
      return names.size() == 1
          ? Assessment.of(counts, settings).named(names.get(0)).withWarnings(warnings)
          : Comparison.of(counts, settings)
              .named(names.get(0), names.get(1))
              .withWarnings(warnings);
    } catch (InputException e) {
      throw new InputException(
          String.valueOf(e.getMessage())
              .replace("declare the classes", "list them all in the training file's ARFF header"),
          e);
    }
  }
}
