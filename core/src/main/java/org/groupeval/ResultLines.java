package org.groupeval;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.Findings;
import org.groupeval.internal.inference.IntervalValue;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.inference.SizeEffect;
import org.groupeval.internal.inference.TestResult;
import org.groupeval.internal.metric.Definition;
import org.jspecify.annotations.Nullable;

/** Works out a report's lines, fitting each model to each metric once. */
final class ResultLines {
  private final List<Analysis> analyses;
  private final List<Claim> claims;
  private final List<Result> results = new ArrayList<>();
  private final List<Findings.Finding> findings = new ArrayList<>();
  private Optional<Warning> sizeEffect = Optional.empty();

  private final List<GroupResult> perGroup = new ArrayList<>();
  private final Detail detail;

  /** The estimate of each metric for a single model, which its gap builds on. */
  final Map<Definition, BoundedEstimate> estimates = new HashMap<>();

  /** How much is worked out besides the lines. */
  enum Detail {
    SUBGROUP,
    USUAL,
    EACH_GROUP
  }

  ResultLines(List<Analysis> analyses, List<Claim> claims, Detail detail) {
    this.detail = detail;
    this.analyses = analyses;
    this.claims = claims;
  }

  void add(Definition metric) {
    List<Estimand> estimands =
        analyses.stream().map(analysis -> analysis.estimand(metric)).toList();
    List<Estimand> alone =
        estimands.stream().map(estimand -> new Estimand(estimand.own(), null)).toList();
    if (results.isEmpty() && detail != Detail.SUBGROUP) {
      sizeEffect = SizeEffect.check(alone.get(0).own(), analyses.get(0).settings().weighting());
    }
    ModelScore reference = estimands.get(0).reference();
    if (reference == null) {
      add(Result.Role.MODEL, alone, claim(metric, false), false);
    } else {
      boolean repeated = estimands.stream().noneMatch(estimand -> Double.isNaN(estimand.value()));
      add(Result.Role.CANDIDATE, alone, claim(metric, false), repeated);
      add(Result.Role.REFERENCE, List.of(new Estimand(reference, null)), null, repeated);
      add(Result.Role.DIFFERENCE, estimands, claim(metric, true), false);
    }
  }

  private @Nullable Claim claim(Definition metric, boolean paired) {
    return claims.stream()
        .filter(each -> each.isPaired() == paired && each.metric().equals(metric))
        .findFirst()
        .orElse(null);
  }

  /** {@code repeated} says that a difference will repeat these findings, with the models' names. */
  private void add(
      Result.Role role, List<Estimand> estimands, @Nullable Claim claim, boolean repeated) {
    List<BoundedEstimate> estimates =
        estimands.stream()
            .map(estimand -> new BoundedEstimate(estimand, analyses.get(0).settings().values))
            .toList();
    List<TestResult> tests = claim == null ? null : TestResult.of(estimates, claim);
    for (int i = 0; i < estimates.size(); i++) {
      IntervalValue interval = estimates.get(i).interval();
      ModelScore own = estimands.get(i).own();
      boolean listed = detail == Detail.EACH_GROUP && role != Result.Role.DIFFERENCE;
      if (listed) {
        perGroup.addAll(GroupResult.worstFirst(own));
      }
      if (role == Result.Role.MODEL && detail == Detail.SUBGROUP) {
        this.estimates.put(own.metric, estimates.get(i));
      }
      results.add(
          new Result(
              role,
              estimands.get(i).own().name,
              new Interval(interval),
              tests == null
                  ? null
                  : new Verdict(
                      tests.get(i),
                      estimates.get(i),
                      analyses.get(i).warnings(),
                      interval.findings().warnings()),
              listed ? own.newGroupBound() : OptionalDouble.empty()));
      interval.findings().all().stream()
          .filter(finding -> !repeated || !finding.kind().namesModel())
          .forEach(findings::add);
    }
  }

  List<GroupResult> perGroup() {
    return perGroup;
  }

  List<Result> results() {
    return results;
  }

  /** With those about the data. */
  List<Warning> allWarnings() {
    return Stream.concat(
            analyses.stream().flatMap(analysis -> analysis.warnings().stream()),
            warnings().stream())
        .toList();
  }

  List<Warning> warnings() {
    return Stream.concat(new Findings(findings).warnings().stream(), sizeEffect.stream()).toList();
  }
}
