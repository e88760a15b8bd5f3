package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.groupeval.internal.planning.Pilot;
import org.groupeval.internal.planning.PlanWording;
import org.groupeval.internal.planning.PlannedStudy;
import org.groupeval.internal.planning.Planner;
import org.groupeval.internal.text.Text;
import org.groupeval.internal.text.Warnings;

/** The size of a study, with its assumptions. {@link #toString} words it for a study protocol. */
public final class Plan {
  /**
   * The numbers of groups that the pilot's uncertain variance leaves open, with 80% confidence.
   *
   * @param fewest the low end
   * @param most the high end
   */
  public record GroupRange(int fewest, int most) {}

  private final PlannedStudy answer;

  Plan(Pilot pilot, Goal goal) {
    answer = new Planner(pilot, goal.values).plan();
  }

  /**
   * Plans without a pilot. The goal needs its group size and, for a test, its expected value.
   *
   * @param variance the paper's V: the number of rows times the squared standard error
   * @return the number of groups, with the assumptions behind it
   */
  public static Plan fromVariance(double variance, Goal goal, Settings settings) {
    return new Plan(Pilot.given(variance, goal.values, settings.values), goal);
  }

  /** The number of groups: the answer, or the number that the goal fixed. */
  public int groups() {
    return answer.groups();
  }

  /** The mean number of rows in a group. */
  public double groupSize() {
    return answer.groupSize();
  }

  /** The number of rows in all. */
  public long rows() {
    return answer.rows();
  }

  /** The paper's V at the planned group size. */
  public double variance() {
    return answer.variance();
  }

  /** The metric. */
  public Metric metric() {
    return new Metric(answer.goal().metric());
  }

  /** The claim to show; absent where the goal is an interval width. */
  public Optional<Hypothesis> hypothesis() {
    return Optional.ofNullable(answer.goal().claim()).map(Hypothesis::new);
  }

  /** How the study is to be analysed. */
  public Settings settings() {
    return new Settings(answer.pilot().settings());
  }

  /** The true score, or difference, that the plan assumes. */
  public OptionalDouble expected() {
    return Double.isNaN(answer.expected())
        ? OptionalDouble.empty()
        : OptionalDouble.of(answer.expected());
  }

  /** The wanted power or, where there is no claim, the wanted interval width. */
  public double target() {
    return hypothesis().isPresent() ? answer.goal().power() : answer.goal().width();
  }

  /** The power with this many groups; absent without a claim and an expected value. */
  public OptionalDouble powerAt(int groups) {
    return answer.powerAt(Goal.atLeastTwo(groups));
  }

  /** About how wide the interval will be with this many groups. */
  public double widthAt(int groups) {
    return answer.widthAt(Goal.atLeastTwo(groups));
  }

  /** How far the pilot can be trusted; absent with a given variance or a fixed number of groups. */
  public Optional<GroupRange> range() {
    return Optional.ofNullable(answer.range())
        .map(range -> new GroupRange(range.fewest(), range.most()));
  }

  /**
   * With a fixed number of groups: the true value nearest the null that has the wanted power, if
   * any has.
   */
  public OptionalDouble smallestShowable() {
    return answer.smallestShowable();
  }

  /**
   * With a fixed number of groups: the rows in a group that reach the goal, if any number does and
   * the pilot can tell.
   */
  public OptionalInt groupSizeNeeded() {
    return answer.groupSizeNeeded();
  }

  /** What to keep in mind. */
  public List<Warning> warnings() {
    return answer.warnings();
  }

  /** The answer, then its assumptions, as paragraphs. */
  public List<String> paragraphs() {
    return new PlanWording(answer).paragraphs();
  }

  /** The paragraphs and the warnings, in 80 columns. */
  @Override
  public String toString() {
    return "Study plan\n\n"
        + paragraphs().stream().map(Text::wrap).collect(Collectors.joining("\n"))
        + Warnings.listed(warnings());
  }
}
