package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.groupeval.Assessment;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.results.StoredResults;
import org.groupeval.weka.internal.schemes.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.Classifier;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.lazy.IBk;
import weka.classifiers.meta.Vote;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.Utils;
import weka.experiment.Experiment;
import weka.filters.Filter;

/** Classifiers that leak, or that mean something else once the group is taken out. */
class WrongSchemesTest {
  private static final Splitter FOLDS = Splitter.folds(3, 1);
  private static final String META = "weka.classifiers.meta.";
  private static final String FILTER = "weka.filters.unsupervised.attribute.";

  @TempDir Path folder;

  private static GroupedResult folds(String scheme) throws Exception {
    return new GroupedEvaluation().evaluate(Schemes.parse(scheme), Sets.marked(), FOLDS);
  }

  private String saved(Classifier model, Instances data) throws Exception {
    model.buildClassifier(data);
    String file = folder.resolve("saved.model").toString();
    SerializationHelper.writeAll(file, new Object[] {model, new Instances(data, 0)});
    return file.replace('\\', '/');
  }

  private static Instances withoutGroup(Instances data) {
    Instances features = new Instances(data);
    features.deleteAttributeAt(0);
    return features;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weka.classifiers.misc.SerializedClassifier -model FILE",
        "weka.classifiers.misc.InputMappedClassifier -M -L FILE",
        META + "Vote -P FILE",
        META + "Bagging -W weka.classifiers.misc.SerializedClassifier -- -model FILE",
        META + "Vote -B \"weka.classifiers.misc.InputMappedClassifier -M -L FILE\""
      })
  void aTrainedModelCannotBeCrossValidated(String scheme) throws Exception {
    String loader = scheme.replace("FILE", saved(new IBk(), withoutGroup(Sets.marked())));
    assertThatThrownBy(() -> folds(loader)).hasMessageContaining("already trained");
    assertThatThrownBy(
            () ->
                new GroupedEvaluation()
                    .withReference(Schemes.parse(loader))
                    .evaluate(new J48(), Sets.marked(), FOLDS))
        .hasMessageContaining("already trained");
    assertThatThrownBy(() -> throughWekasExperiment(loader))
        .hasMessageContaining("already trained");
  }

  @Test
  void aModelAddedToVoteInJavaCannotEither() throws Exception {
    Vote vote = new Vote();
    IBk model = new IBk();
    model.buildClassifier(withoutGroup(Sets.marked()));
    vote.addPreBuiltClassifier(model);
    assertThatThrownBy(() -> new GroupedEvaluation().evaluate(vote, Sets.marked(), FOLDS))
        .hasMessageContaining("already trained");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weka.classifiers.misc.InputMappedClassifier -M -L ",
        "weka.classifiers.misc.SerializedClassifier -model "
      })
  void aLoadedModelIsReadByItsOwnHeader(String loader) throws Exception {
    Instances train = Sets.subjects(Sets.marked(), subject -> subject < 15);
    Instances test = Sets.subjects(Sets.marked(), subject -> subject >= 15);
    Filter swap = new weka.filters.unsupervised.attribute.SwapValues();
    swap.setInputFormat(withoutGroup(train));
    String file = saved(new NaiveBayes(), Filter.useFilter(withoutGroup(train), swap));
    GroupedResult loaded =
        new GroupedEvaluation().evaluate(Schemes.parse(loader + file), train, test);
    assertThat(Sets.accuracy(loaded))
        .isEqualTo(Sets.accuracy(new GroupedEvaluation().evaluate(new NaiveBayes(), train, test)));
    assertThat(loaded.assessment().warnings().toString()).contains("cannot be checked");
    assertThatThrownBy(
            () ->
                new GroupedEvaluation()
                    .evaluate(
                        Schemes.parse(META + "Vote -B \"" + loader + file + "\""), train, test))
        .hasMessageContaining("misread");
  }

  @Test
  void hideGroupAppliesAnotherFilterAndStillHides() throws Exception {
    String options = " -F \"" + FILTER + "Discretize -B 2\" -W weka.classifiers.trees.J48";
    Classifier model = Schemes.parse(META + "HideGroup" + options);
    model.buildClassifier(Sets.marked());
    assertThat(model.toString().replaceFirst("(?s).*Classifier Model", ""))
        .contains("-inf")
        .doesNotContain("group:subject");
    assertThat(Sets.accuracy(folds(META + "HideGroup" + options)))
        .isEqualTo(Sets.accuracy(folds(META + "FilteredClassifier" + options)))
        .isNotEqualTo(Sets.accuracy(folds("weka.classifiers.trees.J48")));
    assertThatThrownBy(
            () ->
                Schemes.parse(META + "HideGroup -F \"" + FILTER + "Discretize -R 2\"")
                    .buildClassifier(Sets.marked()))
        .hasMessageContaining("by number");
  }

  @Test
  void hideGroupStillTakesAFilterThatRemovesTheGroupItself() throws Exception {
    Classifier model = Schemes.parse(META + "HideGroup -F \"" + FILTER + "Remove -R 1\"");
    model.buildClassifier(Sets.marked());
    assertThat(model.toString()).contains("@attribute x1").doesNotContain("@attribute group:");
  }

  @Test
  void hideGroupRunsAtAnyDepthAndThroughWekasExperiment() throws Exception {
    assertThat(Sets.accuracy(folds(META + "Bagging -I 2 -W " + META + "HideGroup")))
        .isEqualTo(Sets.accuracy(folds(META + "Bagging -I 2 -W weka.classifiers.trees.J48")));
    assertThat(
            throughWekasExperiment(META + "HideGroup -W weka.classifiers.bayes.NaiveBayes")
                .interval(Metric.accuracy())
                .estimate())
        .isEqualTo(Sets.accuracy(folds("weka.classifiers.bayes.NaiveBayes")));
  }

  /** As weka.experiment.Experiment sets it up from its command line. */
  private Assessment throughWekasExperiment(String scheme) throws Exception {
    Path results = folder.resolve("results.arff");
    Experiment experiment = new Experiment();
    List<String> words =
        new ArrayList<>(
            List.of(
                "-L",
                "1",
                "-U",
                "1",
                "-T",
                Sets.SAMPLE.toString(),
                "-D",
                "weka.experiment.InstancesResultListener -O "
                    + results.toString().replace('\\', '/'),
                "-P",
                "weka.experiment.GroupedResultProducer",
                "--",
                "-x",
                "3",
                "-group",
                "subject",
                "-W",
                "weka.experiment.GroupedSplitEvaluator",
                "--",
                "-W"));
    words.addAll(List.of(Utils.splitOptions(scheme.replaceFirst(" ", " -- "))));
    experiment.setOptions(words.toArray(String[]::new));
    experiment.initialize();
    experiment.nextIteration();
    experiment.postProcess();
    StoredResults stored = new StoredResults(ResultSources.load(results.toString(), null));
    return Assessment.of(stored.counts(stored.datasets().get(0), stored.schemes().get(0)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        META + "FilteredClassifier -F \"" + FILTER + "Reorder -R 2,3,last\" | shifted-attributes",
        META
            + "FilteredClassifier -F \""
            + FILTER
            + "AddExpression -E a2*a3\" | shifted-attributes",
        "weka.classifiers.lazy.IBk -A \"weka.core.neighboursearch.LinearNNSearch -A"
            + " \\\"weka.core.EuclideanDistance -R 2-last\\\"\" | shifted-attributes",
        META
            + "MultiScheme -X 2 -B weka.classifiers.trees.J48 -B weka.classifiers.lazy.IBk |"
            + " tuned-by-row",
        META + "Stacking -X 2 -B weka.classifiers.rules.OneR | tuned-by-row",
        META
            + "CVParameterSelection -X 2 -P \"B 2 4 2\" -W weka.classifiers.rules.OneR |"
            + " tuned-by-row",
        META
            + "AttributeSelectedClassifier -E weka.attributeSelection.WrapperSubsetEval |"
            + " tuned-by-row",
        META + "Bagging -I 1 -W weka.classifiers.lazy.IBk -- -X -K 2 | tuned-by-row",
        "weka.classifiers.lazy.IBk -K 2 | ",
        META + "FilteredClassifier -S 1 | ",
        META + "AttributeSelectedClassifier -S weka.attributeSelection.BestFirst | "
      })
  void oddSchemesAreFlaggedAtEveryEntryAndPlainOnesAreNot(String scheme, String code)
      throws Exception {
    List<String> expected = code == null ? List.of() : List.of(code);
    assertThat(Sets.alarms(folds(scheme).assessment().warnings())).isEqualTo(expected);
    assertThat(Sets.alarms(throughWekasExperiment(scheme).warnings())).isEqualTo(expected);
  }

  @Test
  void removeByNumberIsRefusedUnlessItCountsWithoutTheGroup() throws Exception {
    String remove = META + "FilteredClassifier -F \"" + FILTER + "Remove -R 1\"";
    assertThatThrownBy(() -> throughWekasExperiment(remove)).hasMessageContaining("by number");
    String inside = META + "HideGroup -W " + remove.replaceFirst(" ", " -- ");
    assertThat(Sets.alarms(throughWekasExperiment(inside).warnings())).isEmpty();
    assertThat(Sets.accuracy(folds(inside)))
        .isEqualTo(
            Sets.accuracy(
                folds(META + "FilteredClassifier -F \"" + FILTER + "RemoveByName -E x1\"")));
  }
}
