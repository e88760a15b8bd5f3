package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.groupeval.Goal;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Settings;
import org.groupeval.Warning;

/** Plans from a large pilot, then measures the default test's power at the planned size. */
record PlanningStudy(Simulator simulator, Findings findings) {
  private static final int PILOT_GROUPS = 20_000;
  private static final int PILOT_ROWS = 100;

  private interface Draw {
    GroupedCounts counts(SplittableRandom random, int groups, int rows);
  }

  /** A tolerance of NaN means that the power is reported and not checked. */
  private record Design(
      String name, Draw draw, Hypothesis claim, double expected, int rows, double tolerance) {}

  private record Job(Design design, double target) {}

  private record Outcome(Plan plan, double power) {}

  void run() {
    List<Job> jobs =
        designs().stream()
            .flatMap(design -> Stream.of(new Job(design, 0.8), new Job(design, 0.9)))
            .toList();
    Simulator more = simulator.with(2 * simulator.replicates());
    List<Outcome> outcomes = more.each("Planning", jobs, job -> simulate(more, job));
    findings.table(
        "Planned groups, and the default test's power there, " + more.replicates() + " replicates",
        "Design",
        "Rows a group",
        "Target 80",
        "Target 90");
    for (int i = 0; i < jobs.size(); i += 2) {
      findings.row(
          jobs.get(i).design().name(),
          Integer.toString(jobs.get(i).design().rows()),
          judged(jobs.get(i), outcomes.get(i)),
          judged(jobs.get(i + 1), outcomes.get(i + 1)));
    }
  }

  private String judged(Job job, Outcome outcome) {
    Design design = job.design();
    findings.check(
        !(Math.abs(outcome.power() - job.target()) > design.tolerance()),
        design.name()
            + ", "
            + design.rows()
            + " rows: power "
            + Findings.percent(outcome.power())
            + " for a target of "
            + Findings.percent(job.target()));
    boolean warned =
        outcome.plan().warnings().stream()
            .anyMatch(warning -> warning.code() == Warning.Code.HOPEFUL_PLAN);
    return outcome.plan().groups()
        + ": "
        + Findings.percent(outcome.power())
        + (warned ? ", warned" : "");
  }

  private static Outcome simulate(Simulator simulator, Job job) {
    Design design = job.design();
    Settings settings = Settings.withDefaults();
    GroupedCounts pilot =
        design.draw().counts(simulator.random("pilot " + design.name()), PILOT_GROUPS, PILOT_ROWS);
    Plan plan =
        Power.analysis(pilot, design.claim(), settings)
            .plan(
                Goal.toShow(design.claim())
                    .withPower(job.target())
                    .withExpected(design.expected())
                    .withGroupSize(design.rows()));
    return new Outcome(
        plan,
        Power.of(
            simulator,
            design.name() + design.rows() + job.target(),
            random -> design.draw().counts(random, plan.groups(), design.rows()),
            design.claim(),
            settings));
  }

  private static List<Design> designs() {
    List<Design> designs = new ArrayList<>();
    for (boolean paired : List.of(false, true)) {
      designs.add(
          new Design(
              "Paper's, " + (paired ? "noninferiority" : "superiority"),
              (random, groups, rows) -> PaperDesigns.power(random, groups, paired),
              PaperDesigns.powerClaim(paired),
              PaperDesigns.powerTruth(paired),
              PILOT_ROWS,
              0.025));
    }
    Metric accuracy = Metric.accuracy();
    for (int rows : List.of(25, 100, 400)) {
      designs.add(
          new Design(
              "Accuracy 0.8 against 0.75",
              harder(0.8, 0),
              Hypothesis.beats(accuracy, 0.75),
              0.8,
              rows,
              0.04));
      designs.add(
          new Design(
              "Accuracy 0.9 against 0.85",
              harder(0.9, 0),
              Hypothesis.beats(accuracy, 0.85),
              0.9,
              rows,
              0.04));
      for (double correlation : List.of(0.3, 0.9)) {
        designs.add(
            new Design(
                "Both 0.8, margin 0.03, correlation " + correlation,
                harder(0.8, correlation),
                Hypothesis.noninferior(accuracy, 0.03),
                0,
                rows,
                0.04));
      }
    }
    for (double correlation : List.of(0.3, 0.9)) {
      for (double margin : List.of(0.01, 0.02, 0.03)) {
        designs.add(
            new Design(
                "Both 0.97, margin " + margin + ", correlation " + correlation,
                harder(0.97, correlation),
                Hypothesis.noninferior(accuracy, margin),
                0,
                PILOT_ROWS,
                Double.NaN));
      }
    }
    return designs.stream()
        .sorted(Comparator.comparing(design -> design.name().replace("Paper's", "A")))
        .toList();
  }

  private static Draw harder(double accuracy, double correlation) {
    HarderDesigns.Models models = new HarderDesigns.Models(0.3, accuracy, accuracy, correlation);
    return (random, groups, rows) -> models.draw(random, groups, unused -> rows);
  }
}
