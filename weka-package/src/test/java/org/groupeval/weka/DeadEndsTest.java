package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Splitter;
import org.groupeval.testing.Run;
import org.groupeval.weka.internal.data.DataFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import weka.classifiers.Classifier;
import weka.classifiers.rules.ZeroR;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.SerializationHelper;

/** Slips on which Weka's own message gives no way on. */
class DeadEndsTest {
  private static final String J48 = " -W weka.classifiers.trees.J48";

  @TempDir Path folder;

  private String file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text).toString();
  }

  private static String run(String flags, String... files) {
    return Run.unwrapped(
        EvaluationCommand.run(
            Stream.concat(Stream.of(files), Stream.of(flags.split(" "))).toList()));
  }

  @Test
  void aClassOfNumbersNamesTheFilter() throws IOException {
    String data =
        file(
            "a.arff",
            IntStream.range(0, 60)
                .mapToObj(row -> row / 3 + "," + Math.sin(row) + "," + row % 2 + "\n")
                .collect(
                    Collectors.joining(
                        "",
                        "@relation synthetic\n@attribute patient numeric\n@attribute x numeric\n"
                            + "@attribute y numeric\n@data\n",
                        "")));
    for (String flags : List.of(J48, " -metric accuracy" + J48)) {
      assertThatThrownBy(() -> run("-group patient" + flags, "-t", data))
          .hasMessageContaining("NumericToNominal");
    }
    assertThat(run("-group patient -W weka.classifiers.lazy.IBk", "-t", data))
        .contains("'y' has only two values");
  }

  @Test
  void aWrongFileOrAMisplacedOptionIsExplained() throws IOException {
    String data = Sets.SAMPLE.toString();
    String costs = file("old.cost", "0 1 5\n1 0 1\n");
    assertThatThrownBy(() -> run("-group subject", "-l", data, "-T", data))
        .hasMessageContaining("not a model that Weka saved");
    assertThatThrownBy(() -> run("-group subject" + J48 + " -- -metric auc", "-t", data))
        .hasMessageContaining("put it before -W");
    assertThatThrownBy(() -> run("-group subject" + J48, "-t", data, "-m", costs))
        .hasMessageContaining("the number of classes, twice");
  }

  @Test
  void aSavedModelHasLearntNothingFromTheTestRows() throws Exception {
    String header = "patient,u,v,y\n";
    String model = folder.resolve("k.model").toString();
    run(
        "-group patient -W weka.classifiers.lazy.IBk",
        "-t",
        file("train.csv", header + "a,0,0,no\nb,1,1,yes\n"),
        "-T",
        file("test.csv", header + "c,100,0,no\nd,1,1,yes\n"),
        "-d",
        model);
    // Nearer to (1, 1), unless the test row has stretched the range of u to 100.
    Object[] saved = SerializationHelper.readAll(model);
    Instance row = new DenseInstance(1, new double[] {0.9, 0.4, 0});
    row.setDataset((Instances) saved[1]);
    assertThat(row.classAttribute().value((int) ((Classifier) saved[0]).classifyInstance(row)))
        .isEqualTo("yes");
  }

  @Test
  void anErrorSaysWhichFileLacksTheGroupAndWhatToDoWithTexts() throws IOException {
    String train =
        file("train.csv", "patient,note,y\na,a bad cough,ill\nb,no pain,well\nc,all fine,well\n");
    String test = file("test.csv", "who,note,y\nd,no pain,well\n");
    assertThatThrownBy(() -> run("-group patient" + J48, "-t", train, "-T", test))
        .hasMessageContainingAll("In the test set", "no attribute 'patient'");
    assertThatThrownBy(
            () ->
                run(
                    "-group patient -x 3 -W weka.classifiers.bayes.NaiveBayesMultinomial",
                    "-t",
                    train))
        .hasMessageContaining("NominalToString");
  }

  /** Synthetic: 12 patients from {@code first} on, with a space after each comma. */
  private String spaced(String name, int first) throws IOException {
    return file(
        name,
        IntStream.range(0, 48)
            .mapToObj(
                row -> "1." + (first + row / 4) + (row % 2 == 0 ? ", up, ill\n" : ", down, well\n"))
            .collect(Collectors.joining("", "patient, mood, y\n", "")));
  }

  @Test
  void aTestFileMatchesWhatWekasOwnLoaderMadeOfTheTrainingFile() throws Exception {
    Instances train = Sets.read(Path.of(spaced("train.csv", 1)));
    Instances test =
        DataFile.read(
            Path.of(spaced("test.csv", 21)), "patient", "", train.classAttribute().name(), train);
    GroupedResult result =
        GroupedEvaluation.groupedBy("patient")
            .evaluate(new weka.classifiers.trees.J48(), train, test);
    assertThat(Sets.accuracy(result)).isEqualTo(1);
    assertThat(Run.unwrapped(result.toString())).contains("1.1 and 1.10 count as one group");
    assertThat(run("-group patient -x 3" + J48, "-t", spaced("train.csv", 1)))
        .contains("12 groups")
        .doesNotContain("count as one group");
  }

  @Test
  void aNumberToPredictThatNaMadeTextIsExplained() throws Exception {
    Instances data =
        Sets.arff(
            "@attribute g numeric\n"
                + "@attribute x numeric\n"
                + "@attribute y string\n"
                + "@data\n"
                + "1,1,NA\n"
                + "2,2,1.5\n");
    assertThatThrownBy(
            () ->
                GroupedEvaluation.groupedBy("g").evaluate(new ZeroR(), data, Splitter.folds(2, 1)))
        .hasMessageContaining("as missingValue");
  }
}
