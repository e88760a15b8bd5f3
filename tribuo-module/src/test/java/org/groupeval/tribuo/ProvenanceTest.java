package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.UUID;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.junit.jupiter.api.Test;
import org.tribuo.DataSource;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.sgd.crf.CRFTrainer;
import org.tribuo.dataset.MinimumCardinalityDataset;
import org.tribuo.datasource.ListDataSource;
import org.tribuo.evaluation.KFoldSplitter;
import org.tribuo.evaluation.TrainTestSplitter;
import org.tribuo.impl.ArrayExample;
import org.tribuo.math.optimisers.AdaGrad;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.sequence.MutableSequenceDataset;
import org.tribuo.sequence.SequenceExample;

/** Leaks that provenance shows are flagged, and where it cannot tell the report says so. */
class ProvenanceTest {
  private static final Dataset<Label> DATA = Samples.sample();
  private static final GroupedData.Fold FOLD = GroupedData.holdout(DATA, "subject", 0.5, 1);

  private static String outcome(GroupedResult result) {
    return Samples.codes(result).contains(Warning.Code.SHARED_GROUPS)
        ? "shared"
        : result.toString().contains("Not checked") ? "unknown" : "apart";
  }

  private static String outcome(Dataset<Label> training, Dataset<Label> test) {
    return outcome(Samples.EVALUATOR.evaluate(Samples.tree().train(training), test));
  }

  private static DataSource<Label> source(Dataset<Label> data) {
    return new ListDataSource<>(
        data.getData(),
        new LabelFactory(),
        new SimpleDataSourceProvenance("rows " + UUID.randomUUID(), new LabelFactory()));
  }

  @Test
  void theTrainingSourceAndASecondLoadAreTheSameRows() {
    DataSource<Label> source = source(DATA);
    assertThat(
            outcome(
                Samples.EVALUATOR.evaluate(
                    Samples.tree().train(new MutableDataset<>(source)), source)))
        .isEqualTo("shared");
    assertThat(outcome(DATA, Samples.sample())).isEqualTo("shared");
    assertThat(outcome(FOLD.train(), Samples.sample())).isEqualTo("shared");
    assertThat(
            outcome(FOLD.train(), GroupedData.holdout(Samples.sample(), "subject", 0.5, 1).test()))
        .isEqualTo("apart");
  }

  @Test
  void trainingOnASplitByRowIsFlaggedWhateverIsTested() {
    DataSource<Label> source = source(DATA);
    Dataset<Label> all = new MutableDataset<>(source);
    for (Dataset<Label> training :
        List.of(
            new MutableDataset<>(new TrainTestSplitter<>(source, 0.7, 1).getTrain()),
            new KFoldSplitter<Label>(3, 1).split(all, true).next().train)) {
      assertThat(outcome(training, all)).isEqualTo("shared");
      assertThat(outcome(training, GroupedData.holdout(all, "subject", 0.5, 1).test()))
          .isEqualTo("shared");
    }
    assertThat(
            outcome(
                new KFoldSplitter<Label>(3, 1).split(FOLD.train(), true).next().train, FOLD.test()))
        .isEqualTo("apart");
  }

  @Test
  void movingAFeatureKeepsTheTrail() {
    assertThat(
            outcome(
                GroupedData.moveToMetadata(DATA, "x1"),
                GroupedData.moveToMetadata(FOLD.test(), "x1")))
        .isEqualTo("shared");
    assertThat(
            outcome(
                GroupedData.moveToMetadata(FOLD.train(), "x1"),
                GroupedData.moveToMetadata(FOLD.test(), "x1")))
        .isEqualTo("apart");
  }

  private static Dataset<Label> withSessions() {
    Dataset<Label> data = Samples.sample();
    IntStream.range(0, data.size())
        .forEach(row -> data.getExample(row).setMetadataValue("session", "s" + row % 12));
    return data;
  }

  @Test
  void aSplitByAnotherKeyIsFlagged() {
    GroupedData.Fold fold = GroupedData.holdout(withSessions(), "session", 0.5, 1);
    assertThat(outcome(fold.train(), fold.test())).isEqualTo("shared");
    assertThat(
            GroupedLabelEvaluator.groupedBy("session")
                .evaluate(Samples.tree().train(fold.train()), fold.test())
                .warnings()
                .toString())
        .contains("'subject' looks like the patient");
  }

  @Test
  void trainedOnHasTheLastWord() {
    Dataset<Label> training = new MutableDataset<>(source(FOLD.train()));
    Model<Label> model = Samples.tree().train(training);
    GroupedResult assessed = Samples.EVALUATOR.assess(model, model.predict(FOLD.test()));
    assertThat(
            List.of(
                outcome(training, FOLD.test()),
                outcome(assessed),
                outcome(assessed.trainedOn(training)),
                outcome(assessed.trainedOn(DATA))))
        .containsExactly("unknown", "unknown", "apart", "shared");
    // Given the wrong provenance, these rows seem to be the training rows.
    Model<Label> ofView = Samples.tree().train(FOLD.train());
    GroupedLabelEvaluation alarmed =
        Samples.EVALUATOR.evaluate(
            ofView, ofView.predict(FOLD.test()), FOLD.train().getProvenance());
    assertThat(List.of(outcome(alarmed), outcome(alarmed.trainedOn(training))))
        .containsExactly("shared", "apart");
  }

  @Test
  void trainedOnCoversTheSecondGroupingAndPrunedData() {
    GroupedData.Fold fold = GroupedData.holdout(withSessions(), "subject", 0.5, 1);
    assertThat(
            Samples.EVALUATOR
                .withCrossed("session")
                .evaluate(Samples.tree().train(fold.train()), fold.test())
                .trainedOn(fold.train())
                .warnings()
                .toString())
        .contains("Groups of 'session'");
    Dataset<Label> pruned = new MinimumCardinalityDataset<>(FOLD.train(), 2);
    Model<Label> model = Samples.tree().train(pruned);
    assertThat(outcome(Samples.EVALUATOR.evaluate(model, FOLD.test()).trainedOn(pruned)))
        .isEqualTo("apart");
    assertThat(outcome(Samples.EVALUATOR.evaluate(model, DATA).trainedOn(pruned)))
        .isEqualTo("shared");
  }

  private static MutableSequenceDataset<Label> sentences(long seed) {
    Random random = new Random(seed);
    MutableSequenceDataset<Label> data =
        new MutableSequenceDataset<>(
            new SimpleDataSourceProvenance("synthetic " + seed, new LabelFactory()),
            new LabelFactory());
    IntStream.range(0, 12)
        .forEach(
            sentence ->
                data.add(
                    new SequenceExample<>(
                        random
                            .ints(5, 0, 2)
                            .<Example<Label>>mapToObj(
                                tag ->
                                    new ArrayExample<>(
                                        new Label("t" + tag),
                                        new String[] {"x"},
                                        new double[] {tag + random.nextGaussian()}))
                            .toList())));
    return data;
  }

  @Test
  void sequencesAreCheckedToo() {
    MutableSequenceDataset<Label> training = sentences(1);
    var model = new CRFTrainer(new AdaGrad(0.5), 1, 1000, 1).train(training);
    GroupedSequenceEvaluator evaluator = GroupedSequenceEvaluator.withDefaults();
    GroupedSequenceEvaluation others = evaluator.evaluate(model, sentences(2));
    assertThat(
            List.of(
                outcome(evaluator.evaluate(model, training)),
                outcome(others),
                outcome(others.trainedOn(training)),
                outcome(others.trainedOn(sentences(2)))))
        .containsExactly("shared", "unknown", "apart", "shared");
  }

  @Test
  void partOfTheTrainingDataCannotClearALeak() {
    assertThat(
            outcome(
                Samples.EVALUATOR
                    .evaluate(Samples.tree().train(DATA), FOLD.test())
                    .trainedOn(FOLD.train())))
        .isEqualTo("shared");
  }
}
