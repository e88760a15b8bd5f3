/** What the tests of several modules share. */
@NullMarked
package org.groupeval.testing;

import org.jspecify.annotations.NullMarked;
