package org.groupeval.report;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.groupeval.GroupResult;
import org.groupeval.Hypothesis;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Settings;
import org.groupeval.Subgroup;
import org.groupeval.SubgroupVerdict;
import org.groupeval.Verdict;
import org.groupeval.Warning;
import org.groupeval.internal.text.Version;
import org.jspecify.annotations.Nullable;

/**
 * Results as named values, which JSON and CSV share. Scripts rely on these names: add to them, but
 * never rename or remove one.
 */
final class Fields {
  final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  private Fields put(String name, @Nullable Object value) {
    values.put(
        name,
        value instanceof Double number && !Double.isFinite(number)
            ? null
            : value instanceof Enum<?> ? value.toString() : value);
    return this;
  }

  private Fields put(String name, OptionalDouble value) {
    return put(name, value.orElse(Double.NaN));
  }

  private Fields put(String name, OptionalInt value) {
    return put(name, value.isPresent() ? (Object) value.getAsInt() : null);
  }

  private Fields settings(Settings settings) {
    return put("method", settings.method())
        .put("level", settings.level())
        .put("alpha", settings.alpha())
        .put("weighting", settings.weighting())
        .put("decide", settings.decision().orElse(null))
        .put("threshold", settings.threshold());
  }

  private Fields metric(Metric metric) {
    return put("metric", metric.name()).put("class", metric.positive().orElse(null));
  }

  private Fields finish(List<Warning> warnings) {
    return warnings(warnings).put("version", Version.NUMBER);
  }

  private Fields warnings(List<Warning> warnings) {
    return put(
        "warnings",
        warnings.stream()
            .map(
                warning ->
                    new Fields()
                        .put("code", warning.code())
                        .put("message", warning.message())
                        .put("serious", warning.code().isSerious()))
            .toList());
  }

  static Fields brief(Report report) {
    return new Fields()
        .put("groups", report.groups())
        .put("crossedGroups", report.crossedGroups())
        .put("rows", report.rows())
        .put("rowsLeftOut", report.rowsLeftOut())
        .settings(report.settings())
        .put("reference", report.reference().orElse(null));
  }

  static Fields of(Report report) {
    Fields fields =
        brief(report)
            .lines(report.results())
            .put("summary", report.summary())
            .finish(report.warnings());
    if (!report.subgroups().isEmpty()) {
      fields
          .put(
              "subgroups",
              report.subgroups().stream()
                  .map(
                      subgroup ->
                          brief(subgroup)
                              .lines(subgroup.results())
                              .put("gaps", subgroup.gaps().stream().map(Fields::of).toList())
                              .warnings(subgroup.warnings()))
                  .toList())
          .put("inEverySubgroup", report.inEverySubgroup().stream().map(Fields::of).toList());
    }
    return report.perGroup().isEmpty()
        ? fields
        : fields.put("perGroup", report.perGroup().stream().map(Fields::of).toList());
  }

  /** In a comparison the results are the differences, and the models' own lines stand apart. */
  private Fields lines(List<Result> results) {
    Map<Boolean, List<Fields>> lines =
        results.stream()
            .collect(
                Collectors.partitioningBy(
                    result ->
                        result.role() == Result.Role.MODEL
                            || result.role() == Result.Role.DIFFERENCE,
                    Collectors.mapping(Fields::of, Collectors.toList())));
    put("results", lines.get(true));
    return results.get(0).role() == Result.Role.MODEL ? this : put("models", lines.get(false));
  }

  static Fields brief(Subgroup subgroup) {
    return new Fields()
        .put("column", subgroup.column())
        .put("value", subgroup.value().orElse(null))
        .put("groups", subgroup.groups())
        .put("rows", subgroup.rows());
  }

  static Fields of(SubgroupVerdict verdict) {
    return claim(
            new Fields()
                .put("column", verdict.column())
                .put("model", verdict.model())
                .metric(verdict.hypothesis().metric()),
            verdict.hypothesis())
        .put("outcome", verdict.outcome())
        .put("message", verdict.message());
  }

  static Fields of(GroupResult group) {
    return new Fields()
        .put("id", group.id())
        .put("rows", group.rows())
        .put("model", group.model())
        .metric(group.metric())
        .put("estimate", group.estimate());
  }

  static Fields of(Batch batch) {
    Fields key = new Fields();
    batch.key().forEach(key::put);
    return new Fields()
        .put(
            "datasets",
            batch.reports().entrySet().stream()
                .map(entry -> of(entry.getValue()).put("dataset", entry.getKey()))
                .toList())
        .put("key", key);
  }

  static Fields of(Result result) {
    Interval interval = result.interval();
    Optional<Interval> defined = Optional.of(interval).filter(Interval::isDefined);
    Fields fields =
        new Fields()
            .metric(interval.metric())
            .put("model", result.model())
            .put("role", result.role())
            .put("estimate", interval.hasEstimate() ? interval.estimate() : Double.NaN)
            .put("standardError", defined.map(Interval::standardError).orElse(null))
            .put("lower", defined.map(Interval::lower).orElse(null))
            .put("upper", defined.map(Interval::upper).orElse(null))
            .put("naiveLower", interval.naive().map(Interval::lower).orElse(null))
            .put("naiveUpper", interval.naive().map(Interval::upper).orElse(null))
            .put("designEffect", interval.designEffect());
    result.newGroupBound().ifPresent(bound -> fields.put("newGroupBound", bound));
    interval.reason().ifPresent(reason -> fields.put("reason", reason));
    result.verdict().ifPresent(verdict -> fields.put("test", of(verdict)));
    return fields;
  }

  private static Fields claim(Fields fields, Hypothesis hypothesis) {
    return fields
        .put("kind", hypothesis.kind())
        .put(
            hypothesis.kind() == Hypothesis.Kind.BENCHMARK ? "benchmark" : "margin",
            hypothesis.threshold());
  }

  private static Fields of(Verdict verdict) {
    Optional<Verdict> defined = Optional.of(verdict).filter(Verdict::isDefined);
    Fields fields =
        claim(new Fields(), verdict.hypothesis())
            .put("bound", defined.map(Verdict::bound).orElse(null))
            .put("pValue", defined.map(Verdict::pValue).orElse(null))
            .put("unadjustedPValue", defined.map(Verdict::unadjustedPValue).orElse(null))
            .put("rejected", verdict.isShown())
            .put("message", verdict.message())
            .put("outcome", verdict.outcome().orElse(null))
            .put("groupsNeeded", verdict.groupsNeeded());
    verdict.reason().ifPresent(reason -> fields.put("reason", reason));
    return fields;
  }

  static Fields of(Plan plan) {
    Fields fields =
        new Fields()
            .put("groups", plan.groups())
            .put("groupSize", plan.groupSize())
            .put("rows", plan.rows())
            .settings(plan.settings())
            .metric(plan.metric());
    plan.hypothesis().ifPresent(hypothesis -> claim(fields, hypothesis));
    return fields
        .put("expected", plan.expected())
        .put("variance", plan.variance())
        .put(plan.hypothesis().isPresent() ? "targetPower" : "targetWidth", plan.target())
        .put("power", plan.powerAt(plan.groups()))
        .put("width", plan.widthAt(plan.groups()))
        .put("fewestGroups", plan.range().map(Plan.GroupRange::fewest).orElse(null))
        .put("mostGroups", plan.range().map(Plan.GroupRange::most).orElse(null))
        .put("smallestShowable", plan.smallestShowable())
        .put("groupSizeNeeded", plan.groupSizeNeeded())
        .put("message", String.join(" ", plan.paragraphs()))
        .put(
            "curve",
            Arrays.stream(PlanChart.sizes(plan))
                .mapToObj(
                    groups ->
                        new Fields()
                            .put("groups", groups)
                            .put("power", plan.powerAt(groups))
                            .put("width", plan.widthAt(groups)))
                .toList())
        .finish(plan.warnings());
  }
}
