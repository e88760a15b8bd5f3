/** What the front ends share, on top of the public types. Not API: it may change in any release. */
@NullMarked
package org.groupeval.internal.front;

import org.jspecify.annotations.NullMarked;
