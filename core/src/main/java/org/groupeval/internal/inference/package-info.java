/** Intervals and tests, with one class for each method. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.inference;

import org.jspecify.annotations.NullMarked;
