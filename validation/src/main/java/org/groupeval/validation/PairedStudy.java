package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.internal.text.Text;

/**
 * Type I error and power of the noninferiority test on F1. The margin is the true gap, so any
 * rejection is an error.
 */
record PairedStudy(Simulator simulator, Findings findings) {
  private record Design(
      int groups, HarderDesigns.Sizes sizes, double worse, double better, double correlation) {}

  private record Rates(Design design, double[] error, double[] power) {}

  /** What the default is specified to give: highest error, mean error, mean power. */
  private static final Map<Method, double[]> EXPECTED =
      Map.of(
          Method.SANDWICH,
          new double[] {23.9, 10.5, 55},
          Method.JACKKNIFE,
          new double[] {10.2, 4.5, 38});

  /** After the methods' rates comes the rate at which the sandwich has no test. */
  private static final int ZERO_WIDTH = Method.values().length;

  /** {@link ClaimsStudy} has the guarded method. */
  private static final Set<Method> METHODS = EnumSet.range(Method.JACKKNIFE, Method.CONSERVATIVE);

  void run() {
    List<Design> designs = new ArrayList<>();
    for (int groups : List.of(10, 25, 50)) {
      for (HarderDesigns.Sizes sizes : HarderDesigns.Sizes.values()) {
        for (double[] pair : new double[][] {{0.75, 0.8}, {0.87, 0.9}, {0.95, 0.98}}) {
          List.of(0.3, 0.9)
              .forEach(
                  correlation ->
                      designs.add(new Design(groups, sizes, pair[0], pair[1], correlation)));
        }
      }
    }
    List<Rates> rates =
        simulator.each(
            "Paired",
            designs,
            design ->
                new Rates(design, rates(design, design.worse()), rates(design, design.better())));
    findings.table(
        "Paired noninferiority at a nominal 5%, " + designs.size() + " cells",
        "Method",
        "Highest / mean type I error",
        "Mean power, models equal",
        "Worst cell");
    double zeroWidth =
        rates.stream().mapToDouble(each -> each.power()[ZERO_WIDTH]).average().orElseThrow();
    for (Method method : METHODS) {
      var errors =
          rates.stream().mapToDouble(each -> each.error()[method.ordinal()]).summaryStatistics();
      double power =
          rates.stream()
              .mapToDouble(each -> each.power()[method.ordinal()])
              .average()
              .orElseThrow();
      Design worst =
          rates.stream()
              .max(Comparator.comparingDouble(each -> each.error()[method.ordinal()]))
              .orElseThrow()
              .design();
      findings.row(
          method.toString(),
          Findings.percent(errors.getMax()) + " / " + Findings.percent(errors.getAverage()),
          Findings.percent(power),
          worst.groups()
              + " "
              + Text.id(worst.sizes())
              + " groups, "
              + worst.worse()
              + " against "
              + worst.better()
              + ", correlation "
              + worst.correlation());
      double[] expected = EXPECTED.get(method);
      if (expected != null) {
        findings.check(
            Math.abs(100 * errors.getMax() - expected[0]) <= 3
                && Math.abs(100 * errors.getAverage() - expected[1]) <= 0.5,
            "paired "
                + method
                + ": expected errors of "
                + expected[0]
                + " / "
                + expected[1]
                + ", within 3 / 0.5");
        // The expected power is rounded to a whole number, which adds half a point.
        findings.check(
            Math.abs(100 * (power + (method == Method.SANDWICH ? zeroWidth : 0)) - expected[2])
                <= 1,
            "paired " + method + ": expected a power of " + expected[2]);
      }
      findings.check(
          method != Method.CONSERVATIVE || errors.getMax() <= 0.05,
          "the conservative test errs more than 5% of the time");
    }
    findings.say(
        "With equal models the sandwich has a standard error of 0, and so no test, in "
            + Findings.percent(zeroWidth)
            + "% of studies. Its expected power of 55 is checked with those counted as shown.");
  }

  private double[] rates(Design design, double candidate) {
    Hypothesis claim =
        Hypothesis.noninferior(PaperDesigns.F1, f1(design.better()) - f1(design.worse()));
    HarderDesigns.Models models =
        new HarderDesigns.Models(0.3, candidate, design.better(), design.correlation());
    double[] rates = new double[ZERO_WIDTH + 1];
    simulator.repeat(
        design + " " + candidate,
        random -> {
          GroupedCounts counts = models.draw(random, design.groups(), design.sizes()::draw);
          for (Method method : METHODS) {
            rates[method.ordinal()] +=
                Power.shows(Comparison.of(counts, Simulator.settings(method, random)), claim)
                    ? 1.0 / simulator.replicates()
                    : 0;
          }
          Interval sandwich =
              Comparison.of(counts, Settings.withDefaults().with(Method.SANDWICH))
                  .interval(claim.metric());
          rates[ZERO_WIDTH] +=
              sandwich.isDefined()
                      && sandwich.standardError() == 0
                      && sandwich.estimate() > -claim.threshold()
                  ? 1.0 / simulator.replicates()
                  : 0;
        });
    return rates;
  }

  static double f1(double accuracy) {
    return HarderDesigns.truths(accuracy, List.of("f1")).values().iterator().next();
  }
}
