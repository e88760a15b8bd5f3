package org.groupeval.internal.summary;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What further models, each trained without two folds, said of those folds' rows.
 *
 * @param base the run's own pooled rows, once runs have been averaged; until then null
 */
public record Refits(int folds, List<Refit> all, @Nullable Summary base) {
  /** The rows of one fold, as answered by the model that also went without another. */
  public record Refit(int tested, int without, Summary rows) {
    public List<Integer> pair() {
      return List.of(tested, without);
    }
  }

  /**
   * Those of merged counts. The folds of one run join up; anything else cannot be told apart, and
   * is dropped.
   */
  static List<Refits> join(List<Refits> first, List<Refits> second) {
    if (first.isEmpty() || second.isEmpty()) {
      return first.isEmpty() ? second : first;
    }
    List<Refits> both = Stream.concat(first.stream(), second.stream()).toList();
    List<Refit> all = both.stream().flatMap(part -> part.all.stream()).toList();
    boolean oneRun =
        both.stream().allMatch(part -> part.base == null && part.folds == both.get(0).folds)
            && all.stream().map(Refit::pair).distinct().count() == all.size();
    return List.of(new Refits(both.get(0).folds, oneRun ? all : List.of(), null));
  }
}
