package org.groupeval.internal.metric;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The true classes that some rows must have for a metric to mean there what it does on all rows. A
 * group with one class has a precision of 1 or 0, however often the model is right.
 */
public enum Contrast {
  /** Any rows will do. */
  NONE,
  /** It sets one class against another. */
  TWO_CLASSES,
  /** It averages over the classes that the rows have. */
  ALL_CLASSES;

  boolean isLackingIn(List<String> own, List<String> all, @Nullable String positive) {
    return own.size() < all.size()
        && switch (this) {
          case NONE -> false;
          case TWO_CLASSES -> own.size() < 2 || (positive != null && !own.contains(positive));
          case ALL_CLASSES -> true;
        };
  }
}
