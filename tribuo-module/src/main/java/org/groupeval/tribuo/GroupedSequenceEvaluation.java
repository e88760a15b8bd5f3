package org.groupeval.tribuo;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.groupeval.internal.front.Leaks;
import org.groupeval.internal.splitting.SplitWarnings;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.classification.Label;
import org.tribuo.classification.sequence.LabelSequenceEvaluation;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.sequence.SequenceDataset;
import org.tribuo.sequence.SequenceEvaluation;

/**
 * A sequence evaluation with intervals. Where the groups are the sequences, they are numbered from
 * 1.
 */
public final class GroupedSequenceEvaluation extends GroupedResult
    implements SequenceEvaluation<Label> {
  private final LabelSequenceEvaluation tribuo;

  private final List<Long> sequences;
  private final String group;

  GroupedSequenceEvaluation(
      GroupedResult result,
      Overlap overlap,
      LabelSequenceEvaluation tribuo,
      String group,
      List<Long> sequences) {
    super(result, overlap);
    this.group = group;
    this.tribuo = tribuo;
    this.sequences = sequences;
  }

  /**
   * A copy that looks for the test groups among the training ones: by their ids or, for single
   * sequences, by their content. That replaces whatever provenance suggested.
   */
  public GroupedSequenceEvaluation trainedOn(SequenceDataset<Label> training) {
    if (!group.isEmpty()) {
      return new GroupedSequenceEvaluation(
          this,
          new Overlap(
              true,
              Leaks.between(ExampleIds.ofSequences(training.getData(), group), rows().groups())),
          tribuo,
          group,
          sequences);
    }
    Set<Long> trained =
        training.getData().stream()
            .map(GroupedSequenceEvaluation::fingerprint)
            .collect(Collectors.toSet());
    int shared = (int) sequences.stream().filter(trained::contains).count();
    // A few short sentences recur in any two samples of text.
    boolean leaks = shared > sequences.size() / 20;
    return new GroupedSequenceEvaluation(
        this,
        leaks
            ? new Overlap(true, List.of(SplitWarnings.sharedGroups(shared, sequences.size())))
            : Overlap.NONE,
        tribuo,
        group,
        sequences);
  }

  static long fingerprint(Iterable<Example<Label>> tokens) {
    long sum = 0;
    for (Example<Label> token : tokens) {
      sum = 1_000_003 * sum + token.getOutput().getLabel().hashCode();
      for (Feature feature : token) {
        sum =
            1_000_003 * sum
                + 31L * feature.getName().hashCode()
                + Double.hashCode(feature.getValue());
      }
    }
    return sum;
  }

  /** Tribuo's own evaluation of the tokens. */
  public LabelSequenceEvaluation tokens() {
    return tribuo;
  }

  @Override
  public Map<MetricID<Label>, Double> asMap() {
    return tribuo.asMap();
  }

  @Override
  public EvaluationProvenance getProvenance() {
    return tribuo.getProvenance();
  }

  /** Tribuo's table, then the intervals. */
  @Override
  public String toString() {
    return tribuo + "\n\n" + super.toString();
  }
}
