package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.junit.jupiter.api.Test;
import org.tribuo.Example;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.sequence.viterbi.DefaultFeatureExtractor;
import org.tribuo.classification.sequence.viterbi.ViterbiModel;
import org.tribuo.classification.sequence.viterbi.ViterbiTrainer;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.impl.ArrayExample;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.sequence.MutableSequenceDataset;
import org.tribuo.sequence.SequenceDataset;
import org.tribuo.sequence.SequenceExample;
import org.tribuo.sequence.SequenceModel;

/** ViterbiTrainer writes the true labels into the tokens that it is given. */
class SequenceFoldsTest {
  private static final GroupedSequenceEvaluator EVALUATOR =
      GroupedSequenceEvaluator.groupedBy("speaker");

  /** Synthetic: each sequence has one label, of which the feature says nothing. */
  private static MutableSequenceDataset<Label> noise() {
    Random random = new Random(1);
    LabelFactory factory = new LabelFactory();
    MutableSequenceDataset<Label> data =
        new MutableSequenceDataset<>(new SimpleDataSourceProvenance("synthetic", factory), factory);
    for (int sequence = 0; sequence < 120; sequence++) {
      List<Example<Label>> tokens = new ArrayList<>();
      for (int token = 0; token < 10; token++) {
        tokens.add(
            new ArrayExample<>(
                new Label("c" + sequence % 2),
                new String[] {"x"},
                new double[] {random.nextGaussian()}));
        tokens.get(token).setMetadataValue("speaker", "p" + sequence / 4);
      }
      data.add(new SequenceExample<>(tokens));
    }
    return data;
  }

  private static SequenceModel<Label> viterbi(SequenceDataset<Label> data) {
    return new ViterbiTrainer(
            new LogisticRegressionTrainer(),
            new DefaultFeatureExtractor(),
            ViterbiModel.ScoreAggregation.ADD)
        .train(data);
  }

  @Test
  void oneFoldsTrainingLeavesTheOthersTestRowsAlone() {
    MutableSequenceDataset<Label> data = noise();
    List<GroupedCounts> counts = new ArrayList<>();
    for (var fold : GroupedSequenceSplit.of(data, "speaker", Splitter.folds(3, 1))) {
      GroupedSequenceEvaluation result = EVALUATOR.evaluate(viterbi(fold.train()), fold.test());
      assertThat(Samples.codes(result)).doesNotContain(Warning.Code.SAME_COLUMN);
      counts.add(result.counts());
    }
    assertThat(data.getData()).isEqualTo(noise().getData());
    assertThat(Assessment.of(GroupedCounts.merge(counts)).interval(Metric.accuracy()).lower())
        .isLessThan(0.5);
  }

  @Test
  void tokensThatItWasOnceTrainedOnAreFlagged() {
    MutableSequenceDataset<Label> data = noise();
    SequenceModel<Label> model = viterbi(data);
    assertThat(Samples.codes(EVALUATOR.evaluate(model, data))).contains(Warning.Code.SAME_COLUMN);
  }

  @Test
  void tribuosTablePrintsRecallAsF1AndWeSaySo() {
    var data = noise();
    var result = EVALUATOR.evaluate(viterbi(noise()), data);
    String[] row =
        result
            .toString()
            .lines()
            .filter(line -> line.startsWith("c0"))
            .findFirst()
            .orElseThrow()
            .split(" +");
    assertThat(row[row.length - 1])
        .isEqualTo(row[row.length - 3])
        .isNotEqualTo(row[row.length - 2]);
    assertThat(result.toString()).contains("recall under f1");
  }
}
