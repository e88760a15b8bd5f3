package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.groupeval.Settings;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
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

  /** Returns a copy with another method, weighting, level, alpha or seed. */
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
    List<Prediction<Label>> tokens = predictions.stream().flatMap(List::stream).toList();
    List<String> ids = new ArrayList<>();
    int number = 0;
    for (List<Prediction<Label>> sequence : predictions) {
      ids.addAll(Collections.nCopies(sequence.size(), Integer.toString(++number)));
    }
    KnownRows rows =
        new KnownRows(
            "sequence",
            ids,
            "",
            List.of(),
            LabelRows.truths(LabelRows.examples(tokens)),
            tokens.stream().mapToDouble(token -> 1).toArray(),
            domain);
    Answers answers = LabelRows.answers(tokens, domain);
    Overlap overlap =
        Lineage.of(provenance, predictions.size())
            .overlapWith(model.getProvenance().getDatasetProvenance(), List.of());
    return new GroupedSequenceEvaluation(
        new GroupedResult(
            Tested.once(rows, List.of(answers)),
            settings,
            TribuoWarnings.differences(rows, answers),
            List.of(),
            overlap),
        overlap,
        tribuo,
        predictions.stream()
            .map(sequence -> GroupedSequenceEvaluation.fingerprint(LabelRows.examples(sequence)))
            .toList());
  }
}
