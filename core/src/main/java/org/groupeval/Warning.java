package org.groupeval;

import org.groupeval.internal.text.Text;

/**
 * Something that a reader of a result should know: what was seen, and what to do.
 *
 * @param code what kind of thing it is, for programs
 * @param message the same for people
 */
public record Warning(Code code, String message) {
  /** The kinds of warning. Later releases may add more. */
  public enum Code {
    /** Fewer than 10 groups. */
    FEW_GROUPS,
    /** Something that a metric rests on comes from fewer than 8 effective groups. */
    THIN_SUPPORT,
    /** The design effect is below 0.25. */
    GROUPS_TOO_ALIKE,
    /** Every group has one row, or the ids look like a measurement. */
    ROW_IDS,
    /** Groups occur in both the training and the test rows. */
    SHARED_GROUPS,
    /** The model had the group as a feature. */
    GROUP_AS_FEATURE,
    /**
     * The rows were scored by several fold models. {@link Method#GUARDED} widens the intervals of
     * results with this note.
     */
    CROSS_VALIDATION,
    /** A term of an average is 0/0, and counts as 0. */
    ZERO_TERM,
    /** A class, or all that a metric needs, is in one group only. */
    ONE_GROUP_ONLY,
    /** The method saw no variation, so its interval has no width. */
    NO_VARIATION,
    /** The method takes rows as independent. */
    NAIVE_METHOD,
    /** Rows with no true class or no weight were left out. */
    ROWS_LEFT_OUT,
    /** Rows with no prediction count as wrong. */
    UNCLASSIFIED,
    /** A class is predicted but never true, or two labels look like one class. */
    ODD_LABELS,
    /** Two group ids look like one group. */
    ODD_IDS,
    /** The host prints another number, by another definition. */
    HOST_DIFFERS,
    /** One of two groupings is nested in the other. */
    NESTED_GROUPS,
    /** Large and small groups score clearly differently. */
    SIZE_MATTERS,
    /** Something about how a file was read. */
    FILE_READING,
    /** A plan rests on few groups, or on thin support. */
    SMALL_PILOT,
    /** A plan may promise more than the study will give. */
    HOPEFUL_PLAN,
    /** No group size reaches the target with the given number of groups. */
    MORE_GROUPS_NEEDED,
    /** Another column looks like the subject, and its values cross the groups. */
    OTHER_GROUP,
    /** Each row is there once for each model or setting. */
    STACKED_ROWS,
    /** The folds train on class shares that lean away from those that they are tested on. */
    SHIFTED_FOLDS,
    /** The classifier tunes itself on folds that split groups. */
    TUNED_BY_ROW,
    /** A feature just numbers the rows. */
    ROW_NUMBER,
    /** The scores seem to be another class's, or the confidence of the prediction. */
    ODD_SCORES,
    /** One column, or one model, seems to have been given twice. */
    SAME_COLUMN,
    /** An option picks attributes by number, and the numbers moved when the group was taken out. */
    SHIFTED_ATTRIBUTES,
    /** The test rows lack features that the model was trained on. */
    ODD_FEATURES,
    /** The test was chosen after a first look at the results. */
    LATE_TEST,
    /** The guarded method would not reach this verdict. */
    FRAGILE,
    /** A second grouping has so few values that it is probably meant as subgroups. */
    LIKE_SUBGROUPS,
    /** A subgroup lacks a class, so its averages are not like the others'. */
    UNLIKE_SUBGROUPS,
    /** Groups with no score of their own were left out of a mean. */
    GROUPS_LEFT_OUT,
    /** The rows are of the wrong kind for a metric, such as scores that are no probabilities. */
    UNSUITED_METRIC,
    /** Probabilities of 0 or 1 were moved off that end. */
    CLIPPED,
    /** A few errors are far larger than the rest. */
    HEAVY_TAILS,
    /** Something that could mislead cannot be told from what was given. */
    NOT_CHECKED,
    /** Each line seems to stand for many rows, and was counted as one. */
    UNUSED_COUNT,
    /** A filter that looks at the class was applied to the test rows. */
    FILTERED_FIRST;

    /**
     * Whether warnings of this kind put the numbers or a verdict in doubt. The others are routine
     * notes.
     */
    public boolean isSerious() {
      return switch (this) {
        case CROSS_VALIDATION,
            HOST_DIFFERS,
            ROWS_LEFT_OUT,
            FILE_READING,
            NESTED_GROUPS,
            SIZE_MATTERS,
            ZERO_TERM,
            TUNED_BY_ROW,
            NOT_CHECKED ->
            false;
        default -> true;
      };
    }

    /** The code as JSON has it, such as "thin-support". */
    @Override
    public String toString() {
      return Text.id(this);
    }
  }

  /** The message. */
  @Override
  public String toString() {
    return message;
  }
}
