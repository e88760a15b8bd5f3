/** Classifiers: their parts, their text and their files. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.schemes;

import org.jspecify.annotations.NullMarked;
