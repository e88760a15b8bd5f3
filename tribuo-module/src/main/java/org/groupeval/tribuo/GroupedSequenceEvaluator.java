package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.Tested;
import org.groupeval.internal.text.Text;
import org.tribuo.Feature;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.classification.sequence.LabelSequenceEvaluation;
import org.tribuo.classification.sequence.LabelSequenceEvaluator;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.sequence.SequenceDataSource;
import org.tribuo.sequence.SequenceDataset;
import org.tribuo.sequence.SequenceEvaluator;
import org.tribuo.sequence.SequenceExample;
import org.tribuo.sequence.SequenceModel;

/**
 * Tribuo's sequence evaluator, plus intervals and tests whose rows are the tokens. The groups are
 * the sequences, or their speakers or documents.
 */
public final class GroupedSequenceEvaluator
    implements SequenceEvaluator<Label, GroupedSequenceEvaluation> {
  private final Settings settings;

  /** Empty where each sequence is a group. */
  private final String group;

  private GroupedSequenceEvaluator(Settings settings, String group) {
    this.group = group;
    this.settings = settings;
  }

  /** An evaluator with the default settings, for which each sequence is a group. */
  public static GroupedSequenceEvaluator withDefaults() {
    return groupedBy("");
  }

  /**
   * An evaluator for groups of sequences, such as a speaker's, whose id is in their tokens'
   * metadata under this key.
   */
  public static GroupedSequenceEvaluator groupedBy(String key) {
    return new GroupedSequenceEvaluator(Settings.withDefaults(), key);
  }

  /** Returns a copy with another method, weighting, level, alpha or seed. */
  public GroupedSequenceEvaluator with(Settings settings) {
    return new GroupedSequenceEvaluator(settings, group);
  }

  @Override
  public GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model, SequenceDataset<Label> dataset) {
    return evaluate(model, model.predict(dataset), dataset.getProvenance(), trueLabelsIn(dataset));
  }

  @Override
  public GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model, SequenceDataSource<Label> source) {
    return evaluate(model, model.predict(source), source.getProvenance(), trueLabelsIn(source));
  }

  @Override
  public GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model,
      List<List<Prediction<Label>>> predictions,
      DataProvenance provenance) {
    return evaluate(model, predictions, provenance, List.of());
  }

  private GroupedSequenceEvaluation evaluate(
      SequenceModel<Label> model,
      List<List<Prediction<Label>>> predictions,
      DataProvenance provenance,
      List<Warning> aboutTokens) {
    LabelSequenceEvaluation tribuo =
        new LabelSequenceEvaluator().evaluate(model, predictions, provenance);
    List<String> domain = LabelRows.labels(model.getOutputIDInfo().getDomain());
    List<Prediction<Label>> tokens = predictions.stream().flatMap(List::stream).toList();
    List<String> ids = new ArrayList<>();
    List<String> idOfSequence =
        group.isEmpty()
            ? IntStream.rangeClosed(1, predictions.size()).mapToObj(Integer::toString).toList()
            : ExampleIds.ofSequences(predictions.stream().map(LabelRows::examples).toList(), group);
    IntStream.range(0, predictions.size())
        .forEach(
            i -> ids.addAll(Collections.nCopies(predictions.get(i).size(), idOfSequence.get(i))));
    KnownRows rows =
        new KnownRows(
            group.isEmpty() ? "sequence" : group,
            ids,
            "",
            List.of(),
            LabelRows.truths(LabelRows.examples(tokens)),
            tokens.stream().mapToDouble(token -> 1).toArray(),
            domain);
    Answers answers = LabelRows.answers(tokens, domain);
    Overlap overlap =
        Lineage.of(provenance, predictions.size())
            .overlapWith(model.getProvenance(), group.isEmpty() ? List.of() : List.of(group));
    return new GroupedSequenceEvaluation(
        new GroupedResult(
            Tested.once(rows, List.of(answers)),
            settings,
            Stream.of(
                    aboutTokens,
                    FeatureChecks.otherGroups(
                        LabelRows.examples(tokens), List.of(rows.groupName()), ids),
                    TribuoWarnings.differences(rows, answers))
                .flatMap(List::stream)
                .toList(),
            List.of(),
            overlap),
        overlap,
        tribuo,
        group,
        predictions.stream()
            .map(sequence -> GroupedSequenceEvaluation.fingerprint(LabelRows.examples(sequence)))
            .toList());
  }

  /** Tribuo's label feature extractors all begin their names so. */
  private static List<Warning> trueLabelsIn(Iterable<SequenceExample<Label>> sequences) {
    for (SequenceExample<Label> sequence : sequences) {
      for (Feature feature : (Iterable<Feature>) sequence::featureIterator) {
        if (feature.getName().startsWith("PreviousOutcome")) {
          return List.of(
              new Warning(
                  Warning.Code.SAME_COLUMN,
                  "The test tokens have the feature "
                      + Text.quote(feature.getName())
                      + ". ViterbiTrainer writes such features, from the true labels, into the data"
                      + " that it trains on, so they give the answers away. Load the data again,"
                      + " and split it with GroupedSequenceSplit."));
        }
      }
    }
    return List.of();
  }
}
