/** Group-aware evaluation for Weka. Start at {@link org.groupeval.weka.GroupedEvaluation}. */
@NullMarked
package org.groupeval.weka;

import org.jspecify.annotations.NullMarked;
