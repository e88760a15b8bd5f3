package org.groupeval.internal.planning;

/**
 * Where a plan's formula is off, and the figures that hold instead.
 *
 * @param hopeful whether the plan as it stands promises too much
 */
record Remark(boolean hopeful, String text) {}
