package org.groupeval.weka.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.GroupedRunner;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
import org.groupeval.weka.internal.data.ClassOrder;
import org.groupeval.weka.internal.data.EarlierFilters;
import org.groupeval.weka.internal.data.FeatureChecks;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.data.Rescaling;
import org.groupeval.weka.internal.data.Respelling;
import org.groupeval.weka.internal.data.TestSetChecks;
import org.groupeval.weka.internal.schemes.Pretrained;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.schemes.TrainingGroups;
import org.groupeval.weka.internal.schemes.Tuning;
import org.groupeval.weka.internal.support.Reflection;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.Instances;

/**
 * Trains and tests classifiers by group, for Java, the command line and the Explorer. Set its
 * fields, then run it.
 */
public final class Evaluator {
  public String group = "";
  public String crossed = "";
  public String pattern = "";
  public Settings settings = Settings.withDefaults();
  public @Nullable Contender reference;
  public @Nullable CostMatrix costs;
  public Consumer<String> progress = message -> {};
  public int threads = 1;
  public List<String> subgroups = List.of();

  /** Their order, for a saved model whose training data declared none. */
  public List<String> classes = List.of();

  /** Whether the model is to be saved. Some, such as IBk, change as they predict. */
  public boolean keepsUntested;

  public Evaluator copy() {
    return Reflection.copy(Evaluator.class, this, new Evaluator());
  }

  /** Trains copies of a classifier on grouped splits of the data, and pools the test rows. */
  public Outcome split(Classifier classifier, Instances data, Splitter splitter) {
    List<Contender> contenders = contenders(Contender.untrained(classifier));
    if (contenders.stream().anyMatch(contender -> contender.header() != null)) {
      throw new InputException(
          "A trained reference cannot be trained again on each split. Supply a test set, or give"
              + " the reference untrained.");
    }
    contenders.forEach(contender -> Schemes.requireSplittable(contender.classifier()));
    GroupedRows rows = rows(data, group, pattern).by(data, subgroups);
    List<Splitter.Split> splits = rows.known().splits(splitter);
    Scoring scoring =
        new Scoring(contenders, rows.features(), rows, costs, "Split: " + splitter + ".");
    scoring.warn(FeatureChecks.of(List.of(rows)));
    scoring.warn(FeatureChecks.beforeSplit(rows));
    scoring.warn(EarlierFilters.beforeSplit(data));
    contenders.forEach(contender -> scoring.warn(Schemes.warnings(contender.classifier(), rows)));
    List<SavedModel> models = new ArrayList<>();
    Tested pooled =
        new GroupedRunner(rows.known(), splits, threads)
            .run(
                contenders.stream()
                    .<GroupedRunner.Learner>map(
                        contender -> {
                          GroupedRows own = Tuning.rowsFor(contender.classifier(), rows);
                          return task -> {
                            SavedModel model =
                                train(
                                    contender,
                                    own.training(task.train()),
                                    rows.known().select(task.train()),
                                    task.stage() + ": training ");
                            if (splits.size() == 1 && contenders.indexOf(contender) == 0) {
                              models.add(kept(model));
                            }
                            if (task.number() < splits.size()) {
                              scoring.noteChoice(contenders.indexOf(contender), model);
                            }
                            return scoring.answers(
                                contenders.indexOf(contender), model, rows.select(task.test()));
                          };
                        })
                    .toList(),
                settings);
    for (Splitter.Split split : splits) {
      scoring.tellWeka(
          rows.known().select(split.train()),
          pooled.rows(),
          pooled.answers(),
          Arrays.stream(split.test())
              .map(row -> Arrays.binarySearch(pooled.indices(), row))
              .toArray());
    }
    progress.accept("Working out the intervals");
    return scoring.outcome(pooled, settings, models.isEmpty() ? null : models.get(0), data);
  }

  /**
   * Tests on a supplied test set, whose attributes are matched by name.
   *
   * @param train null if every contender is trained already
   */
  public Outcome test(Contender candidate, @Nullable Instances train, Instances test) {
    List<Contender> contenders = contenders(candidate);
    GroupedRows training = train == null ? null : rows(train, group, pattern);
    if (training == null && contenders.stream().anyMatch(contender -> contender.header() == null)) {
      throw new InputException(
          "There is no training data for the reference. Give the training set too, or a reference"
              + " that is trained.");
    }
    Instances header =
        candidate.header() != null
            ? ClassOrder.apply(candidate.header(), classes)
            : Objects.requireNonNull(training).features();
    Instances labelled =
        inTestSet(() -> withClassOf(header, Respelling.like(train == null ? header : train, test)));
    GroupedRows testing =
        inTestSet(
            () ->
                rows(
                        labelled,
                        training == null ? group : training.groupName(),
                        train == null || !pattern.isEmpty()
                            ? pattern
                            : GroupColumns.pattern(
                                train, Objects.requireNonNull(training).groupName()))
                    .by(labelled, subgroups));
    if (contenders.stream()
        .map(contender -> Objects.requireNonNullElse(contender.header(), header))
        .anyMatch(own -> own.classAttribute().isNumeric() != testing.known().numeric())) {
      throw new InputException(
          "The class is a number in one of the model and the test set, and nominal in the other."
              + " Give it the same type in both.");
    }
    Scoring scoring =
        new Scoring(
            contenders,
            header,
            testing,
            costs,
            candidate.header() == null
                ? "Tested on a supplied test set."
                : "A saved model, on a supplied test set.");
    if (training != null) {
      scoring.checkApart(training, testing);
      scoring.warn(FeatureChecks.giveaways(training));
    }
    scoring.warn(TestSetChecks.unusedMark(labelled, testing));
    scoring.warn(EarlierFilters.onTestSet(test));
    scoring.warn(TestSetChecks.blankFeatures(header, training, testing));
    scoring.warn(
        FeatureChecks.of(training == null ? List.of(testing) : List.of(training, testing)));
    List<SavedModel> models = new ArrayList<>();
    for (Contender contender : contenders) {
      Instances trainedOn =
          Objects.requireNonNullElse(
              contender.header(), training == null ? header : training.features());
      scoring.warn(scoring.about(models.size(), Rescaling.of(trainedOn, testing)));
      if (contender.header() != null) {
        scoring.checkSaved(models.size(), contender, header, testing);
        models.add(Pretrained.withOwnHeader(contender.classifier(), contender.header()));
      } else if (training != null) {
        scoring.warn(Schemes.warnings(contender.classifier(), training));
        models.add(
            train(
                contender,
                Tuning.rowsFor(contender.classifier(), training).features(),
                training.known(),
                "Training "));
      }
    }
    IntStream.range(0, models.size()).forEach(i -> scoring.noteChoice(i, models.get(i)));
    SavedModel kept = kept(models.get(0));
    List<Answers> answers =
        IntStream.range(0, models.size())
            .mapToObj(i -> scoring.answers(i, models.get(i), testing))
            .toList();
    scoring.tellWeka(
        training == null ? null : training.known(),
        testing.known(),
        answers,
        IntStream.range(0, testing.known().size()).toArray());
    progress.accept("Working out the intervals");
    return scoring.outcome(
        Tested.once(
            testing.known().declaring(GroupedRows.labels(header.classAttribute())), answers),
        settings,
        kept,
        labelled);
  }

  private SavedModel kept(SavedModel saved) {
    return !keepsUntested
        ? saved
        : new SavedModel(
            Work.attempt("Cannot save the model", () -> AbstractClassifier.makeCopy(saved.model())),
            saved.header());
  }

  /** Trains a copy of a classifier on all the rows, without the groups. */
  public SavedModel trainOnAll(Classifier classifier, Instances data) {
    GroupedRows rows = rows(data, group, pattern);
    return train(
        Contender.untrained(classifier),
        Tuning.rowsFor(classifier, rows).features(),
        rows.known(),
        "Final model: training ");
  }

  /** Says which of the two sets an error is about. */
  public static <T> T inTestSet(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      throw new InputException("In the test set: " + e.getMessage(), e);
    }
  }

  private GroupedRows rows(Instances data, String name, String regex) {
    return GroupedRows.of(GroupColumns.withPattern(data, name, regex), name, crossed);
  }

  private List<Contender> contenders(Contender candidate) {
    return reference == null ? List.of(candidate) : List.of(candidate, reference);
  }

  private static Instances withClassOf(Instances header, Instances test) {
    if (header.classIndex() < 0) {
      throw new InputException("The model's header has no class. Set one, and train it again.");
    }
    if (test.classIndex() >= 0) {
      return test;
    }
    Instances copy = new Instances(test);
    copy.setClassIndex(
        GroupColumns.index(GroupColumns.names(test), header.classAttribute().name()));
    return copy;
  }

  private SavedModel train(Contender contender, Instances data, KnownRows groups, String stage) {
    synchronized (this) {
      progress.accept(stage + contender.name());
    }
    return Work.attempt(
        contender.name() + " could not be trained",
        () -> {
          Classifier model =
              AbstractClassifier.makeCopy(Schemes.forRowsWithoutGroup(contender.classifier()));
          model.buildClassifier(new Instances(data));
          return Pretrained.withOwnHeader(
              model, TrainingGroups.record(data.stringFreeStructure(), groups));
        });
  }
}
