package org.groupeval.internal.csv;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.internal.text.Labels;

/** Tells the headers of tables that were put one below another from their rows. */
final class LaterHeaders {
  private final List<String> columns;
  private final boolean[] unused;
  private final int shift;
  private final boolean possible;

  /** Numbers are left out, since rows have them too. */
  private final Set<String> names;

  /** It sees later changes to {@code unused}. */
  LaterHeaders(Layout layout, boolean[] unused, boolean converted) {
    this.unused = unused;
    columns = layout.columns();
    shift = layout.rowNames() ? 1 : 0;
    boolean headerless =
        layout.headerless() || (converted && columns.equals(NumberedColumns.names(columns.size())));
    // Pandas heads a lone column 0, which is also a class.
    possible = !headerless && columns.size() > 1;
    names =
        columns.stream()
            .filter(name -> !name.isEmpty() && !Labels.isNumber(name))
            .collect(Collectors.toSet());
  }

  /** Whether the current record is the line under a Markdown table's header. */
  static boolean isRule(Records records, char separator) {
    return separator == '|'
        && IntStream.range(0, records.width)
            .allMatch(column -> records.field(column).text.matches("(:?-+:?)?"));
  }

  /** Whether the current record is the header again. */
  boolean isRepeat(Records records) {
    for (int column = shift; column < columns.size(); column++) {
      if (!unused[column]
          && !records.field(column - shift).text.equalsIgnoreCase(columns.get(column))) {
        return false;
      }
    }
    return possible;
  }

  /** Whether most of its used fields are names, and different ones: classes may be names too. */
  boolean isAnother(Records records) {
    String first = records.field(0).text;
    if (!possible || !(first.isEmpty() || names.contains(first))) {
      return false;
    }
    List<String> fields =
        IntStream.range(shift, columns.size())
            .filter(column -> !unused[column] && !Rows.isUnnamed(columns.get(column)))
            .mapToObj(column -> records.field(column - shift).text)
            .toList();
    long named =
        fields.stream()
            .filter(text -> names.contains(text) && !unused[columns.indexOf(text)])
            .distinct()
            .count();
    return named >= 2 && 2 * named > fields.size();
  }
}
