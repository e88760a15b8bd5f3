package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Decision;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.AdaBoostTrainer;
import org.tribuo.classification.liblinear.LibLinearClassificationTrainer;
import org.tribuo.classification.libsvm.LibSVMClassificationTrainer;
import org.tribuo.classification.libsvm.SVMClassificationType;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.common.libsvm.KernelType;
import org.tribuo.common.libsvm.SVMParameters;
import org.tribuo.data.csv.CSVLoader;
import org.tribuo.provenance.SimpleDataSourceProvenance;
import org.tribuo.sequence.MutableSequenceDataset;

class AutomaticTest {
  @TempDir Path folder;

  @Test
  void theFactoryGivesIntervalsEvenWhereTheIdIsAFeature() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("numbers.csv"),
            Project.read(Project.file("examples/sample.csv")).replaceAll("(?m)^s0?(?=\\d)", ""));
    Dataset<Label> data =
        new MutableDataset<>(
            new CSVLoader<>(new GroupedLabelFactory("subject")).loadDataSource(file, "activity"));
    GroupedLabelEvaluation evaluation =
        (GroupedLabelEvaluation)
            data.getOutputFactory().getEvaluator().evaluate(Samples.tree().train(data), data);
    assertThat(evaluation.toString()).contains("30 groups (subject)");
    assertThat(Samples.codes(evaluation))
        .contains(Warning.Code.GROUP_AS_FEATURE, Warning.Code.SHARED_GROUPS);
    Dataset<Label> binned =
        data.createTransformers(
                new org.tribuo.transform.TransformationMap(
                    List.of(
                        org.tribuo.transform.transformations.BinningTransformation.equalWidth(10))))
            .transformDataset(data);
    assertThatThrownBy(
            () ->
                binned
                    .getOutputFactory()
                    .getEvaluator()
                    .evaluate(Samples.tree().train(binned), binned))
        .hasMessageContaining("may have merged ids");
  }

  @Test
  void htmlHoldsTheReportAndEscapesLabels() throws IOException {
    Dataset<Label> data =
        GroupedData.loadCsv(
            Files.writeString(
                folder.resolve("odd.csv"),
                Project.read(Project.file("examples/sample.csv")).replace("walk", "<b>")),
            "activity",
            "subject");
    assertThat(Samples.EVALUATOR.evaluate(Samples.tree().train(data), data).toHTML())
        .contains("95% interval", "said &lt;b&gt;", ">567<")
        .doesNotContain("<b>");
  }

  static Stream<Supplier<Trainer<Label>>> trainers() {
    return Stream.of(
        () -> Samples.forest(3),
        LogisticRegressionTrainer::new,
        () -> new AdaBoostTrainer(Samples.tree(), 3),
        LibLinearClassificationTrainer::new,
        () ->
            new Trainer<>() {
              private final Trainer<Label> own = Samples.forest(2);

              @Override
              public Model<Label> train(
                  Dataset<Label> data,
                  Map<String, com.oracle.labs.mlrg.olcut.provenance.Provenance> provenance) {
                return own.train(data);
              }

              @Override
              public int getInvocationCount() {
                return 0;
              }

              @Override
              public org.tribuo.provenance.TrainerProvenance getProvenance() {
                return own.getProvenance();
              }
            });
  }

  @ParameterizedTest
  @MethodSource("trainers")
  void threadsChangeNothingInThisRunOrTheNext(Supplier<Trainer<Label>> trainers) {
    Dataset<Label> data = Samples.sample();
    Trainer<Label> inTurn = trainers.get();
    Trainer<Label> atOnce = trainers.get();
    for (int run = 0; run < 2; run++) {
      assertThat(
              Samples.EVALUATOR
                  .withThreads(3)
                  .crossValidate(atOnce, data, Splitter.folds(4, 1))
                  .counts()
                  .encode())
          .isEqualTo(
              Samples.EVALUATOR
                  .crossValidate(inTurn, data, Splitter.folds(4, 1))
                  .counts()
                  .encode());
    }
  }

  @Test
  void tribuosOwnTrainersDoRunOnSeveralThreads() {
    int used =
        TrainerCopies.run(
            Samples.forest(2),
            2,
            (training, threads) -> {
              IntStream.range(0, 3).forEach(number -> training.train(number, Samples.sample()));
              return threads;
            });
    assertThat(used).isEqualTo(2);
  }

  @Test
  void svmScoresGiveTheAucOfCountedPairs() {
    GroupedData.Fold fold = GroupedData.holdout(Samples.sample(), "subject", 0.3, 1);
    for (Trainer<Label> trainer :
        List.<Trainer<Label>>of(
            new LibLinearClassificationTrainer(),
            new LibSVMClassificationTrainer(
                new SVMParameters<>(
                    new SVMClassificationType(SVMClassificationType.SVMMode.C_SVC),
                    KernelType.RBF)))) {
      GroupedLabelEvaluation evaluation =
          Samples.EVALUATOR.evaluate(trainer.train(fold.train()), fold.test());
      Map<Boolean, List<Double>> scores =
          evaluation.getPredictions().stream()
              .collect(
                  Collectors.partitioningBy(
                      prediction -> prediction.getExample().getOutput().getLabel().equals("run"),
                      Collectors.mapping(
                          prediction -> prediction.getOutputScores().get("run").getScore(),
                          Collectors.toList())));
      double pairs =
          scores.get(true).stream()
              .flatMapToDouble(
                  own ->
                      scores.get(false).stream()
                          .mapToDouble(other -> (Math.signum(own - other) + 1) / 2))
              .average()
              .orElseThrow();
      assertThat(evaluation.interval(GroupedMetrics.auc(new Label("run", 0.3))).estimate())
          .isCloseTo(pairs, within(1e-12))
          .isGreaterThan(0.8);
    }
  }

  @Test
  void severalKeysMakeOneIdAndAnySourceSplits() {
    Dataset<Label> data = Samples.sample();
    data.forEach(
        example -> {
          String id = (String) example.getMetadataValue("subject").orElseThrow();
          example.setMetadataValue("site", id.substring(0, 2));
          example.setMetadataValue("number", id.substring(2));
        });
    GroupedSplit<Label> split =
        GroupedSplit.of(
                new org.tribuo.datasource.ListDataSource<>(
                    data.getData(),
                    data.getOutputFactory(),
                    new SimpleDataSourceProvenance("sample", data.getOutputFactory())),
                "site,number",
                Splitter.holdout(0.5, 1))
            .get(0);
    Model<Label> model = Samples.tree().train(split.train());
    GroupedLabelEvaluation joined =
        GroupedLabelEvaluator.groupedBy("site,number").evaluate(model, split.test());
    assertThat(joined.interval(Metric.accuracy()).lower())
        .isCloseTo(
            Samples.EVALUATOR.evaluate(model, split.test()).interval(Metric.accuracy()).lower(),
            within(1e-12));
    assertThat(joined.toString()).contains("15 groups").doesNotContain("Not checked");
    assertThat(Samples.codes(joined.trainedOn(split.train()))).isEmpty();
  }

  @Test
  void subgroupsComeFromFeaturesAndSettingsReachTheReport() {
    Dataset<Label> data =
        GroupedData.loadCsv(Project.file("examples/clinic.csv"), "truth", "patient");
    org.groupeval.Report report =
        GroupedLabelEvaluator.groupedBy("patient")
            .withSubgroups("sex")
            .with(Settings.withDefaults().with(Decision.VOTE).withThreshold("ill", 0.3))
            .withThreads(2)
            .crossValidate(new LogisticRegressionTrainer(), data, Splitter.folds(3, 1))
            .report()
            .build();
    assertThat(report.subgroups())
        .extracting(Object::toString)
        .containsExactly("sex = F", "sex = M");
    assertThat(report.rows()).isEqualTo(80);
    assertThat(report.settings().threshold()).hasValue(0.3);
  }

  @Test
  void aGroupIsFoundByPatternInAFileWithNoHeader() throws IOException {
    Dataset<Label> data =
        GroupedData.loadCsv(
            Files.writeString(
                folder.resolve("a.data"),
                Project.read(Project.file("examples/sample.csv")).replaceFirst(".*\n", "")),
            "8",
            "1");
    GroupedData.findGroups(data, "1", "s(\\d)", "decade");
    assertThat(data.size()).isEqualTo(1754);
    assertThat(
            GroupedLabelEvaluator.groupedBy("decade")
                .crossValidate(Samples.tree(), data, Splitter.folds(2, 1))
                .counts()
                .groups())
        .containsExactly("0", "1", "2", "3");
  }

  @Test
  void sequencesAreGroupedBySpeaker() {
    MutableSequenceDataset<Label> data =
        org.tribuo.classification.sequence.example.SequenceDataGenerator.generateGorillaDataset(12);
    IntStream.range(0, data.size())
        .forEach(i -> data.getExample(i).get(0).setMetadataValue("speaker", "p" + i % 6));
    GroupedSequenceSplit<Label> split =
        GroupedSequenceSplit.of(data, "speaker", Splitter.holdout(0.5, 1)).get(0);
    var model =
        new org.tribuo.sequence.IndependentSequenceTrainer<>(new LogisticRegressionTrainer())
            .train(split.train());
    GroupedSequenceEvaluation evaluation =
        GroupedSequenceEvaluator.groupedBy("speaker").evaluate(model, split.test());
    assertThat(evaluation.counts().groups()).hasSize(3);
    assertThat(Samples.codes(evaluation.trainedOn(split.train())))
        .doesNotContain(Warning.Code.SHARED_GROUPS);
    assertThat(Samples.codes(evaluation.trainedOn(data))).contains(Warning.Code.SHARED_GROUPS);
    assertThat(Samples.codes(evaluation.trainedOn(data))).doesNotContain(Warning.Code.OTHER_GROUP);
    GroupedSequenceEvaluator bySequence = GroupedSequenceEvaluator.withDefaults();
    assertThat(bySequence.evaluate(model, split.test()).toString())
        .contains("'speaker' looks like");
    assertThat(
            bySequence
                .evaluate(model, split.test())
                .trainedOn(data)
                .assessment()
                .warnings()
                .toString())
        .contains("compared by 'sequence' alone");
    assertThatThrownBy(() -> GroupedSequenceEvaluator.groupedBy("talker").evaluate(model, data))
        .hasMessageContaining("no token with the metadata 'talker'");
  }

  @Test
  void aSpaceInAKeyOfTwoPartsChangesNothing() {
    Dataset<Label> data =
        GroupedData.loadCsv(Project.file("examples/sample.csv"), "activity", "subject");
    data.forEach(
        example ->
            example.setMetadataValue(
                "batch", example.getMetadataValue("subject").orElseThrow().hashCode() % 2));
    GroupedResult result =
        GroupedLabelEvaluator.groupedBy("batch, subject")
            .crossValidate(Samples.tree(), data, Splitter.folds(2, 1));
    assertThat(Samples.codes(result)).doesNotContain(Warning.Code.OTHER_GROUP);
  }
}
