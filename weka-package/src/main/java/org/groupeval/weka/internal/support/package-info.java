/** Calls into Weka. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.support;

import org.jspecify.annotations.NullMarked;
