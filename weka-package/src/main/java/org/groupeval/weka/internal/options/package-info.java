/** Weka-style command lines. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.options;

import org.jspecify.annotations.NullMarked;
