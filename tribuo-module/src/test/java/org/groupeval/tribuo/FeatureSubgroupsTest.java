package org.groupeval.tribuo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Splitter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tribuo.Model;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.ensemble.BaggingTrainer;
import org.tribuo.transform.TransformTrainer;
import org.tribuo.transform.TransformationMap;
import org.tribuo.transform.transformations.BinningTransformation;
import org.tribuo.transform.transformations.MeanStdDevTransformation;

/** Subgroups read from features. Of 24 synthetic subjects, 8 are men, and each site has 6. */
class FeatureSubgroupsTest {
  private static final GroupedLabelEvaluator BY_SEX = Samples.EVALUATOR.withSubgroups("sex");
  private static final GroupedLabelEvaluator BY_SITE = Samples.EVALUATOR.withSubgroups("site");

  @TempDir Path folder;

  private MutableDataset<Label> data() throws IOException {
    String rows =
        IntStream.range(0, 240)
            .mapToObj(
                i ->
                    "s%d,%s,%d,%d,c%d\n"
                        .formatted(i / 10, i / 10 % 3 == 0 ? "M" : "F", i / 60 + 1, i % 7, i % 2))
            .collect(Collectors.joining("", "subject,sex,site,x,y\n", ""));
    return GroupedData.loadCsv(Files.writeString(folder.resolve("a.csv"), rows), "y", "subject");
  }

  private static String table(GroupedResult result) {
    return result.report().build().toString().replaceAll(" +", " ");
  }

  @Test
  void denseRowsKeepTheirCategory() throws IOException {
    MutableDataset<Label> data = data();
    data.densify();
    assertThat(table(BY_SEX.crossValidate(Samples.tree(), data, Splitter.folds(2, 1))))
        .contains(" F 16 ", " M 8 ");
    data.transform(
        data.createTransformers(
            new TransformationMap(List.of(new MeanStdDevTransformation())), true));
    assertThat(table(BY_SEX.crossValidate(Samples.tree(), data, Splitter.folds(2, 1))))
        .contains(" F 16 ", " M 8 ");
    assertThatThrownBy(() -> BY_SITE.crossValidate(Samples.tree(), data, Splitter.folds(2, 1)))
        .hasMessageContaining("'site', which has been transformed");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aModelsOwnTransformationDoesNotMergeSubgroups(boolean bagged) throws IOException {
    MutableDataset<Label> data = data();
    Trainer<Label> binning =
        new TransformTrainer<>(
            Samples.tree(),
            new TransformationMap(List.of(BinningTransformation.equalWidth(2))),
            true);
    Model<Label> model =
        (bagged ? new BaggingTrainer<>(binning, new VotingCombiner(), 2) : binning).train(data);
    assertThat(table(BY_SITE.evaluate(model, data))).contains(" 1 6 ", " 2 6 ", " 3 6 ", " 4 6 ");
    assertThat(table(BY_SEX.evaluate(model, data))).contains(" F 16 ", " M 8 ");
    assertThatThrownBy(() -> BY_SITE.assess(model, model.predict(data)))
        .hasMessageContaining("has been transformed");
  }
}
