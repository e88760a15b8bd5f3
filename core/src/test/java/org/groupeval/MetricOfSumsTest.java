package org.groupeval;

import java.util.List;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.MeansFormula;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.metric.Traits;
import org.groupeval.testing.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One definition is all that a metric of sums needs. */
class MetricOfSumsTest {
  private static final Metric BRIER =
      new Metric(
          new Definition(
              "brier",
              "ill",
              Traits.counted(Range.SHARE).smallerIsBetter().needing(Traits.Needs.SCORES),
              "brier",
              Catalog.oneClass(
                      MeansFormula.of(
                          List.of(
                              row ->
                                  Math.pow(
                                      row.score().applyAsDouble(0) - (row.truth() == 0 ? 1 : 0),
                                      2)),
                          means -> means[0]))
                  .apply("ill")));

  /** With scores of 0 and 1, the Brier score is the error rate. */
  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodServesIt(Method method) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("ill"));
    Project.rows(Project.file("examples/predictions.csv"))
        .forEach(
            row ->
                builder
                    .row(row.get("patient"), row.get("truth"))
                    .predicted(row.get("small"))
                    .reference(row.get("large"))
                    .scores(row.get("small").equals("ill") ? 1 : 0)
                    .referenceScores(row.get("large").equals("ill") ? 1 : 0)
                    .add());
    Comparison comparison = Comparison.of(builder.build(), Data.by(method).withDraws(999));
    for (Analysis analysis : List.of(comparison, comparison.candidate())) {
      Data.assertSame(analysis.interval(BRIER), analysis.interval(Metric.errorRate()));
    }
  }
}
