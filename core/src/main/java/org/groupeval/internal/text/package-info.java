/** Numbers, lists, names and pages as text. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.text;

import org.jspecify.annotations.NullMarked;
