package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Example;
import org.tribuo.MutableDataset;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.classification.sgd.crf.CRFTrainer;
import org.tribuo.impl.ArrayExample;
import org.tribuo.math.optimisers.AdaGrad;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.sequence.MutableSequenceDataset;
import org.tribuo.sequence.SequenceExample;

class GroupedDataTest {
  @Test
  void aCsvFileKeepsItsIdsAndLabelsAndSaysWhatWasLeftOut(@TempDir Path folder) throws IOException {
    String text =
        "Study\n"
            + ";Site;ID;x;colour;reader;y\n"
            + "0;A;007;0,5;red;r1;hid\n"
            + "1;A;7;1,5;blue;r2;hId\n"
            + "2;B;7;2;red;r1;NA\n"
            + "3;B;7;?;red;r2;hid\n";
    MutableDataset<Label> data =
        GroupedData.loadCsv(
            Files.write(folder.resolve("data.csv"), text.getBytes(StandardCharsets.UTF_16)),
            "y",
            "site,id",
            "reader");
    assertThat(data.getFeatureMap().keySet())
        .containsExactlyInAnyOrder("x", "colour@red", "colour@blue");
    assertThat(data.getFeatureMap().get("x").toString()).contains("0.5=1", "1.5=1");
    GroupedResult result =
        GroupedLabelEvaluator.groupedBy("site,id").evaluate(Samples.tree().train(data), data);
    assertThat(result.counts().groups()).containsExactly("A/007", "A/7", "B/7");
    assertThat(result.counts().classes()).containsExactly("hId", "hid");
    assertThat(Run.unwrapped(result.toString()))
        .contains(
            "1 row with no truth", "missing in 'x'", "count as different classes: 'hId' / 'hid'");
    assertThat(
            GroupedLabelEvaluator.groupedBy("site,id")
                .withCrossed("reader")
                .evaluate(Samples.tree().train(data), data)
                .toString())
        .contains("nested");
  }

  @Test
  void anIdThatIsAFeatureIsFlaggedAndCanBeMoved() {
    MutableDataset<Label> data =
        new MutableDataset<>(
            new SimpleDataSourceProvenance("synthetic", new LabelFactory()), new LabelFactory());
    IntStream.range(0, 40)
        .forEach(
            i ->
                data.add(
                    new ArrayExample<>(
                        new Label("c" + i % 2),
                        new String[] {"subject", "x"},
                        new double[] {i / 4, i % 3})));
    MutableDataset<Label> moved = GroupedData.moveToMetadata(data, "subject");
    assertThat(moved.getFeatureMap().keySet()).containsExactly("x");
    assertThat(Samples.codes(Samples.EVALUATOR.evaluate(Samples.tree().train(moved), moved)))
        .containsExactly(Warning.Code.SHARED_GROUPS);
    data.forEach(
        example -> example.setMetadataValue("subject", example.iterator().next().getValue()));
    assertThat(Samples.codes(Samples.EVALUATOR.evaluate(Samples.tree().train(data), data)))
        .containsExactly(Warning.Code.GROUP_AS_FEATURE, Warning.Code.SHARED_GROUPS);
  }

  @Test
  void crossValidationPoolsItsFoldsEvenWhenTheDataIsShuffled() {
    MutableDataset<Label> data = Samples.sample();
    data.shuffle(true);
    Splitter splitter = Splitter.folds(5, 3);
    double right = 0;
    for (GroupedData.Fold fold : GroupedData.split(data, "subject", splitter)) {
      assertThat(ExampleIds.of(Views.examples(fold.test()), "subject"))
          .doesNotContainAnyElementsOf(
              new HashSet<>(ExampleIds.of(Views.examples(fold.train()), "subject")));
      right += new LabelEvaluator().evaluate(Samples.tree().train(fold.train()), fold.test()).tp();
    }
    GroupedResult pooled = Samples.EVALUATOR.crossValidate(Samples.tree(), data, splitter);
    assertThat(pooled.interval(Metric.accuracy()).estimate())
        .isCloseTo(right / data.size(), within(1e-12));
    assertThat(Samples.codes(pooled)).containsExactly(Warning.Code.CROSS_VALIDATION);
  }

  @Test
  void aCrfIsEvaluatedBySequence() {
    Random random = new Random(1);
    Supplier<MutableSequenceDataset<Label>> sentences =
        () -> {
          MutableSequenceDataset<Label> data =
              new MutableSequenceDataset<>(
                  new SimpleDataSourceProvenance("synthetic sentences", new LabelFactory()),
                  new LabelFactory());
          for (int sentence = 0; sentence < 60; sentence++) {
            double style = random.nextGaussian();
            data.add(
                new SequenceExample<>(
                    random
                        .ints(25, 0, 2)
                        .<Example<Label>>mapToObj(
                            tag ->
                                new ArrayExample<>(
                                    new Label("t" + tag),
                                    new String[] {"bias", "x"},
                                    new double[] {
                                      1, (2 * tag - 1) * (1 + style) + random.nextGaussian()
                                    }))
                        .toList()));
          }
          return data;
        };
    var model = new CRFTrainer(new AdaGrad(0.5), 3, 1000, 1).train(sentences.get());
    GroupedSequenceEvaluation evaluation =
        GroupedSequenceEvaluator.withDefaults().evaluate(model, sentences.get());
    assertThat(evaluation.interval(Metric.macroF1()).estimate())
        .isCloseTo(evaluation.tokens().macroAveragedF1(), within(1e-12));
    assertThat(evaluation.interval(Metric.accuracy()).designEffect().orElseThrow())
        .isGreaterThan(2);
    assertThat(evaluation.toString()).contains("1,500 rows in 60 groups (sequence)");
  }
}
