package org.groupeval.internal;

import org.groupeval.InputException;
import org.groupeval.Method;

/** What a method cannot do, which a front end can check before it trains or reads anything. */
public final class MethodLimits {
  private MethodLimits() {}

  /** Refuses a method that does not serve AUC, or crossed groups, where those are asked for. */
  public static void check(Method method, boolean auc, boolean crossed) {
    if (method == Method.CONSERVATIVE && (auc || crossed)) {
      throw new InputException(
          "The conservative method is not on offer for "
              + (auc ? "AUC" : "two crossed groupings")
              + ". Use jackknife.");
    }
  }
}
