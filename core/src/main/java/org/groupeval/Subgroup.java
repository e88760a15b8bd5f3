package org.groupeval;

import java.util.List;
import java.util.Optional;
import org.groupeval.internal.summary.Part;
import org.groupeval.internal.summary.Summary;

/** A report's results for the rows with one value of a column. */
public final class Subgroup {
  final Part part;
  private final int groups;
  private final long rows;
  private final List<Result> results;
  private final List<Result> gaps;
  private final List<Warning> warnings;

  Subgroup(
      Part part, Summary decided, List<Result> results, List<Result> gaps, List<Warning> warnings) {
    this.part = part;
    groups = decided.cells().groupIds().size();
    rows = decided.rows();
    this.results = List.copyOf(results);
    this.gaps = List.copyOf(gaps);
    this.warnings = List.copyOf(warnings);
  }

  /** The column's name. */
  public String column() {
    return part.column();
  }

  /** The value; empty for the rows where it is missing. */
  public Optional<String> value() {
    return Optional.ofNullable(part.value());
  }

  /** The number of groups that have rows in it. */
  public int groups() {
    return groups;
  }

  /** Its number of rows. */
  public long rows() {
    return rows;
  }

  /**
   * The report's lines for its rows alone. With one group they have estimates, and no intervals.
   */
  public List<Result> results() {
    return results;
  }

  /**
   * For each metric, its score minus that of all other rows. A report on one metric also tests it.
   * A comparison has none.
   */
  public List<Result> gaps() {
    return gaps;
  }

  /** Warnings about its own intervals. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** Such as "sex = F". */
  @Override
  public String toString() {
    return column() + " = " + part.label();
  }
}
