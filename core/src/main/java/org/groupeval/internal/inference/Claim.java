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
    return kind != Kind.BENCHMARK && kind != Kind.WITHIN;
  }

  /** The sides whose bounds the test uses. */
  public List<Integer> sides() {
    return kind == Kind.EQUIVALENCE || kind == Kind.GAP || kind == Kind.WITHIN
        ? List.of(Bounds.LOWER, Bounds.UPPER)
        : List.of(-metric.sign());
  }

  public double nullValue(int side) {
    return kind == Kind.WITHIN
        ? metric.traits().ideal() + side * threshold
        : kind == Kind.BENCHMARK || threshold == 0 ? threshold : side * threshold;
  }

  public List<Double> nullValues() {
    return sides().stream().map(this::nullValue).toList();
  }

  /** As a clause about two named models, or the first alone. */
  public String words(String own, String reference) {
    String value = Numbers.plain(threshold);
    return switch (kind) {
      case BENCHMARK -> whose(own) + " is " + (metric.sign() > 0 ? "above " : "below ") + value;
      case NONINFERIORITY ->
          own
              + " is noninferior to "
              + reference
              + " on "
              + metric
              + " (less than "
              + value
              + " worse, if at all)";
      case SUPERIORITY -> own + " is better than " + reference + " on " + metric;
      case WITHIN ->
          whose(own) + " is within " + value + " of " + Numbers.plain(metric.traits().ideal());
      case GAP -> whose(own) + " differs from that of " + reference;
      case EQUIVALENCE ->
          own
              + " is equivalent to "
              + reference
              + " on "
              + metric
              + " (less than "
              + value
              + " apart)";
    };
  }

  /** What a bound on this side of its null value shows instead. */
  String opposite(String own, String reference, int side) {
    String value = Numbers.plain(threshold);
    if (kind == Kind.WITHIN) {
      return whose(own)
          + " is more than "
          + value
          + (side > 0 ? " below " : " above ")
          + Numbers.plain(metric.traits().ideal());
    }
    boolean better = side * metric.sign() < 0;
    return kind == Kind.BENCHMARK
        ? whose(own)
            + " is "
            + (side > 0 ? "below " : "above ")
            + value
            + ", not "
            + (side > 0 ? "above" : "below")
            + " it"
        : own
            + " is "
            + (threshold > 0 ? "more than " + value + " " : "")
            + (better ? "better" : "worse")
            + " than "
            + reference
            + " on "
            + metric
            + (kind == Kind.EQUIVALENCE ? ", so they are not equivalent" : "");
  }

  private String whose(String model) {
    return model.isEmpty() ? metric.toString() : "the " + metric + " of " + model;
  }

  /** As a clause, such as "accuracy is above 0.8". */
  @Override
  public String toString() {
    return words(isPaired() ? "the candidate" : "", "the reference");
  }
}
