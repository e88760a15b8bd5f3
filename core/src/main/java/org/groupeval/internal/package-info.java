/** Helpers that groupeval's own modules share. Not API: they may change in any release. */
@NullMarked
package org.groupeval.internal;

import org.jspecify.annotations.NullMarked;
