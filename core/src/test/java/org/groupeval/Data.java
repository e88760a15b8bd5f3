package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.testing.Project;

/** Small data sets for tests. */
final class Data {
  record Row(String group, String truth, String predicted, String reference, double weight) {}

  private Data() {}

  static GroupedCounts shared(
      String file, String group, String truth, String predicted, String reference) {
    GroupedCounts.Builder builder = GroupedCounts.builder().groupName(group);
    for (Map<String, String> line : Project.rows(Project.shared("data/predictions/" + file))) {
      GroupedCounts.Row row =
          builder.row(line.get(group), line.get(truth)).predicted(line.get(predicted));
      (reference.isEmpty() ? row : row.reference(line.get(reference))).add();
    }
    return builder.build();
  }

  static GroupedCounts har() {
    return shared("har-validation.csv", "subject", "activity", "forest10", "forest100");
  }

  /** One row a group, from two strings of one-letter classes; "?" is unclassified. */
  static GroupedCounts letters(String truth, String predicted) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int i = 0; i < truth.length(); i++) {
      builder.add(
          "g" + i,
          truth.substring(i, i + 1),
          predicted.charAt(i) == '?' ? null : predicted.substring(i, i + 1));
    }
    return builder.build();
  }

  /** Synthetic rows of two models with a group effect, weights and a few unclassified. */
  static List<Row> random(long seed) {
    Random random = new Random(seed);
    int groups = 3 + random.nextInt(14);
    int classes = 2 + random.nextInt(6);
    boolean weighted = random.nextBoolean();
    double errors = new double[] {0.02, 0.3, 0.8}[random.nextInt(3)];
    List<Row> rows = new ArrayList<>();
    for (int group = 0; group < groups; group++) {
      double wrong = errors * random.nextDouble();
      for (int left = 1 + random.nextInt(25); left > 0; left--) {
        String truth = "c" + random.nextInt(classes);
        String predicted =
            random.nextDouble() > wrong
                ? truth
                : random.nextInt(10) == 0 ? null : "c" + random.nextInt(classes);
        String reference =
            random.nextBoolean()
                ? predicted
                : random.nextDouble() > wrong ? truth : "c" + random.nextInt(classes);
        rows.add(
            new Row(
                "g" + group,
                truth,
                predicted,
                reference,
                weighted ? 0.1 + random.nextDouble() : 1));
      }
    }
    return rows;
  }

  static GroupedCounts counts(List<Row> rows) {
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .declareClasses(IntStream.range(0, 8).mapToObj(k -> "c" + k).toList());
    rows.forEach(
        row ->
            builder
                .row(row.group(), row.truth())
                .predicted(row.predicted())
                .reference(row.reference())
                .weight(row.weight())
                .add());
    return builder.build();
  }

  static List<Metric> metrics(String positive) {
    return Stream.concat(
            Metric.names().stream().map(name -> Metric.named(name, positive)),
            Stream.of(Metric.mcc()))
        .map(metric -> metric.inOrder(IntStream.range(0, 8).mapToObj(k -> "c" + k).toList()))
        .filter(
            metric ->
                !metric.needsScores() && !metric.needsNumbers() && !metric.name().equals("mean"))
        .toList();
  }

  static Settings by(Method method) {
    return Settings.withDefaults().with(method);
  }

  static List<Warning.Code> codes(List<Warning> warnings) {
    return warnings.stream().map(Warning::code).toList();
  }

  static void assertSame(Interval actual, Interval expected) {
    assertThat(actual.isDefined()).isEqualTo(expected.isDefined());
    if (expected.isDefined()) {
      assertThat(
              new double[] {
                actual.estimate(), actual.standardError(), actual.lower(), actual.upper()
              })
          .as("%s", expected)
          .containsExactly(
              new double[] {
                expected.estimate(), expected.standardError(), expected.lower(), expected.upper()
              },
              within(1e-7));
    }
  }
}
