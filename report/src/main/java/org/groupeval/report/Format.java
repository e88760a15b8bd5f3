package org.groupeval.report;

import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The ways to write results out. */
public enum Format {
  /** For reading, in 80 columns. */
  TEXT,
  /** For programs, at full precision. */
  JSON,
  /** For spreadsheets: one line for each result, and one for each warning. */
  CSV,
  /** One self-contained page, with charts, to hand in. */
  HTML,
  /** Tables for a paper. Not for plans. */
  LATEX;

  /**
   * Writes a report.
   *
   * @return the whole text, ending in a line break
   */
  public String render(Report report) {
    return switch (this) {
      case TEXT -> report.toString();
      case JSON -> Json.of(Fields.of(report));
      case CSV -> Csv.of(report);
      case HTML -> Html.of(report);
      case LATEX -> Latex.of(report);
    };
  }

  /**
   * Writes a plan.
   *
   * @return the whole text, ending in a line break
   */
  public String render(Plan plan) {
    return render(plan, null);
  }

  /**
   * Writes a plan.
   *
   * @param command what repeats the plan, for the HTML page, or null
   * @return the whole text, ending in a line break
   */
  public String render(Plan plan, @Nullable String command) {
    return switch (this) {
      case TEXT -> plan.toString();
      case JSON -> Json.of(Fields.of(plan));
      case CSV -> Csv.of(plan);
      case HTML -> Html.of(plan, command);
      case LATEX ->
          throw new InputException(
              "A plan is a paragraph, not a table, so it has no LaTeX form. Use text, json, csv or"
                  + " html.");
    };
  }

  /**
   * Writes the reports of several data sets.
   *
   * @return the whole text, ending in a line break
   */
  public String render(Batch batch) {
    return switch (this) {
      case TEXT -> BatchText.of(batch);
      case JSON -> Json.of(Fields.of(batch));
      case CSV -> Csv.of(batch);
      case HTML -> Html.of(batch);
      case LATEX -> Latex.of(batch);
    };
  }

  /** The name that users type. */
  @Override
  public String toString() {
    return Text.id(this);
  }
}
