package org.groupeval.internal.planning;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.inference.BoundedEstimate;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.InferenceSettings;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.inference.IntervalValue;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.metric.Range;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * What a plan knows of the variance.
 *
 * @param variance the paper's V: the number of rows times the squared standard error
 * @param groupSize the mean group size at which V holds
 * @param weightedSize the size of the group of a typical row
 * @param correlation how alike the rows of a group are; NaN where that cannot be told
 * @param interval the pilot's own; null where the variance was given
 * @param estimand null where the variance was given
 */
public record Pilot(
    InferenceSettings settings,
    double variance,
    double groupSize,
    double weightedSize,
    double correlation,
    @Nullable IntervalValue interval,
    @Nullable Estimand estimand,
    List<Warning> warnings) {
  public static Pilot given(double variance, StudyGoal goal, InferenceSettings settings) {
    requireFormula(settings);
    if (!(variance > 0 && Double.isFinite(variance))) {
      throw new InputException(
          "The variance must be a number above 0, but is " + Numbers.plain(variance) + ".");
    }
    if (Double.isNaN(goal.groupSize())) {
      throw new InputException(
          "A plan from a given variance needs the group size at which that variance holds. Give the"
              + " mean number of rows in a group.");
    }
    return new Pilot(
        settings, variance, goal.groupSize(), Double.NaN, Double.NaN, null, null, List.of());
  }

  public static Pilot of(Estimand estimand, InferenceSettings settings, List<Warning> aboutData) {
    requireFormula(settings);
    IntervalValue interval = new BoundedEstimate(estimand, settings).interval();
    double error = interval.defined().standardError();
    if (error == 0 || Double.isInfinite(error)) {
      throw new InputException(
          "The pilot cannot tell how much "
              + estimand.metric()
              + " varies: "
              + (error == 0 ? "its groups show no variation at all" : "it rests on one group")
              + ". Use a larger or harder pilot, or give a variance.");
    }

    Design design = estimand.own().design;
    Cells cells = design.cells();
    double rows = cells.totalRows();
    double weightedSize =
        Arrays.stream(design.main().sums(cells.weight())).map(weight -> weight * weight).sum()
            / Cells.sum(cells.squaredWeight());
    boolean known =
        estimand.joint()
            && !design.crossed()
            && weightedSize > 1 + 1e-9
            // A group's own score, and whether it has one, can change with its size.
            && (!design.groupMean() || estimand.metric().traits().proportion())
            && estimand.own().applied.groupsLeftOut() == 0
            && !settings.procedure().ignoresGroups();
    double correlation =
        known
            ? Range.SHARE.clip(
                (Math.pow(error / estimand.naiveError(), 2) - 1) / (weightedSize - 1))
            : Double.NaN;
    // The plan has its own words on a small or thin pilot.
    List<Warning> warnings =
        Stream.concat(aboutData.stream(), interval.findings().warnings().stream())
            .filter(
                warning ->
                    warning.code() != Warning.Code.FEW_GROUPS
                        && warning.code() != Warning.Code.THIN_SUPPORT)
            .toList();
    return new Pilot(
        settings,
        rows * error * error,
        rows / design.main().size(),
        weightedSize,
        correlation,
        interval,
        estimand,
        warnings);
  }

  private static void requireFormula(InferenceSettings settings) {
    if (settings.procedure().planning() == IntervalMethod.Planning.NONE) {
      throw new InputException(
          "There is no study-size formula for the "
              + settings.method()
              + " method, which needs more groups than"
              + " the others. Plan with guarded, and take that as the least.");
    }
  }

  /** Whether few groups hold the hits or errors that the metric rests on. */
  boolean thin() {
    return interval != null
        && interval.findings().warnings().stream()
            .anyMatch(warning -> warning.code() == Warning.Code.THIN_SUPPORT);
  }

  boolean hasSize(double size) {
    return Math.abs(size - groupSize) <= 1e-9 * groupSize;
  }

  /** V at another mean group size. */
  double varianceAt(double size) {
    if (hasSize(size) || settings.procedure().ignoresGroups()) {
      return variance;
    }
    if (Double.isNaN(correlation)) {
      throw new InputException(
          "This pilot cannot tell what another group size would do: that needs one grouping with"
              + " several rows in a group and, for two models, their predictions row by row. A"
              + " group-mean must be of a share that every group has, such as accuracy. Leave the"
              + " group size as it is, "
              + Numbers.significant(groupSize, 4)
              + ".");
    }
    return variance * carried(size, correlation);
  }

  /**
   * How V at another group size changes if the pilot's V is off by a factor, which moves the
   * correlation too.
   */
  double carriedFactor(double size, double factor) {
    double ratio =
        variance
            / Math.pow(Objects.requireNonNull(estimand).naiveError(), 2)
            / estimand.own().design.cells().totalRows();
    double moved = Range.SHARE.clip((factor * ratio - 1) / (weightedSize - 1));
    return factor * carried(size, moved) / carried(size, correlation);
  }

  private double carried(double size, double rho) {
    return (1 + (size * weightedSize / groupSize - 1) * rho) / (1 + (weightedSize - 1) * rho);
  }

  /**
   * The groups that say anything of the metric. For sensitivity, those with no positive row do not.
   */
  static int informing(Estimand estimand) {
    Grouping main = estimand.own().design.main();
    boolean[] informs = new boolean[main.size()];
    int count = 0;
    for (ModelScore score : estimand.scores()) {
      double[] slopes = score.slopes();
      Grouping groups = score.design.main();
      for (int cell = 0; cell < slopes.length; cell++) {
        if (slopes[cell] != 0 && !informs[groups.groupOf(cell)]) {
          informs[groups.groupOf(cell)] = true;
          count++;
        }
      }
    }
    return count;
  }

  /** The groups of the smaller grouping for each main one: 1 unless crossed. */
  double scarcerShare() {
    return estimand == null
        ? 1
        : (double) estimand.own().design.fewestGroups() / estimand.own().design.main().size();
  }
}
