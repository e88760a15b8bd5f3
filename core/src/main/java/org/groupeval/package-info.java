/**
 * Intervals, tests and study sizes for classifiers whose test rows come in groups.
 *
 * <p>Count rows with {@link org.groupeval.GroupedCounts}, then ask an {@link
 * org.groupeval.Assessment} (one model) or a {@link org.groupeval.Comparison} (two). Bad input
 * raises {@link org.groupeval.InputException}.
 */
@NullMarked
package org.groupeval;

import org.jspecify.annotations.NullMarked;
