/** What each metric needs, and its number for each group. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.metric;

import org.jspecify.annotations.NullMarked;
