package org.groupeval.tribuo;

import java.util.Map;
import org.groupeval.Settings;
import org.tribuo.classification.Label;
import org.tribuo.classification.sequence.LabelSequenceEvaluation;
import org.tribuo.evaluation.metrics.MetricID;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.sequence.SequenceEvaluation;

/** A sequence evaluation with intervals. The groups are the sequences, numbered from 1. */
public final class GroupedSequenceEvaluation extends GroupedResult
    implements SequenceEvaluation<Label> {
  private final LabelSequenceEvaluation tribuo;

  GroupedSequenceEvaluation(LabelRows rows, Settings settings, LabelSequenceEvaluation tribuo) {
    super(rows, settings, TribuoWarnings.differences(rows));
    this.tribuo = tribuo;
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
