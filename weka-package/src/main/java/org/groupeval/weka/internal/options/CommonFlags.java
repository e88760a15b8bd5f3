package org.groupeval.weka.internal.options;

import static org.groupeval.weka.internal.options.Flags.flag;

import java.util.List;
import org.groupeval.InputException;
import org.groupeval.Splitter;
import org.groupeval.internal.front.OptionEntry.Section;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.text.Numbers;
import weka.core.Option;

/** The flags that several commands share. */
public final class CommonFlags {
  /** How to split. */
  public static final List<Option> SPLIT =
      List.of(
          flag("x", "FOLDS", "Grouped cross-validation. Default: 10 folds."),
          flag("split-percentage", "P", "Grouped holdout: train on this percentage of the groups."),
          flag("leave-one-group-out", "", "One fold for each group."));

  /** For folds. */
  public static final Option REBALANCE =
      flag(
          "rebalance",
          "",
          "Leave out a few training rows, so that every fold trains on the same class shares.");

  /** For folds too. */
  public static final Option SLOTS =
      flag(
          "num-slots",
          "N",
          "Train this many folds at once; 0 is one for each core. The results are the same."
              + " Default: 1.");

  /** For a group that is part of a longer text. */
  public static final Option PATTERN =
      flag(
          "group-pattern",
          "REGEX",
          "The id is inside the group's text: this pattern's first capture, as P(\\d+) finds 07 in"
              + " scan_P07_3.png.");

  /** The switches of an experiment. */
  public static final List<Option> EXPERIMENT =
      List.of(
          REBALANCE,
          flag(
              "covariance",
              "",
              "Train up to 45 more models in each run, so that the guarded method can measure the"
                  + " covariance between folds in place of assuming it."),
          flag(
              "scores",
              "",
              "Store each row's scores too, for AUC. The results are then far larger."));

  /** What to work out, and how. */
  public static final List<Option> STATISTICS =
      Flags.flags(SharedOption.in(Section.STATISTICS, Section.COMPARISON));

  /** What a planned study is to achieve. */
  public static final List<Option> PLAN = Flags.flags(SharedOption.in(Section.STUDY));

  /** Where results go. */
  public static final List<Option> OUTPUT = Flags.flags(SharedOption.in(Section.OUTPUT));

  private CommonFlags() {}

  /** Several lists of flags as one. */
  public static List<Option> join(List<List<Option>> lists) {
    return lists.stream().flatMap(List::stream).toList();
  }

  /** The split that the flags ask for. */
  public static Splitter splitter(Flags flags, long seed) {
    flags.atMostOne("x", "split-percentage", "leave-one-group-out");
    flags.atMostOne("rebalance", "split-percentage");
    if (flags.has("split-percentage")) {
      return holdout(percentage(flags, 0), seed);
    }
    Splitter folds =
        flags.has("leave-one-group-out")
            ? Splitter.leaveOneGroupOut()
            : Splitter.folds(flags.whole("x", 10), seed);
    return flags.has("rebalance") ? folds.rebalanced() : folds;
  }

  /** The percentage to train on, with or without its sign. */
  public static double percentage(Flags flags, double otherwise) {
    return flags.has("split-percentage")
        ? Numbers.typed("-split-percentage", flags.text("split-percentage", "").replace("%", ""))
        : otherwise;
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
}
