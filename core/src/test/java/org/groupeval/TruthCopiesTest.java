package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groupeval.internal.front.TruthCopies;
import org.junit.jupiter.api.Test;

/** Features that the class was made from, among 40 patients of 10 rows. */
class TruthCopiesTest {
  private static final List<String> GROUPS =
      IntStream.range(0, 400).mapToObj(row -> "p" + row / 10).toList();

  private static boolean flagged(IntFunction<Object> truth, IntFunction<Object> value) {
    return !TruthCopies.among(
            Map.of("x", row -> "" + value.apply(row)), GROUPS, row -> "" + truth.apply(row))
        .isEmpty();
  }

  @Test
  void aFinerLabelOrAScoreThatWasCutIsFlagged() {
    assertThat(flagged(row -> row % 3 == 1, row -> "kind" + row % 3)).isTrue();
    assertThat(flagged(row -> row / 10 % 4 < 2, row -> "kind" + row / 10 % 4)).isTrue();
    double[] scores = new Random(1).doubles(400).toArray();
    assertThat(flagged(row -> scores[row] > 0.3, row -> scores[row])).isTrue();
    assertThat(flagged(row -> scores[row] > 0.3 && row % 50 > 0, row -> scores[row])).isFalse();
  }

  @Test
  void patientsOwnNumbersAreNotFlaggedByChance() {
    Random random = new Random(1);
    for (int feature = 0; feature < 3000; feature++) {
      int ill = 1 + feature % 20;
      int[] ages = random.ints(40, 0, 3 + feature % 97).toArray();
      assertThat(flagged(row -> row / 10 < ill, row -> ages[row / 10])).isFalse();
    }
  }

  @Test
  void flawlessPredictionsGetANoteForEitherModel() {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int row = 0; row < 400; row++) {
      String truth = row % 2 == 0 ? "ill" : "well";
      builder
          .row(GROUPS.get(row), truth)
          .predicted(row == 1 ? "ill" : truth)
          .reference(truth)
          .add();
    }
    assertThat(Comparison.of(builder.build()).warnings().toString())
        .contains("Every prediction of the reference is right")
        .doesNotContain("Every prediction of the candidate");
  }

  @Test
  void theOtherColumnsOfAOneHotClassAreFlaggedTogether() {
    Map<String, IntFunction<String>> dummies =
        Map.of("kind_a", row -> "" + (row % 3 == 0), "kind_b", row -> "" + (row % 3 == 1));
    assertThat(TruthCopies.among(dummies, GROUPS, row -> "" + (row % 3 == 2)))
        .singleElement()
        .asString()
        .contains("'kind_*'");
    assertThat(TruthCopies.among(dummies, GROUPS, row -> "" + (row % 4 == 2))).isEmpty();
  }

  @Test
  void theLogarithmOfANumberToPredictIsFlaggedButNotItsDose() {
    Random random = new Random(1);
    double[] responses =
        IntStream.range(0, 400).mapToDouble(row -> 1 + row % 8 + random.nextDouble() / 2).toArray();
    Map<String, IntFunction<String>> features =
        Map.of("dose", row -> "" + row % 8, "log", row -> "" + -Math.log(responses[row]));
    assertThat(TruthCopies.amongNumbers(features, responses))
        .singleElement()
        .asString()
        .contains("'log'");
  }

  @Test
  void aCutThatRunsThroughTheGroupsIsFlaggedInASmallStudy() {
    List<String> six = IntStream.range(0, 400).mapToObj(row -> "p" + row % 6).toList();
    double[] scores = new Random(1).doubles(400).toArray();
    assertThat(
            TruthCopies.among(
                Map.of("x", row -> "" + scores[row]), six, row -> "" + (scores[row] > 0.3)))
        .hasSize(1);
  }
}
