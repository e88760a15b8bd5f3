package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.groupeval.testing.Project;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** R's values for the bundled synthetic predictions, which every clone has; see r-values.R. */
class AgainstRTest {
  static List<Map<String, String>> values() {
    return Project.rows(Project.file("core/src/test/resources/r-values.csv"));
  }

  @ParameterizedTest
  @MethodSource("values")
  void estimatesAndErrorsAreThoseOfSurveyAndProc(Map<String, String> expected) {
    GroupedCounts.Builder builder = GroupedCounts.builder().scoredClasses(List.of("ill"));
    for (Map<String, String> row : Project.rows(Project.file("examples/predictions.csv"))) {
      builder
          .row(row.get("patient"), row.get("truth"))
          .predicted(row.get("small"))
          .reference(row.get("large"))
          .scores(Double.parseDouble(row.get("small_score")))
          .referenceScores(Double.parseDouble(row.get("large_score")))
          .add();
    }
    Comparison both = Comparison.of(builder.build());
    Analysis analysis = expected.get("of").equals("small") ? both.candidate() : both;
    Metric metric = Metric.named(expected.get("metric"), "ill");
    for (Method method : List.of(Method.JACKKNIFE, Method.SANDWICH)) {
      Interval interval = analysis.with(Data.by(method)).interval(metric);
      assertThat(interval.estimate())
          .isCloseTo(Double.parseDouble(expected.get("estimate")), within(1e-12));
      String error = expected.get(method.toString());
      if (!error.equals("NA")) {
        assertThat(interval.standardError()).isCloseTo(Double.parseDouble(error), within(1e-12));
      }
    }
  }
}
