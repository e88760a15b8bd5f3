package org.groupeval.cli;

import org.groupeval.Metric;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.text.Text;

/** Every flag, in the order of the help text. */
enum Flag {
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
  CROSSED(Section.COLUMNS, "COL", "A second grouping, such as the reader."),
  WEIGHT(Section.COLUMNS, "COL", "Each row's share."),
  COUNT(Section.COLUMNS, "COL", "How many rows each line stands for."),
  CLASSES(
      Section.COLUMNS, "A,B", "Declare the classes, where labels only look mismatched or missing."),
  ENCODING(Section.COLUMNS, "NAME", "The file's encoding, such as Shift_JIS. Default: worked out."),

  REFERENCE(Section.COMPARISON, "COL", "The reference model's predicted class."),
  REFERENCE_SCORE(Section.COMPARISON, "COL", "The reference model's --score."),
  REFERENCE_CLASS_SCORE(Section.COMPARISON, "LABEL=COL", "The reference model's --class-score."),
  MARGIN(
      Section.COMPARISON,
      "X",
      "Test that the candidate is less than this much worse, on one --metric."),
  TEST(
      Section.COMPARISON,
      "KIND",
      "noninferiority (the default with a margin), superiority or equivalence."),

  METRIC(
      Section.STATISTICS,
      "NAME",
      "Repeatable: " + String.join(", ", Metric.names()) + ", " + Request.COST + "."),
  POSITIVE(
      Section.STATISTICS, "LABEL", "The class of one-class metrics. Default: each class in turn."),
  BENCHMARK(Section.STATISTICS, "X", "Test that the model is better than this, on one --metric."),
  METHOD(Section.STATISTICS, "NAME", "jackknife (the default), sandwich, naive or conservative."),
  LEVEL(Section.STATISTICS, "X", "The confidence level of intervals. Default: 0.95."),
  ALPHA(Section.STATISTICS, "X", "The error rate of one-sided tests. Default: 0.05."),
  WEIGHTING(Section.STATISTICS, "rows|groups", "What counts equally. Default: rows."),
  COSTS(
      Section.STATISTICS,
      "FILE",
      "For expected-cost: a CSV file with the columns truth, predicted and cost."),
  SEED(Section.STATISTICS, "N", "The seed of the conservative method's draws. Default: 1."),

  POWER(Section.STUDY, "P", "The wanted chance of showing the claim. Default: 0.8."),
  EXPECTED(Section.STUDY, "X", "The true score, or difference, to assume. Default: the pilot's."),
  VARIANCE(Section.STUDY, "V", "Rows times the squared standard error, in place of a pilot."),
  GROUP_SIZE(Section.STUDY, "M", "The mean number of rows in a group. Default: the pilot's."),
  GROUPS(Section.STUDY, "N", "Fix the number of groups, and ask what they can show."),
  WIDTH(Section.STUDY, "W", "Plan for an interval this wide, not for a test."),

  FORMAT(Section.OUTPUT, "NAME", "text (the default), json, csv, html or latex."),
  OUTPUT(Section.OUTPUT, "FILE", "Write here, whole or not at all. Default: standard output."),
  CHARTS(Section.OUTPUT, "DIR", "Save the charts in this folder."),
  CHART_FORMAT(Section.OUTPUT, "png|svg", "Default: png.");

  /** Flags that belong together; a command takes whole sections. */
  enum Section {
    COLUMNS,
    COMPARISON,
    STATISTICS,
    STUDY,
    OUTPUT
  }

  private static final int HELP_INDENT = 26;

  final Section section;
  private final String value;
  private final String description;

  Flag(Section section, String value, String description) {
    this.section = section;
    this.value = value;
    this.description = description;
  }

  String synopsis() {
    return this + " " + value;
  }

  String help() {
    String head = "  " + synopsis();
    return head.length() < HELP_INDENT
        ? Text.wrap(head + " ".repeat(HELP_INDENT - head.length()), description)
        : head + "\n" + Text.wrap(" ".repeat(HELP_INDENT), description);
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return "--" + Text.id(this);
  }
}
