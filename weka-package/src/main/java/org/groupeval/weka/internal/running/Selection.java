package org.groupeval.weka.internal.running;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.front.GroupedRunner;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.summary.Summary;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.schemes.Tuning;
import weka.classifiers.Classifier;

/**
 * Classifiers' scores under the same grouped folds.
 *
 * @param scores NaN where the metric is undefined
 */
public record Selection(List<String> names, double[] scores, int best, String how) {
  /** With fewer folds if there are fewer groups. The first of equals wins. */
  public static Selection of(
      List<Classifier> candidates, GroupedRows rows, Definition metric, int folds, long seed) {
    int groups = Set.copyOf(rows.groups()).size();
    if (groups < 2) {
      throw new InputException(
          "GroupedSelection needs at least 2 groups in its training rows. Train on more groups.");
    }
    Splitter splitter = Splitter.folds(Math.min(folds, groups), seed);
    GroupedRunner runner = new GroupedRunner(rows.known(), rows.known().splits(splitter));
    List<String> names =
        Schemes.shortNames(candidates.stream().map(Schemes::specification).toList());
    double[] scores = new double[candidates.size()];
    int best = -1;
    for (int i = 0; i < scores.length; i++) {
      Classifier candidate = candidates.get(i);
      String name = names.get(i);
      GroupedRows training = Tuning.rowsFor(candidate, rows);
      Summary summary =
          Counts.summary(
              runner
                  .run(
                      List.of(
                          task ->
                              Predicted.afresh(
                                  "GroupedSelection's candidate " + name + " failed",
                                  candidate,
                                  training.training(task.train()),
                                  rows.select(task.test()))),
                      Settings.withDefaults())
                  .counts());
      Optional.ofNullable(metric.positive()).ifPresent(summary::requireKnownClass);
      scores[i] = metric.apply(summary.cells(), 0).value();
      best =
          !Double.isNaN(scores[i])
                  && (best < 0
                      || metric.traits().merit(scores[i]) > metric.traits().merit(scores[best]))
              ? i
              : best;
    }
    if (best < 0) {
      throw new InputException(
          "GroupedSelection cannot choose: "
              + metric
              + " is undefined for every candidate. Choose another metric.");
    }
    return new Selection(
        names,
        scores,
        best,
        metric + " under " + splitter + " of " + Text.count(groups, "training group"));
  }

  /** The table of scores. */
  @Override
  public String toString() {
    return Text.wrap("GroupedSelection chose " + names.get(best) + ", by " + how + ".")
        + "\n"
        + IntStream.range(0, scores.length)
            .mapToObj(
                i ->
                    (i == best ? "* " : "  ")
                        + (Double.isNaN(scores[i]) ? "undefined" : Numbers.score(scores[i]))
                        + "  "
                        + names.get(i)
                        + "\n")
            .collect(Collectors.joining())
        + "\n"
        + Text.wrap(
            "The winner's score here is optimistic, because it was picked as the best. Quote the"
                + " score of GroupedSelection itself on other groups.");
  }
}
