package org.groupeval.weka.internal.results;

/** The columns that grouped experiments add to Weka's. Users store them, so they never change. */
public final class ResultColumns {
  /** The fold's {@link GroupedCounts#encode encoded} counts. */
  public static final String COUNTS = "Grouped_counts";

  /** A checksum of the fold's test rows, by which pairing is checked. */
  public static final String TEST_ROWS = "Grouped_test_rows";

  /** How many folds a whole run has; 1 for a holdout. */
  public static final String FOLDS = "Grouped_folds";

  private ResultColumns() {}
}
