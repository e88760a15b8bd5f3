package org.groupeval.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Subgroup;
import org.groupeval.Warning;
import org.groupeval.report.internal.Spreadsheet;
import org.jspecify.annotations.Nullable;

/** Writes {@link Fields} as one table, whose {@code role} column tells the kinds of line apart. */
final class Csv {
  private static final List<String> REPORT =
      List.of(
          "role",
          "model",
          "metric",
          "class",
          "estimate",
          "standardError",
          "lower",
          "upper",
          "naiveLower",
          "naiveUpper",
          "designEffect",
          "kind",
          "benchmark",
          "margin",
          "bound",
          "pValue",
          "unadjustedPValue",
          "rejected",
          "reference",
          "groups",
          "crossedGroups",
          "rows",
          "rowsLeftOut",
          "method",
          "level",
          "alpha",
          "weighting",
          "reason",
          "code",
          "message",
          "outcome",
          "groupsNeeded",
          "decide",
          "threshold",
          "column",
          "value",
          "id",
          "newGroupBound");
  private static final List<String> PLAN =
      List.of(
          "role",
          "groups",
          "power",
          "width",
          "groupSize",
          "rows",
          "metric",
          "class",
          "kind",
          "benchmark",
          "margin",
          "expected",
          "variance",
          "targetPower",
          "targetWidth",
          "fewestGroups",
          "mostGroups",
          "smallestShowable",
          "groupSizeNeeded",
          "method",
          "level",
          "alpha",
          "weighting",
          "code",
          "message");

  private Csv() {}

  static String of(Report report) {
    return write(REPORT, lines(report));
  }

  static String of(Batch batch) {
    List<Map<String, @Nullable Object>> lines = new ArrayList<>();
    batch
        .reports()
        .forEach(
            (name, report) ->
                lines(report)
                    .forEach(
                        line -> {
                          line.put("dataset", name);
                          lines.add(line);
                        }));
    batch
        .key()
        .forEach(
            (name, meaning) -> lines.add(Map.of("role", "key", "model", name, "message", meaning)));
    return write(Stream.concat(Stream.of("dataset"), REPORT.stream()).toList(), lines);
  }

  static String of(Plan plan) {
    Fields fields = Fields.of(plan);
    List<Map<String, @Nullable Object>> lines = new ArrayList<>(List.of(line("plan", fields)));
    if (fields.values.get("curve") instanceof List<?> curve) {
      curve.forEach(point -> lines.add(line("curve", (Fields) point)));
    }
    addWarnings(plan.warnings(), lines);
    return write(PLAN, lines);
  }

  private static List<Map<String, @Nullable Object>> lines(Report report) {
    List<Map<String, @Nullable Object>> lines = new ArrayList<>();
    Fields brief = Fields.brief(report);
    report.results().forEach(result -> lines.add(line("", result, brief)));
    for (Subgroup subgroup : report.subgroups()) {
      Stream.concat(subgroup.results().stream(), subgroup.gaps().stream())
          .forEach(
              result -> {
                Map<String, @Nullable Object> line = line("subgroup-", result, brief);
                line.putAll(Fields.brief(subgroup).values);
                lines.add(line);
              });
    }
    report
        .inEverySubgroup()
        .forEach(verdict -> lines.add(line("every-subgroup", Fields.of(verdict))));
    report.perGroup().forEach(group -> lines.add(line("group", Fields.of(group))));
    addWarnings(report.warnings(), lines);
    return lines;
  }

  private static Map<String, @Nullable Object> line(String prefix, Result result, Fields brief) {
    Map<String, @Nullable Object> line = line(prefix + result.role(), Fields.of(result));
    line.putAll(brief.values);
    if (line.get("test") instanceof Fields test) {
      line.putAll(test.values);
    }
    return line;
  }

  private static Map<String, @Nullable Object> line(String role, Fields fields) {
    Map<String, @Nullable Object> line = new HashMap<>(fields.values);
    line.put("role", role);
    return line;
  }

  private static void addWarnings(
      List<Warning> warnings, List<Map<String, @Nullable Object>> lines) {
    warnings.forEach(
        warning ->
            lines.add(
                new HashMap<>(
                    Map.of(
                        "role",
                        "warning",
                        "code",
                        warning.code().toString(),
                        "message",
                        warning.message()))));
  }

  private static String write(List<String> columns, List<Map<String, @Nullable Object>> lines) {
    return Spreadsheet.of(
        columns,
        lines.stream().map(line -> columns.stream().<@Nullable Object>map(line::get).toList()));
  }
}
