package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.oracle.labs.mlrg.olcut.config.ConfigurationManager;
import com.oracle.labs.mlrg.olcut.provenance.ProvenanceUtil;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.groupeval.Comparison;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tribuo.Model;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.classification.evaluation.LabelMetrics;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.evaluation.CrossValidation;
import org.tribuo.evaluation.EvaluationAggregator;
import org.tribuo.evaluation.metrics.MetricTarget;

class EvaluatorTest {
  private static final GroupedLabelEvaluator EVALUATOR = Samples.EVALUATOR;
  private static final GroupedData.Fold FOLD =
      GroupedData.holdout(Samples.sample(), "subject", 0.5, 1);
  private static final Model<Label> MODEL = new LogisticRegressionTrainer().train(FOLD.train());

  @Test
  void estimatesEqualTribuosOwn() {
    GroupedLabelEvaluation evaluation = EVALUATOR.evaluate(MODEL, FOLD.test());
    Label run = new Label("run");
    Map.of(
            Metric.accuracy(),
            evaluation.accuracy(),
            Metric.macroF1(),
            evaluation.macroAveragedF1(),
            Metric.macroPrecision(),
            evaluation.macroAveragedPrecision(),
            Metric.balancedAccuracy(),
            1 - evaluation.balancedErrorRate(),
            Metric.f1("run"),
            evaluation.f1(run),
            Metric.precision("run"),
            evaluation.precision(run),
            Metric.auc("run"),
            evaluation.AUCROC(run),
            Metric.macroAuc(),
            evaluation.averageAUCROC(false))
        .forEach(
            (metric, value) ->
                assertThat(evaluation.interval(metric).estimate())
                    .as("%s", metric)
                    .isCloseTo(value, within(1e-12)));
    assertThat(evaluation.asMap())
        .isEqualTo(new LabelEvaluator().evaluate(MODEL, FOLD.test()).asMap());
    assertThat(evaluation.toString()).contains("Macro Average", "15 groups (subject)");
    assertThat(Samples.codes(evaluation.trainedOn(FOLD.train()))).isEmpty();
    assertThat(Samples.codes(evaluation.trainedOn(Samples.sample())))
        .containsExactly(Warning.Code.SHARED_GROUPS);
  }

  @Test
  void everyWayInGivesTheSameReport() {
    String expected = EVALUATOR.evaluate(MODEL, FOLD.test()).assessment().toString();
    List<Prediction<Label>> predictions = new ArrayList<>(MODEL.predict(FOLD.test()));
    var online = EVALUATOR.createOnlineEvaluator(MODEL, FOLD.test().getProvenance());
    FOLD.test().forEach(online::predictAndObserve);
    List<GroupedResult> results =
        List.of(
            online.evaluate(),
            EVALUATOR.assess(MODEL, predictions).trainedOn(FOLD.train()),
            EVALUATOR.evaluate(MODEL, predictions, FOLD.test().getProvenance()),
            EVALUATOR.evaluate(
                MODEL,
                predictions,
                predictions.stream().map(each -> each.getExample().getOutput()).toList(),
                FOLD.test().getProvenance()),
            EVALUATOR
                .evaluate(
                    MODEL,
                    new org.tribuo.datasource.ListDataSource<>(
                        FOLD.test().getData(),
                        new LabelFactory(),
                        new org.tribuo.provenance.SimpleDataSourceProvenance(
                            "test", new LabelFactory())))
                .trainedOn(FOLD.train()));
    predictions.clear();
    assertThat(results)
        .allSatisfy(result -> assertThat(result.assessment().toString()).isEqualTo(expected));
  }

  @Test
  void tribuosOwnToolsTakeItAndRowSplitsAreFlagged() {
    var folds =
        new CrossValidation<>(Samples.tree(), Samples.sample(), EVALUATOR, 3)
            .evaluate().stream().map(pair -> pair.getA()).toList();
    assertThat(folds)
        .hasSize(3)
        .allSatisfy(fold -> assertThat(Samples.codes(fold)).contains(Warning.Code.SHARED_GROUPS));
    assertThat(
            EvaluationAggregator.summarize(folds)
                .get(LabelMetrics.ACCURACY.forTarget(MetricTarget.microAverageTarget()).getID())
                .getN())
        .isEqualTo(3);
    assertThat(EvaluationAggregator.summarize(EVALUATOR, List.of(MODEL, MODEL), FOLD.test()))
        .isNotEmpty();
  }

  @Test
  void itComesFromAConfigAndBackFromItsProvenance(@TempDir Path folder) throws IOException {
    Path config =
        Files.writeString(
            folder.resolve("config.xml"),
            Project.blocks("docs/tribuo.md", "xml").stream()
                .filter(block -> block.contains("<config"))
                .findFirst()
                .orElseThrow());
    GroupedLabelEvaluator configured =
        (GroupedLabelEvaluator) new ConfigurationManager(config.toString()).lookup("evaluator");
    GroupedLabelEvaluation evaluation = configured.evaluate(MODEL, FOLD.test());
    assertThat(evaluation.interval(Metric.accuracy()).level()).isEqualTo(0.9);
    ConfigurationManager again = new ConfigurationManager();
    again.addConfiguration(
        ProvenanceUtil.extractConfiguration(evaluation.getEvaluatorProvenance()));
    assertThat(again.lookupAll(GroupedLabelEvaluator.class))
        .singleElement()
        .hasToString(configured.toString());
  }

  @Test
  void anAbsentClassIsExplained() {
    List<Prediction<Label>> perfect =
        MODEL.predict(FOLD.test()).stream()
            .filter(
                each ->
                    each.getOutput().getLabel().equals(each.getExample().getOutput().getLabel())
                        && !each.getOutput().getLabel().equals("run"))
            .toList();
    GroupedLabelEvaluation evaluation =
        EVALUATOR.evaluate(MODEL, perfect, FOLD.test().getProvenance());
    assertThat(evaluation.macroAveragedF1()).isCloseTo(2.0 / 3, within(1e-12));
    assertThat(evaluation.interval(Metric.macroF1()).estimate()).isEqualTo(1);
    assertThat(Samples.codes(evaluation)).contains(Warning.Code.HOST_DIFFERS);
  }

  @Test
  void unpairedEvaluationsAndMissingIdsAreRefused() {
    List<Prediction<Label>> reversed = new ArrayList<>(MODEL.predict(FOLD.test()));
    Collections.reverse(reversed);
    assertThatThrownBy(
            () -> EVALUATOR.evaluate(MODEL, FOLD.test()).against(EVALUATOR.assess(MODEL, reversed)))
        .hasMessageContainingAll("not paired", "row 1");
    assertThatThrownBy(() -> GroupedLabelEvaluator.groupedBy("subjct").evaluate(MODEL, FOLD.test()))
        .hasMessageContainingAll("Row 1", "'subjct'", "'subject'");
    assertThat(EVALUATOR.assess(MODEL, reversed.subList(0, 3)).toString())
        .contains("only one group");
  }

  @Test
  void tenTreesAgainstAHundredOnHar() {
    GroupedData.Fold fold =
        GroupedData.holdout(
            GroupedData.loadCsv(Project.shared("data/har.csv"), "activity", "subject"),
            "subject",
            0.1,
            1);
    GroupedLabelEvaluation small =
        EVALUATOR.evaluate(Samples.forest(10).train(fold.train()), fold.test());
    GroupedLabelEvaluation large =
        EVALUATOR.evaluate(Samples.forest(100).train(fold.train()), fold.test());
    Interval difference = small.against(large).interval(Metric.macroF1());
    assertThat(small.counts().groups()).hasSize(27);
    assertThat(difference.estimate())
        .isCloseTo(small.macroAveragedF1() - large.macroAveragedF1(), within(1e-12));
    assertThat(small.interval(Metric.macroF1()).designEffect().orElseThrow()).isGreaterThan(4);
    double furthest = Math.max(-difference.lower(), difference.upper());
    assertThat(small.against(large).equivalent(Metric.macroF1(), furthest).isShown()).isTrue();
    assertThat(
            small
                .against(large)
                .equivalent(Metric.macroF1(), Math.abs(difference.estimate()))
                .isShown())
        .isFalse();
  }

  @Test
  void guardedCrossValidationRefitsAndLeavesTheEstimateAlone() {
    GroupedLabelEvaluator guarded = EVALUATOR.with(Settings.withDefaults().with(Method.GUARDED));
    Function<GroupedLabelEvaluator, Comparison> compared =
        evaluator ->
            evaluator
                .crossValidate(Samples.forest(2), Samples.sample(), Splitter.folds(4, 1))
                .against(
                    evaluator.crossValidate(
                        Samples.tree(), Samples.sample(), Splitter.folds(4, 1)));
    Comparison wide = compared.apply(guarded);
    Interval usual = compared.apply(EVALUATOR).interval(Metric.accuracy());
    assertThat(wide.interval(Metric.accuracy()).estimate()).isEqualTo(usual.estimate());
    assertThat(wide.interval(Metric.accuracy()).lower()).isLessThan(usual.lower());
    assertThat(wide.report().build().summary().toString()).contains("6 more fits");
  }
}
