package org.groupeval.cli;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Assessment;
import org.groupeval.InputException;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;

/** Slips in naming columns, which show once the rows are counted. */
final class Mistakes {
  static final Pattern COUNT_COLUMN =
      Pattern.compile("(?i)n|cnt|counts?|count(_star)?\\(.*\\)|freq(uency)?|n[._]?(rows|obs)");

  /** What pandas, R, SQL and pivot tables call a count. Other things have these names too. */
  private static final Pattern DEFAULT_NAME =
      Pattern.compile(
          "(?i)size|0|len|x|V1|total|f0_|n\\(\\)|anzahl.*|count ?of.*|(.*[._ ])?count([._"
              + " ].*)?|n(um)?[._ ].+");

  private static final double ROUNDING = 0.05;

  private Mistakes() {}

  static InputException footer(String word) {
    return new InputException(
        "The line "
            + Text.quote(word)
            + " seems to sum up the others, and would count as a row. Remove it or, if it is one,"
            + " rename it.");
  }

  /** A sum under a column of numbers passes for a number, where one under classes is no class. */
  static void refuseFooter(Cells cells) {
    for (int cell = 0; cell < cells.size() && cells.shape().numeric(); cell++) {
      String id = cells.groupIds().get(cells.group()[cell]);
      if (cells.rows()[cell] == 1 && Labels.isTotal(id)) {
        throw footer(id);
      }
    }
  }

  /** In a table of counts, no two lines have the same group, truth and prediction. */
  static Optional<Warning> unusedCount(Cells cells, CsvFile file, DistinctLines lines) {
    boolean counted =
        !cells.shape().numeric()
            && cells.shape().scored().isEmpty()
            && cells.size() > cells.groupIds().size()
            && (cells.totalRows() == cells.size() || lines.holds());
    List<String> spare = counted ? file.spareColumns() : List.of();
    return IntStream.range(0, spare.size())
        .filter(
            column ->
                COUNT_COLUMN.matcher(spare.get(column)).matches()
                    || (DEFAULT_NAME.matcher(spare.get(column)).matches()
                        && String.valueOf(file.example(column)).matches("\\d+")))
        .mapToObj(spare::get)
        .findFirst()
        .map(
            column ->
                new Warning(
                    Warning.Code.UNUSED_COUNT,
                    "No line repeats another, and the column "
                        + Text.quote(column)
                        + " was not used. If it says how many rows a line stands for, these scores"
                        + " are wrong: name it with --count."));
  }

  /**
   * A network's logits mean something only against each other, and an AUC ranks each column alone.
   * Probabilities, their logarithms and two scores that mirror each other do no harm.
   */
  static Optional<Warning> logits(Cells cells, int model, String name) {
    List<double[]> scores =
        cells.shape().scored().stream().map(label -> cells.scores(model, label)).toList();
    if (scores.size() < 2
        || scores.stream().flatMapToDouble(Arrays::stream).allMatch(score -> score >= 0)
        || addUpAlike(scores, Math::exp)
        || (scores.size() == 2 && addUpAlike(scores, score -> score))) {
      return Optional.empty();
    }
    return Optional.of(
        new Warning(
            Warning.Code.ODD_SCORES,
            "The scores of "
                + name
                + " are not probabilities, and an AUC ranks each class's column alone. If they are"
                + " a network's logits, that is not the model's AUC: apply softmax first."));
  }

  private static boolean addUpAlike(List<double[]> scores, DoubleUnaryOperator term) {
    DoubleSummaryStatistics sums =
        IntStream.range(0, scores.get(0).length)
            .mapToDouble(
                row -> scores.stream().mapToDouble(own -> term.applyAsDouble(own[row])).sum())
            .summaryStatistics();
    return sums.getMax() - sums.getMin() <= ROUNDING;
  }

  /** For a column of whole numbers that was given as the weight. */
  static Optional<Warning> countAsWeight(String column) {
    return !COUNT_COLUMN.matcher(column).matches()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.UNUSED_COUNT,
                "The column "
                    + Text.quote(column)
                    + " is given as a weight, so each line is one row. If it says how many rows a"
                    + " line stands for, group sizes and plans are wrong: name it with --count."));
  }

  /** A metric of the scores warns of this by itself, but one of the classes cannot. */
  static Stream<Warning> backwardScores(Assessment model, String name, List<String> scored) {
    return scored.stream()
        .filter(
            label -> {
              Interval auc = model.with(Settings.withDefaults()).interval(Metric.auc(label));
              return auc.isDefined() && auc.upper() < 0.5;
            })
        .limit(1)
        .map(
            label ->
                new Warning(
                    Warning.Code.ODD_SCORES,
                    "The scores of "
                        + name
                        + " are lower for rows of "
                        + Text.quote(label)
                        + " than for the others. They may be those of another class, or run the"
                        + " wrong way. Check --positive and the column."));
  }
}
