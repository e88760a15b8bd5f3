package org.groupeval.cli;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;

/** How files mark their training rows and their test rows. */
final class Sides {
  private static final Pattern TRAINING = side("train(ing)?|analysis|derivation");
  private static final Pattern TEST =
      side(
          "((public|private|internal|external)[-_ ]?)?test(ing)?([-_"
              + " ]?\\d)?|oot|val(id(at(e|ion))?)?|dev|hold-?out|assessment|eval(uation)?|external");

  /** In these, whatever is not training is test. Elsewhere a train may be a vehicle. */
  private static final Pattern SPLIT_COLUMN =
      Pattern.compile("(?i)(data[-_. ]?)?(split|(sub)?set|partition)|cohort");

  private static final Pattern YES_OR_NO_COLUMN =
      Pattern.compile(
          "(?i)(((is|in)[-_. ]?)?(train(ing)?|test|validation|hold-?out)|is[-_. ]?val(id)?)([-_."
              + " ]?set)?");

  private static final Pattern YES = Pattern.compile("(?i)1(\\.0)?|t(rue)?|y(es)?");
  private static final Pattern NO = Pattern.compile("(?i)0(\\.0)?|f(alse)?|no?");

  private Sides() {}

  /** Such as X_train, 1_Training, train.csv or "Training set (70%)". */
  private static Pattern side(String words) {
    return Pattern.compile(
        "(?i)((\\d|x|y|df|data)[-_. ])?("
            + words
            + ")([-_. ]?((data)?set|data|df|split|cohort))?(\\.[a-z]{3,7}| ?\\([^()]{1,20}\\))?");
  }

  /** Whether a column is worth watching, going by its name and one value. */
  static boolean mayBeIn(String column, String value) {
    return YES_OR_NO_COLUMN.matcher(column).matches()
        || TRAINING.matcher(value).matches()
        || TEST.matcher(value).matches();
  }

  /** Such as "Test set" or "Training data:". */
  static boolean titlesATable(String text) {
    String side = text.replaceFirst("(?i)( (results|predictions|rows))?:?$", "");
    return TRAINING.matcher(side).matches() || TEST.matcher(side).matches();
  }

  static boolean marksTraining(String column, String value) {
    return TRAINING.matcher(value).matches()
        || (YES_OR_NO_COLUMN.matcher(column).matches()
            && (column.matches("(?i).*train.*") ? YES : NO).matcher(value).matches());
  }

  /** fastai marks its validation rows with is_valid, and others their good readings. */
  private static Optional<Warning> ambiguous(String column) {
    return Optional.of(column)
        .filter(name -> name.matches("(?i)is[-_. ]?valid"))
        .map(
            name ->
                new Warning(
                    Warning.Code.NOT_CHECKED,
                    "Not checked: whether "
                        + Text.quote(name)
                        + " tells validation rows from training rows, as in fastai. If it does, the"
                        + " model has seen groups that are scored here, and the scores are"
                        + " optimistic. Split by group, and keep the validation rows with"
                        + " --where."));
  }

  /** For training rows that were left out, and have groups in common with the rest. */
  static Warning shared(String column, String leftOut, long groups, String kept) {
    return ambiguous(column)
        .orElse(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                "The training rows "
                    + leftOut
                    + " share "
                    + Text.count((double) groups, "group")
                    + " with those that "
                    + kept
                    + ". Unless they are from another run, the scores are optimistic for new"
                    + " groups, and no interval mends that. Split the data by group."));
  }

  /** A warning if a column's values show that training rows are scored with test rows. */
  static Optional<Warning> mixed(String column, Set<String> values) {
    String name = column.isBlank() ? "The first column" : "The column " + Text.quote(column);
    if (YES_OR_NO_COLUMN.matcher(column).matches()
        && values.stream().anyMatch(YES.asMatchPredicate())
        && values.stream().anyMatch(NO.asMatchPredicate())) {
      return Optional.of(
          ambiguous(column)
              .orElse(
                  new Warning(
                      Warning.Code.SHARED_GROUPS,
                      name
                          + " seems to tell training rows from test rows, and both are scored."
                          + " Scores on training rows are optimistic, and no interval mends that."
                          + " Keep the test rows only, with --where.")));
    }
    return values.stream()
        .filter(TRAINING.asMatchPredicate())
        .findFirst()
        .filter(
            value ->
                values.stream().anyMatch(TEST.asMatchPredicate())
                    || (SPLIT_COLUMN.matcher(column).matches()
                        && !values.stream().allMatch(TRAINING.asMatchPredicate())))
        .map(
            value ->
                new Warning(
                    Warning.Code.SHARED_GROUPS,
                    name
                        + " marks some rows as "
                        + Text.quote(value)
                        + ", and they are scored with the rest. If the model was trained on them,"
                        + " the scores are optimistic, and no interval mends that. Keep the test"
                        + " rows only, with --where."));
  }
}
