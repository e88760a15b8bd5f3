package org.groupeval.tribuo;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.front.OtherGroups;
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
    // A token's features may be words, such as "patient", so only its metadata names a subject.
    List<String> keys =
        training.getData().stream()
            .limit(1)
            .flatMap(first -> first.get(0).getMetadata().keySet().stream().sorted())
            .toList();
    List<Warning> leaks =
        group.isEmpty()
            ? Stream.concat(copies(training), OtherGroups.unchecked("sequence", keys).stream())
                .toList()
            : ExampleIds.leaks(ExampleIds.ofSequences(training.getData(), group), keys, rows());
    return new GroupedSequenceEvaluation(this, new Overlap(true, leaks), tribuo, group, sequences);
  }

  private Stream<Warning> copies(SequenceDataset<Label> training) {
    Set<Long> trained =
        training.getData().stream()
            .map(GroupedSequenceEvaluation::fingerprint)
            .collect(Collectors.toSet());
    int shared = (int) sequences.stream().filter(trained::contains).count();
    // A few short sentences recur in any two samples of text.
    return shared > sequences.size() / 20
        ? Stream.of(SplitWarnings.sharedGroups(shared, sequences.size()))
        : Stream.empty();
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
    return tribuo
        + "\nIn this table Tribuo 4.3 prints each class's recall under f1. For its F1, call"
        + " interval(Metric.f1(label)).\n\n"
        + super.toString();
  }
}
