/** Data in: files, the group and its mark. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.internal.data;

import org.jspecify.annotations.NullMarked;
