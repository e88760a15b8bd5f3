package org.groupeval.weka;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.groupeval.weka.internal.data.DataFile;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.trees.J48;
import weka.classifiers.trees.LMT;
import weka.classifiers.trees.RandomForest;
import weka.core.Attribute;
import weka.core.Instances;
import weka.core.WekaPackageManager;
import weka.core.converters.ConverterUtils;

/** The part of {@code bin/validate speed} that runs inside Weka. It prints median seconds. */
public final class Timings {
  private Timings() {}

  public static void main(String[] args) throws Exception {
    WekaPackageManager.loadPackages(false, true, false);
    if (args[0].equals("folds")) {
      System.out.println(folds(java.nio.file.Path.of(args[1])));
      return;
    }
    Instances data = ConverterUtils.DataSource.read(args[1]);
    data.setClassIndex(data.numAttributes() - 1);
    Instances plain = withoutGroup(data);
    System.out.println(
        switch (args[0]) {
          case "J48" -> medians(15, 25, List.of(() -> crossValidate(new J48(), plain, 10)));
          case "LMT" ->
              medians(
                  2, 3, List.of(() -> crossValidate(new LMT(), new Instances(plain, 0, 900), 3)));
          case "LMT-wide" ->
              medians(1, 1, List.of(() -> crossValidate(new LMT(), widened(plain), 3)));
          default -> forest(data);
        });
  }

  private static String folds(java.nio.file.Path file) throws Exception {
    Instances data = DataFile.read(file, "subject", "", "", null);
    RandomForest forest = new RandomForest();
    forest.setNumIterations(20);
    return medians(
        1,
        3,
        List.of(
            () -> crossValidate(forest, withoutGroup(data), 10),
            () ->
                new GroupedEvaluation()
                    .withThreads(2)
                    .evaluate(forest, data, Splitter.folds(10, 1))
                    .toString()));
  }

  /** With 34 more features, of noise. */
  private static Instances widened(Instances data) {
    Instances wide = new Instances(data);
    Random random = new Random(1);
    for (int added = 0; added < 34; added++) {
      wide.insertAttributeAt(new Attribute("noise" + added), 0);
      wide.forEach(row -> row.setValue(0, random.nextGaussian()));
    }
    return wide;
  }

  private static Instances withoutGroup(Instances data) {
    Instances plain = new Instances(data);
    plain.deleteAttributeAt(0);
    return plain;
  }

  private static String crossValidate(Classifier classifier, Instances data, int folds)
      throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(classifier, data, folds, new Random(1));
    return evaluation.toSummaryString();
  }

  private static String forest(Instances data) throws Exception {
    Instances test = new Instances(data, 0);
    IntStream.range(0, 10_000).forEach(row -> test.add(data.instance(row % data.numInstances())));
    Instances marked = new Instances(test);
    marked.renameAttribute(0, "group:subject");
    Instances plain = withoutGroup(test);
    RandomForest forest = new RandomForest();
    forest.buildClassifier(withoutGroup(data));
    // The tick box needs the id in the rows, so its forest has a column there that it never splits
    // on.
    Instances blank = new Instances(data);
    blank.forEach(row -> row.setValue(0, 0));
    RandomForest wider = new RandomForest();
    wider.buildClassifier(blank);
    return medians(
        10,
        25,
        List.of(
            () -> evaluate(wider, test),
            () -> evaluate(wider, marked),
            () -> evaluate(forest, plain),
            () -> new GroupedEvaluation().evaluateTrained(forest, plain, marked).toString()));
  }

  private static String evaluate(Classifier model, Instances test) throws Exception {
    Evaluation evaluation = new Evaluation(test);
    evaluation.evaluateModel(model, test);
    return evaluation.toSummaryString()
        + evaluation.toClassDetailsString()
        + evaluation.toMatrixString();
  }

  private static String medians(int warmUps, int rounds, List<Callable<String>> work)
      throws Exception {
    double[][] seconds = new double[work.size()][rounds];
    for (int round = -warmUps; round < rounds; round++) {
      for (int i = 0; i < work.size(); i++) {
        long start = System.nanoTime();
        work.get(i).call();
        seconds[i][Math.max(0, round)] = (System.nanoTime() - start) / 1e9;
      }
    }
    return Arrays.stream(seconds)
        .map(times -> Double.toString(Arrays.stream(times).sorted().toArray()[rounds / 2]))
        .collect(Collectors.joining(" "));
  }
}
