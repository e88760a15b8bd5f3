package org.groupeval.internal.metric;

/** The scale on which a metric's estimates are closest to normal. */
public enum Scale {
  /** The logit of its share of a finite range. */
  LOGIT,
  /** Its own. */
  PLAIN
}
