package org.groupeval.validation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Metric;

/** A design for {@link ClaimsStudy}: each draw gives some analyses, with the truth of each. */
record Trial(String name, Function<SplittableRandom, List<Case>> draw) {
  /**
   * One interval to judge.
   *
   * @param family its row in the table
   * @param cell what tells it from the draw's other cases
   */
  record Case(String family, String cell, Analysis analysis, Metric metric, double truth) {}

  static Trial of(Scenario scenario) {
    return new Trial(
        scenario.name(),
        random -> {
          Assessment assessment = Assessment.of(scenario.draw().apply(random));
          return scenario.truths().entrySet().stream()
              .map(
                  truth ->
                      new Case(
                          scenario.family(),
                          truth.getKey().toString(),
                          assessment,
                          truth.getKey(),
                          truth.getValue()))
              .toList();
        });
  }
}
