package org.groupeval.report.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groupeval.GroupResult;
import org.groupeval.Report;
import org.jspecify.annotations.Nullable;

/**
 * A report's table of groups, with a column for each metric and model, in the order of the first.
 */
public record GroupTable(List<String> columns, List<List<@Nullable Object>> rows) {
  public static GroupTable of(Report report) {
    Map<String, List<@Nullable Object>> rows = new LinkedHashMap<>();
    List<String> columns = new ArrayList<>(List.of("group", "rows"));
    for (int i = 0; i < report.perGroup().size(); i++) {
      GroupResult group = report.perGroup().get(i);
      if (i % report.groups() == 0) {
        columns.add(
            group.metric()
                + (report.reference().isPresent() || report.analyses().size() > 1
                    ? ": " + group.model()
                    : ""));
      }
      rows.computeIfAbsent(group.id(), id -> new ArrayList<>(List.of(id, group.rows())))
          .add(group.estimate().isPresent() ? (Object) group.estimate().getAsDouble() : null);
    }
    return new GroupTable(columns, List.copyOf(rows.values()));
  }

  public String csv() {
    return Spreadsheet.of(columns, rows.stream());
  }
}
