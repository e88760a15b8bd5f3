package org.groupeval.cli;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.groupeval.InputException;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.summary.Shape;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The flags that say what is in the file. */
final class Columns {
  final @Nullable String group;
  final @Nullable String truth;
  final List<String> predicted;
  final List<String> scores;
  final Map<String, String> classScores;
  final @Nullable String crossed;
  final @Nullable String weight;
  final @Nullable String count;
  final List<String> classes;
  final List<String> by;
  final Shape.Truth kind;
  final @Nullable Charset encoding;

  Columns(Arguments arguments) {
    group = arguments.text(Flag.GROUP);
    truth = arguments.text(Flag.TRUTH);
    arguments.atMostOne("value", "predicted");
    arguments.atMostOne("value", "truth");
    kind =
        arguments.has("value")
            ? Shape.Truth.NONE
            : arguments.asksForNumbers() ? Shape.Truth.NUMBER : Shape.Truth.CLASS;
    predicted = arguments.all(kind == Shape.Truth.NONE ? Flag.VALUE : Flag.PREDICTED);
    scores = arguments.all(Flag.SCORE);
    classScores = arguments.columnsByLabel(Flag.CLASS_SCORE);
    crossed = arguments.text(Flag.CROSSED);
    weight = arguments.text(Flag.WEIGHT);
    count = arguments.text(Flag.COUNT);
    classes = arguments.list(Flag.CLASSES.id());
    by = arguments.all(SharedOption.BY.id());
    encoding = charset(arguments.text(Flag.ENCODING));
  }

  private static @Nullable Charset charset(@Nullable String name) {
    try {
      return name == null ? null : Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new InputException(
          "There is no encoding "
              + Text.quote(String.valueOf(name))
              + ". Give a name such as UTF-8, windows-1251 or Shift_JIS.",
          e);
    }
  }

  boolean hasScores() {
    return !scores.isEmpty() || !classScores.isEmpty();
  }
}
