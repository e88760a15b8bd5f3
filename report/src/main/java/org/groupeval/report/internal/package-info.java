/** Helpers that groupeval's own front ends share. Not API: they may change in any release. */
@NullMarked
package org.groupeval.report.internal;

import org.jspecify.annotations.NullMarked;
