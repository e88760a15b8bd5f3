package org.groupeval.internal.front;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.splitting.SplitWarnings;

/**
 * Splits, trains, predicts and pools, for both hosts. A host only says how to train and predict. An
 * interrupt stops it.
 */
public final class GroupedRunner {
  /** All pairs of 10 folds; with more folds, a sample of this many. */
  private static final int MOST_PAIRS = 45;

  /**
   * One model to train and test, on rows given by their index.
   *
   * @param number its place among the run's tasks, from 0: first the splits, then any refits
   * @param stage words for a progress message, such as "Split 3 of 10"
   */
  public record Task(int number, int[] train, int[] test, String stage) {}

  /** Trains a fresh model, and answers the test rows. */
  public interface Learner {
    Answers answer(Task task);
  }

  /** A model that went without two folds, and its answers on both. */
  public record Refit(int first, int second, KnownRows rows, boolean[] inFirst, Answers answers) {}

  private final KnownRows rows;
  private final List<Splitter.Split> splits;
  private final List<int[]> tests;
  private final int threads;

  public GroupedRunner(KnownRows rows, List<Splitter.Split> splits) {
    this(rows, splits, 1);
  }

  /** With several threads, a learner must be safe to call from all of them. */
  public GroupedRunner(KnownRows rows, List<Splitter.Split> splits, int threads) {
    this.threads = threads;
    this.rows = rows;
    this.splits = splits;
    tests = splits.stream().map(Splitter.Split::test).toList();
  }

  /** Runs each learner on each split and, if the method wants them, on the pairs of folds. */
  public Tested run(List<Learner> learners, Settings settings) {
    Set<Warning> warnings = new LinkedHashSet<>(Leaks.ofSplits(splits, rows));
    for (int i = 0; i < splits.size() && !rows.crossed().isEmpty(); i++) {
      warnings.addAll(rows.select(tests.get(i)).overlapWith(rows.select(splits.get(i).train())));
    }
    if (splits.size() > 1) {
      warnings.add(SplitWarnings.crossValidation());
    }
    int[] tested = tests.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    List<Answers> answers =
        learners.stream()
            .map(
                learner ->
                    Answers.gather(
                        each(
                            splits.size(),
                            i ->
                                answer(
                                    learner,
                                    new Task(
                                        i,
                                        splits.get(i).train(),
                                        tests.get(i),
                                        "Split " + (i + 1) + " of " + splits.size()))),
                        tests,
                        tested))
            .toList();
    boolean refit = IntervalMethod.of(settings.method()).wantsRefits();
    int[] foldOfRow = new int[tested.length];
    IntStream.range(0, tests.size())
        .forEach(
            fold ->
                Arrays.stream(tests.get(fold))
                    .forEach(row -> foldOfRow[Arrays.binarySearch(tested, row)] = fold));
    return new Tested(
        rows.select(tested),
        tested,
        foldOfRow,
        IntStream.range(0, learners.size())
            .mapToObj(
                i -> new Tested.Model(answers.get(i), refit ? refits(learners.get(i)) : List.of()))
            .toList(),
        List.copyOf(warnings));
  }

  /**
   * Trains once more without each pair of folds. With fewer than three folds nothing would be left
   * to train on.
   */
  public List<Refit> refits(Learner learner) {
    List<List<Integer>> pairs = pairs();
    return each(
        pairs.size(),
        i -> {
          int first = pairs.get(i).get(0);
          int second = pairs.get(i).get(1);
          int[] test =
              IntStream.concat(Arrays.stream(tests.get(first)), Arrays.stream(tests.get(second)))
                  .sorted()
                  .toArray();
          int[] train =
              Arrays.stream(splits.get(first).train())
                  .filter(row -> Arrays.binarySearch(tests.get(second), row) < 0)
                  .toArray();
          boolean[] inFirst = new boolean[test.length];
          IntStream.range(0, test.length)
              .forEach(at -> inFirst[at] = Arrays.binarySearch(tests.get(first), test[at]) >= 0);
          return new Refit(
              first,
              second,
              rows.select(test),
              inFirst,
              answer(
                  learner,
                  new Task(
                      splits.size() + i,
                      train,
                      test,
                      "Pair of folds " + (i + 1) + " of " + pairs.size())));
        });
  }

  private List<List<Integer>> pairs() {
    int folds = splits.size();
    Set<List<Integer>> pairs = new LinkedHashSet<>();
    if (folds * (folds - 1L) / 2 <= MOST_PAIRS) {
      IntStream.range(0, folds < 3 ? 0 : folds)
          .forEach(
              first ->
                  IntStream.range(first + 1, folds)
                      .forEach(second -> pairs.add(List.of(first, second))));
      return List.copyOf(pairs);
    }
    Random random = new Random(folds);
    while (pairs.size() < MOST_PAIRS) {
      int first = random.nextInt(folds);
      int second = (first + 1 + random.nextInt(folds - 1)) % folds;
      pairs.add(List.of(Math.min(first, second), Math.max(first, second)));
    }
    return List.copyOf(pairs);
  }

  private <T> List<T> each(int count, IntFunction<T> work) {
    return Parallel.map(count, threads, work);
  }

  private Answers answer(Learner learner, Task task) {
    try {
      return learner.answer(task);
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      if (splits.size() == 1) {
        throw e;
      }
      throw new InputException(
          (e instanceof InputException ? e.getMessage() : "Training or testing failed: " + e)
              + " ("
              + task.stage()
              + ")",
          e);
    }
  }
}
