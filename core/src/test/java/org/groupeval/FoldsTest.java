package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.GroupedRunner;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The covariance between folds, and rebalanced folds. */
class FoldsTest {
  private static final Settings GUARDED = Data.by(Method.GUARDED);
  private static final int SIZE = 120;
  private static final KnownRows ROWS =
      new KnownRows(
          "",
          IntStream.range(0, SIZE).mapToObj(row -> "g" + row / 5).toList(),
          "",
          List.of(),
          IntStream.range(0, SIZE).mapToObj(row -> "c" + row / 5 % 2).toList(),
          DoubleStream.generate(() -> 1).limit(SIZE).toArray(),
          List.of("c0", "c1"));

  /** One nearest neighbour on a number that tells only the group. */
  private static GroupedRunner.Learner neighbour(long seed) {
    double[] places = new Random(seed).doubles(SIZE).toArray();
    return task ->
        new Answers(
            Arrays.stream(task.test())
                .mapToObj(
                    row ->
                        ROWS.truths()
                            .get(
                                Arrays.stream(task.train())
                                    .boxed()
                                    .min(
                                        Comparator.comparingDouble(
                                            other ->
                                                Math.abs(
                                                    places[row / 5]
                                                        + places[row] / 50
                                                        - places[other / 5])))
                                    .orElseThrow()))
                .toList(),
            List.of(),
            new double[task.test().length][0]);
  }

  private static double right(GroupedRunner.Learner learner, int[] test, int[] without) {
    List<String> said =
        learner
            .answer(
                new GroupedRunner.Task(
                    0,
                    IntStream.range(0, SIZE)
                        .filter(
                            row ->
                                Arrays.binarySearch(test, row) < 0
                                    && Arrays.binarySearch(without, row) < 0)
                        .toArray(),
                    test,
                    ""))
            .predicted();
    return IntStream.range(0, test.length)
            .filter(at -> said.get(at).equals(ROWS.truths().get(test[at])))
            .count()
        / (double) SIZE;
  }

  private static GroupedCounts counts(Splitter splitter, GroupedRunner.Learner... learners) {
    return new GroupedRunner(ROWS, ROWS.splits(splitter)).run(List.of(learners), GUARDED).counts();
  }

  private static double reach(Analysis analysis) {
    return analysis.interval(Metric.accuracy()).upper()
        - analysis.interval(Metric.accuracy()).estimate();
  }

  @Test
  void theWideningIsTheOneWorkedOutByBruteForce() {
    List<Double> factors = new ArrayList<>();
    for (int seed = 0; seed < 8; seed++) {
      boolean paired = seed % 2 == 1;
      List<int[]> folds =
          ROWS.splits(Splitter.folds(6, 1)).stream().map(Splitter.Split::test).toList();
      double[][] changes = new double[6][6];
      for (int k = 0; k < 6; k++) {
        for (int l = 0; l < 6; l++) {
          changes[k][l] =
              right(neighbour(seed), folds.get(k), new int[0])
                  - right(neighbour(seed), folds.get(k), folds.get(l))
                  - (paired
                      ? right(neighbour(99), folds.get(k), new int[0])
                          - right(neighbour(99), folds.get(k), folds.get(l))
                      : 0);
        }
      }
      double mean = Arrays.stream(changes).flatMapToDouble(Arrays::stream).sum() / 30;
      double covariance =
          IntStream.range(0, 36)
              .filter(i -> i / 6 != i % 6)
              .mapToDouble(i -> (changes[i / 6][i % 6] - mean) * (changes[i % 6][i / 6] - mean))
              .sum();
      Tested tested =
          new GroupedRunner(ROWS, ROWS.splits(Splitter.folds(6, 1)))
              .run(List.of(neighbour(seed), neighbour(99)), GUARDED);
      Comparison fixed = Comparison.of(ROWS.count(tested.answers()).build(), GUARDED);
      Comparison folded = Comparison.of(GroupedCounts.decode(tested.counts().encode()), GUARDED);
      Analysis base = paired ? fixed : fixed.candidate();
      factors.add(
          Math.sqrt(
              1
                  + Math.min(
                      1,
                      Math.max(
                          0,
                          covariance
                              / Math.pow(base.interval(Metric.accuracy()).standardError(), 2)))));
      assertThat(reach(paired ? folded : folded.candidate()))
          .isCloseTo(factors.get(seed) * reach(base), within(1e-10));
    }
    assertThat(factors).anyMatch(factor -> factor > 1.05 && factor < 1.4);
  }

  @Test
  void separateAndRepeatedCountsKeepTheCovariance() {
    Splitter folds = Splitter.folds(6, 1);
    GroupedCounts own = counts(folds, neighbour(1));
    assertThat(reach(Comparison.of(own, counts(folds, neighbour(2)), GUARDED)))
        .isCloseTo(
            reach(Comparison.of(counts(folds, neighbour(1), neighbour(2)), GUARDED)),
            within(1e-10));
    assertThat(
            reach(
                Assessment.of(
                    GroupedCounts.decode(GroupedCounts.average(List.of(own, own)).encode()),
                    GUARDED)))
        .isCloseTo(reach(Assessment.of(own, GUARDED)), within(1e-10));

    GroupedCounts stored =
        GroupedCounts.decode(
            Project.read(Project.file("core/src/test/resources/counts-format-3.txt")).strip());
    assertThat(Assessment.of(stored, GUARDED).toString())
        .isEqualTo(Assessment.of(own, GUARDED).toString());
  }

  @ParameterizedTest
  @CsvSource({"2, 2, fixed 1.25", "10, 55, 45 more fits", "24, 69, 45 more fits"})
  void theNumberOfFitsIsBounded(int folds, int fits, String words) {
    List<GroupedRunner.Task> tasks = new ArrayList<>();
    GroupedCounts counts =
        counts(
            Splitter.folds(folds, 1),
            task -> {
              tasks.add(task);
              return neighbour(1).answer(task);
            });
    assertThat(tasks)
        .hasSize(fits)
        .allMatch(
            task ->
                task.train().length + task.test().length == SIZE
                    && Arrays.stream(task.test())
                        .noneMatch(row -> Arrays.binarySearch(task.train(), row) >= 0));
    assertThat(Assessment.of(counts, GUARDED).report().build().summary().toString())
        .contains(words);
  }

  @Test
  void anInterruptStopsTheRefits() {
    assertThatThrownBy(
            () ->
                counts(
                    Splitter.folds(6, 1),
                    task -> {
                      if (task.number() == 8) {
                        Thread.currentThread().interrupt();
                      }
                      return neighbour(1).answer(task);
                    }))
        .isInstanceOf(java.util.concurrent.CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Test
  void rebalancedFoldsTrainOnEqualCountsOfWholeGroups() {
    List<Splitter.Split> plain = ROWS.splits(Splitter.leaveOneGroupOut());
    List<Splitter.Split> splits = ROWS.splits(Splitter.leaveOneGroupOut().rebalanced());
    for (int fold = 0; fold < splits.size(); fold++) {
      KnownRows training = ROWS.select(splits.get(fold).train());
      assertThat(splits.get(fold).test()).isEqualTo(plain.get(fold).test());
      assertThat(plain.get(fold).train()).contains(splits.get(fold).train());
      assertThat(
              List.of(
                  Collections.frequency(training.truths(), "c0"),
                  training.size(),
                  Set.copyOf(training.groups()).size()))
          .containsExactly(55, 110, 22);
    }
    // A class that one group holds would vanish from every fold.
    List<String> classes =
        IntStream.range(0, SIZE)
            .mapToObj(row -> row < 5 ? "rare" : ROWS.truths().get(row))
            .toList();
    assertThat(
            Splitter.leaveOneGroupOut().rebalanced().split(ROWS.groups(), classes).get(3).train())
        .contains(0, 4);
  }
}
