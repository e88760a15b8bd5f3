/** The command line. Its commands and flags are API; its classes are not. */
@NullMarked
package org.groupeval.cli;

import org.jspecify.annotations.NullMarked;
