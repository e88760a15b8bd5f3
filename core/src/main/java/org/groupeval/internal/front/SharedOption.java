package org.groupeval.internal.front;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Decision;
import org.groupeval.Method;
import org.groupeval.Settings;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The one table of the options that both command lines, their help and the dialogs share. */
@SuppressWarnings(
    "ImmutableEnumChecker") // Fields are records of immutable lists and stateless functions.
public enum SharedOption implements OptionEntry {
  MARGIN(
      Section.COMPARISON,
      "X",
      "Test that the candidate is less than this much worse than the reference, on one --metric."
          + " For bias, observed-expected and calibration-slope: that the model is within this of"
          + " the ideal.",
      Field.text(
          "Margin",
          "The largest loss that you would accept, on the metric's own scale: 0.02 is two points of"
              + " accuracy.",
          "")),
  TEST(
      Section.COMPARISON,
      "KIND",
      "noninferiority (the default with a margin), superiority or equivalence.",
      Field.list(
          "Claim to test",
          "What you want to show about the classifier, set against the one that it is compared"
              + " with.",
          List.of(
              new Choice("noninferiority", "Not much worse (noninferiority)"),
              new Choice("superiority", "Better (superiority)"),
              new Choice("equivalence", "About the same (equivalence)")))),

  METRIC(
      Section.STATISTICS,
      "NAME",
      "Repeatable: " + String.join(", ", Catalog.names()) + ", " + Request.COST + ".",
      Field.list(
          "Metric",
          "The score to work out. A test is about one metric: choose it before you see the results."
              + " Accuracy is the share of rows right; macro-f1 gives every class the same say.",
          Choice.of(
              Stream.of(false, true)
                  .flatMap(numbers -> Catalog.forTruth(numbers).stream())
                  .toList()))),
  POSITIVE(
      Section.STATISTICS,
      "LABEL",
      "The class of one-class metrics. Default: each class in turn.",
      Field.list(
          "Positive class",
          "For a metric about one class, such as sensitivity: the class that you are looking for.",
          List.of(new Choice("", "(none chosen)")))),
  BENCHMARK(
      Section.STATISTICS,
      "X",
      "Test that the model is better than this, on one --metric.",
      Field.text("Benchmark", "A score that the classifier must beat, such as 0.8.", "")),
  METHOD(
      Section.STATISTICS,
      "NAME",
      methods(),
      Field.list(
          "Method",
          "How intervals are worked out: " + methods(),
          Choice.of(List.of(Method.values()))),
      (settings, text) -> settings.with(Choices.method(text))),
  LEVEL(
      Section.STATISTICS,
      "X",
      "The confidence level of intervals. Default: 0.95.",
      Field.text(
          "Interval level",
          "How often an interval should hold the true score. 0.95 is usual.",
          "0.95"),
      (settings, text) -> settings.withLevel(Numbers.typed("level", text))),
  ALPHA(
      Section.STATISTICS,
      "X",
      "The error rate of one-sided tests. Default: 0.05.",
      Field.text(
          "Test error rate (alpha)",
          "The risk that a test says 'shown' when the claim is false, or 'refuted' when it is true."
              + " 0.05 is usual.",
          "0.05"),
      (settings, text) -> settings.withAlpha(Numbers.typed("alpha", text))),
  WEIGHTING(
      Section.STATISTICS,
      "NAME",
      "What counts equally: rows (the default) or groups; or group-mean, the mean of the groups'"
          + " own scores.",
      Field.list(
          "Count equally",
          "Each row: how well for a typical row, so large groups weigh more. Each group: the rows"
              + " are pooled with every patient or subject weighing the same.",
          List.of(
              new Choice("rows", "Each row"),
              new Choice("groups", "Each group"),
              new Choice("group-mean", "Each group's own score (their mean)"))),
      (settings, text) -> settings.with(Choices.weighting(text))),
  DECIDE(
      Section.STATISTICS,
      "vote|mean",
      "One answer for each group, by its rows' vote or mean score. Each group must have one true"
          + " class.",
      Field.list(
          "One answer a group",
          "Where each patient has one diagnosis: score the patients, and not the rows.",
          List.of(
              new Choice("", "No, score each row"),
              new Choice("vote", "By its rows' vote"),
              new Choice("mean", "By its mean score"))),
      (settings, text) -> settings.with(Choices.constant("decision", text, Decision.values()))),
  THRESHOLD(
      Section.STATISTICS,
      "X",
      "A score of X or more means the --positive class. Never choose it on the test rows.",
      Field.text(
          "Threshold",
          "A probability of this or more means the positive class. Choose it before you see the"
              + " test rows. Leave it empty for the classifier's own answers.",
          "")),

  BY(
      Section.BREAKDOWN,
      "COL",
      "Results for each value of this column, such as sex or site. Repeatable.",
      Field.list(
          "Subgroups by",
          "Also give results for each value of this attribute, such as sex, site or device. The"
              + " classifier still sees it.",
          List.of(new Choice("", "(none)")))),
  PER_GROUP(
      Section.BREAKDOWN,
      "",
      "List each group's own score, worst first.",
      Field.text("List each group", "Puts each group's own score in the report, worst first.", "")),
  NUMBER_GROUPS(
      Section.BREAKDOWN,
      "",
      "Show numbers in place of the groups' ids.",
      Field.text(
          "Hide the ids",
          "Shows numbers in place of the groups' ids, for a page that you hand in.",
          "")),

  POWER(
      Section.STUDY,
      "P",
      "The wanted chance of showing the claim. Default: 0.8.",
      Field.text(
          "Power",
          "The chance that the study shows the claim, if it is true. 0.8 and 0.9 are usual.",
          "0.8")),
  EXPECTED(
      Section.STUDY,
      "X",
      "The true score, or difference, to assume. Default: the pilot's.",
      Field.text(
          "Expected score",
          "The true score to assume or, against a reference, the true difference: 0 if the two are"
              + " equal. Leave it empty for this result's own.",
          "")),
  GROUP_SIZE(
      Section.STUDY,
      "M",
      "The mean number of rows in a group. Default: the pilot's.",
      Field.text("Rows in a group", "Leave it empty for groups as large as this result's.", "")),
  GROUPS(
      Section.STUDY,
      "N",
      "Fix the number of groups, and ask what they can show.",
      Field.text(
          "Fixed number of groups",
          "Fill this in to ask what so many groups can show. Leave it empty to ask how many you"
              + " need.",
          "")),
  WIDTH(
      Section.STUDY,
      "W",
      "Plan for an interval this wide, not for a test.",
      Field.text(
          "Interval width",
          "How wide the interval may be, from end to end. With a reference, it is the difference's"
              + " interval.",
          "0.05")),

  FORMAT(Section.OUTPUT, "NAME", "text (the default), json, csv, html or latex.", null),
  OUTPUT(
      Section.OUTPUT, "FILE", "Write here, whole or not at all. Default: standard output.", null),
  CHARTS(Section.OUTPUT, "DIR", "Save the charts in this folder.", null),
  CHART_FORMAT(Section.OUTPUT, "png|svg", "The charts' format. Default: png.", null);

  /** An entry of a list: the option's value, and the words that people see. */
  public record Choice(String value, String words) {
    public static List<Choice> of(List<?> values) {
      return values.stream().map(value -> new Choice(value.toString(), value.toString())).toList();
    }
  }

  /** How a dialog shows an option: as a list if it has choices, or else as text. */
  public record Field(String label, String tip, String initial, List<Choice> choices) {
    static Field text(String label, String tip, String initial) {
      return new Field(label, tip, initial, List.of());
    }

    static Field list(String label, String tip, List<Choice> choices) {
      return new Field(label, tip, choices.get(0).value(), choices);
    }
  }

  private final Section section;
  private final String value;
  private final String help;
  private final @Nullable Field field;
  private final @Nullable BiFunction<Settings, String, Settings> setter;

  SharedOption(Section section, String value, String help, @Nullable Field field) {
    this(section, value, help, field, null);
  }

  SharedOption(
      Section section,
      String value,
      String help,
      @Nullable Field field,
      @Nullable BiFunction<Settings, String, Settings> setter) {
    this.section = section;
    this.value = value;
    this.help = help;
    this.field = field;
    this.setter = setter;
  }

  private static String methods() {
    return Arrays.stream(Method.values())
        .map(method -> method + " (" + IntervalMethod.of(method).tip() + ")")
        .collect(Collectors.joining(", ", "", "."));
  }

  public static List<SharedOption> in(Section... sections) {
    return Arrays.stream(values())
        .filter(option -> List.of(sections).contains(option.section))
        .toList();
  }

  /** Those that change the {@link Settings}. */
  public static List<SharedOption> settings() {
    return Arrays.stream(values()).filter(option -> option.setter != null).toList();
  }

  Settings set(Settings settings, String text) {
    return Objects.requireNonNull(setter).apply(settings, text);
  }

  public Field field() {
    return Objects.requireNonNull(field);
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
}
