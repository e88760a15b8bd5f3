package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out a report's lines, fitting each model to each metric once. */
final class ResultLines {
  private final List<Analysis> analyses;
  private final List<Hypothesis> hypotheses;
  private final List<Result> results = new ArrayList<>();
  private final List<Findings.Finding> findings = new ArrayList<>();
  private Optional<Warning> sizeEffect = Optional.empty();

  ResultLines(List<Analysis> analyses, List<Hypothesis> hypotheses) {
    this.analyses = analyses;
    this.hypotheses = hypotheses;
  }

  void add(Metric metric) {
    List<Target> targets = analyses.stream().map(analysis -> analysis.target(metric)).toList();
    List<Target> alone = targets.stream().map(target -> new Target(target.own(), null)).toList();
    if (results.isEmpty()) {
      sizeEffect = SizeEffect.check(analyses.get(0).candidate(), alone.get(0).own());
    }
    Score reference = targets.get(0).reference();
    if (reference == null) {
      add(Result.Role.MODEL, alone, hypothesis(metric, false), false);
    } else {
      boolean repeated = targets.stream().noneMatch(target -> Double.isNaN(target.value()));
      add(Result.Role.CANDIDATE, alone, hypothesis(metric, false), repeated);
      add(Result.Role.REFERENCE, List.of(new Target(reference, null)), null, repeated);
      add(Result.Role.DIFFERENCE, targets, hypothesis(metric, true), false);
    }
  }

  private @Nullable Hypothesis hypothesis(Metric metric, boolean paired) {
    return hypotheses.stream()
        .filter(each -> each.isPaired() == paired && each.metric().equals(metric))
        .findFirst()
        .orElse(null);
  }

  /** {@code repeated} says that a difference will repeat these findings, with the models' names. */
  private void add(
      Result.Role role, List<Target> targets, @Nullable Hypothesis hypothesis, boolean repeated) {
    List<Estimate> estimates =
        targets.stream().map(target -> new Estimate(target, analyses.get(0).settings())).toList();
    List<Verdict> verdicts = hypothesis == null ? null : Verdict.holm(estimates, hypothesis);
    for (int i = 0; i < estimates.size(); i++) {
      Interval interval = estimates.get(i).interval();
      results.add(
          new Result(
              role,
              targets.get(i).own().name,
              interval,
              verdicts == null
                  ? null
                  : verdicts.get(i).warned(analyses.get(i).warnings(), interval.warnings())));
      interval.findings().all().stream()
          .filter(finding -> !repeated || !finding.kind().namesModel())
          .forEach(findings::add);
    }
  }

  List<Result> results() {
    return results;
  }

  List<Warning> warnings() {
    return Stream.concat(new Findings(findings).warnings().stream(), sizeEffect.stream()).toList();
  }
}
