/** Trains and tests classifiers by group. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.running;

import org.jspecify.annotations.NullMarked;
