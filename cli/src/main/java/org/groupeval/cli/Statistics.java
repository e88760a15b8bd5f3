package org.groupeval.cli;

import java.nio.file.Path;
import java.util.List;
import org.groupeval.InputException;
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
    if (columns.kind == Columns.Kind.VALUE) {
      Metric mean = mean();
      return arguments.request(List.of(mean.name()), mean);
    }
    if (arguments.has("range") || arguments.has("smaller-is-better")) {
      throw new InputException(
          "--range and --smaller-is-better describe a --value. Give one, or leave them out.");
    }
    return arguments
        .request(
            columns.hasScores() ? List.of("auc") : List.of(),
            costs == null ? null : CostFile.read(costs))
        .inOrder(columns.classes);
  }

  private Metric mean() {
    String range = arguments.text(Flag.RANGE);
    String[] ends =
        range == null ? new String[] {"", ""} : range.split(range.contains(":") ? ":" : ",", -1);
    if (ends.length != 2) {
      throw new InputException("Write --range as LOW:HIGH, such as 0:1, or 0: for no upper end.");
    }
    return Metric.mean(
        ends[0].isEmpty() ? Double.NEGATIVE_INFINITY : Numbers.typed("--range", ends[0]),
        ends[1].isEmpty() ? Double.POSITIVE_INFINITY : Numbers.typed("--range", ends[1]),
        arguments.has("smaller-is-better")
            ? Metric.Direction.SMALLER_IS_BETTER
            : Metric.Direction.LARGER_IS_BETTER);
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
