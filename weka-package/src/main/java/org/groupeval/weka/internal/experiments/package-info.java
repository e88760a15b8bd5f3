/** Sets up and runs grouped experiments. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.experiments;

import org.jspecify.annotations.NullMarked;
