package org.groupeval.weka;

import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoublePredicate;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.testing.Project;
import weka.classifiers.trees.RandomForest;
import weka.core.Instances;
import weka.core.converters.ConverterUtils;

/** Data for tests. */
final class Sets {
  static final Path SAMPLE = Project.file("examples/sample.arff");

  /** For a command line, since a clone's path may have spaces. */
  static final String QUOTED_SAMPLE = '"' + SAMPLE.toString().replace('\\', '/') + '"';

  private Sets() {}

  static Instances read(Path file) throws Exception {
    Instances data = ConverterUtils.DataSource.read(file.toString());
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  static Instances marked() throws Exception {
    Instances data = read(SAMPLE);
    data.renameAttribute(0, "group:subject");
    return data;
  }

  /** The sample's rows whose subject number, from 0, passes. */
  static Instances subjects(Instances sample, DoublePredicate wanted) {
    Instances chosen = new Instances(sample, 0);
    sample.stream().filter(row -> wanted.test(row.value(0))).forEach(chosen::add);
    return chosen;
  }

  static Instances arff(String text) throws IOException {
    Instances data = new Instances(new StringReader("@relation synthetic\n" + text));
    data.setClassIndex(data.numAttributes() - 1);
    return data;
  }

  static RandomForest forest(int trees) {
    RandomForest forest = new RandomForest();
    forest.setNumIterations(trees);
    return forest;
  }

  /** A folder under target/, emptied, where a test leaves pictures to look at. */
  static Path screenshots(String name) throws IOException {
    Path folder = Files.createDirectories(Project.file("weka-package/target/screenshots/" + name));
    for (File file : folder.toFile().listFiles()) {
      Files.delete(file.toPath());
    }
    return folder;
  }

  static double accuracy(GroupedResult result) {
    return result.assessment().interval(Metric.accuracy()).estimate();
  }

  /** The codes of the warnings that say that the input is not what it seems. */
  static List<String> alarms(List<Warning> warnings) {
    return warnings.stream()
        .map(warning -> warning.code().toString())
        .filter(
            List.of(
                    "other-group",
                    "shifted-folds",
                    "tuned-by-row",
                    "row-number",
                    "shifted-attributes",
                    "shared-groups",
                    "same-column",
                    "odd-scores")
                ::contains)
        .toList();
  }

  static String ends(Interval interval) {
    return Numbers.ends(interval.lower(), interval.upper());
  }
}
