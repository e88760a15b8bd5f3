package org.groupeval.weka.gui;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.groupeval.InputException;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Evaluator;
import org.groupeval.weka.internal.support.Work;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.CSVLoader;
import weka.core.converters.Loader;
import weka.gui.explorer.ClassifierPanel;

/**
 * Test rows that the user supplies.
 *
 * @param name a file name for the command that repeats the run
 */
record TestSet(String name, Reader reader) {
  /** Reads the rows for a model with this header. */
  interface Reader {
    Instances read(Flags flags, Instances like);
  }

  static TestSet file(Path file) {
    return new TestSet(
        file.toString(),
        (flags, like) ->
            Evaluator.inTestSet(
                () ->
                    DataFile.read(
                        file,
                        flags.text("group", ""),
                        flags.text("crossed", ""),
                        like.classAttribute().name(),
                        like)));
  }

  static TestSet open(Instances data) {
    return new TestSet("DATA.arff", (flags, like) -> data);
  }

  /** From the file again where there is one: the panel's loader may have dropped or merged ids. */
  static TestSet supplied(ClassifierPanel panel) {
    Loader loader = panel.getSeparateTestSetLoader();
    if (loader == null) {
      throw new InputException(
          "The Classify tab has no supplied test set. Choose 'A test file' here instead.");
    }
    Optional<TestSet> file =
        loader instanceof AbstractFileLoader own && own.retrieveFile().isFile()
            ? Optional.of(file(own.retrieveFile().toPath()))
            : Optional.empty();
    return new TestSet(
        file.map(TestSet::name).orElse("TEST.arff"),
        (flags, like) ->
            file.isPresent()
                    && !(loader instanceof CSVLoader csv
                        && (groupIsNumeric(flags, like) || isCustomised(csv)))
                ? file.get().reader.read(flags, like)
                : Work.attempt(
                    "Cannot read the test set",
                    () -> {
                      loader.reset();
                      return new Instances(loader.getDataSet());
                    }));
  }

  /**
   * Whether the user has told Weka's loader things about the file that our reader would not know.
   */
  private static boolean isCustomised(CSVLoader csv) {
    return !csv.getMissingValue().equals("?")
        || csv.getNoHeaderRowPresent()
        || !csv.getDateAttributes().isEmpty();
  }

  /**
   * If Weka read the training ids as numbers, the test ids must be read alike, or 007 would not be
   * seen to be 7.
   */
  private static boolean groupIsNumeric(Flags flags, Instances like) {
    List<String> names = GroupColumns.names(like);
    return GroupColumns.exists(names, flags.text("group", ""))
        && GroupColumns.find(names, flags.text("group", "")).indices().stream()
            .anyMatch(index -> like.attribute(index).isNumeric());
  }
}
