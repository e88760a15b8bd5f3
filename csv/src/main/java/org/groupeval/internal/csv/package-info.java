/**
 * Reads CSV files as people save them, for groupeval's own modules. Not API: it may change in any
 * release.
 */
@NullMarked
package org.groupeval.internal.csv;

import org.jspecify.annotations.NullMarked;
