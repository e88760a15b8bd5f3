package org.groupeval.cli;

import java.util.List;
import java.util.Map;
import org.groupeval.InputException;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.text.GroupPattern;
import org.jspecify.annotations.Nullable;

/** The flags that say what is in the file. */
final class Columns {
  /** What a model's column holds. */
  enum Kind {
    CLASS,
    NUMBER,
    VALUE,
    CORRECTNESS
  }

  final Kind kind;
  final String group;
  final @Nullable GroupPattern pattern;
  final @Nullable String truth;
  final List<String> predicted;
  final List<String> scores;
  final Map<String, String> classScores;
  final @Nullable String crossed;
  final @Nullable String weight;
  final @Nullable String count;
  final List<String> classes;
  final List<String> by;
  final @Nullable String fold;
  final @Nullable String models;
  final List<String> key;

  Columns(Arguments arguments) {
    arguments.atMostOne("value", "correct", "predicted");
    arguments.atMostOne("value", "correct", "truth");
    kind =
        arguments.has("value")
            ? Kind.VALUE
            : arguments.has("correct")
                ? Kind.CORRECTNESS
                : arguments.asksForNumbers() ? Kind.NUMBER : Kind.CLASS;
    group = arguments.text("group", "");
    pattern =
        arguments.has("group-pattern")
            ? new GroupPattern(arguments.text("group-pattern", ""))
            : null;
    truth = arguments.text(Flag.TRUTH);
    predicted =
        arguments.all(
            kind == Kind.VALUE
                ? Flag.VALUE
                : kind == Kind.CORRECTNESS ? Flag.CORRECT : Flag.PREDICTED);
    scores = arguments.all(Flag.SCORE);
    classScores = arguments.columnsByLabel(Flag.CLASS_SCORE);
    crossed = arguments.text(Flag.CROSSED);
    weight = arguments.text(Flag.WEIGHT);
    count = arguments.text(Flag.COUNT);
    classes = arguments.list(Flag.CLASSES.id()).stream().map(CsvFile::tidyLabel).toList();
    by = arguments.all(SharedOption.BY.id());
    fold = arguments.text(Flag.FOLD);
    models = arguments.text(Flag.MODELS);
    key = arguments.list(Flag.KEY.id());
    if (kind != Kind.CLASS && hasScores()) {
      throw new InputException(
          "Scores are for classes. For a number, give the prediction with --predicted.");
    }
  }

  boolean hasScores() {
    return !scores.isEmpty() || !classScores.isEmpty();
  }

  boolean numeric() {
    return kind == Kind.NUMBER || kind == Kind.VALUE;
  }
}
