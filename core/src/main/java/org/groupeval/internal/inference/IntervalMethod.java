package org.groupeval.internal.inference;

import java.util.List;
import java.util.Optional;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Warning;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.Range;

/**
 * All that is particular to one method: its bounds, its planning, its limits and its words. Nothing
 * else tests which method is in use.
 */
public abstract class IntervalMethod {
  static final String INDEPENDENT_GROUPS =
      "The model is taken as fixed, and the groups as independent of each other; inside a group,"
          + " rows may depend on each other in any way. ";

  /** How a study is planned for a method. */
  public enum Planning {
    /** The paper's formula, with normal quantiles. */
    PAPER,
    /**
     * With Student's t and the metric's own scale, and checked by resampling where that is too
     * hopeful.
     */
    SMALL_SAMPLE,
    /** There is no formula. */
    NONE
  }

  IntervalMethod() {}

  public static IntervalMethod of(Method method) {
    return switch (method) {
      case JACKKNIFE -> new JackknifeMethod();
      case SANDWICH -> new SandwichMethod();
      case NAIVE -> new NaiveMethod();
      case CONSERVATIVE -> new ConservativeMethod();
      case GUARDED -> new GuardedMethod();
    };
  }

  /** For an estimand whose value is defined. */
  abstract Bounds bounds(Estimand estimand, InferenceSettings settings);

  public abstract Planning planning();

  /** A few words for help texts and dialogs. */
  public abstract String tip();

  /** A paragraph for a reader who does not have the tool. */
  public abstract String description();

  /** How its plans are worked out, for the same reader. */
  public String planDescription() {
    return "The size follows the power formula of Hong, Lim and Bae, with "
        + (planning() == Planning.PAPER
            ? "normal quantiles."
            : "Student's t quantiles and, for one model, the effect on the metric's own scale.");
  }

  /** The sentence that follows it in a comparison. */
  public String pairing() {
    return "The two models are paired, on the same rows.";
  }

  /** Refuses what it does not serve. A front end can ask before it reads or trains anything. */
  public void requireServes(Definition metric, boolean crossed) {}

  /**
   * Whether a comparison needs both models' answers on each row, and not just each one's own
   * counts.
   */
  public boolean needsJointCounts() {
    return false;
  }

  public final boolean serves(Definition metric) {
    try {
      requireServes(metric, false);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Each group's pull on a score, from which two scores' correlation follows. */
  Influence influence(ModelScore score) {
    return score.jackknife();
  }

  public boolean ignoresGroups() {
    return false;
  }

  /**
   * Whether its intervals allow for few groups and thin support, so that warnings need not point
   * elsewhere.
   */
  public boolean isCautious() {
    return false;
  }

  /** A method that a verdict of this one should also pass, or else be called fragile. */
  Optional<Method> confirmedBy() {
    return Optional.empty();
  }

  /**
   * Whether cross-validation should train the further models that show the covariance between
   * folds.
   */
  public boolean wantsRefits() {
    return false;
  }

  /** What a report's summary says of cross-validated results. */
  public List<String> describe(FoldDependence folds) {
    return List.of();
  }

  /** What it adds to the standard error's reach, which a plan must allow for. */
  public Allowance allowance(Estimand pilot) {
    return Allowance.NONE;
  }

  /** The same without a pilot, as if from one of a single group. */
  public Allowance allowance(Range range, double value) {
    return Allowance.NONE;
  }

  /** What to say of any use of it. */
  public List<Warning> warnings() {
    return List.of();
  }

  /** What it alone has to say of an interval. */
  List<Findings.Finding> findings(Estimand estimand, Bounds bounds) {
    return List.of();
  }
}
