package org.groupeval.internal.inference;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.groupeval.Method;

/** The default. */
class JackknifeMethod extends IntervalMethod {
  @Override
  Bounds bounds(Estimand estimand, InferenceSettings settings) {
    return estimand.reference() == null
        ? estimand.own().jackknifeBounds()
        : new MoverBounds(estimand, estimand.reference());
  }

  @Override
  public Planning planning() {
    return Planning.SMALL_SAMPLE;
  }

  @Override
  Optional<Method> confirmedBy() {
    return Optional.of(Method.GUARDED);
  }

  @Override
  public String tip() {
    return "the default";
  }

  @Override
  public String description() {
    return INDEPENDENT_GROUPS
        + "Standard errors come from leaving out one group at a time. Intervals use Student's t,"
        + " whose degrees of freedom fall when few groups carry the variance. For a metric with a"
        + " finite range they are formed on the logit scale, and are no wider than the"
        + " Clopper-Pearson interval for all-or-nothing groups. Errors and losses use the log"
        + " scale, and correlations Fisher's z. This is groupeval's small-sample refinement of the"
        + " cluster-robust method of Hong, Lim and Bae.";
  }

  @Override
  public String planDescription() {
    return super.planDescription() + " The variance is the jackknife's.";
  }

  @Override
  public String pairing() {
    return "The interval of a difference joins the two models' own intervals through their"
        + " correlation across groups (the MOVER construction).";
  }

  @Override
  List<Findings.Finding> findings(Estimand estimand, Bounds bounds) {
    List<Findings.Finding> found = new ArrayList<>();
    estimand
        .scores()
        .forEach(
            score ->
                score
                    .support()
                    .loneClasses()
                    .forEach(
                        label -> found.add(new Findings.Finding(Findings.Kind.LONE_CLASS, label))));
    if (Double.isInfinite(bounds.standardError())) {
      found.add(
          new Findings.Finding(Findings.Kind.RESTS_ON_ONE_GROUP, estimand.metric().toString()));
    }
    return found;
  }
}
