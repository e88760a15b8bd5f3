package org.groupeval;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The size of a study, with its assumptions. {@link #toString} words it for a study protocol. */
public final class Plan {
  /**
   * The numbers of groups that the pilot's uncertain variance leaves open, with 80% confidence.
   *
   * @param fewest the low end
   * @param most the high end
   */
  public record GroupRange(int fewest, int most) {}

  /** {@code expected} and {@code effect} are NaN where the goal has none. */
  record Answer(
      Goal goal,
      Pilot pilot,
      Precision precision,
      int groups,
      double groupSize,
      double expected,
      double effect,
      @Nullable GroupRange range,
      OptionalDouble smallestShowable,
      OptionalInt groupSizeNeeded) {}

  private final Answer answer;
  private final List<Warning> warnings;

  Plan(Answer answer, List<Warning> warnings) {
    this.answer = answer;
    this.warnings = List.copyOf(warnings);
  }

  /**
   * Plans without a pilot. The goal needs its group size and, for a test, its expected value.
   *
   * @param variance the paper's V: the number of rows times the squared standard error
   */
  public static Plan fromVariance(double variance, Goal goal, Settings settings) {
    return new Planner(Pilot.given(variance, goal, settings), goal).plan();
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
    return Math.round(groups() * groupSize());
  }

  /** The paper's V at the planned group size. */
  public double variance() {
    return answer.pilot().varianceAt(groupSize());
  }

  /** The metric. */
  public Metric metric() {
    return answer.goal().metric();
  }

  /** The claim to show; absent where the goal is an interval width. */
  public Optional<Hypothesis> hypothesis() {
    return Optional.ofNullable(answer.goal().hypothesis());
  }

  /** How the study is to be analysed. */
  public Settings settings() {
    return answer.pilot().settings();
  }

  /** The true score, or difference, that the plan assumes. */
  public OptionalDouble expected() {
    return Double.isNaN(answer.expected())
        ? OptionalDouble.empty()
        : OptionalDouble.of(answer.expected());
  }

  /** The wanted power or, where there is no claim, the wanted interval width. */
  public double target() {
    return hypothesis().isPresent() ? answer.goal().power : answer.goal().width;
  }

  /** The power with this many groups; absent without a claim and an expected value. */
  public OptionalDouble powerAt(int groups) {
    return Double.isNaN(answer.effect())
        ? OptionalDouble.empty()
        : OptionalDouble.of(answer.precision().power(atLeastTwo(groups), answer.effect()));
  }

  /** About how wide the interval will be with this many groups. */
  public double widthAt(int groups) {
    return answer.precision().width(atLeastTwo(groups));
  }

  private int atLeastTwo(int groups) {
    return answer.goal().withGroups(groups).groups;
  }

  /** How far the pilot can be trusted; absent with a given variance or a fixed number of groups. */
  public Optional<GroupRange> range() {
    return Optional.ofNullable(answer.range());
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
    return warnings;
  }

  /** The answer, then its assumptions, as paragraphs. */
  public List<String> paragraphs() {
    return new PlanWording(this, answer).paragraphs();
  }

  /** The paragraphs and the warnings, in 80 columns. */
  @Override
  public String toString() {
    return "Study plan\n\n"
        + paragraphs().stream().map(Text::wrap).collect(Collectors.joining("\n"))
        + TextReport.warnings(warnings);
  }
}
