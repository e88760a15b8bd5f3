package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;

/** The warnings about the data as a whole, whatever the metric. */
public final class DataChecks {
  private static final int FEW_GROUPS = 10;
  private static final int FEW_VALUES = 4;

  private static final Pattern NO_ID =
      Pattern.compile(
          "(?i)unknown|missing|anonymous|none|[-._]+|-(1|99+)(\\.0)?|" + Labels.SHEET_ERROR);

  /** How a spreadsheet saves a number of 12 digits or more. */
  private static final Pattern ROUNDED = Pattern.compile("\\d([.,]\\d{1,5})?E\\+[1-9]\\d");

  private DataChecks() {}

  /**
   * Warnings about the number and the kind of the groups.
   *
   * @param remedy what to do about few groups, besides testing on more; it ends that sentence
   */
  public static List<Warning> groups(Design design, String remedy) {
    List<Warning> warnings = new ArrayList<>();
    for (Grouping grouping : design.margins()) {
      String column = Notes.inColumn(grouping.name());
      if (grouping.size() < FEW_GROUPS) {
        warnings.add(
            new Warning(
                Warning.Code.FEW_GROUPS,
                "There are only "
                    + grouping.size()
                    + " groups"
                    + column
                    + ". With fewer than 10, intervals are rough. Test on more groups"
                    + remedy));
      }
      Labels.lookAlikeIds(grouping.ids()).ifPresent(warnings::add);
      SplitSubjects.check(grouping).ifPresent(warnings::add);
      grouping.ids().stream()
          .filter(id -> Labels.isMissingMark(id) || NO_ID.matcher(id).matches())
          .findFirst()
          .ifPresent(
              id ->
                  warnings.add(
                      new Warning(
                          Warning.Code.ODD_IDS,
                          "The id "
                              + Text.quote(id)
                              + column
                              + " counts as one group. If it stands for no id, its rows may belong"
                              + " to the other groups, or to many. Fill them in, or remove"
                              + " them.")));
      filledIn(grouping.ids(), column).ifPresent(warnings::add);
      rounded(grouping.ids(), column).ifPresent(warnings::add);
      List<String> totals = SummaryLines.among(grouping, design.cells());
      if (!totals.isEmpty()) {
        warnings.add(
            new Warning(
                Warning.Code.ODD_IDS,
                "Among the groups"
                    + column
                    + (totals.size() == 1 ? " is " : " are ")
                    + Text.quoted(totals)
                    + ". If such a line sums up others, it counts their rows again, and the"
                    + " results are wrong. Remove it."));
      }
      if (Math.round(design.cells().totalRows()) == grouping.size()) {
        warnings.add(
            new Warning(
                Warning.Code.ROW_IDS,
                "Every group"
                    + column
                    + " has one row, so the ids look like row ids. If several rows come from one"
                    + " patient or subject, group by that."));
      } else if ((design.cells().totalRows() < 2.0 * grouping.size()
              || grouping.ids().stream().allMatch(id -> id.matches("0([.,]\\d+)?|1([.,]0+)?")))
          && grouping.ids().stream().filter(Labels::isFraction).count() > grouping.size() / 2) {
        warnings.add(
            new Warning(
                ColumnNames.isSubject(grouping.name())
                    ? Warning.Code.FILE_READING
                    : Warning.Code.ROW_IDS,
                "The ids"
                    + column
                    + " are decimal numbers, such as "
                    + Text.quote(grouping.ids().get(grouping.size() - 1))
                    + ". If they are a measurement, group by the patient or subject. If a filter"
                    + " such as Normalize rescaled the ids, the groups are whole; apply"
                    + " NumericToNominal to them first, to keep their numbers."));
      }
    }
    if (design.inner() != null) {
      warnings.add(
          new Warning(
              Warning.Code.NESTED_GROUPS,
              "The groupings are nested, not crossed: each group"
                  + Notes.inColumn(design.inner())
                  + " lies inside one group of the other. The outer one alone is used."));
    }
    return warnings;
  }

  /** Filling in missing numbers with their mean makes one id that is not whole. */
  private static Optional<Warning> filledIn(List<String> ids, String column) {
    List<String> fractions =
        ids.stream().filter(id -> id.indexOf('.') > 0 && Labels.isFraction(id)).limit(2).toList();
    return fractions.size() != 1
            || ids.size() <= FEW_VALUES
            || !ids.stream().allMatch(Labels::isNumber)
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_IDS,
                "The id "
                    + Text.quote(fractions.get(0))
                    + column
                    + " is the only one that is not a whole number. If it is a mean that was filled"
                    + " in for missing ids, its rows may belong to the other groups, and the scores"
                    + " can be too good. Give them their real ids, or remove them."));
  }

  private static Optional<Warning> rounded(List<String> ids, String column) {
    return ids.stream()
        .filter(id -> id.indexOf('+') > 0 && ROUNDED.matcher(id).matches())
        .findFirst()
        .map(
            id ->
                new Warning(
                    Warning.Code.ODD_IDS,
                    "Ids such as "
                        + Text.quote(id)
                        + column
                        + " seem to have been rounded by a spreadsheet, which merges groups. Export"
                        + " them again, with that column formatted as text."));
  }

  /** Sex or device has too few values to be a second grouping. */
  public static Optional<Warning> secondGrouping(Summary summary) {
    int values = summary.cells().crossedIds().size();
    return values == 0 || values > FEW_VALUES
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.LIKE_SUBGROUPS,
                "The second grouping"
                    + Notes.inColumn(summary.notes().crossedName())
                    + " has only "
                    + Text.count(values, "value")
                    + ". It asks about new values, which so few can hardly tell. To see how the"
                    + " model does for each of these, name the column as subgroups (by) instead."));
  }

  /** About one model's rows. Throws where its answers cannot be meant. */
  public static List<Warning> rows(Summary summary, int model, String name, boolean decided) {
    Notes notes = summary.notes();
    Cells cells = summary.cells();
    List<Warning> warnings = new ArrayList<>();
    if (notes.withoutTruth() > 0) {
      warnings.add(
          new Warning(
              Warning.Code.ROWS_LEFT_OUT,
              "Left out: "
                  + Text.count(notes.withoutTruth(), "row")
                  + " with no true "
                  + (cells.shape().numeric() ? "value" : "class")
                  + ". Fill them in if they should count."));
    }
    if (notes.withoutWeight() > 0) {
      warnings.add(
          new Warning(
              Warning.Code.ROWS_LEFT_OUT,
              "Left out: "
                  + Text.count(notes.withoutWeight(), "row")
                  + " with weight 0. Give them a weight if they should count."));
    }
    int[] predicted = cells.predicted(model);
    double unclassified = 0;
    for (int cell = 0; cell < predicted.length; cell++) {
      unclassified += predicted[cell] == Cells.UNCLASSIFIED ? cells.rows()[cell] : 0;
    }
    if (unclassified > 0) {
      warnings.add(
          new Warning(
              Warning.Code.UNCLASSIFIED,
              decided
                  ? name
                      + " is tied on "
                      + Text.count(Math.max(1, unclassified), "group")
                      + ", or has no answer there. Those count as wrong. A mean of fine"
                      + " probabilities seldom ties."
                  : "Left unclassified by "
                      + name
                      + ": "
                      + Text.count(unclassified, "row")
                      + ". Rows with no prediction count as wrong. Check that this is meant."));
    }
    warnings.addAll(LabelCheck.check(cells, notes, model, name));
    SwappedClasses.check(cells, model, name).ifPresent(warnings::add);
    HeavyMisses.check(cells, model, name).ifPresent(warnings::add);
    ScoreCheck.neverWrong(cells, model, name).ifPresent(warnings::add);
    ScoreCheck.confidences(cells, model, name).ifPresent(warnings::add);
    ScoreCheck.otherScale(cells, model, name).ifPresent(warnings::add);
    return warnings;
  }
}
