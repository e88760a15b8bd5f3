package org.groupeval.internal.summary;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Decision;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;

/** Turns each group into one row, with its mean scores. */
final class GroupDecision {
  /** Totals this close differ by rounding alone. */
  private static final double TIE = 1e-12;

  private final Cells cells;
  private final Grouping groups;
  private final List<String> classes;

  private GroupDecision(Summary rows) {
    classes =
        Names.sorted(
            Stream.concat(rows.allClasses().stream(), rows.cells().shape().scored().stream())
                .distinct()
                .toList());
    cells = rows.cells().withClasses(classes);
    groups = new Grouping("", cells.groupIds(), cells.group());
  }

  /** With {@code scoresOnly}, a threshold will give the classes. */
  static Summary of(Summary rows, Decision rule, boolean scoresOnly) {
    // An average that was stored in format 1 has no mark, but seldom has whole numbers of rows.
    if (rows.notes().averaged()
        || Arrays.stream(rows.cells().rows())
            .anyMatch(own -> Math.abs(own - Math.rint(own)) > 1e-9)) {
      throw new InputException(
          "These counts are an average of several runs that was then stored or merged, so a group's"
              + " answer would pool the runs, and flatter the model. Store each run's counts, and"
              + " call average last.");
    }
    GroupDecision decision = new GroupDecision(rows);
    decision.requirePossible(rule, scoresOnly);
    return new Summary(decision.cells(rule, scoresOnly), rows.notes());
  }

  /** Weights that differ between groups, unless they only make the groups count equally. */
  static Optional<Warning> unusedWeights(Cells cells) {
    Grouping groups = new Grouping("", cells.groupIds(), cells.group());
    double[] weights = groups.sums(cells.weight());
    double[] rows = groups.sums(cells.rows());
    return !varies(Arrays.stream(weights))
            || !varies(IntStream.range(0, rows.length).mapToDouble(g -> weights[g] / rows[g]))
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.UNUSED_COUNT,
                "Some groups' rows weigh more than others', but with one answer for each group,"
                    + " every group counts once. If the weights undo how the groups were sampled,"
                    + " as with cases and controls, these scores describe the sample only: give one"
                    + " row for each group, with its weight, and no decision."));
  }

  private static boolean varies(DoubleStream values) {
    DoubleSummaryStatistics seen = values.summaryStatistics();
    return seen.getMax() > 1.05 * seen.getMin();
  }

  private void requirePossible(Decision rule, boolean scoresOnly) {
    Shape shape = cells.shape();
    if (shape.crossed()) {
      throw new InputException(
          "A decision for each group pools its rows, so it cannot allow for a second grouping."
              + " Leave one of the two out.");
    }
    if (rule == Decision.VOTE ? !shape.predictions() : shape.scored().isEmpty()) {
      throw new InputException(
          rule == Decision.VOTE
              ? "A vote needs each row's predicted class. Give those, or a threshold, or decide by"
                  + " the mean score."
              : "A decision by the mean score needs each row's scores. Give those, or decide by"
                  + " vote.");
    }
    boolean complete = shape.scored().containsAll(cells.trueClasses()) && shape.scored().size() > 1;
    boolean oneOfTwo =
        classes.size() == 2
            && shape.scored().size() == 1
            && IntStream.range(0, shape.models())
                .allMatch(
                    model ->
                        Arrays.stream(cells.scores(model, shape.scored().get(0)))
                            .noneMatch(score -> score < 0 || score > 1));
    if (rule == Decision.MEAN && !scoresOnly && !complete && !oneOfTwo) {
      throw new InputException(
          "A decision by the mean score needs a score for every class, or the probability of one of"
              + " two. Give those, or a threshold.");
    }
  }

  private Cells cells(Decision rule, boolean scoresOnly) {
    Shape shape = cells.shape().withPredictions();
    int size = groups.size();
    double[] weights = groups.sums(cells.weight());
    double[][] values = new double[shape.values()][size];
    for (int column = 0; column < values.length; column++) {
      double[] own = cells.values()[column];
      if (column < Shape.SUMS) {
        Arrays.fill(values[column], 1);
        continue;
      }
      double[] sums =
          groups.sums(
              IntStream.range(0, own.length)
                  .mapToDouble(cell -> own[cell] * cells.weight()[cell])
                  .toArray());
      // Rounded, so that equal means tie in an AUC whatever the order of their sums.
      Arrays.setAll(
          values[column],
          group ->
              Double.isFinite(sums[group])
                  ? new BigDecimal(sums[group] / weights[group], new java.math.MathContext(13))
                      .doubleValue()
                  : sums[group]);
    }
    int[][] keys = new int[Shape.KEYS][0];
    keys[Shape.GROUP] = CountingSort.identity(size);
    keys[Shape.TRUTH] = IntStream.range(0, size).map(this::truth).toArray();
    for (int model = 0; model < shape.models(); model++) {
      int own = model;
      keys[Shape.PREDICTED + model] =
          IntStream.range(0, size)
              .map(
                  group ->
                      scoresOnly
                          ? Cells.UNCLASSIFIED
                          : winner(
                              rule == Decision.VOTE
                                  ? votes(group, own)
                                  : means(values, group, own)))
              .toArray();
    }
    return new Cells(shape, cells.groupIds(), List.of(), classes, keys, values);
  }

  private int truth(int group) {
    int[] seen =
        IntStream.range(groups.start(group), groups.end(group))
            .map(at -> cells.truth()[groups.cell(at)])
            .distinct()
            .toArray();
    if (seen.length > 1) {
      throw new InputException(
          "A decision for each group needs one true class in each, and "
              + Text.quote(groups.ids().get(group))
              + " has "
              + Text.quoted(Arrays.stream(seen).mapToObj(classes::get).toList())
              + ". Correct its rows or, if classes do vary within a group, score the rows"
              + " themselves.");
    }
    return seen[0];
  }

  private double[] votes(int group, int model) {
    double[] votes = new double[classes.size()];
    Arrays.fill(votes, Double.NaN);
    for (int at = groups.start(group); at < groups.end(group); at++) {
      int said = cells.predicted(model)[groups.cell(at)];
      if (said >= 0) {
        votes[said] =
            (Double.isNaN(votes[said]) ? 0 : votes[said]) + cells.weight()[groups.cell(at)];
      }
    }
    return votes;
  }

  private double[] means(double[][] values, int group, int model) {
    List<String> scored = cells.shape().scored();
    return classes.stream()
        .mapToDouble(
            label ->
                scored.contains(label)
                    ? values[cells.shape().scoreColumn(model, scored.indexOf(label))][group]
                    : scored.size() == 1
                        ? 1 - values[cells.shape().scoreColumn(model, 0)][group]
                        : Double.NaN)
        .toArray();
  }

  /** A class whose total is NaN is not in the running. */
  private static int winner(double[] totals) {
    double most =
        Arrays.stream(totals).filter(total -> !Double.isNaN(total)).max().orElse(Double.NaN);
    int[] best =
        IntStream.range(0, totals.length)
            .filter(k -> totals[k] == most || most - totals[k] <= TIE * Math.abs(most))
            .toArray();
    return best.length == 1 ? best[0] : Cells.UNCLASSIFIED;
  }
}
