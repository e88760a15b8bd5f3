package org.groupeval.report.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.groupeval.Settings;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.text.Labels;
import org.jspecify.annotations.Nullable;

/** Each test row's answers as CSV, which the command line can read. */
public final class PredictionsFile {
  private final Map<String, IntFunction<@Nullable Object>> columns = new LinkedHashMap<>();

  private final boolean numeric;

  private PredictionsFile(boolean numeric) {
    this.numeric = numeric;
  }

  /** The predicted classes follow the settings' threshold, if they have one. */
  public static String of(Tested tested, Settings settings) {
    List<Answers> models =
        tested.answers().stream()
            .map(
                own ->
                    settings
                        .thresholdClass()
                        .map(positive -> own.cut(positive, settings.threshold().orElseThrow()))
                        .orElse(own))
            .toList();
    KnownRows rows = tested.rows();
    PredictionsFile file = new PredictionsFile(rows.numeric());
    file.add(rows.groupName(), row -> name(rows.groups().get(row)));
    file.add("fold", row -> tested.foldOfRow()[row] + 1);
    file.add(
        "truth",
        row ->
            !rows.numeric()
                ? name(rows.truths().get(row))
                : Double.isNaN(rows.targets()[row]) ? null : (Object) rows.targets()[row]);
    file.add(models.get(0), "predicted", "score_");
    models.stream()
        .skip(1)
        .forEach(reference -> file.add(reference, "reference", "reference_score_"));
    if (Arrays.stream(rows.weights()).anyMatch(weight -> weight != 1)) {
      file.add("weight", row -> rows.weights()[row]);
    }
    if (!rows.crossed().isEmpty()) {
      file.add(rows.crossedName(), row -> name(rows.crossed().get(row)));
    }
    rows.subgroups().forEach((column, values) -> file.add(column, row -> name(values.get(row))));
    return Spreadsheet.of(
        List.copyOf(file.columns.keySet()),
        IntStream.range(0, rows.size())
            .mapToObj(
                row ->
                    file.columns.values().stream()
                        .<@Nullable Object>map(column -> column.apply(row))
                        .toList()));
  }

  private void add(Answers answers, String predicted, String prefix) {
    if (numeric) {
      add(predicted, row -> answers.scores()[row][0]);
      return;
    }
    add(predicted, row -> name(answers.predicted().get(row)));
    IntStream.range(0, answers.scored().size())
        .forEach(k -> add(prefix + answers.scored().get(k), row -> answers.scores()[row][k]));
  }

  /** A name that the group has taken gets a number. */
  private void add(String name, IntFunction<@Nullable Object> values) {
    columns.put(columns.containsKey(name) ? name + "_2" : name, values);
  }

  /** A class such as -1 is no formula, and must read back as itself. */
  private static @Nullable Object name(@Nullable String text) {
    return text != null && Labels.isNumber(text) ? new Spreadsheet.Figure(text) : text;
  }
}
