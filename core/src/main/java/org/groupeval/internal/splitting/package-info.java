/** Folds that keep groups whole. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.splitting;

import org.jspecify.annotations.NullMarked;
