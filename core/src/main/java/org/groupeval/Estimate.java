package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import org.groupeval.internal.MethodLimits;
import org.jspecify.annotations.Nullable;

/**
 * A target with its method's bounds, from which intervals and verdicts are read. Not thread-safe.
 */
final class Estimate {
  private static final double LEAST_DESIGN_EFFECT = 0.25;

  final Target target;
  final Settings settings;
  private final @Nullable Bounds bounds;

  Estimate(Target target, Settings settings) {
    this.target = target;
    this.settings = settings;
    requireOnOffer();
    bounds =
        Double.isNaN(target.value())
            ? null
            : switch (settings.method()) {
              case SANDWICH ->
                  new NormalBounds(
                      target.value(), target.denoised(target.sandwich().standardError()));
              case NAIVE -> naive();
              case CONSERVATIVE -> new ConservativeBounds(target, settings);
              case JACKKNIFE ->
                  target.reference() == null
                      ? target.own().jackknifeBounds()
                      : new MoverBounds(target, target.reference());
            };
  }

  private void requireOnOffer() {
    Method method = settings.method();
    MethodLimits.check(method, target.metric().needsScores(), target.own().design.crossed());
    if (!target.joint() && (method == Method.CONSERVATIVE || method == Method.NAIVE)) {
      throw new InputException(
          "A paired "
              + method
              + " test needs to know what both models said on each row, and these results hold each"
              + " model's own counts only. Use jackknife or sandwich, or evaluate both models in"
              + " one run.");
    }
  }

  private Bounds naive() {
    return new NormalBounds(target.value(), target.denoised(target.naiveError()));
  }

  /** Null where the metric is undefined. */
  @Nullable Bounds bounds() {
    return bounds;
  }

  String whyUndefined() {
    Score score =
        target.scores().stream()
            .filter(each -> Double.isNaN(each.value()))
            .findFirst()
            .orElseThrow();
    return target.metric()
        + " is undefined"
        + target.whose(score)
        + ": "
        + score.fit.whyUndefined()
        + ".";
  }

  Interval interval() {
    if (bounds == null) {
      return new Interval(target.metric(), settings, null, whyUndefined(), Findings.NONE);
    }
    double naiveError = naiveError();
    double designEffect = designEffect(naiveError);
    Interval.Values values =
        new Interval.Values(
            target.value(),
            bounds.standardError(),
            bounds.end(Bounds.LOWER, settings.tail()),
            bounds.end(Bounds.UPPER, settings.tail()),
            naiveError,
            designEffect);
    return new Interval(target.metric(), settings, values, null, findings(bounds, designEffect));
  }

  /** The interval's warnings, without working out its ends. */
  List<Warning> warnings() {
    return bounds == null ? List.of() : findings(bounds, designEffect(naiveError())).warnings();
  }

  private double naiveError() {
    return target.joint() ? naive().standardError() : Double.NaN;
  }

  private double designEffect(double naiveError) {
    return Math.pow(target.denoised(target.sandwich().standardError()) / naiveError, 2);
  }

  private Findings findings(Bounds bounds, double designEffect) {
    List<Findings.Finding> found = new ArrayList<>();
    String metric = target.metric().toString();
    for (Score score : target.scores()) {
      String whose = target.whose(score);
      score
          .support()
          .thin()
          .forEach(thin -> found.add(Findings.thin(thin, whose, settings.method())));
      score
          .fit
          .zeroTerms()
          .forEach(
              label ->
                  found.add(new Findings.Finding(Findings.Kind.NEVER_PREDICTED, label + whose)));
      if (score.fit.hardScores()) {
        found.add(new Findings.Finding(Findings.Kind.HARD_SCORES, metric + whose));
      }
      if (score.metric.needsScores()
          && score.value() < 0.5
          && score.value()
                  + Quantiles.student(score.design.fewestGroups() - 1, 0.01)
                      * score.sandwich().standardError()
              < 0.5) {
        found.add(new Findings.Finding(Findings.Kind.BACKWARDS, metric + whose));
      }
      if (settings.method() == Method.JACKKNIFE) {
        score
            .support()
            .loneClasses()
            .forEach(label -> found.add(new Findings.Finding(Findings.Kind.LONE_CLASS, label)));
      }
    }
    if (settings.method() == Method.JACKKNIFE && Double.isInfinite(bounds.standardError())) {
      found.add(new Findings.Finding(Findings.Kind.RESTS_ON_ONE_GROUP, metric));
    }
    if (bounds.degenerate()) {
      found.add(new Findings.Finding(Findings.Kind.NO_VARIATION, metric));
    }
    if (designEffect < LEAST_DESIGN_EFFECT) {
      found.add(
          new Findings.Finding(
              Findings.Kind.TOO_ALIKE, metric + (target.reference() == null ? "" : " difference")));
    }
    return new Findings(found);
  }
}
