package org.groupeval.cli;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.text.Text;

/** The flags that only this command line has; {@link SharedOption} has the rest. */
enum Flag implements OptionEntry {
  GROUP(Section.COLUMNS, "COL", "The patient or subject. a,b makes one id of two columns."),
  GROUP_PATTERN(
      Section.COLUMNS,
      "REGEX",
      "The id is inside the group's text: this pattern's first capture, as P(\\d+) finds 07 in"
          + " scan_P07_3.png."),
  TRUTH(Section.COLUMNS, "COL", "The true class."),
  PREDICTED(
      Section.COLUMNS, "COL", "The predicted class. In compare, repeat it for several candidates."),
  SCORE(
      Section.COLUMNS,
      "COL",
      "The score of the --positive class, for auc; higher means more likely. In compare, repeat it"
          + " for several candidates."),
  CLASS_SCORE(
      Section.COLUMNS, "LABEL=COL", "The score of one class; repeat it for each, for macro-auc."),
  CORRECT(
      Section.COLUMNS,
      "COL",
      "Whether the model was right: 0/1, true/false or C/I. It takes the place of --truth and"
          + " --predicted."),
  NUMERIC(
      Section.COLUMNS,
      "",
      "The truth and the predictions are numbers. A metric such as rmse implies it."),
  VALUE(
      Section.COLUMNS,
      "COL",
      "A score that each row comes with, such as Dice, for the metric mean. It takes the place of"
          + " --truth and --predicted."),
  RANGE(Section.COLUMNS, "LOW:HIGH", "The values that --value can take, such as 0:1."),
  SMALLER_IS_BETTER(Section.COLUMNS, "", "For a --value such as word error."),
  CROSSED(Section.COLUMNS, "COL", "A second grouping, such as the reader."),
  WEIGHT(Section.COLUMNS, "COL", "Each row's share."),
  COUNT(Section.COLUMNS, "COL", "How many rows each line stands for."),
  CLASSES(
      Section.COLUMNS,
      "A,B",
      "Declare the classes: their order for the weighted kappas, or where labels only look"
          + " mismatched or missing."),
  FOLD(Section.COLUMNS, "COL", "Each row's fold, where the predictions are cross-validated."),

  WHERE(
      Section.FILES,
      "COL=VALUE",
      "Keep only these rows. Repeat it for more columns, or for more values of one."),
  MODELS(
      Section.FILES, "COL", "In a long file, with a row for each model: the column that names it."),
  BASELINE(Section.FILES, "NAME", "Compare the other --models with this one."),
  JOIN(
      Section.FILES,
      "FILE",
      "Add this file's columns. Repeatable. A name that several files have is FILE.COL."),
  KEY(
      Section.FILES,
      "COL",
      "What pairs the rows of --join or --models; a,b for two columns. Default: their order."),
  SHEET(Section.FILES, "NAME", "The sheet of an Excel workbook."),
  ENCODING(Section.FILES, "NAME", "The file's encoding, such as Shift_JIS. Default: worked out."),

  REFERENCE(Section.COMPARISON, "COL", "The reference model's predicted class."),
  REFERENCE_SCORE(Section.COMPARISON, "COL", "The reference model's --score."),
  REFERENCE_CORRECT(Section.COMPARISON, "COL", "The reference model's --correct."),
  REFERENCE_VALUE(Section.COMPARISON, "COL", "The reference model's --value."),
  REFERENCE_CLASS_SCORE(Section.COMPARISON, "LABEL=COL", "The reference model's --class-score."),

  COSTS(
      Section.STATISTICS,
      "FILE",
      "For expected-cost: a CSV file with the columns truth, predicted and cost."),
  SEED(Section.STATISTICS, "N", "The seed of the conservative method's draws. Default: 1."),

  REQUIRE_SHOWN(
      Section.OUTPUT, "", "Exit with 1 unless every claim is shown, in every subgroup too."),

  VARIANCE(Section.STUDY, "V", "Rows times the squared standard error, in place of a pilot.");

  private final Section section;
  private final String value;
  private final String help;

  Flag(Section section, String value, String help) {
    this.section = section;
    this.value = value;
    this.help = help;
  }

  /** These and the shared options, in the order of the help text. */
  static List<OptionEntry> all() {
    return Stream.<OptionEntry>concat(Arrays.stream(values()), Arrays.stream(SharedOption.values()))
        .sorted(Comparator.comparing(OptionEntry::section))
        .toList();
  }

  static String synopsis(OptionEntry option) {
    return ("--" + option.id() + " " + option.value()).strip();
  }

  @Override
  public String id() {
    return Text.id(this);
  }

  @Override
  public Section section() {
    return section;
  }

  @Override
  public String value() {
    return value;
  }

  @Override
  public String help() {
    return help;
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return "--" + id();
  }
}
