/** Simulations and benchmarks of the shipped code, through its public API. Not shipped. */
@NullMarked
package org.groupeval.validation;

import org.jspecify.annotations.NullMarked;
