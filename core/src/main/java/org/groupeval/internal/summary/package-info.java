/** Rows in; cells, groupings and their stored form out. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.summary;

import org.jspecify.annotations.NullMarked;
