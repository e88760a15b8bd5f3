package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.tickbox.GroupAwareIntervals;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import weka.classifiers.AggregateableEvaluation;
import weka.classifiers.Classifier;
import weka.classifiers.Evaluation;
import weka.classifiers.evaluation.AbstractEvaluationMetric;
import weka.classifiers.misc.InputMappedClassifier;
import weka.classifiers.rules.ZeroR;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.PluginManager;
import weka.core.Utils;
import weka.filters.Filter;
import weka.filters.unsupervised.attribute.MarkGroup;
import weka.gui.explorer.ClassifierPanel;

/** The tick box gives a reason, never numbers, when it has not seen Weka's rows. */
class TickBoxTest {
  private static final String ROWS =
      "@attribute x numeric\n@attribute y {a,b}\n@data\np,1,a\np,2,b\nq,1,a\nq,2,a\n";

  @BeforeAll
  static void register() {
    PluginManager.addPlugin(
        AbstractEvaluationMetric.class.getName(), "ours", GroupAwareIntervals.class.getName());
  }

  @AfterAll
  static void unregister() {
    PluginManager.removePlugin(AbstractEvaluationMetric.class.getName(), "ours");
  }

  private static Evaluation evaluated(Instances data, double... distribution) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    for (Instance row : data) {
      evaluation.evaluationForSingleInstance(distribution, row, false);
    }
    assertThat(evaluation.numInstances()).isEqualTo(data.size());
    return evaluation;
  }

  private static void assertReason(Evaluation evaluation, String reason) {
    assertThat(Run.unwrapped(evaluation.toSummaryString()))
        .contains("Group-aware intervals are not given", reason)
        .doesNotContain("95% interval");
  }

  @Test
  void wrongRowsGiveAReason() throws Exception {
    Instances data = Sets.arff("@attribute group:id string\n" + ROWS);
    assertThat(evaluated(data, 1, 0).toSummaryString()).containsPattern("accuracy +0.7500");
    assertReason(evaluated(data, 0, 0), "unclassified");
    assertReason(
        evaluated(Sets.arff("@attribute group:id {p,q}\n" + ROWS + "?,1,a\n"), 1, 0),
        "no group id");
    AggregateableEvaluation total = new AggregateableEvaluation(data);
    total.aggregate(evaluated(data, 1, 0));
    assertReason(total, "adds up separate evaluations");
    // What Weka's incremental loader does to a batch: one string, overwritten.
    data.attribute(0).setStringValue("q");
    data.forEach(row -> row.setValue(0, 0));
    assertReason(evaluated(data, 1, 0), "one and the same group id");
  }

  @Test
  void theFilterMarksAndCarriesSettings() throws Exception {
    Instances data = Sets.arff("@attribute id string\n" + ROWS);
    MarkGroup filter = new MarkGroup();
    filter.setOptions(Utils.splitOptions("-R id -method conservative -weighting groups"));
    filter.setInputFormat(data);
    Instances marked =
        Sets.arff(Filter.useFilter(data, filter).toString().replaceFirst("@relation.*", ""));
    assertThat(marked.stream().map(row -> row.stringValue(0))).containsExactly("p", "p", "q", "q");
    assertThat(evaluated(marked, 1, 0).toSummaryString())
        .contains("2 groups (id)", "conservative", "Each group counts equally");
    assertThat(evaluated(data, 1, 0).toSummaryString()).doesNotContain("roup");
  }

  private static String crossValidated(Classifier classifier, Instances data) throws Exception {
    Evaluation evaluation = new Evaluation(data);
    evaluation.crossValidateModel(classifier, data, 3, new Random(1));
    return Run.unwrapped(evaluation.toSummaryString());
  }

  @Test
  void aNumericClassGetsTheLeakWarnings() throws Exception {
    Instances data = Sets.marked();
    data.setClassIndex(1);
    assertThat(crossValidated(new weka.classifiers.trees.REPTree(), data))
        .contains("30 of the 30 groups had rows in both", "as a feature");
  }

  @Test
  void aMarkOnTheWrongAttributeIsFlagged() throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    assertThat(crossValidated(new ZeroR(), Sets.marked())).doesNotContain("looks like the patient");
    data.insertAttributeAt(new Attribute("group:window"), 0);
    IntStream.range(0, data.size()).forEach(row -> data.instance(row).setValue(0, row % 50));
    assertThat(crossValidated(new ZeroR(), data)).contains("'subject' looks like the patient");
  }

  @Test
  void twoHalvesOfABalancedDesignAreNotTakenForTheSameRows() throws Exception {
    Instances data =
        Sets.arff(
            "@attribute group:id {0,1,2,3,4,5}\n@attribute y {a,b}\n@data\n"
                + IntStream.range(0, 24)
                    .mapToObj(row -> row / 4 + "," + (row % 2 == 0 ? "a" : "b") + "\n")
                    .collect(Collectors.joining()));
    Instances train = Sets.subjects(data, id -> id < 3);
    ZeroR model = new ZeroR();
    model.buildClassifier(train);
    Evaluation evaluation = new Evaluation(train);
    evaluation.evaluateModel(model, Sets.subjects(data, id -> id >= 3));
    assertThat(Run.unwrapped(evaluation.toSummaryString()))
        .contains("does not tell")
        .doesNotContain("groups are shared");
  }

  @Test
  void aLoadedModelThatLacksTheGroupGetsAReason() throws Exception {
    Instances test = Sets.marked();
    Instances train = new Instances(test);
    train.deleteAttributeAt(0);
    InputMappedClassifier mapped = new InputMappedClassifier();
    mapped.setSuppressMappingReport(true);
    mapped.buildClassifier(train);
    // The Explorer's own steps when it re-evaluates a model.
    Evaluation evaluation =
        ClassifierPanel.setupEval(
            new Evaluation(test), mapped, train, null, null, null, false, false);
    evaluation.evaluateModel(mapped, test);
    assertReason(evaluation, "trained without the group");
    assertThat(evaluated(train, 1, 0, 0).toSummaryString()).doesNotContain("roup");
  }

  @Test
  void aTestSetThatMissedAFilterIsWarnedOfIfThatMatters() throws Exception {
    Instances test = Sets.marked();
    Instances header = new Instances(test, 0);
    header.setRelationName("sample-weka.filters.unsupervised.attribute.Normalize-S1.0-T0.0");
    Evaluation evaluation = new Evaluation(header);
    for (Instance row : test) {
      evaluation.evaluationForSingleInstance(new double[] {1, 0, 0}, row, false);
    }
    assertThat(Run.unwrapped(evaluation.toSummaryString())).contains("through 'Normalize'");
    header.setRelationName("sample-weka.filters.supervised.instance.ClassBalancer");
    evaluation = new Evaluation(header);
    for (Instance row : test) {
      evaluation.evaluationForSingleInstance(new double[] {1, 0, 0}, row, false);
    }
    assertThat(evaluation.toSummaryString()).doesNotContain("ClassBalancer");
    test.setRelationName("sample-weka.filters.unsupervised.attribute.Normalize-S1.0-T0.0");
    assertThat(evaluated(test, 1, 0, 0).toSummaryString()).doesNotContain("Normalize");
  }
}
