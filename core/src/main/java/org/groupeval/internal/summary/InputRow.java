package org.groupeval.internal.summary;

import org.jspecify.annotations.Nullable;

/**
 * One row on its way into a {@link Counter}. Its fields are open because filling it is the inner
 * loop.
 */
public final class InputRow {
  private static final double[] NO_SCORES = {};
  private static final String[] NO_SUBGROUPS = {};

  public @Nullable String group;
  public @Nullable String truth;
  public @Nullable String predicted;
  public @Nullable String reference;
  public @Nullable String crossed;
  public boolean hasPredicted;
  public boolean hasReference;
  public boolean hasCrossed;
  public double[] scores = NO_SCORES;
  public double[] referenceScores = NO_SCORES;
  public @Nullable String[] subgroups = NO_SUBGROUPS;
  public Shape.Truth kind = Shape.Truth.CLASS;
  public double target;
  public double number;
  public double referenceNumber;
  public boolean hasNumber;
  public boolean hasReferenceNumber;
  public double weight = 1;
  public long count = 1;
}
