/** The intervals under the Explorer's Start button. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.tickbox;

import org.jspecify.annotations.NullMarked;
