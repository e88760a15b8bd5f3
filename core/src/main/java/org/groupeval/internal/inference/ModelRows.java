package org.groupeval.internal.inference;

import java.util.function.Function;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Summary;

/**
 * The rows behind one model's results. Front ends and charts get them here, which keeps them out of
 * the public API.
 */
public record ModelRows(String name, Summary summary, Design design, int model) {
  private static volatile Function<Object, ModelRows> reader =
      assessment -> {
        throw new IllegalStateException("No assessment has been made.");
      };

  /** Those of an {@code Assessment}. */
  public static ModelRows of(Object assessment) {
    return reader.apply(assessment);
  }

  public static void readWith(Function<Object, ModelRows> rows) {
    reader = rows;
  }
}
