package org.groupeval.internal.inference;

import java.util.ArrayList;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * An estimand with its method's bounds, from which intervals and tests are read. Not thread-safe.
 */
public final class BoundedEstimate {
  private static final double LEAST_DESIGN_EFFECT = 0.25;

  /** The share of the groups from which odd scores of their own sway a mean. */
  private static final double TELLING_SHARE = 0.1;

  private static final int MANY_GROUPS = 100;

  public final Estimand estimand;
  public final InferenceSettings settings;
  private final @Nullable Bounds bounds;

  public BoundedEstimate(Estimand estimand, InferenceSettings settings) {
    this.estimand = estimand;
    this.settings = settings;
    IntervalMethod method = settings.procedure();
    method.requireServes(estimand.metric(), estimand.own().design.crossed());
    if (!estimand.joint() && method.needsJointCounts()) {
      throw new InputException(
          "A paired "
              + settings.method()
              + " test needs to know what both models said on each row, and these results hold each"
              + " model's own counts only. Use jackknife, guarded or sandwich, or evaluate both"
              + " models in one run.");
    }
    bounds =
        Double.isNaN(estimand.value())
                || (estimand.metric().traits().ofAmounts()
                    && estimand.denoised(estimand.jackknife().standardError()) == 0)
            ? null
            : method.bounds(estimand, settings);
  }

  /** Null where the metric is undefined. */
  public @Nullable Bounds bounds() {
    return bounds;
  }

  /** The one-sided bound at the settings' alpha; throws where the metric is undefined. */
  public double bound(int side) {
    if (bounds == null) {
      throw new InputException(whyUndefined());
    }
    return bounds.bound(side, settings.alpha());
  }

  String whyUndefined() {
    if (!Double.isNaN(estimand.value())) {
      return estimand.metric()
          + " has no interval: "
          + (estimand.reference() == null ? "it is" : "the difference is")
          + " the same whichever group is left out, so these rows cannot tell how much it varies.";
    }
    ModelScore score =
        estimand.scores().stream()
            .filter(each -> Double.isNaN(each.value()))
            .findFirst()
            .orElseThrow();
    return estimand.metric()
        + " is undefined"
        + estimand.whose(score)
        + ": "
        + score.applied.whyUndefined()
        + ".";
  }

  public IntervalValue interval() {
    if (bounds == null) {
      boolean unsuited = estimand.scores().stream().anyMatch(score -> score.applied.isUnsuited());
      return new IntervalValue(
          estimand.metric(),
          settings,
          null,
          whyUndefined(),
          unsuited
              ? new Findings(List.of(new Findings.Finding(Findings.Kind.UNSUITED, whyUndefined())))
              : Findings.NONE,
          estimand.value());
    }
    double naiveError = estimand.naiveError();
    double designEffect = designEffect(naiveError);
    return new IntervalValue(
        estimand.metric(),
        settings,
        IntervalValue.Figures.of(
            estimand.value(), bounds, settings.tail(), naiveError, designEffect),
        findings(bounds, designEffect));
  }

  /** The interval's warnings, without working out its ends. */
  public List<Warning> warnings() {
    return bounds == null
        ? List.of()
        : findings(bounds, designEffect(estimand.naiveError())).warnings();
  }

  private double designEffect(double naiveError) {
    return Math.pow(estimand.denoised(estimand.sandwich().standardError()) / naiveError, 2);
  }

  private Findings findings(Bounds bounds, double designEffect) {
    List<Findings.Finding> found = new ArrayList<>(settings.procedure().findings(estimand, bounds));
    String metric = estimand.metric().toString();
    for (ModelScore score : estimand.scores()) {
      String whose = estimand.whose(score);
      score
          .support()
          .thin()
          .forEach(
              thin -> found.add(Findings.thin(thin, whose, settings.procedure().isCautious())));
      score
          .applied
          .zeroTerms()
          .forEach(
              label ->
                  found.add(new Findings.Finding(Findings.Kind.NEVER_PREDICTED, label + whose)));
      if (score.applied.groupsLeftOut() > 0) {
        found.add(
            new Findings.Finding(
                Findings.Kind.GROUPS_LEFT_OUT,
                Text.count(score.applied.groupsLeftOut(), "group") + " from " + metric + whose));
      }
      if (score.design.groupMean()
          && score.groupsLackingAClass() >= TELLING_SHARE * score.design.main().size()) {
        found.add(new Findings.Finding(Findings.Kind.LACKING_CLASSES, metric));
      }
      if (score.applied.clippedRows() > 0) {
        found.add(
            new Findings.Finding(
                Findings.Kind.CLIPPED,
                Text.count(score.applied.clippedRows(), "row") + " of " + metric + whose));
      }
      if (score.applied.restsOnOneError(score.design.main())) {
        found.add(new Findings.Finding(Findings.Kind.ONE_GROUPS_ERROR, metric + whose));
      } else if (score.applied.heavyTails()) {
        found.add(new Findings.Finding(Findings.Kind.HEAVY_TAILS, metric + whose));
      }
      if (score.applied.hardScores()) {
        found.add(new Findings.Finding(Findings.Kind.HARD_SCORES, metric + whose));
      }
      if (isSunkByFolds(score)) {
        found.add(new Findings.Finding(Findings.Kind.SUNK_BY_FOLDS, metric + whose));
      } else if (score.isClearOfChance(Bounds.LOWER) && !score.metric.traits().ofAmounts()) {
        found.add(new Findings.Finding(Findings.Kind.BACKWARDS, metric + whose));
      } else if (score.hasBackwardScores()) {
        found.add(new Findings.Finding(Findings.Kind.BACKWARD_SCORES, metric + whose));
      }
      score
          .unknownClasses()
          .forEach(
              label ->
                  found.add(
                      new Findings.Finding(
                          Findings.Kind.UNKNOWN_CLASS, Text.quote(label) + " in " + metric)));
    }
    if (estimand.reference() == null
        && estimand.own().applied.leansOnTheTop()
        && estimand.own().design.fewestGroups() < MANY_GROUPS) {
      found.add(new Findings.Finding(Findings.Kind.UNSEEN_TOP, metric));
    }
    if (bounds.degenerate()) {
      found.add(new Findings.Finding(Findings.Kind.NO_VARIATION, metric));
    }

    if (designEffect < LEAST_DESIGN_EFFECT) {
      found.add(
          new Findings.Finding(
              Findings.Kind.TOO_ALIKE,
              metric + (estimand.reference() == null ? "" : " difference")));
    }
    return new Findings(found);
  }

  /** A comparison is misled by any such score, unless the other model beats guessing by itself. */
  private boolean isSunkByFolds(ModelScore score) {
    return score.isCrossValidated()
        && (estimand.reference() == null
            ? score.isClearOfChance(Bounds.LOWER)
            : score.value() < score.applied.chance()
                && estimand.scores().stream()
                    .noneMatch(each -> each.isClearOfChance(Bounds.UPPER)));
  }
}
