package org.groupeval.weka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Metric;
import org.groupeval.weka.internal.data.DataFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import weka.classifiers.trees.J48;
import weka.core.Instances;

/** The Explorer opens the training file with Weka's loader, and we read the test file. */
class EncodingsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, UTF-8, true",
    "UTF-8, windows-1252, true",
    "UTF-8, windows-1252, false",
    "windows-1252, UTF-8, false"
  })
  void twoFilesSavedAlikeMatch(Charset saved, Charset javas, boolean marked) throws IOException {
    String first = (marked ? Character.toString(0xFEFF) : "") + "sujet";
    String rows =
        IntStream.range(0, 120)
            .mapToObj(
                i ->
                    "Bébé" + i / 10 + "," + i % 7 + (i % 2 == 0 ? ",léger,marché" : ",élevé,repos"))
            .collect(Collectors.joining("\n"));
    byte[] csv = (first + ",Temp °C,effort,état\n" + rows).getBytes(saved);
    String arff =
        "@relation r\n@attribute '"
            + first
            + "' string\n@attribute 'Temp °C' numeric\n"
            + "@attribute effort {léger,élevé}\n@attribute état {marché,repos}\n@data\n"
            + rows;
    Instances training = new Instances(new StringReader(new String(arff.getBytes(saved), javas)));
    training.setClassIndex(3);
    String group = training.attribute(0).name();
    Instances test =
        DataFile.read(
            Files.write(folder.resolve("test.csv"), csv),
            group,
            "",
            training.classAttribute().name(),
            training);

    GroupedResult result = GroupedEvaluation.groupedBy(group).evaluate(new J48(), training, test);
    assertThat(result.assessment().interval(Metric.accuracy()).estimate()).isEqualTo(1);
    assertThat(result.assessment().warnings().toString()).contains("12 of the 12 test groups");
  }
}
