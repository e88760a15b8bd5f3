package org.groupeval.internal.inference;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.groupeval.Warning;
import org.groupeval.internal.metric.Support;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/**
 * What was seen while working out intervals, kept apart so that a report can say each thing once.
 */
public record Findings(List<Finding> all) {
  static final Findings NONE = new Findings(List.of());
  private static final int MOST_NAMED = 4;

  /** One thing of one kind; those of a kind are listed by rising {@code rank}. */
  public record Finding(Kind kind, String what, double rank) {
    Finding(Kind kind, String what) {
      this(kind, what, 0);
    }

    /** Without its rank, which ends it in brackets. */
    private String subject() {
      return rank == 0 ? what : what.substring(0, what.lastIndexOf('('));
    }
  }

  /** A warning's wording around the list of things that it is about. */
  public enum Kind {
    THIN(
        Warning.Code.THIN_SUPPORT,
        "Thin support: just a few groups account for ",
        ". Brackets give the effective number of groups; below 8, intervals may be too narrow. Test"
            + " on more groups, or use the guarded method."),
    THIN_ALLOWED_FOR(
        Warning.Code.THIN_SUPPORT,
        "Thin support: just a few groups account for ",
        ". Brackets give the effective number of groups, here below 8. This method is wider to"
            + " allow for that, but cannot see a kind of group that the data lacks. More groups"
            + " would help."),
    NEVER_PREDICTED(
        Warning.Code.ZERO_TERM,
        "Never predicted: ",
        ". The precision of such a class is 0/0, and counts as 0 in the average. Look at the"
            + " classes one by one."),
    LONE_CLASS(
        Warning.Code.ONE_GROUP_ONLY,
        "Only one group has rows of ",
        ". The intervals of averages cannot show how such a class varies between groups. Add groups"
            + " that have it."),
    RESTS_ON_ONE_GROUP(
        Warning.Code.ONE_GROUP_ONLY,
        "Leaving out one group makes ",
        " undefined, so a model's interval is the whole range. Add groups with the rare class or"
            + " prediction."),
    NO_VARIATION(
        Warning.Code.NO_VARIATION,
        "The standard error of ",
        " is 0, so this method gives an interval of no width and no test. That is not certainty:"
            + " use jackknife or guarded, on a metric with a finite range."),
    BACKWARDS(
        Warning.Code.ODD_SCORES,
        "Clearly below 0.5, which guessing would get: ",
        ". The scores may be those of another class, or run the wrong way. Check that a higher"
            + " score means that the class is more likely."),
    BACKWARD_SCORES(
        Warning.Code.ODD_SCORES,
        "The scores behind ",
        " are lower for rows of their class than for the others. They may be those of another"
            + " class, or run the wrong way. Check that a higher score means that the class is more"
            + " likely."),
    UNKNOWN_CLASS(
        Warning.Code.ODD_LABELS,
        "Your metric names a class that no row has: ",
        ". Its shares count as 0. Check the spelling or, if the class is real, declare it."),
    SUNK_BY_FOLDS(
        Warning.Code.SHIFTED_FOLDS,
        "Below what guessing gets: ",
        ". Cross-validation does that to a model that learns little, such as ZeroR, so another can"
            + " beat it without learning anything. Test against a benchmark instead: guessing gets"
            + " a correlation of 0, and an AUC of 0.5. If the model does learn, check that its"
            + " scores run the right way."),
    HARD_SCORES(
        Warning.Code.ODD_SCORES,
        "The scores behind ",
        " have hardly more values than there are classes, so they do little to rank the rows. That"
            + " makes an AUC low, and a comparison unfair. If the model has finer probabilities,"
            + " give those (buildCalibrationModels in Weka's SMO; setProbability in Tribuo's"
            + " LibSVM), or use balanced-accuracy."),
    GROUPS_LEFT_OUT(
        Warning.Code.GROUPS_LEFT_OUT,
        "Left out of the mean, for want of a score of their own: ",
        ". The mean is then about the other groups only. To pool all rows, set the weighting to"
            + " groups."),
    LACKING_CLASSES(
        Warning.Code.UNLIKE_SUBGROUPS,
        "A tenth of the groups or more lack a class, which distorts their own ",
        ": a class that a group lacks drops out of its averages, and precision there is 0 or 1. The"
            + " mean is then not that metric as usually meant, and can be far too good. To pool all"
            + " rows, set the weighting to groups."),
    HEAVY_TAILS(
        Warning.Code.HEAVY_TAILS,
        "A few errors are far larger than the rest, and they sway ",
        ". New data may hold larger ones still, so the interval's upper end may be too low. Look at"
            + " those rows, or judge by mae."),
    ONE_GROUPS_ERROR(
        Warning.Code.HEAVY_TAILS,
        "One group holds over 80% of the error behind ",
        ", so the result is mostly about that group, whatever the method. Find it among each"
            + " group's scores, and check its rows: a typing slip, or a code such as 9999, does"
            + " this."),
    UNSEEN_TOP(
        Warning.Code.NOT_CHECKED,
        "One large group with high scores can lift ",
        " a long way, and these rows cannot show whether the study missed such a group. If it did,"
            + " the interval's upper end is too low. Before you rule the model out, test on more"
            + " groups."),
    UNSUITED(Warning.Code.UNSUITED_METRIC, "", ""),
    CLIPPED(
        Warning.Code.CLIPPED,
        "A probability of 0 or 1 was taken as 1e-15 from that end, in ",
        ". Such rows weigh very heavily. Smooth the probabilities, or use brier."),
    TOO_ALIKE(
        Warning.Code.GROUPS_TOO_ALIKE,
        "The groups are more alike than chance allows (design effect below 0.25 for ",
        "), so the interval may be too narrow. Check that they are not copies of each other. If"
            + " each has the same unlike parts, such as three organs, that is the cause, and does"
            + " no harm.");

    private final Warning.Code code;
    private final String before;
    private final String after;

    Kind(Warning.Code code, String before, String after) {
      this.code = code;
      this.before = before;
      this.after = after;
    }

    /** Whether a difference's findings of this kind say which model they are about. */
    public boolean namesModel() {
      return this == HEAVY_TAILS
          || this == ONE_GROUPS_ERROR
          || this == SUNK_BY_FOLDS
          || this == CLIPPED
          || this == GROUPS_LEFT_OUT
          || this == HARD_SCORES
          || this == BACKWARDS
          || this == BACKWARD_SCORES
          || this == THIN
          || this == THIN_ALLOWED_FOR
          || this == NEVER_PREDICTED;
    }
  }

  static Finding thin(Support.Thin thin, String whose, boolean allowedFor) {
    String amount =
        thin.groups() == 0
            ? "none at all"
            : Numbers.fixed(Math.floor(10 * thin.groups() + 1e-9) / 10, 1);
    return new Finding(
        allowedFor ? Kind.THIN_ALLOWED_FOR : Kind.THIN,
        thin.what() + whose + " (" + amount + ")",
        thin.groups());
  }

  public List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      Map<String, String> lowest = new LinkedHashMap<>();
      all.stream()
          .filter(finding -> finding.kind() == kind)
          .sorted(Comparator.comparingDouble(Finding::rank))
          .forEach(finding -> lowest.putIfAbsent(finding.subject(), finding.what()));
      List<String> things = List.copyOf(lowest.values());
      if (!things.isEmpty()) {
        warnings.add(
            new Warning(kind.code, kind.before + Text.list(things, MOST_NAMED) + kind.after));
      }
    }
    return warnings;
  }
}
