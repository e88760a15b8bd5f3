package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;

import org.groupeval.Decision;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.testing.Project;
import org.junit.jupiter.api.Test;
import weka.core.Instances;

class SubgroupsTest {
  @Test
  void aSubgroupStaysAFeatureAndEqualsItsRowsAlone() throws Exception {
    Instances data = Sets.read(Project.file("examples/clinic.arff"));
    Instances train = Sets.subjects(data, id -> id < 40);
    Instances test = Sets.subjects(data, id -> id >= 40);
    GroupedEvaluation evaluation =
        GroupedEvaluation.groupedBy("patient").with(Settings.withDefaults().with(Decision.MEAN));
    GroupedResult result =
        evaluation
            .withSubgroups("device")
            .evaluate(new weka.classifiers.bayes.NaiveBayes(), train, test);
    test.removeIf(row -> !row.stringValue(2).equals("phone"));
    assertThat(result.model().orElseThrow().toString()).contains("phone");
    assertThat(
            result.assessment().subgroup("device", "phone").interval(Metric.auc("ill")).toString())
        .isEqualTo(
            evaluation
                .evaluate(new weka.classifiers.bayes.NaiveBayes(), train, test)
                .assessment()
                .interval(Metric.auc("ill"))
                .toString());
  }
}
