package org.groupeval.internal.summary;

import java.util.List;

/**
 * What every row of some counts carries.
 *
 * @param models 1, or 2 for a candidate and a reference
 * @param predictions whether there are predicted classes
 * @param scored the classes that have scores, for AUC
 * @param crossed whether there is a second grouping
 * @param truth unless it is a class, a cell holds {@link Moments}
 */
public record Shape(
    int models, boolean predictions, List<String> scored, boolean crossed, Truth truth) {
  /** What a row's answers are set against. Stored counts keep the ordinal. */
  public enum Truth {
    CLASS,
    NUMBER,
    /** Each row comes with its own score. */
    NONE
  }

  Shape(int models, boolean predictions, List<String> scored, boolean crossed) {
    this(models, predictions, scored, crossed, Truth.CLASS);
  }

  public boolean numeric() {
    return truth != Truth.CLASS;
  }

  // Whole-number columns, in sort order. Those that a shape lacks are empty.
  static final int GROUP = 0;
  static final int CROSSED = 1;
  static final int TRUTH = 2;
  static final int PREDICTED = 3;
  static final int KEYS = 5;

  // Real columns: three sums, then the scores.
  static final int ROWS = 0;
  static final int WEIGHT = 1;
  static final int SQUARED_WEIGHT = 2;
  static final int SUMS = 3;

  boolean hasKey(int key) {
    return key == CROSSED ? crossed : key < PREDICTED || (predictions && key < PREDICTED + models);
  }

  Shape withPredictions() {
    return new Shape(models, true, scored, crossed);
  }

  Shape uncrossed() {
    return new Shape(models, predictions, scored, false, truth);
  }

  int values() {
    return SUMS + (numeric() ? Moments.columns(models) : models * scored.size());
  }

  public int scoreColumn(int model, int scoredClass) {
    return SUMS + model * scored.size() + scoredClass;
  }
}
