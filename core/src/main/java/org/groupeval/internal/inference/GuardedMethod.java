package org.groupeval.internal.inference;

import java.util.List;
import java.util.Optional;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.metric.Support;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/**
 * The default, plus an allowance for a kind of group that the sample missed. Its constants are
 * fixed: {@code docs/method.md} gives the rule.
 */
final class GuardedMethod extends JackknifeMethod {
  private static final double ONE_MODEL = 0.15;
  private static final double TWO_MODELS = 0.1;

  /** Makes the allowance for clustering fade only as a class comes close to filling its groups. */
  private static final int PURITY_POWER = 16;

  @Override
  Bounds bounds(Estimand estimand, InferenceSettings settings) {
    return new GuardedBounds(super.bounds(estimand, settings), estimand, allowance(estimand));
  }

  /** The share of a population that this many groups can miss. */
  private static double unseen(double groups, double tail) {
    return -Math.expm1(Math.log(tail) / groups);
  }

  @Override
  public Allowance allowance(Estimand estimand) {
    ModelScore own = estimand.own();
    ModelScore reference = estimand.reference();
    if (reference != null) {
      double groups = Math.min(own.support().groups(), reference.support().groups());
      return (side, tail, growth) ->
          TWO_MODELS
              * unseen(groups * growth, tail)
              * Math.max(own.room(side), reference.room(-side));
    }
    Support.Scarcest scarcest = own.support().scarcest();
    double clustering =
        Math.pow(
                Math.max(
                    0,
                    1 - scarcest.groups() / Math.min(own.design.fewestGroups(), scarcest.rows())),
                3)
            * (1 - Math.pow(scarcest.purity(), PURITY_POWER));
    return (side, tail, growth) ->
        own.room(side)
            * Math.max(
                ONE_MODEL * unseen(own.support().groups() * growth, tail),
                clustering * unseen(scarcest.groups() * growth, tail));
  }

  @Override
  public Allowance allowance(Range range, double value) {
    if (!range.finite()) {
      throw new InputException(
          "A guarded plan for a metric with no range needs a pilot. Give one, or plan with"
              + " jackknife.");
    }
    return (side, tail, growth) ->
        unseen(growth, tail)
            * (Double.isNaN(value)
                ? TWO_MODELS * range.width()
                : ONE_MODEL * Math.abs(range.end(side) - value));
  }

  @Override
  Optional<Method> confirmedBy() {
    return Optional.empty();
  }

  @Override
  public boolean isCautious() {
    return true;
  }

  @Override
  public boolean wantsRefits() {
    return true;
  }

  @Override
  public String tip() {
    return "a little wider, and safer with few groups or cross-validation";
  }

  @Override
  public List<String> describe(FoldDependence folds) {
    return !folds.crossValidated()
        ? List.of()
        : List.of(
            folds.fits() > 0
                ? "The intervals allow for the covariance between folds, from "
                    + Text.count(folds.fits(), "more fit")
                    + "."
                : "For cross-validation, the intervals are widened by a fixed "
                    + Numbers.plain(FoldDependence.FIXED_FACTOR)
                    + " times.");
  }

  @Override
  public String description() {
    return super.description()
        + " Each end is then moved out by an allowance for a kind of group that the sample may have"
        + " missed and, after cross-validation, for the covariance between folds (the guarded"
        + " method). Its error rates are simulated, not proved.";
  }
}
