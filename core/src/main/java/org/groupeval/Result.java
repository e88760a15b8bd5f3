package org.groupeval;

import java.util.Optional;
import java.util.OptionalDouble;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One line of a {@link Report}: an interval, whose it is, and its verdict if it was tested. */
public final class Result {
  /** What a line is about. */
  public enum Role {
    /** The only model. */
    MODEL,
    /** A candidate on its own. */
    CANDIDATE,
    /** The reference on its own. */
    REFERENCE,
    /** A candidate's score minus the reference's. */
    DIFFERENCE,
    /** A subgroup's score minus that of all other rows. */
    GAP;

    /** The role as JSON and CSV have it. */
    @Override
    public String toString() {
      return Text.id(this);
    }
  }

  private final Role role;
  private final String model;
  private final Interval interval;
  private final @Nullable Verdict verdict;

  private final OptionalDouble newGroupBound;

  Result(Role role, String model, Interval interval, @Nullable Verdict verdict) {
    this(role, model, interval, verdict, OptionalDouble.empty());
  }

  Result(
      Role role,
      String model,
      Interval interval,
      @Nullable Verdict verdict,
      OptionalDouble newGroupBound) {
    this.newGroupBound = newGroupBound;
    this.role = role;
    this.model = model;
    this.interval = interval;
    this.verdict = verdict;
  }

  /** What the line is about. */
  public Role role() {
    return role;
  }

  /** The model's name; for a difference, the candidate's. */
  public String model() {
    return model;
  }

  /** The estimate and its interval. */
  public Interval interval() {
    return interval;
  }

  /** The test, if one was asked for. */
  public Optional<Verdict> verdict() {
    return Optional.ofNullable(verdict);
  }

  /** As {@link Assessment#newGroupBound}, in a report that lists each group. */
  public OptionalDouble newGroupBound() {
    return newGroupBound;
  }

  @Override
  public String toString() {
    return model + " (" + role + "): " + interval;
  }
}
