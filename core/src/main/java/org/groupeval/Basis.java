package org.groupeval;

import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Summary;

/**
 * Counts as some settings read them.
 *
 * @param summary after any threshold, and any decision for each group
 */
record Basis(GroupedCounts counts, Summary summary, Design design) {
  static Basis of(GroupedCounts counts, Settings settings) {
    Summary summary = settings.values.decisions().apply(counts.summary);
    return new Basis(
        counts, summary, Design.of(summary.cells(), summary.notes(), settings.weighting()));
  }
}
