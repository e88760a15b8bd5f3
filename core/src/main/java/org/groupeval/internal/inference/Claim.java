package org.groupeval.internal.inference;

import java.util.List;
import org.groupeval.Hypothesis.Kind;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.text.Numbers;

/**
 * What a test is to show about one metric.
 *
 * @param threshold the benchmark, or the margin; 0 for superiority
 */
public record Claim(Kind kind, Definition metric, double threshold) {
  public boolean isPaired() {
    return kind != Kind.BENCHMARK;
  }

  /** The sides whose bounds the test uses. */
  public List<Integer> sides() {
    return kind == Kind.EQUIVALENCE ? List.of(Bounds.LOWER, Bounds.UPPER) : List.of(-metric.sign());
  }

  public double nullValue(int side) {
    return kind == Kind.BENCHMARK || kind == Kind.SUPERIORITY ? threshold : side * threshold;
  }

  public List<Double> nullValues() {
    return sides().stream().map(this::nullValue).toList();
  }

  /** As a clause, such as "accuracy is above 0.8". */
  @Override
  public String toString() {
    String value = Numbers.plain(threshold);
    return switch (kind) {
      case BENCHMARK -> metric + " is " + (metric.sign() > 0 ? "above " : "below ") + value;
      case NONINFERIORITY ->
          "the candidate is noninferior to the reference on "
              + metric
              + " (less than "
              + value
              + " worse, if at all)";
      case SUPERIORITY -> "the candidate is better than the reference on " + metric;
      case EQUIVALENCE ->
          "the candidate is equivalent to the reference on "
              + metric
              + " (less than "
              + value
              + " apart)";
    };
  }
}
