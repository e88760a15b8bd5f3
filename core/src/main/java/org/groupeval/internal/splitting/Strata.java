package org.groupeval.internal.splitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Bands of a number, by which folds are balanced as they are by class. */
public final class Strata {
  private static final int BANDS = 4;

  private Strata() {}

  /** Each row's quarter; null where the number is missing. */
  public static List<@Nullable String> of(double[] numbers) {
    double[] sorted =
        Arrays.stream(numbers).filter(number -> !Double.isNaN(number)).sorted().toArray();
    List<String> names = IntStream.range(0, BANDS).mapToObj(Integer::toString).toList();
    return Arrays.stream(numbers)
        .<@Nullable String>mapToObj(
            number ->
                Double.isNaN(number)
                    ? null
                    : names.get(
                        (int)
                            IntStream.range(1, BANDS)
                                .filter(
                                    band ->
                                        number
                                            > sorted[(int) ((sorted.length - 1L) * band / BANDS)])
                                .count()))
        .toList();
  }
}
