package org.groupeval.validation;

import static org.assertj.core.api.Assertions.assertThat;

import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The study reads its figure from a warning's words, so a rewording must not pass unnoticed. */
class RemedyStudyTest {
  @ParameterizedTest
  @CsvSource({"0, 0", "3, 3", "20, Infinity"})
  void theThinnestSupportIsTheNumberOfGroupsWithAnError(int groupsWithAnError, double expected) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int group = 0; group < 20; group++) {
      builder.add("g" + group, "a", "a").add("g" + group, "b", "b").add("g" + group, "c", "c");
      builder.add("g" + group, "a", group < groupsWithAnError ? "b" : "a");
    }
    assertThat(RemedyStudy.thinnest(Assessment.of(builder.build()).interval(Metric.accuracy())))
        .isEqualTo(expected);
  }
}
