package org.groupeval.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.text.Choices;
import org.jspecify.annotations.Nullable;

/** The flags that say what to work out, and how. */
record Statistics(Arguments arguments) {
  Settings settings() {
    Settings usual = Settings.withDefaults();
    return usual
        .with(Choices.method(arguments.text(Flag.METHOD, usual.method().toString())))
        .with(Choices.weighting(arguments.text(Flag.WEIGHTING, usual.weighting().toString())))
        .withLevel(arguments.number(Flag.LEVEL, usual.level()))
        .withAlpha(arguments.number(Flag.ALPHA, usual.alpha()))
        .withSeed(Objects.requireNonNullElse(arguments.whole(Flag.SEED), usual.seed()));
  }

  /** Scores with no metric named mean auc. */
  Request request(Columns columns) {
    List<String> metrics = arguments.list(Flag.METRIC);
    Path costs = arguments.path(Flag.COSTS);
    return request(
        metrics.isEmpty() && columns.hasScores() ? List.of("auc") : metrics,
        costs == null ? null : CostFile.read(costs));
  }

  /**
   * With a given variance only the metric's range and direction matter, so it need not be named.
   */
  Request requestWithoutData(Columns columns) {
    if (!arguments.list(Flag.METRIC).isEmpty()) {
      return request(columns);
    }
    Metric unnamed =
        Metric.custom("the score", 0, 1, Metric.Direction.LARGER_IS_BETTER, shares -> Double.NaN);
    return request(List.of(unnamed.name()), unnamed);
  }

  private Request request(List<String> names, @Nullable Metric own) {
    String positive = arguments.text(Flag.POSITIVE);
    return new Request(
        names,
        positive == null ? null : CsvFile.tidyLabel(positive),
        arguments.number(Flag.BENCHMARK),
        arguments.number(Flag.MARGIN),
        arguments.text(Flag.TEST),
        own);
  }
}
