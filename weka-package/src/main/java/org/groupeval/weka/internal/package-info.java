/** The package's workings. Not API: they may change in any release. */
@NullMarked
package org.groupeval.weka.internal;

import org.jspecify.annotations.NullMarked;
