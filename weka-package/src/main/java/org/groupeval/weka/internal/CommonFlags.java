package org.groupeval.weka.internal;

import static org.groupeval.weka.internal.Flags.flag;

import java.util.List;
import org.groupeval.Goal;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.report.internal.Destination;
import org.jspecify.annotations.Nullable;
import weka.core.Option;

/** The flags that the commands and the dialogs share, and what they mean. */
public final class CommonFlags {
  /** How to split. */
  public static final List<Option> SPLIT =
      List.of(
          flag("x", "FOLDS", "Grouped cross-validation. Default: 10 folds."),
          flag("split-percentage", "P", "Grouped holdout: train on this percentage of the groups."),
          flag("leave-one-group-out", "", "One fold for each group."));

  /** What to work out, and how. */
  public static final List<Option> STATISTICS =
      List.of(
          flag(
              "metric",
              "NAME",
              String.join(", ", Metric.names()) + ", or " + Request.COST + " with -m."),
          flag("positive", "LABEL", "The class of one-class metrics. Default: each class in turn."),
          flag(
              "margin",
              "X",
              "Test that the candidate is less than this much worse than the reference, on one"
                  + " -metric."),
          flag(
              "test",
              "KIND",
              "noninferiority (the default with a margin), superiority or equivalence."),
          flag("method", "NAME", "jackknife (the default), sandwich, naive or conservative."),
          flag("level", "X", "The confidence level of intervals. Default: 0.95."),
          flag("alpha", "X", "The error rate of one-sided tests. Default: 0.05."),
          flag("weighting", "rows|groups", "What counts equally. Default: rows."));

  /** What a planned study is to achieve. */
  public static final List<Option> PLAN =
      List.of(
          flag("power", "P", "With -plan: the wanted chance of showing the claim. Default: 0.8."),
          flag(
              "expected",
              "X",
              "With -plan: the true score, or difference, to assume. Default: the pilot's."),
          flag(
              "group-size",
              "M",
              "With -plan: the mean number of rows in a group. Default: the pilot's."),
          flag("groups", "N", "With -plan: fix the number of groups, and ask what they can show."),
          flag("width", "W", "With -plan: plan for an interval this wide, not for a test."));

  /** Where results go. */
  public static final List<Option> OUTPUT =
      List.of(
          flag("format", "NAME", "text (the default), json, csv, html or latex."),
          flag("output", "FILE", "Write here, whole or not at all. Default: standard output."),
          flag("charts", "DIR", "Save the charts in this folder."),
          flag("chart-format", "png|svg", "Default: png."));

  /** The flag that dialogs use for a benchmark too. */
  public static final Option BENCHMARK =
      flag("benchmark", "X", "Test that the classifier is better than this, on one -metric.");

  private CommonFlags() {}

  /** Several lists of flags as one. */
  public static List<Option> join(List<List<Option>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }

  /** The split that the flags ask for. */
  public static Splitter splitter(Flags flags, long seed) {
    flags.atMostOne("x", "split-percentage", "leave-one-group-out");
    Double percentage = flags.number("split-percentage");
    if (percentage != null) {
      return holdout(percentage, seed);
    }
    return flags.has("leave-one-group-out")
        ? Splitter.leaveOneGroupOut()
        : Splitter.folds(flags.whole("x", 10), seed);
  }

  /** A holdout by Weka's percentage. */
  public static Splitter holdout(double percentage, long seed) {
    if (!(percentage >= 1 && percentage < 100)) {
      throw new InputException(
          "The percentage of groups to train on must be from 1 to below 100, such as 66, but is "
              + Numbers.plain(percentage)
              + ".");
    }
    return Splitter.holdout(percentage / 100, seed);
  }

  /** The settings that the flags ask for. */
  public static Settings settings(Flags flags) {
    Settings usual = Settings.withDefaults();
    return usual
        .with(Choices.method(flags.text("method", usual.method().toString())))
        .with(Choices.weighting(flags.text("weighting", usual.weighting().toString())))
        .withLevel(flags.number("level", usual.level()))
        .withAlpha(flags.number("alpha", usual.alpha()));
  }

  /** The metrics and tests that the flags ask for. */
  public static Request request(Flags flags, @Nullable Metric cost) {
    return new Request(
        flags.all("metric"),
        flags.text("positive"),
        flags.number("benchmark"),
        flags.number("margin"),
        flags.text("test"),
        cost);
  }

  /** The goal that the flags ask for. */
  public static Goal goal(Flags flags, Request request) {
    return request.goal(
        flags.number("width"),
        flags.number("power"),
        flags.number("expected"),
        flags.number("group-size"),
        flags.has("groups") ? (Integer) flags.whole("groups", 0) : null);
  }

  /** Where the flags send the results. */
  public static Destination destination(Flags flags) {
    return new Destination(
        Destination.formatNamed(flags.text("format", "text")),
        flags.path("output"),
        flags.path("charts"),
        flags.text("chart-format", "png"));
  }
}
