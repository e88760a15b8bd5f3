package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.text.Numbers;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.schemes.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.Classifier;
import weka.classifiers.meta.GroupedSelection;
import weka.classifiers.meta.MultiScheme;
import weka.core.Instances;

class SelectionTest {
  private static final String MEMORISER = "weka.classifiers.lazy.IBk";
  private static final String HONEST = "weka.classifiers.functions.Logistic";

  /**
   * Synthetic: one diagnosis a subject, one weak true feature, and five that only tell who it is.
   */
  private static Instances subjects() throws IOException {
    Random random = new Random(7);
    StringBuilder text = new StringBuilder("@attribute group:subject numeric\n");
    IntStream.range(0, 6).forEach(k -> text.append("@attribute x" + k + " numeric\n"));
    text.append("@attribute ill {0,1}\n@data\n");
    for (int subject = 0; subject < 60; subject++) {
      double[] own = random.doubles(5).toArray();
      for (int row = 0; row < 8; row++) {
        text.append(subject + "," + (2 * (subject % 2) + random.nextGaussian()));
        Arrays.stream(own)
            .forEach(value -> text.append("," + (value + 0.01 * random.nextGaussian())));
        text.append("," + subject % 2 + "\n");
      }
    }
    return Sets.arff(text.toString());
  }

  private static Classifier selection(String... options) {
    return Schemes.parse(GroupedSelection.class.getName(), options);
  }

  @Test
  void foldsByRowPickTheMemoriserAndFoldsByGroupDoNot() throws Exception {
    Instances data = subjects();
    MultiScheme byRow =
        (MultiScheme)
            Schemes.parse(MultiScheme.class.getName(), "-X", "5", "-B", MEMORISER, "-B", HONEST);
    byRow.buildClassifier(GroupedRows.of(data, "", "").features());
    assertThat(byRow.getBestClassifierIndex()).isZero();
    Classifier byGroup = selection("-B", MEMORISER, "-B", HONEST);
    byGroup.buildClassifier(data);
    assertThat(byGroup.toString())
        .startsWith("GroupedSelection chose Logistic, by accuracy")
        .contains("IBk", "x0")
        .doesNotContain("subject ");
    assertThat(byGroup.distributionForInstance(data.firstInstance())).hasSize(2);
    assertThat(
            Run.unwrapped(
                new GroupedEvaluation()
                    .evaluate(selection("-B", MEMORISER, "-B", HONEST), data, Splitter.folds(3, 1))
                    .toString()))
        .contains("GroupedSelection chose Logistic in 3 folds")
        .doesNotContain("favours whatever");
    assertThat(
            Run.unwrapped(
                new GroupedEvaluation().evaluate(byRow, data, Splitter.folds(3, 1)).toString()))
        .contains("Let meta.GroupedSelection choose");
  }

  @Test
  void innerScoresAreThoseOfGroupedEvaluation() throws Exception {
    Classifier chooser =
        selection("-B", MEMORISER, "-values", "K 1 31", "-metric", "error-rate", "-X", "4");
    chooser.buildClassifier(subjects());
    double error =
        new GroupedEvaluation()
            .evaluate(Schemes.parse(MEMORISER + " -K 31"), subjects(), Splitter.folds(4, 1))
            .assessment()
            .interval(Metric.errorRate())
            .estimate();
    assertThat(chooser.toString()).contains("* " + Numbers.score(error) + "  IBk -K 31");
    assertThat(Schemes.specification(Schemes.parse(Schemes.specification(chooser))))
        .isEqualTo(Schemes.specification(chooser));
  }

  @Test
  void theGroupsSurviveAMetaSchemeAndASuppliedTestSet() throws Exception {
    Classifier inner = selection("-B", MEMORISER, "-B", HONEST, "-metric", "auc", "-positive", "1");
    weka.classifiers.meta.Vote vote = new weka.classifiers.meta.Vote();
    vote.setClassifiers(new Classifier[] {inner});
    assertThat(
            new GroupedEvaluation()
                .evaluate(
                    vote,
                    Sets.subjects(subjects(), id -> id < 40),
                    Sets.subjects(subjects(), id -> id >= 40))
                .report()
                .build()
                .summary())
        .contains("GroupedSelection chose Logistic.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-B weka.classifiers.lazy.IBk|nothing to choose between",
        "-B weka.classifiers.lazy.IBk -values K|name and then its values",
        "-B weka.classifiers.lazy.IBk -values \"Q 1 2\"|-Q",
        "-B weka.classifiers.lazy.IBk -values \"KNN 1 2\"|as in K 1 5 25",
        "-B weka.classifiers.lazy.IBk -values \"K 1,5\"|with spaces between",
        "-B weka.classifiers.lazy.IBk -values \"K 1 2\" -metric f1|which class is the positive",
        "-B weka.classifiers.lazy.IBk -values \"K 1 2\" -metric f1 -positive 7|no class '7'"
      })
  void slipsAreNamed(String options, String message) {
    assertThatThrownBy(
            () ->
                Schemes.parse(GroupedSelection.class.getName() + " " + options)
                    .buildClassifier(subjects()))
        .hasMessageContaining(message);
  }

  @Test
  void withoutGroupsItRefuses() {
    assertThatThrownBy(
            () ->
                selection("-B", MEMORISER, "-B", HONEST)
                    .buildClassifier(GroupedRows.of(subjects(), "", "").features()))
        .hasMessageContaining("MarkGroup");
  }

  @Test
  void threadsChangeNothing() throws Exception {
    GroupedEvaluation evaluation =
        new GroupedEvaluation()
            .withReference(selection("-B", MEMORISER, "-B", HONEST, "-X", "2"))
            .with(Settings.withDefaults().with(Method.GUARDED));
    GroupedResult one = evaluation.evaluate(Sets.forest(5), subjects(), Splitter.folds(4, 1));
    GroupedResult three =
        evaluation.withThreads(3).evaluate(Sets.forest(5), subjects(), Splitter.folds(4, 1));
    assertThat(three.toString()).isEqualTo(one.toString());
    assertThat(three.counts().encode()).isEqualTo(one.counts().encode());
  }

  @Test
  void aFailingFoldGivesOneError() {
    assertThatThrownBy(
            () ->
                new GroupedEvaluation()
                    .withThreads(2)
                    .evaluate(
                        Schemes.parse("weka.classifiers.bayes.NaiveBayesMultinomial"),
                        Sets.marked(),
                        Splitter.folds(4, 1)))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("NaiveBayesMultinomial could not be trained")
        .hasMessageEndingWith("(Split 1 of 4)");
  }
}
