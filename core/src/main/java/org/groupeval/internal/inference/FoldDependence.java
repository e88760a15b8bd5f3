package org.groupeval.internal.inference;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.groupeval.Weighting;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Notes;
import org.groupeval.internal.summary.Refits;
import org.groupeval.internal.summary.Summary;

/**
 * Under cross-validation each group trains the models that score the others, so the groups' scores
 * are not independent.
 *
 * @param runs for each repeat of it, what models trained without two folds said; none if that is
 *     not known
 * @param known changes that have been worked out for these counts, which cost about a hundred
 *     evaluations each
 */
public record FoldDependence(
    boolean crossValidated,
    List<Refits> runs,
    Summary summary,
    InferenceSettings settings,
    Map<Object, List<double[]>> known) {
  static final double FIXED_FACTOR = 1.25;

  /** The number of further models that were trained. */
  int fits() {
    return runs.stream().mapToInt(run -> run.all().size() / 2).sum();
  }

  /** The factor on an interval's reach. */
  static double widening(Estimand estimand, double standardError) {
    if (estimand.scores().stream().noneMatch(ModelScore::isCrossValidated)) {
      return 1;
    }
    double covariance = covariance(estimand);
    return Double.isNaN(covariance) || standardError == 0
        ? FIXED_FACTOR
        : Math.sqrt(1 + Range.SHARE.clip(covariance / standardError / standardError));
  }

  /** The mean over the runs; NaN if it cannot be told. */
  private static double covariance(Estimand estimand) {
    FoldDependence folds = estimand.own().folds;
    ModelScore reference = estimand.reference();
    if (folds == null
        || (reference != null
            && (reference.folds == null || !reference.folds.pairs().equals(folds.pairs())))) {
      return Double.NaN;
    }
    return IntStream.range(0, folds.runs.size())
        .mapToDouble(
            run -> {
              double[] changes = estimand.own().refitChanges().get(run).clone();
              if (reference != null) {
                Arrays.setAll(changes, i -> changes[i] - reference.refitChanges().get(run)[i]);
              }
              return covariance(folds.runs.get(run), changes);
            })
        .average()
        .orElse(Double.NaN);
  }

  private List<List<List<Integer>>> pairs() {
    return runs.stream().map(run -> run.all().stream().map(Refits.Refit::pair).toList()).toList();
  }

  /** The sum of H(k, l) times H(l, k), centred, and scaled from the pairs at hand to all pairs. */
  private static double covariance(Refits run, double[] changes) {
    double mean = Cells.sum(changes) / changes.length;
    Map<List<Integer>, Double> centred = new HashMap<>();
    IntStream.range(0, changes.length)
        .forEach(i -> centred.put(run.all().get(i).pair(), changes[i] - mean));
    return run.folds()
        * (run.folds() - 1.0)
        * run.all().stream()
            .mapToDouble(
                refit ->
                    centred.getOrDefault(refit.pair(), Double.NaN)
                        * centred.getOrDefault(
                            List.of(refit.without(), refit.tested()), Double.NaN))
            .average()
            .orElse(Double.NaN);
  }

  /**
   * For each run and refit: the pooled value, less its value with that fold's rows answered by that
   * model.
   */
  List<double[]> changes(Definition metric, int model) {
    return known.computeIfAbsent(
        List.of(metric, model, settings.weighting(), settings.decisions()),
        key -> evaluate(metric, model));
  }

  private List<double[]> evaluate(Definition metric, int model) {
    return runs.stream()
        .map(
            run -> {
              Cells pooled = (run.base() == null ? summary : run.base()).cells();
              double value = value(metric, model, pooled);
              return run.all().stream()
                  .mapToDouble(
                      refit -> value - value(metric, model, pooled.replacing(refit.rows().cells())))
                  .toArray();
            })
        .toList();
  }

  private double value(Definition metric, int model, Cells cells) {
    Cells decided =
        settings.decisions().apply(new Summary(cells, summary.notes().averaged(false))).cells();
    return (settings.weighting() == Weighting.ROWS
            ? metric.apply(decided, model)
            : metric.apply(Design.of(decided, Notes.NONE, settings.weighting()), model))
        .value();
  }
}
