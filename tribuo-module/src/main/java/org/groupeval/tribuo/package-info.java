/**
 * Group-aware evaluation for Tribuo. Load and split with {@link org.groupeval.tribuo.GroupedData},
 * and evaluate with {@link org.groupeval.tribuo.GroupedLabelEvaluator}.
 */
@NullMarked
package org.groupeval.tribuo;

import org.jspecify.annotations.NullMarked;
