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
  ENCODING(Section.COLUMNS, "NAME", "The file's encoding, such as Shift_JIS. Default: worked out."),

  REFERENCE(Section.COMPARISON, "COL", "The reference model's predicted class."),
  REFERENCE_SCORE(Section.COMPARISON, "COL", "The reference model's --score."),
  REFERENCE_VALUE(Section.COMPARISON, "COL", "The reference model's --value."),
  REFERENCE_CLASS_SCORE(Section.COMPARISON, "LABEL=COL", "The reference model's --class-score."),

  COSTS(
      Section.STATISTICS,
      "FILE",
      "For expected-cost: a CSV file with the columns truth, predicted and cost."),
  SEED(Section.STATISTICS, "N", "The seed of the conservative method's draws. Default: 1."),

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
