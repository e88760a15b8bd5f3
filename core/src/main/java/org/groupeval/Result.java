package org.groupeval;

import java.util.Optional;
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
    DIFFERENCE;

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

  Result(Role role, String model, Interval interval, @Nullable Verdict verdict) {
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

  @Override
  public String toString() {
    return model + " (" + role + "): " + interval;
  }
}
