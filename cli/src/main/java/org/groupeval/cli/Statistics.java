package org.groupeval.cli;

import java.nio.file.Path;
import java.util.List;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.text.Numbers;

/** The flags that say what to work out, and how. */
record Statistics(Arguments arguments) {
  Settings settings() {
    String seed = arguments.text(Flag.SEED);
    return seed == null
        ? arguments.settings()
        : arguments.settings().withSeed(Numbers.typedWhole(Flag.SEED.toString(), seed));
  }

  /** Scores with no metric named mean auc. */
  Request request(Columns columns) {
    Path costs = arguments.path(Flag.COSTS.id());
    return arguments.request(
        columns.hasScores() ? List.of("auc") : List.of(),
        costs == null ? null : CostFile.read(costs));
  }

  /**
   * With a given variance only the metric's range and direction matter, so it need not be named.
   */
  Request requestWithoutData(Columns columns) {
    Metric unnamed =
        Metric.custom("the score", 0, 1, Metric.Direction.LARGER_IS_BETTER, shares -> Double.NaN);
    return arguments.has("metric")
        ? request(columns)
        : arguments.request(List.of(unnamed.name()), unnamed);
  }
}
