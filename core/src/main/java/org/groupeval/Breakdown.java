package org.groupeval;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.FoldDependence;
import org.groupeval.internal.inference.Gap;
import org.groupeval.internal.inference.IntervalValue;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.inference.TestResult;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Part;
import org.groupeval.internal.summary.PartCounters;
import org.groupeval.internal.summary.Remainder;
import org.groupeval.internal.summary.Summary;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Works out a report's subgroups. */
final class Breakdown {
  private static final Set<Warning.Code> OWN =
      Set.of(
          Warning.Code.FEW_GROUPS,
          Warning.Code.THIN_SUPPORT,
          Warning.Code.FRAGILE,
          Warning.Code.ONE_GROUP_ONLY,
          Warning.Code.GROUPS_TOO_ALIKE,
          Warning.Code.NO_VARIATION,
          Warning.Code.GROUPS_LEFT_OUT);

  private final List<Analysis> analyses;
  private final Assessment first;
  private final List<Definition> metrics;
  private final List<Claim> claims;
  private final List<Result> overall;
  final List<Subgroup> subgroups = new ArrayList<>();
  final List<SubgroupVerdict> verdicts = new ArrayList<>();
  final List<Warning> warnings = new ArrayList<>();

  /** A subgroup whose gaps are not yet tested, since that takes all of them. */
  private record Draft(
      Part part,
      Summary decided,
      List<Result> results,
      List<IntervalValue> gaps,
      Optional<Gap> tested,
      List<Warning> warnings) {}

  Breakdown(
      List<Analysis> analyses, List<Definition> metrics, List<Claim> claims, List<Result> overall) {
    this.analyses = analyses;
    first = analyses.get(0).candidate();
    this.metrics = metrics;
    this.claims = claims;
    this.overall = overall;
    first.counts.summary.subgroupColumns().forEach(this::add);
  }

  private void add(String column) {
    List<Part> parts =
        first.counts.summary.parts().stream()
            .filter(part -> part.column().equals(column) && part.rows().cells().size() > 0)
            .toList();
    PartCounters.requireSubgroups(
        column, parts.stream().<@Nullable String>map(Part::value).toList());
    if (parts.stream().allMatch(part -> part.rows().cells().groupIds().size() == 1)) {
      throw new InputException(
          "Each value of "
              + Text.quote(column)
              + " has just one group, so no subgroup can have an interval. For each group's own"
              + " score, ask for the table of groups (per-group).");
    }
    List<Draft> drafts = parts.parallelStream().map(this::draft).toList();
    List<Draft> testable = drafts.stream().filter(draft -> draft.tested().isPresent()).toList();
    List<TestResult> tests =
        testable.isEmpty()
            ? List.of()
            : Gap.test(
                testable.stream().map(draft -> draft.tested().orElseThrow()).toList(),
                testable.stream().map(draft -> column + " = " + draft.part().label()).toList(),
                drafts.size() == 2);
    Iterator<TestResult> next = tests.iterator();
    List<Subgroup> own = new ArrayList<>();
    for (Draft draft : drafts) {
      Verdict verdict =
          draft.tested().isPresent()
              ? new Verdict(next.next(), null, draft.warnings(), List.of())
              : null;
      own.add(
          new Subgroup(
              draft.part(),
              draft.decided(),
              draft.results(),
              draft.gaps().stream()
                  .map(gap -> new Result(Result.Role.GAP, first.name, new Interval(gap), verdict))
                  .toList(),
              draft.warnings()));
    }
    subgroups.addAll(own);
    IntStream.range(0, overall.size())
        .filter(line -> overall.get(line).verdict().isPresent())
        .forEach(line -> verdicts.add(new SubgroupVerdict(overall.get(line), line, own)));
    warn(column, own, drafts);
  }

  private Draft draft(Part part) {
    Summary decided = decided(first.counts.summary.inContext(part.rows()));
    boolean single = isSingle(decided);
    ResultLines lines =
        new ResultLines(
            single
                ? List.of()
                : analyses.stream()
                    .map(analysis -> analysis.subgroup(part.column(), part.value()))
                    .toList(),
            claims,
            ResultLines.Detail.SUBGROUP);
    if (!single) {
      metrics.forEach(lines::add);
    }
    List<Result> results =
        single ? overall.stream().map(line -> bare(line, part)).toList() : lines.results();
    List<IntervalValue> gaps = new ArrayList<>();
    Optional<Gap> gap = Optional.empty();
    Summary rest =
        analyses.get(0) instanceof Comparison || analyses.size() > 1
            ? null
            : Remainder.of(first.counts.summary, part);
    if (rest != null) {
      Summary others = decided(rest);
      Design design =
          isSingle(others)
              ? null
              : Design.of(others.cells(), others.notes(), first.settings().weighting());
      FoldDependence folds =
          new FoldDependence(
              first.folds().crossValidated(), List.of(), rest, first.settings().values, Map.of());
      for (Definition metric : metrics) {
        BoundedEstimate own = lines.estimates.get(metric);
        gap =
            own == null || design == null
                ? Optional.empty()
                : Gap.of(
                    own,
                    new BoundedEstimate(
                        new Estimand(
                            new ModelScore(design, first.model, metric, first.name, folds), null),
                        first.settings().values));
        gaps.add(
            gap.map(Gap::interval)
                .orElseGet(
                    () ->
                        IntervalValue.bare(
                            metric,
                            first.settings().values,
                            value(metric, decided, first.model)
                                - value(metric, others, first.model),
                            "A gap has an interval only if the subgroup and the other rows each"
                                + " have one.")));
      }
    }
    List<Warning> found =
        Stream.concat(
                results.stream()
                    .flatMap(result -> result.verdict().stream())
                    .flatMap(verdict -> verdict.test.warnings().stream()),
                lines.allWarnings().stream())
            .filter(warning -> OWN.contains(warning.code()))
            .distinct()
            .toList();
    return new Draft(
        part, decided, results, gaps, metrics.size() == 1 ? gap : Optional.empty(), found);
  }

  private Summary decided(Summary rows) {
    return first.settings().values.decisions().apply(rows);
  }

  private static boolean isSingle(Summary rows) {
    return rows.cells().groupIds().size() == 1 || rows.cells().crossedIds().size() == 1;
  }

  private double value(Definition metric, Summary rows, int model) {
    return (rows.cells().groupIds().size() == 1
            ? metric.apply(rows.cells(), model)
            : metric.apply(
                Design.of(
                    rows.cells().withoutSecondGrouping(),
                    rows.notes(),
                    first.settings().weighting()),
                model))
        .value();
  }

  /** A line of the whole report, for a subgroup that is too small for an interval. */
  private Result bare(Result line, Part part) {
    Definition metric = line.interval().metric().definition;
    Analysis analysis =
        analyses.stream()
            .filter(each -> each.candidate().name.equals(line.model()))
            .findFirst()
            .orElse(analyses.get(0));
    ToDoubleFunction<Assessment> score =
        model ->
            value(
                metric,
                decided(
                    model.counts.summary.inContext(model.part(part.column(), part.value()).rows())),
                model.model);
    double own = score.applyAsDouble(analysis.candidate());
    double reference =
        analysis instanceof Comparison comparison ? score.applyAsDouble(comparison.reference()) : 0;
    double value =
        line.role() == Result.Role.REFERENCE
            ? reference
            : line.role() == Result.Role.DIFFERENCE ? own - reference : own;
    return new Result(
        line.role(),
        line.model(),
        new Interval(
            IntervalValue.bare(
                metric,
                first.settings().values,
                value,
                first.design.crossed()
                    ? "A subgroup with one value of either grouping has no interval, and no test."
                        + " If the subgroups are the second grouping, leave that out."
                    : "A subgroup of just one group has no interval, and no test.")),
        null);
  }

  private void warn(String column, List<Subgroup> own, List<Draft> drafts) {
    Function<Warning.Code, List<String>> having =
        code ->
            own.stream()
                .filter(
                    subgroup ->
                        subgroup.warnings().stream().anyMatch(warning -> warning.code() == code))
                .map(subgroup -> subgroup.part.label())
                .toList();
    List<String> few =
        own.stream()
            .filter(subgroup -> subgroup.groups() < 10)
            .map(subgroup -> subgroup.part.label())
            .toList();
    say(
        Warning.Code.FEW_GROUPS,
        column,
        few,
        "fewer than 10 groups, so intervals there are rough. Test on more groups, or join small"
            + " subgroups.");
    say(
        Warning.Code.THIN_SUPPORT,
        column,
        having.apply(Warning.Code.THIN_SUPPORT).stream()
            .filter(label -> !few.contains(label))
            .toList(),
        "thin support: a few groups account for the errors, so intervals there may be too narrow."
            + (first.settings().values.procedure().isCautious()
                ? " Test on more groups."
                : " Test on more groups, or use the guarded method."));
    say(
        Warning.Code.FRAGILE,
        column,
        having.apply(Warning.Code.FRAGILE),
        "a fragile verdict, which the guarded method would probably leave unsettled. Check with"
            + " that method.");
    if (metrics.stream()
        .anyMatch(metric -> metric.positive() == null && !metric.traits().proportion())) {
      say(
          Warning.Code.UNLIKE_SUBGROUPS,
          column,
          drafts.stream()
              .filter(draft -> !draft.decided().cells().trueClasses().containsAll(first.classes()))
              .map(draft -> draft.part().label())
              .toList(),
          "no rows of some class. Averages there run over fewer classes, so they are not like the"
              + " others'. Compare one class at a time.");
    }
    Labels.lookAlikes(own.stream().flatMap(subgroup -> subgroup.value().stream()).toList())
        .ifPresent(
            warning ->
                warnings.add(
                    new Warning(
                        warning.code(),
                        warning
                            .message()
                            .replace("These true labels", "These values of " + Text.quote(column))
                            .replace("classes", "subgroups")
                            .replace("one class", "one subgroup"))));
  }

  private void say(Warning.Code code, String column, List<String> labels, String what) {
    if (!labels.isEmpty()) {
      warnings.add(
          new Warning(
              code,
              "In "
                  + Text.quote(column)
                  + ", "
                  + Text.quoted(labels)
                  + (labels.size() == 1 ? " has " : " have ")
                  + what));
    }
  }
}
