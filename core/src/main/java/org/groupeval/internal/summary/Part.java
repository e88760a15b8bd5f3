package org.groupeval.internal.summary;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The rows that have one value of a subgroup column.
 *
 * @param value null where it is missing
 */
public record Part(String column, @Nullable String value, Summary rows) {
  /** The value, as a report shows it. */
  public String label() {
    return value == null ? "(missing)" : value;
  }

  public boolean isSame(Part other) {
    return column.equals(other.column) && Objects.equals(value, other.value);
  }
}
