package org.groupeval.validation;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.tribuo.GroupedLabelEvaluator;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.provenance.TrainerProvenance;

/**
 * Coverage under grouped 10-fold cross-validation, against the fold models' accuracy on fresh
 * groups.
 */
record CrossValidationStudy(Simulator simulator, Findings findings) {
  private static final int ROWS = 20;

  /** For each fold model, one row from each of this many fresh groups. */
  private static final int FRESH_GROUPS = 1000;

  private static final List<Method> METHODS =
      List.of(Method.NAIVE, Method.SANDWICH, Method.JACKKNIFE, Method.CONSERVATIVE);

  private record Design(String learner, int groups) {}

  void run() {
    List<Design> designs =
        Stream.of(50, 25, 10)
            .flatMap(
                groups ->
                    Stream.of(
                        new Design("logistic regression", groups), new Design("tree", groups)))
            .toList();
    Simulator fewer = simulator.with(simulator.replicates() / 2);
    List<List<Coverage>> results =
        fewer.each("Cross-validation", designs, design -> simulate(fewer, design));
    findings.table(
        "Coverage of 95% intervals for accuracy under grouped 10-fold cross-validation, "
            + fewer.replicates()
            + " replicates",
        "Learner",
        "Groups",
        "naive",
        "sandwich",
        "jackknife",
        "conservative");
    for (int i = 0; i < designs.size(); i++) {
      findings.row(
          Stream.concat(
                  Stream.of(designs.get(i).learner(), Integer.toString(designs.get(i).groups())),
                  results.get(i).stream().map(coverage -> Findings.percent(coverage.share())))
              .toArray(String[]::new));
    }
  }

  private static List<Coverage> simulate(Simulator simulator, Design design) {
    List<Coverage> coverages = METHODS.stream().map(method -> new Coverage()).toList();
    simulator.repeat(
        design.toString(),
        random -> {
          Dataset<Label> data = Subjects.dataset(random, design.groups(), ROWS);
          Watched trainer =
              new Watched(
                  design.learner().equals("tree")
                      ? new CARTClassificationTrainer()
                      : new LogisticRegressionTrainer(),
                  data.size(),
                  random);
          Assessment assessment =
              GroupedLabelEvaluator.groupedBy(Subjects.KEY)
                  .crossValidate(trainer, data, Splitter.folds(10, random.nextLong()))
                  .assessment();
          for (int i = 0; i < METHODS.size(); i++) {
            coverages
                .get(i)
                .add(
                    assessment
                        .with(Simulator.settings(METHODS.get(i), random))
                        .interval(Metric.accuracy()),
                    List.of(),
                    trainer.trueAccuracy);
          }
        });
    return coverages;
  }

  /** Tries each fold's model on fresh groups, and weights it by the rows that its fold tests. */
  private static final class Watched implements Trainer<Label> {
    private final Trainer<Label> trainer;
    private final int rows;
    private final SplittableRandom random;
    double trueAccuracy;

    Watched(Trainer<Label> trainer, int rows, SplittableRandom random) {
      this.trainer = trainer;
      this.rows = rows;
      this.random = random;
    }

    @Override
    public Model<Label> train(Dataset<Label> examples, Map<String, Provenance> provenance) {
      Model<Label> model = trainer.train(examples, provenance);
      long right =
          Subjects.examples(random, FRESH_GROUPS, 1).stream()
              .filter(
                  example ->
                      model
                          .predict(example)
                          .getOutput()
                          .getLabel()
                          .equals(example.getOutput().getLabel()))
              .count();
      trueAccuracy += (double) right / FRESH_GROUPS * (rows - examples.size()) / rows;
      return model;
    }

    @Override
    public int getInvocationCount() {
      return trainer.getInvocationCount();
    }

    @Override
    public TrainerProvenance getProvenance() {
      return trainer.getProvenance();
    }
  }
}
