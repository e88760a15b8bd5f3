package org.groupeval.validation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.groupeval.Assessment;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;

/** A slice of the simulations that is quick enough for every build. */
class QuickSliceTest {
  private static final Simulator SIMULATOR = new Simulator(1, 500, 2);

  private static List<Scenario> slice() {
    return PaperDesigns.coverage().stream()
        .filter(
            scenario -> scenario.name().matches("(binary-balanced|three-class-imbalanced),50,.*"))
        .toList();
  }

  /** The default's mean coverage, with each end's distance scaled as a change of variance would. */
  private static double coverage(double varianceScale) {
    double stretch = Math.sqrt(varianceScale);
    return SIMULATOR
        .each(
            "Slice",
            slice(),
            scenario -> {
              Coverage coverage = new Coverage();
              SIMULATOR.repeat(
                  scenario.name(),
                  random -> {
                    Assessment assessment = Assessment.of(scenario.draw().apply(random));
                    scenario
                        .truths()
                        .forEach(
                            (metric, truth) -> {
                              Interval interval = assessment.interval(metric);
                              double estimate = interval.estimate();
                              coverage.add(
                                  estimate + stretch * (interval.lower() - estimate),
                                  estimate + stretch * (interval.upper() - estimate),
                                  false,
                                  truth);
                            });
                  });
              return coverage.share();
            })
        .stream()
        .mapToDouble(share -> share)
        .average()
        .orElseThrow();
  }

  /**
   * 4,000 data sets give a Monte Carlo error of at most 0.35 points; this is over four of those.
   */
  private static boolean calibrated(double coverage) {
    return Math.abs(coverage - 0.95) < 0.015;
  }

  @Test
  void theDefaultIsCalibratedAndTheCheckNoticesASmallerVariance() {
    assertThat(coverage(1)).matches(QuickSliceTest::calibrated);
    assertThat(coverage(0.7)).matches(coverage -> !calibrated(coverage));
  }

  @Test
  void threadsChangeNothing() {
    Function<Integer, List<Double>> widths =
        threads ->
            Cell.simulate(new Simulator(7, 10, threads), slice(), List.of(Method.CONSERVATIVE))
                .stream()
                .map(cell -> cell.of(Method.CONSERVATIVE).width())
                .toList();
    assertThat(widths.apply(3)).isEqualTo(widths.apply(1));
  }

  @Test
  void theDesignsAreThePapersAndAWrongCellIsNoticed() {
    Map<String, double[]> published =
        PaperStudy.readCoverage(Project.shared("published/coverage.csv"));
    assertThat(
            PaperDesigns.coverage().stream()
                .flatMap(
                    scenario ->
                        scenario.truths().keySet().stream()
                            .map(metric -> scenario.name() + "," + metric.name())))
        .hasSize(296)
        .hasSameElementsAs(published.keySet());
    List<Cell> cells = Cell.simulate(SIMULATOR, slice(), List.of(Method.SANDWICH, Method.NAIVE));
    published.get(cells.get(0).name())[0] = 0.8;
    Findings findings = new Findings(new PrintStream(OutputStream.nullOutputStream()));
    new PaperStudy(SIMULATOR, findings).compare(cells, published);
    // The means of so small a slice are too noisy for the half-point rule.
    assertThat(findings.failures())
        .filteredOn(failure -> !failure.contains("mean"))
        .singleElement()
        .asString()
        .contains(cells.get(0).name());
    assertThat(findings.exitCode()).isEqualTo(1);
  }
}
