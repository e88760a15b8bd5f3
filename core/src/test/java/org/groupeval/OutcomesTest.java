package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.groupeval.Verdict.Outcome;
import org.groupeval.internal.splitting.SplitWarnings;
import org.junit.jupiter.api.Test;

class OutcomesTest {
  private static final Metric ACCURACY = Metric.accuracy();

  /**
   * 30 groups of 20 rows. The reference errs twice in each; the candidate this many times, give or
   * take one.
   */
  private static Comparison erring(int errors, String name) {
    GroupedCounts.Builder builder = GroupedCounts.builder();
    for (int row = 0; row < 600; row++) {
      String truth = "c" + row % 3;
      String wrong = "c" + (row + 1) % 3;
      builder
          .row("g" + row / 20, truth)
          .predicted(row % 20 < errors - 1 + row / 20 % 3 ? wrong : truth)
          .reference(row % 20 > 17 ? wrong : truth)
          .add();
    }
    return Comparison.of(builder.build(), Data.by(Method.SANDWICH)).named(name, "B");
  }

  @Test
  void eachOutcomeIsWordedWithTheModelsNames() {
    Map.of(
            erring(5, "A").noninferior(ACCURACY, 0.04),
                "Refuted: A is more than 0.04 worse than B on accuracy. The one-sided 95% upper"
                    + " bound of the difference, -0.1377, is below -0.04",
            erring(5, "A").superior(Metric.errorRate()),
                "Refuted: A is worse than B on error-rate.",
            erring(5, "A").equivalent(ACCURACY, 0.04), "Refuted: A is more than 0.04 worse than B",
            erring(1, "A").equivalent(ACCURACY, 0.02), "Refuted: A is more than 0.02 better than B",
            erring(1, "A").equivalent(Metric.errorRate(), 0.02),
                "Refuted: A is more than 0.02 better than B",
            erring(5, "A").candidate().beats(ACCURACY, 0.8),
                "Refuted: the accuracy of A is below 0.8, not above it.",
            erring(5, "A").candidate().beats(Metric.errorRate(), 0.2),
                "Refuted: the error-rate of A is above 0.2, not below it.",
            erring(2, "A").noninferior(ACCURACY, 0.04), "Shown: A is noninferior to B",
            erring(2, "A").noninferior(ACCURACY, 0.01),
                "Unsettled: the data cannot tell whether A is noninferior to B")
        .forEach(
            (verdict, words) -> {
              assertThat(verdict.message())
                  .startsWith(words)
                  .startsWithIgnoringCase(verdict.outcome().orElseThrow().toString());
              assertThat(verdict.isShown()).isEqualTo(words.startsWith("Shown"));
            });
    assertThat(erring(2, "A").reference().beats(ACCURACY, 0.5).outcome()).isEmpty();
  }

  @Test
  void onlyAHopefulUnsettledClaimGetsAStudySize() {
    // The groups' differences have a variance of 1/600, and (1.645 + 0.842)^2 / 600 / 0.01^2 is
    // 103.04.
    assertThat(erring(2, "A").noninferior(ACCURACY, 0.01).groupsNeeded()).hasValue(104);
    // Each of two sides may fail 1 time in 10: (1.645 + 1.282)^2 / 600 / 0.01^2 is 142.7.
    assertThat(erring(2, "A").equivalent(ACCURACY, 0.01).groupsNeeded()).hasValue(143);
    assertThat(erring(3, "A").noninferior(ACCURACY, 0.045).groupsNeeded()).isEmpty();
    assertThat(erring(2, "A").noninferior(ACCURACY, 0.04).groupsNeeded()).isEmpty();
  }

  @Test
  void holmAppliesAgainstTheClaimToo() {
    // The upper bound is -0.0377 at 5%, and -0.0354 at 2.5%.
    Hypothesis claim = Hypothesis.noninferior(ACCURACY, 0.0365);
    assertThat(erring(3, "A").test(claim).outcome()).contains(Outcome.REFUTED);
    for (int others : new int[] {2, 6}) {
      assertThat(
              Report.onCandidates(List.of(erring(3, "A"), erring(others, "C")))
                  .test(claim)
                  .build()
                  .results()
                  .stream()
                  .flatMap(result -> result.verdict().stream())
                  .map(verdict -> verdict.outcome().orElseThrow()))
          .containsExactlyElementsOf(
              others == 2
                  ? List.of(Outcome.UNSETTLED, Outcome.SHOWN)
                  : List.of(Outcome.REFUTED, Outcome.REFUTED));
    }
  }

  @net.jqwik.api.Property(seed = "1", tries = 30)
  void aClaimIsRefutedExactlyWhenTheOppositeBoundIsPastIt(@net.jqwik.api.ForAll long seed) {
    Random random = new Random(seed);
    Comparison both =
        Comparison.of(
            Data.counts(Data.random(seed)),
            Data.by(random.nextBoolean() ? Method.GUARDED : Method.JACKKNIFE));
    double benchmark = random.nextDouble();
    assertThat(both.candidate().beats(ACCURACY, benchmark).outcome().orElseThrow())
        .isEqualTo(
            both.candidate().upperBound(ACCURACY) < benchmark
                ? Outcome.REFUTED
                : both.candidate().lowerBound(ACCURACY) > benchmark
                    ? Outcome.SHOWN
                    : Outcome.UNSETTLED);
    assertThat(both.superior(ACCURACY).outcome().orElseThrow() == Outcome.REFUTED)
        .isEqualTo(both.upperBound(ACCURACY) < 0);
  }

  @Test
  void routineNotesStandApartAndTheOneOnFoldsIsALine() {
    String text =
        erring(5, "A")
            .withWarnings(
                List.of(SplitWarnings.crossValidation(), SplitWarnings.sharedGroups(3, 30)))
            .report()
            .test(Hypothesis.superior(ACCURACY))
            .build()
            .toString();
    assertThat(text)
        .containsSubsequence("\nVerdict\n", "\nWarnings\n- 3 of the 30", "95% interval")
        .endsWith("\nNotes\n- " + SplitWarnings.crossValidation() + "\n");
  }
}
