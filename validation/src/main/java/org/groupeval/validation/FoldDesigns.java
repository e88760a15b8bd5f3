package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.groupeval.Comparison;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.GroupedRunner;
import org.groupeval.internal.front.KnownRows;
import org.jspecify.annotations.Nullable;

/**
 * Grouped 10-fold cross-validation of least squares and one nearest neighbour, on synthetic
 * subjects. The truth is the fold models' pooled score on new ones.
 */
final class FoldDesigns {
  static final String ACCURACY = "Cross-validation, accuracy";
  private static final int FEATURES = 10;
  private static final int ROWS = 10;
  private static final int FOLDS = 10;
  private static final int NEW_SUBJECTS = 4000;
  private static final List<String> CLASSES = List.of(Scenario.NEGATIVE, Scenario.POSITIVE);

  private final double[][] features;
  private final boolean[] positive;

  /** The study's rows come first, then one row of each new subject. */
  private final int size;

  /** From every row to each of the study's. */
  private final float[][] distances;

  private FoldDesigns(SplittableRandom random, int subjects, double gap, boolean oneClassEach) {
    size = subjects * ROWS;
    features = new double[size + NEW_SUBJECTS][FEATURES + 1];
    positive = new boolean[features.length];
    double[] subject = new double[FEATURES];
    for (int row = 0; row < features.length; row++) {
      if (row % ROWS == 0 || row >= size) {
        Arrays.setAll(subject, k -> random.nextGaussian());
      }
      positive[row] = (row < size && oneClassEach ? row / ROWS : row) % 2 == 0;
      Arrays.setAll(features[row], k -> k == FEATURES ? 1 : subject[k] + random.nextGaussian());
      features[row][0] += positive[row] ? gap : 0;
    }
    distances = new float[features.length][size];
    for (int row = 0; row < features.length; row++) {
      for (int other = 0; other < size; other++) {
        distances[row][other] =
            (float)
                org.apache.commons.math3.util.MathArrays.distance(features[row], features[other]);
      }
    }
  }

  static List<Trial> all() {
    List<Trial> trials = new ArrayList<>();
    for (int subjects : List.of(40, 20)) {
      for (double gap : List.of(0.0, 1.5, 4.0)) {
        for (boolean oneClassEach : List.of(true, false)) {
          trials.add(
              new Trial(
                  subjects
                      + " subjects, "
                      + gap
                      + " apart, "
                      + (oneClassEach ? "one class each" : "both classes"),
                  random ->
                      new FoldDesigns(random, subjects, gap, oneClassEach)
                          .cases(random.nextLong())));
        }
      }
    }
    return trials;
  }

  private List<Trial.Case> cases(long seed) {
    KnownRows rows =
        new KnownRows(
            "",
            IntStream.range(0, size).mapToObj(row -> "s" + row / ROWS).toList(),
            "",
            List.of(),
            IntStream.range(0, size)
                .<@Nullable String>mapToObj(row -> Scenario.label(positive[row]))
                .toList(),
            DoubleStream.generate(() -> 1).limit(size).toArray(),
            CLASSES);
    double[][] fresh = new double[2][FOLDS * NEW_SUBJECTS];
    Settings guarded = Settings.withDefaults().with(Method.GUARDED);
    Comparison both =
        Comparison.of(
            new GroupedRunner(rows, rows.splits(Splitter.folds(FOLDS, seed)))
                .run(
                    List.of(
                        learner(this::leastSquares, fresh[0]), learner(this::nearest, fresh[1])),
                    guarded)
                .counts());
    double[] accuracy =
        Arrays.stream(fresh)
            .mapToDouble(
                scores ->
                    IntStream.range(0, scores.length)
                            .filter(i -> (scores[i] > 0) == (i % 2 == 0))
                            .count()
                        / (double) scores.length)
            .toArray();
    double[] auc = Arrays.stream(fresh).mapToDouble(FoldDesigns::area).toArray();
    Metric area = Metric.auc(Scenario.POSITIVE);
    return List.of(
        new Trial.Case(ACCURACY, "least squares", both.candidate(), Metric.accuracy(), accuracy[0]),
        new Trial.Case(
            ACCURACY, "nearest neighbour", both.reference(), Metric.accuracy(), accuracy[1]),
        new Trial.Case("Cross-validation, AUC", "least squares", both.candidate(), area, auc[0]),
        new Trial.Case(
            "Cross-validation, AUC", "nearest neighbour", both.reference(), area, auc[1]),
        new Trial.Case(
            "Cross-validation, paired accuracy",
            "difference",
            both,
            Metric.accuracy(),
            accuracy[0] - accuracy[1]),
        new Trial.Case("Cross-validation, paired AUC", "difference", both, area, auc[0] - auc[1]));
  }

  /** Every other score is a positive's, and none tie. */
  private static double area(double[] scores) {
    double[] negatives =
        IntStream.range(0, scores.length / 2)
            .mapToDouble(i -> scores[2 * i + 1])
            .sorted()
            .toArray();
    return IntStream.range(0, negatives.length)
            .mapToDouble(i -> Math.abs(Arrays.binarySearch(negatives, scores[2 * i]) + 1))
            .sum()
        / negatives.length
        / negatives.length;
  }

  private GroupedRunner.Learner learner(
      Function<int[], IntToDoubleFunction> trainer, double[] fresh) {
    return task -> {
      IntToDoubleFunction model = trainer.apply(task.train());
      for (int row = 0; row < NEW_SUBJECTS && task.number() < FOLDS; row++) {
        fresh[task.number() * NEW_SUBJECTS + row] = model.applyAsDouble(size + row);
      }
      double[][] scores =
          Arrays.stream(task.test())
              .mapToObj(row -> new double[] {model.applyAsDouble(row)})
              .toArray(double[][]::new);
      return new Answers(
          Arrays.stream(scores)
              .<@Nullable String>map(score -> Scenario.label(score[0] > 0))
              .toList(),
          List.of(Scenario.POSITIVE),
          scores);
    };
  }

  private IntToDoubleFunction leastSquares(int[] train) {
    double[][] products = new double[FEATURES + 1][FEATURES + 1];
    double[] sums = new double[FEATURES + 1];
    for (int row : train) {
      for (int j = 0; j <= FEATURES; j++) {
        sums[j] += positive[row] ? features[row][j] : -features[row][j];
        for (int k = 0; k <= FEATURES; k++) {
          products[j][k] += features[row][j] * features[row][k];
        }
      }
    }
    var weights =
        new LUDecomposition(new Array2DRowRealMatrix(products, false))
            .getSolver()
            .solve(new ArrayRealVector(sums, false));
    return row -> weights.dotProduct(new ArrayRealVector(features[row], false));
  }

  /** The score is how much nearer the nearest positive is than the nearest negative. */
  private IntToDoubleFunction nearest(int[] train) {
    int[] positives = Arrays.stream(train).filter(row -> positive[row]).toArray();
    int[] negatives = Arrays.stream(train).filter(row -> !positive[row]).toArray();
    return row -> least(distances[row], negatives) - least(distances[row], positives);
  }

  private static float least(float[] distances, int[] rows) {
    float least = Float.MAX_VALUE;
    for (int row : rows) {
      if (distances[row] < least) {
        least = distances[row];
      }
    }
    return least;
  }
}
