package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.List;
import org.groupeval.Settings;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.classification.sequence.LabelSequenceEvaluation;
import org.tribuo.classification.sequence.LabelSequenceEvaluator;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.sequence.SequenceDataSource;
import org.tribuo.sequence.SequenceDataset;
import org.tribuo.sequence.SequenceEvaluator;
import org.tribuo.sequence.SequenceModel;

/**
 * Tribuo's sequence evaluator, plus intervals and tests whose groups are the sequences and whose
 * rows are the tokens.
 */
public final class GroupedSequenceEvaluator
    implements SequenceEvaluator<Label, GroupedSequenceEvaluation> {
  private final Settings settings;

  private GroupedSequenceEvaluator(Settings settings) {
    this.settings = settings;
  }

  /** An evaluator with the default settings. */
  public static GroupedSequenceEvaluator withDefaults() {
    return new GroupedSequenceEvaluator(Settings.withDefaults());
  }

  /** With another method, weighting, level, alpha or seed. */
  public GroupedSequenceEvaluator with(Settings settings) {
    return new GroupedSequenceEvaluator(settings);
  }

  @Override
  public GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model, SequenceDataset<Label> dataset) {
    return evaluate(model, model.predict(dataset), dataset.getProvenance());
  }

  @Override
  public GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model, SequenceDataSource<Label> source) {
    return evaluate(model, model.predict(source), source.getProvenance());
  }

  @Override
  public GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model,
      List<List<Prediction<Label>>> predictions,
      DataProvenance provenance) {
    LabelSequenceEvaluation tribuo =
        new LabelSequenceEvaluator().evaluate(model, predictions, provenance);
    List<String> domain = LabelRows.labels(model.getOutputIDInfo().getDomain());
    List<String> scored = LabelRows.scored(domain, tribuo.getPredictions());
    List<LabelRows.Row> tokens = new ArrayList<>();
    int number = 0;
    for (List<Prediction<Label>> sequence : predictions) {
      String id = Integer.toString(++number);
      sequence.forEach(token -> tokens.add(LabelRows.row(token, id, null, 1, scored)));
    }
    LabelRows rows = new LabelRows("sequence", "", domain, scored, tokens);
    Overlap overlap =
        Lineage.of(provenance, predictions.size())
            .overlapWith(model.getProvenance().getDatasetProvenance(), List.of());
    return new GroupedSequenceEvaluation(
        new GroupedResult(rows, settings, TribuoWarnings.differences(rows), List.of(), overlap),
        overlap,
        tribuo,
        predictions.stream()
            .map(
                sequence ->
                    GroupedSequenceEvaluation.fingerprint(
                        sequence.stream().map(Prediction::getExample).toList()))
            .toList());
  }
}
