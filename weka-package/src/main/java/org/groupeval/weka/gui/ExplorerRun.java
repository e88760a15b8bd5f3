package org.groupeval.weka.gui;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Report;
import org.groupeval.internal.front.Request;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Contender;
import org.groupeval.weka.internal.running.EvaluationFlags;
import org.groupeval.weka.internal.running.Evaluator;
import org.groupeval.weka.internal.running.Outcome;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.Instances;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.Loader;
import weka.gui.explorer.ClassifierPanel;

/**
 * One run from the dialog: checked, and cut loose from the panel, on the event thread, then run off
 * it.
 */
final class ExplorerRun {
  /** A finished run, as the result list keeps it. */
  record Finished(Outcome result, Request request, Report report, String text) {}

  final Classifier classifier;
  final boolean showPictures;
  private final Instances data;
  private final Flags flags;
  private final Request request;
  private final Evaluator evaluator;
  private final @Nullable Loader testSet;
  private final String command;

  ExplorerRun(
      ClassifierPanel panel,
      Instances data,
      List<String> chosen,
      boolean supplied,
      @Nullable Classifier reference,
      boolean showPictures) {
    this.data = data;
    this.showPictures = showPictures;
    classifier = copy(panel.getClassifier());
    testSet = supplied ? panel.getSeparateTestSetLoader() : null;
    if (supplied && testSet == null) {
      throw new InputException(
          "No test set has been supplied. Cancel, choose 'Supplied test set' under Test options,"
              + " and press Set....");
    }
    CostMatrix costs = panel.isSelectedEvalWithRespectToCosts() ? panel.getCostMatrix() : null;
    List<String> words =
        new ArrayList<>(List.of("-t", "DATA.arff", "-c", data.classAttribute().name()));
    words.addAll(
        supplied
            ? List.of("-T", testFile().map(File::getPath).orElse("TEST.arff"))
            : List.of(
                "-s",
                Work.attempt(
                        "The random seed under More options is no whole number",
                        panel::getRandomSeed)
                    .toString()));
    words.addAll(chosen);
    words.addAll(costs == null ? List.of() : List.of("-m", "COSTS.cost"));
    words.addAll(
        reference == null ? List.of() : List.of("-reference", Schemes.specification(reference)));
    words.addAll(List.of("-W", classifier.getClass().getName(), "--"));
    words.addAll(Schemes.options(classifier));
    command = EvaluationFlags.command(words);
    flags = new Flags(EvaluationFlags.ALL, words);
    request = EvaluationFlags.request(flags, data, costs, reference != null);
    evaluator = EvaluationFlags.evaluator(flags, costs);
    evaluator.reference = reference == null ? null : Contender.untrained(copy(reference));
    GroupedRows rows = GroupedRows.of(data, flags.text("group", ""), flags.text("crossed", ""));
    if (!supplied) {
      Stream.concat(Stream.of(classifier), Stream.ofNullable(reference))
          .forEach(Schemes::requireSplittable);
      rows.known().splits(EvaluationFlags.splitter(flags));
    }
  }

  private static Classifier copy(Classifier classifier) {
    Schemes.forRowsWithoutGroup(classifier);
    return Work.attempt(
        "Cannot copy the classifier", () -> AbstractClassifier.makeCopy(classifier));
  }

  private Optional<File> testFile() {
    return testSet instanceof AbstractFileLoader loader && loader.retrieveFile().isFile()
        ? Optional.of(loader.retrieveFile())
        : Optional.empty();
  }

  Finished run(Consumer<String> progress) {
    evaluator.progress = progress;
    Outcome result =
        testSet == null
            ? evaluator.split(classifier, data, EvaluationFlags.splitter(flags))
            : evaluator.test(Contender.untrained(classifier), data, read(testSet));
    Report report =
        request.fill(result.report(), result.analysis().classes()).command(command).build();
    String text =
        "=== Run information ===\n\nScheme:       "
            + Schemes.specification(classifier)
            + "\n"
            + (flags.has("reference") ? "Reference:    " + flags.text("reference") + "\n" : "")
            + "Relation:     "
            + data.relationName()
            + "\nInstances:    "
            + data.numInstances()
            + "\n\n"
            + result.wekaSummary()
            + "=== To repeat this run ===\n\nSave the data from the Preprocess tab as DATA.arff"
            + (flags.has("m") ? " and the costs as COSTS.cost" : "")
            + ", then run:\n"
            + command
            + "\n\n"
            + "=== Group-aware results ===\n\n"
            + report
            + "\nDouble-click this result in the list for pictures, export and a study plan.\n";
    return new Finished(result, request, report, text);
  }

  /** From the file again where there is one: the panel's loader may have dropped or merged ids. */
  private Instances read(Loader loader) {
    Optional<File> file =
        testFile()
            .filter(
                found ->
                    !(loader instanceof weka.core.converters.CSVLoader csv)
                        || !(groupIsNumeric() || isCustomised(csv)));
    if (file.isPresent()) {
      return DataFile.read(
          file.get().toPath(),
          flags.text("group", ""),
          flags.text("crossed", ""),
          data.classAttribute().name(),
          data);
    }
    return Work.attempt(
        "Cannot read the test set",
        () -> {
          loader.reset();
          return new Instances(loader.getDataSet());
        });
  }

  /**
   * Whether the user has told Weka's loader things about the file that our reader would not know.
   */
  private static boolean isCustomised(weka.core.converters.CSVLoader csv) {
    return !csv.getMissingValue().equals("?")
        || csv.getNoHeaderRowPresent()
        || !csv.getDateAttributes().isEmpty();
  }

  /**
   * If Weka read the training ids as numbers, the test ids must be read alike, or 007 would not be
   * seen to be 7.
   */
  private boolean groupIsNumeric() {
    return GroupColumns.find(GroupColumns.names(data), flags.text("group", "")).indices().stream()
        .anyMatch(index -> data.attribute(index).isNumeric());
  }
}
