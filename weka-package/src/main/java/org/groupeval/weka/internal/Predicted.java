package org.groupeval.weka.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The class that Weka takes from a distribution. */
public final class Predicted {
  private Predicted() {}

  /** The most likely class, the first on a tie; null if the distribution is all zero. */
  public static @Nullable String label(double[] distribution, List<String> labels) {
    int best = -1;
    for (int k = 0; k < labels.size(); k++) {
      best = distribution[k] > (best < 0 ? 0 : distribution[best]) ? k : best;
    }
    return best < 0 ? null : labels.get(best);
  }
}
