package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.weka.internal.schemes.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.Classifier;
import weka.core.Instances;

/** Whether the id reaches a learner through the filters around it. */
class UsedIdsTest {
  private static final GroupedEvaluation BY_SUBJECT = GroupedEvaluation.groupedBy("subject");

  private static String behind(String filter) {
    return "weka.classifiers.meta.FilteredClassifier -F \"weka.filters.unsupervised.attribute."
        + filter
        + "\" -W weka.classifiers.bayes.NaiveBayes";
  }

  private static boolean isFlagged(GroupedResult result) {
    return result.assessment().warnings().stream()
        .anyMatch(warning -> warning.code() == Warning.Code.GROUP_AS_FEATURE);
  }

  @ParameterizedTest
  @CsvSource({
    "Remove -R 1, false, false",
    "Remove -R 1, true, false",
    "Remove -R 2, false, true",
    "Remove -R 2, true, true",
    "PrincipalComponents, false, true",
    "RandomProjection, false, true"
  })
  void aSavedModelIsFlaggedOnlyIfItsLearnerGetsTheId(String filter, boolean bagged, boolean flagged)
      throws Exception {
    Instances data = Sets.read(Sets.SAMPLE);
    Instances train = Sets.subjects(data, id -> id < 19);
    Classifier model =
        Schemes.parse(
            bagged
                ? "weka.classifiers.meta.Bagging -I 3 -W "
                    + behind(filter).replaceFirst(" ", " -- ")
                : behind(filter));
    model.buildClassifier(train);
    assertThat(
            isFlagged(
                BY_SUBJECT.evaluateTrained(model, train, Sets.subjects(data, id -> id >= 19))))
        .isEqualTo(flagged);
  }

  @Test
  void aWordInATextIsNoId() throws Exception {
    Instances notes =
        Sets.arff(
            "@attribute subject numeric\n@attribute note string\n@attribute y {a,b}\n@data\n"
                + IntStream.range(0, 60)
                    .mapToObj(i -> i / 6 + ",'the subject w" + i % 4 + "'," + "ab".charAt(i % 2))
                    .collect(Collectors.joining("\n")));
    assertThat(
            isFlagged(
                BY_SUBJECT.evaluate(
                    Schemes.parse(behind("StringToWordVector")), notes, Splitter.folds(2, 1))))
        .isFalse();
  }

  @Test
  void aModelThatWekaCannotSaveIsExplained(@TempDir Path folder) {
    List<String> words =
        List.of(
            "-t",
            Sets.SAMPLE.toString(),
            "-group",
            "subject",
            "-x",
            "2",
            "-d",
            folder.resolve("a.model").toString(),
            "-W",
            behind("PrincipalComponents"));
    assertThatThrownBy(() -> EvaluationCommand.run(words))
        .hasMessageContaining("Run without saving");
  }
}
