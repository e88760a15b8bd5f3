/** Study sizes. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.planning;

import org.jspecify.annotations.NullMarked;
