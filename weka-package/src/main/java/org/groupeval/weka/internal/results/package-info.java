/** The result rows of grouped experiments. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.results;

import org.jspecify.annotations.NullMarked;
