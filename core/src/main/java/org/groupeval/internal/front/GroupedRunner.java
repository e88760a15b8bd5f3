package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.splitting.SplitWarnings;

/**
 * Splits, trains, predicts and pools, for both hosts. A host only says how to train and predict.
 */
public final class GroupedRunner {
  /**
   * One model to train and test, on rows given by their index.
   *
   * @param stage words for a progress message, such as "Split 3 of 10"
   */
  public record Task(int split, int[] train, int[] test, String stage) {}

  /** Trains a fresh model, and answers the test rows. */
  public interface Learner {
    Answers answer(Task task);
  }

  /**
   * The rows that were tested, in their own order, and each model's answers on them.
   *
   * @param tested their indices among all the rows
   */
  public record Pooled(
      KnownRows rows, int[] tested, List<Answers> answers, List<Warning> warnings) {}

  private GroupedRunner() {}

  public static Pooled run(KnownRows rows, List<Splitter.Split> splits, List<Learner> learners) {
    Set<Warning> warnings = new LinkedHashSet<>(Leaks.shiftedFolds(splits, rows.truths()));
    List<int[]> tests = splits.stream().map(Splitter.Split::test).toList();
    List<List<Answers>> parts =
        learners.stream().<List<Answers>>map(learner -> new ArrayList<>()).toList();
    for (int i = 0; i < splits.size(); i++) {
      Task task =
          new Task(
              i, splits.get(i).train(), tests.get(i), "Split " + (i + 1) + " of " + splits.size());
      if (!rows.crossed().isEmpty()) {
        warnings.addAll(rows.select(task.test()).overlapWith(rows.select(task.train())));
      }
      for (int model = 0; model < learners.size(); model++) {
        parts.get(model).add(learners.get(model).answer(task));
      }
    }
    if (splits.size() > 1) {
      warnings.add(SplitWarnings.crossValidation());
    }
    int[] tested = tests.stream().flatMapToInt(Arrays::stream).sorted().toArray();
    return new Pooled(
        rows.select(tested),
        tested,
        parts.stream().map(own -> Answers.gather(own, tests, tested)).toList(),
        List.copyOf(warnings));
  }
}
