package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.schemes.Schemes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.classifiers.Evaluation;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.lazy.IBk;
import weka.classifiers.meta.HideGroup;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.Utils;
import weka.filters.Filter;

class GroupedEvaluationTest {
  private static final Splitter FOLDS = Splitter.folds(5, 1);

  @TempDir Path folder;

  private static JsonNode json(String line) throws Exception {
    return new ObjectMapper()
        .readTree(EvaluationCommand.run(List.of(Utils.splitOptions("-format json " + line))));
  }

  @ParameterizedTest
  @CsvSource({"wisdm.arff, user, 36, 5418", "vowel.arff, Speaker Number, 15, 990"})
  void realFilesWorkAsTheyAreAndMatchWeka(String file, String group, int groups, int rows)
      throws Exception {
    GroupedResult result =
        GroupedEvaluation.groupedBy(group)
            .evaluate(new NaiveBayes(), Sets.read(Project.shared("data/" + file)), FOLDS);
    assertThat(result.counts().groups()).hasSize(groups);
    assertThat(result.counts().rows()).isEqualTo(rows);
    assertMatchesWeka(result);
    assertThat(
            json("-t "
                    + Project.shared("data/" + file)
                    + " -x 5 -group \""
                    + group
                    + "\" -W weka.classifiers.bayes.NaiveBayes")
                .at("/results/0/estimate")
                .asDouble())
        .isEqualTo(result.assessment().interval(Metric.accuracy()).estimate());
  }

  private static void assertMatchesWeka(GroupedResult result) {
    Evaluation weka = result.evaluation();
    String label = weka.getHeader().classAttribute().value(1);
    Map.of(
            Metric.accuracy(),
            weka.pctCorrect() / 100,
            Metric.kappa(),
            weka.kappa(),
            Metric.macroF1(),
            weka.unweightedMacroFmeasure(),
            Metric.weightedF1(),
            weka.weightedFMeasure(),
            Metric.sensitivity(label),
            weka.recall(1),
            Metric.specificity(label),
            weka.trueNegativeRate(1),
            Metric.precision(label),
            weka.precision(1),
            Metric.mcc(label),
            weka.matthewsCorrelationCoefficient(1),
            Metric.auc(label),
            weka.areaUnderROC(1))
        .forEach(
            (metric, value) ->
                assertThat(result.assessment().interval(metric).estimate())
                    .as("%s", metric)
                    .isCloseTo(value, within(1e-10)));
  }

  @Test
  void weightsAndCostsMatchWeka() throws Exception {
    Instances data = Sets.marked();
    Random random = new Random(1);
    data.forEach(row -> row.setWeight(0.5 + random.nextInt(4)));
    GroupedResult result =
        new GroupedEvaluation()
            .withCosts(CostMatrix.parseMatlab("[0 1 5; 2 0 1; 9 3 0]"))
            .evaluate(new J48(), data, FOLDS);
    assertMatchesWeka(result);
    assertThat(result.assessment().interval(result.expectedCost().orElseThrow()).estimate())
        .isCloseTo(result.evaluation().avgCost(), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"numeric", "string", "{0,1,2,3,4,5,6,7,8,9}"})
  void theGroupNeverReachesTheModel(String type) throws Exception {
    // Only the id tells the class, so a model that saw it would be perfect on its own training
    // rows.
    Instances data =
        Sets.arff(
            "@attribute id "
                + type
                + "\n@attribute x numeric\n@attribute y {a,b}\n@data\n"
                + IntStream.range(0, 100)
                    .mapToObj(i -> i / 10 + "," + i % 2 + "," + (i < 50 ? "a" : "b") + "\n")
                    .collect(Collectors.joining()));
    GroupedResult result = GroupedEvaluation.groupedBy("id").evaluate(new IBk(), data, data);
    assertThat(result.assessment().interval(Metric.accuracy()).estimate()).isEqualTo(0.5);
    assertThat(Run.unwrapped(result.toString()))
        .contains("10 of the 10 test groups also had rows in training", "Weka prints ?");
  }

  @ParameterizedTest
  @CsvSource({"Rest, 'Rest'' / ''rest'", "rest., 'rest'' / ''rest.'"})
  void aTrainingCsvWithTwoSpellingsOfAClassIsFlagged(String spelling, String twins)
      throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("spelt.csv"),
            "who,x,y\nann,1,rest\nann,9,run\nbob,2,rest\nbob,8,run\nbob,1," + spelling + "\n");
    assertThat(
            json("-t " + file + " -group who -x 2 -W weka.classifiers.rules.ZeroR")
                .get("warnings")
                .toString())
        .contains("odd-labels", twins);
  }

  @Test
  void csvFilesWithOtherSubjectsAndSavedModelsJustWork() throws Exception {
    Path train =
        Files.writeString(
            folder.resolve("train.csv"),
            "who,x,colour,y\nann,1,red,0\nann,9,blue,1\nbob,2,red,0\nbob,8,blue,1\n");
    Path test =
        Files.write(
            folder.resolve("test.csv"),
            "Second visit\nY;Colour;X;Who\n1;blue;8,5;007\n0;green;1,5;7\n0;red;9,5;12345678901234567\nNA;red;1;7\n1;red;7;12345678901234568\n"
                .getBytes(StandardCharsets.UTF_16));
    Path model = folder.resolve("model");
    JsonNode trained =
        json(
            "-t "
                + train
                + " -T "
                + test
                + " -group who -d "
                + model
                + " -W weka.classifiers.trees.DecisionStump");
    assertThat(
            List.of(
                trained.get("groups").asDouble(),
                trained.get("rowsLeftOut").asDouble(),
                trained.at("/results/0/estimate").asDouble()))
        .containsExactly(4.0, 1.0, 0.75);
    assertThat(trained.get("warnings").toString()).contains("1 value that training never saw");
    assertThat(json("-l " + model + " -T " + test + " -group who").get("results"))
        .isEqualTo(trained.get("results"));
    assertThat(
            json("-l " + model + " -reference-model " + model + " -T " + test + " -group who")
                .at("/results/0/estimate")
                .asDouble())
        .isZero();
    Files.writeString(test, "who,x,colour,y\nc,1,red,no\nd,9,blue,yes\n");
    assertThatThrownBy(() -> json("-l " + model + " -T " + test + " -group who"))
        .hasMessageContaining("labels do not match");
  }

  @Test
  void aSavedModelThatSawTheGroupIsFlaggedUnlessAFilterHidIt() throws Exception {
    Instances data = Sets.marked();
    for (Classifier model : List.of(new J48(), new weka.classifiers.meta.HideGroup())) {
      model.buildClassifier(data);
      assertThat(
              new GroupedEvaluation()
                  .evaluateTrained(model, data, data).assessment().warnings().stream()
                      .anyMatch(warning -> warning.code() == Warning.Code.GROUP_AS_FEATURE))
          .isEqualTo(model instanceof J48);
    }
  }

  @Test
  void theOtherOptionsReachTheCore() throws Exception {
    String columns =
        "-t "
            + Project.shared("data/respiratory.csv")
            + " -group center,id -W weka.classifiers.bayes.NaiveBayes";
    JsonNode crossed = json("-crossed visit -weighting groups " + columns);
    assertThat(
            List.of(
                crossed.get("groups").asText(),
                crossed.get("crossedGroups").asText(),
                crossed.get("weighting").asText()))
        .containsExactly("111", "4", "groups");
    assertThat(
            json("-method conservative -metric accuracy " + columns)
                .at("/results/0/lower")
                .asDouble())
        .isBetween(0.5, json("-method naive " + columns).at("/results/0/lower").asDouble());
    assertThat(json("-plan -metric accuracy -benchmark 0.6 " + columns).get("power").asDouble())
        .isBetween(0.8, 0.82);
  }

  @Test
  void filtersThatWouldMisleadAreRefused() throws Exception {
    Instances data = Sets.marked();
    Classifier byNumber =
        Schemes.parse(
            "weka.classifiers.meta.FilteredClassifier -F"
                + " \"weka.filters.unsupervised.attribute.Remove -R 1\"");
    assertThatThrownBy(() -> new GroupedEvaluation().evaluate(byNumber, data, FOLDS))
        .hasMessageContaining("by number");
    assertThatThrownBy(() -> new HideGroup().buildClassifier(Sets.read(Sets.SAMPLE)))
        .hasMessageContaining("MarkGroup");
    assertThat(new GroupedEvaluation().evaluate(new HideGroup(), data, FOLDS).counts().encode())
        .isEqualTo(new GroupedEvaluation().evaluate(new J48(), data, FOLDS).counts().encode());
    Instances numbered =
        Sets.arff("@attribute group:id numeric\n@attribute y {a,b}\n@data\n1,a\n2,b\n99,a\n");
    Filter bins = new weka.filters.unsupervised.attribute.Discretize();
    bins.setInputFormat(numbered);
    assertThatThrownBy(
            () ->
                new GroupedEvaluation()
                    .evaluate(new J48(), Filter.useFilter(numbered, bins), FOLDS))
        .hasMessageContaining("bins");
  }

  @Test
  void aFilesOwnClassAndAClassNamedNaAreKept() throws Exception {
    Instances data =
        Sets.arff(
            "@attribute id {p,q}\n"
                + "@attribute y {NA,b}\n"
                + "@attribute sex {f,m}\n"
                + "@data\n"
                + "p,NA,f\n"
                + "p,b,m\n"
                + "q,NA,f\n"
                + "q,b,m\n");
    data.setClassIndex(1);
    weka.core.converters.ConverterUtils.DataSink.write(
        folder.resolve("train.xrff").toString(), data);
    Path test = Files.writeString(folder.resolve("test.csv"), "id,y,sex\nr,NA,f\ns,b,m\ns,?,m\n");
    JsonNode json =
        json(
            "-t "
                + folder.resolve("train.xrff")
                + " -T "
                + test
                + " -group id -metric sensitivity -positive NA -W"
                + " weka.classifiers.bayes.NaiveBayes");
    assertThat(List.of(json.get("rows").asDouble(), json.at("/results/0/estimate").asDouble()))
        .containsExactly(2.0, 1.0);
  }

  @Test
  void badIdsAreRefused() throws Exception {
    String header =
        "@attribute id numeric\n@attribute x numeric\n@attribute y {a,b}\n@data\n1,1,a\n2,2,b\n";
    Map<String, String> messages =
        Map.of(
            "?",
            "Row 3 has no group id in the attribute 'id'",
            "12345678901234567",
            "too many digits");
    for (var entry : messages.entrySet()) {
      Instances data = Sets.arff(header + entry.getKey() + ",1,a\n");
      assertThatThrownBy(
              () ->
                  GroupedEvaluation.groupedBy("id")
                      .evaluate(new J48(), data, Splitter.leaveOneGroupOut()))
          .hasMessageContaining(entry.getValue());
    }
  }
}
