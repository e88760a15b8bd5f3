package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.Decision;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * How scores become classes, and a group's rows one answer, before any metric sees them.
 *
 * @param positive the class that the threshold is for; null if there is no threshold
 */
public record Decisions(@Nullable String positive, double threshold, @Nullable Decision byGroup) {
  public static final Decisions NONE = new Decisions(null, 0, null);

  /** Without subgroups, each of which is decided on its own rows. */
  public Summary apply(Summary rows) {
    if ((positive == null && byGroup == null) || rows.cells().size() == 0) {
      return rows;
    }
    if (rows.cells().shape().numeric() || rows.cells().onlyCorrectness()) {
      throw new InputException(
          "A threshold, or a decision for each group, is for classes, and these rows hold none."
              + " Leave it out.");
    }
    if (byGroup != null && !rows.runs().isEmpty()) {
      // One answer from all the runs would be that of an ensemble, which does better than any.
      Summary decided =
          Summary.average(rows.runs().stream().map(rows::inContext).map(this::apply).toList());
      return new Summary(
          decided.cells(),
          positive == null ? rows.notes() : rows.notes().declaringOnly(decided.notes().declared()));
    }
    // Votes are cast by rows that the threshold has classified; a mean is taken before it.
    Summary decided =
        byGroup == Decision.MEAN
            ? cut(GroupDecision.of(rows, byGroup, positive != null))
            : cut(rows);
    return byGroup == Decision.VOTE ? GroupDecision.of(decided, byGroup, false) : decided;
  }

  private Summary cut(Summary rows) {
    String label = positive;
    if (label == null) {
      return rows;
    }
    Cells cells = rows.cells();
    Shape shape = cells.shape();
    if (shape.scored().isEmpty()) {
      throw new InputException(
          "A threshold needs each row's score, and these results hold none. Give scores, or leave"
              + " the threshold out.");
    }
    rows.requireKnownClass(label);
    List<String> others = othersThan(label, rows);
    List<String> classes = List.of(label, others.size() == 1 ? others.get(0) : "not " + label);
    int own = cells.classes().indexOf(label);
    int[][] keys = cells.keys().clone();
    keys[Shape.TRUTH] = Arrays.stream(cells.truth()).map(truth -> truth == own ? 0 : 1).toArray();
    for (int model = 0; model < shape.models(); model++) {
      keys[Shape.PREDICTED + model] =
          Arrays.stream(cells.scores(model, label))
              .mapToInt(
                  score -> Double.isNaN(score) ? Cells.UNCLASSIFIED : score >= threshold ? 0 : 1)
              .toArray();
    }
    Cells cut =
        new Cells(
            shape.withPredictions(),
            cells.groupIds(),
            cells.crossedIds(),
            classes,
            keys,
            cells.values());
    return new Summary(cut.withClasses(Names.sorted(classes)), rows.notes().declaringOnly(classes));
  }

  private static List<String> othersThan(String label, Summary rows) {
    return rows.allClasses().stream().filter(other -> !other.equals(label)).toList();
  }

  /** For a report's summary. */
  public List<String> describe(Summary rows) {
    List<String> sentences = new ArrayList<>();
    if (byGroup != null) {
      sentences.add(
          "Each group gets one answer from its rows ("
              + Numbers.whole((double) rows.rows())
              + " in all), by their "
              + (byGroup == Decision.VOTE ? "vote" : "mean score")
              + ", and counts as one row. A tie is unclassified."
              + (byGroup == Decision.VOTE && !rows.cells().shape().scored().isEmpty()
                  ? " Metrics of scores, such as auc, take each group's mean score."
                  : ""));
    }
    if (positive != null) {
      sentences.add(
          "A score of "
              + Numbers.plain(threshold)
              + " or more means "
              + Text.quote(positive)
              + (rows.allClasses().size() > 2
                  ? ", and any other score 'not "
                      + positive
                      + "': every metric takes the other classes ("
                      + Text.quoted(othersThan(positive, rows))
                      + ") as one"
                  : "")
              + ". The intervals hold only if that threshold was chosen without these rows.");
    }
    return sentences;
  }

  /** Warnings about the rows as they were before any decision. */
  public List<Warning> check(Summary rows, int model, String name) {
    Cells cells = rows.cells();
    Stream<Warning> labels =
        positive == null ? Stream.empty() : LabelCheck.truthsAlone(cells, rows.notes()).stream();
    return Stream.concat(
            labels,
            Stream.of(
                    otherScale(cells, model, name),
                    hardScores(cells, model, name),
                    byGroup == null
                        ? Optional.<Warning>empty()
                        : GroupDecision.unusedWeights(cells))
                .flatMap(Optional::stream))
        .toList();
  }

  private Optional<Warning> hardScores(Cells cells, int model, String name) {
    return positive == null
            || threshold == 0.5
            || byGroup == Decision.MEAN
            || !Arrays.stream(cells.scores(model, positive))
                .allMatch(score -> score == 0 || score == 1)
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_SCORES,
                "The scores of "
                    + name
                    + " are all 0 or 1, so no threshold between them changes its answers. If it has"
                    + " finer probabilities, give those (buildCalibrationModels in Weka's SMO;"
                    + " setProbability in Tribuo's LibSVM)."));
  }

  private Optional<Warning> otherScale(Cells cells, int model, String name) {
    if (positive == null) {
      return Optional.empty();
    }
    DoubleSummaryStatistics seen = Arrays.stream(cells.scores(model, positive)).summaryStatistics();
    boolean outside = threshold > seen.getMax() || threshold < seen.getMin();
    // A regression on 0 and 1 strays a little beyond them, and is still cut at a half.
    return outside || (threshold == 0.5 && (seen.getMin() < -1 || seen.getMax() > 2))
        ? Optional.of(
            new Warning(
                Warning.Code.ODD_SCORES,
                "The threshold "
                    + Numbers.plain(threshold)
                    + (outside
                        ? " lies outside all the scores of " + name + ", which run from "
                        : " suits probabilities, but the scores of " + name + " run from ")
                    + Numbers.significant(seen.getMin(), 4)
                    + " to "
                    + Numbers.significant(seen.getMax(), 4)
                    + ". Check its scale, unless that model gives every row much the same score."))
        : Optional.empty();
  }

  @Override
  public String toString() {
    return (positive == null ? "" : ", threshold " + Numbers.plain(threshold) + " for " + positive)
        + (byGroup == null ? "" : ", decide " + byGroup);
  }

  /** For a metric of these classes, why it cannot be had if a threshold has merged some. */
  public static Optional<String> merged(Cells cells, List<String> needed) {
    return needed.stream()
        .filter(label -> needed.size() > 2)
        .filter(
            label -> cells.classes().contains("not " + label) && !needed.contains("not " + label))
        .findFirst()
        .map(
            label ->
                "a threshold merges all the classes but "
                    + Text.quote(label)
                    + " into one. Leave the threshold out, or merge those classes in the data");
  }
}
