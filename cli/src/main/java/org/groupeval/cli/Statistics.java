package org.groupeval.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Weighting;
import org.groupeval.internal.Request;
import org.groupeval.internal.csv.CsvFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what to work out, and how. */
final class Statistics {
  @Option(
      names = "--metric",
      paramLabel = "NAME",
      split = ",",
      completionCandidates = MetricNames.class,
      description = "Repeatable: ${COMPLETION-CANDIDATES}.")
  List<String> metrics = new ArrayList<>();

  @Option(
      names = "--positive",
      paramLabel = "LABEL",
      description = "The class of one-class metrics. Default: each class in turn.")
  @Nullable String positive;

  @Option(
      names = "--benchmark",
      paramLabel = "X",
      description = "Test that the model is better than this, on one --metric.")
  @Nullable Double benchmark;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description = "jackknife (the default), sandwich, naive or conservative.")
  String method = "jackknife";

  @Option(
      names = "--level",
      paramLabel = "X",
      description = "The confidence level of intervals. Default: 0.95.")
  double level = Settings.withDefaults().level();

  @Option(
      names = "--alpha",
      paramLabel = "X",
      description = "The error rate of one-sided tests. Default: 0.05.")
  double alpha = Settings.withDefaults().alpha();

  @Option(
      names = "--weighting",
      paramLabel = "rows|groups",
      description = "What counts equally. Default: rows.")
  String weighting = "rows";

  @Option(
      names = "--costs",
      paramLabel = "FILE",
      description = "For expected-cost: a CSV file with the columns truth, predicted and cost.")
  @Nullable Path costs;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of the conservative method's draws. Default: 1.")
  long seed = Settings.withDefaults().seed();

  Settings settings() {
    return Settings.withDefaults()
        .with(Method.named(method))
        .with(Weighting.named(weighting))
        .withLevel(level)
        .withAlpha(alpha)
        .withSeed(seed);
  }

  /** Scores with no metric named mean auc. */
  Request request(Columns columns, References references) {
    return request(metrics.isEmpty() && columns.hasScores() ? List.of("auc") : metrics, references);
  }

  /**
   * With a given variance only the metric's range and direction matter, so it need not be named.
   */
  Request requestWithoutData(Columns columns, References references) {
    if (columns.group != null
        || columns.truth != null
        || !columns.predicted.isEmpty()
        || references.any()) {
      throw new InputException(
          "Columns belong to a pilot file, and a plan from --variance has none. Leave them out.");
    }
    if (!metrics.isEmpty()) {
      return request(metrics, references);
    }
    Metric unnamed =
        Metric.custom("the score", 0, 1, Metric.Direction.LARGER_IS_BETTER, shares -> Double.NaN);
    return new Request(
        List.of(unnamed.name()), null, benchmark, references.margin, references.test, unnamed);
  }

  private Request request(List<String> names, References references) {
    return new Request(
        names,
        positive == null ? null : CsvFile.tidyLabel(positive),
        benchmark,
        references.margin,
        references.test,
        costs == null ? null : CostFile.read(costs));
  }

  /** For the help text. */
  static final class MetricNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(Metric.names().stream(), Stream.of(Request.COST)).iterator();
    }
  }
}
