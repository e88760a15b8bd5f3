package org.groupeval.weka;

import static org.groupeval.weka.internal.options.Flags.flag;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.front.Progress;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.weka.internal.experiments.Experiments;
import org.groupeval.weka.internal.experiments.ReadingExperiment;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.Classifier;
import weka.core.CommandlineRunnable;
import weka.core.Option;
import weka.experiment.DatabaseResultListener;
import weka.experiment.Experiment;
import weka.experiment.RemoteExperiment;

/**
 * Sets up and runs a grouped experiment from {@code weka.Run}, here or on Weka's remote engines.
 * {@link GroupedTester} analyses it.
 */
public final class GroupedExperiment implements CommandlineRunnable {
  private static List<Option> flags() {
    return CommonFlags.join(
        List.of(
            List.of(
                flag("t", "FILE", "A data set, whose last attribute is the class. Repeatable."),
                flag("W", "\"SCHEME OPTIONS\"", "A classifier. Repeatable.")),
            Experiments.FLAGS,
            List.of(
                flag(
                    "load",
                    "FILE",
                    "Start from a saved .exp file; other options add to it or change it."),
                flag(
                    "save", "FILE", "Save the experiment as an .exp file, in place of running it."),
                flag(
                    "host",
                    "HOST:PORT",
                    "Run on this RemoteEngine. Repeatable. The results must go to a database."))));
  }

  /** Runs the command line; {@code -h} lists its options. */
  @Override
  public void run(Object toRun, String[] words) {
    Flags.main(
        words,
        () ->
            Flags.usage(
                "GroupedExperiment -t FILE ... -W \"SCHEME OPTIONS\" ... -results FILE [OPTIONS]",
                flags()),
        GroupedExperiment::execute);
  }

  @SuppressWarnings("unchecked") // Weka's list of data sets is a raw type.
  static String execute(List<String> words) {
    Flags flags = new Flags(flags(), words);
    if (!flags.rest().isEmpty()) {
      throw new InputException(
          "Put each classifier's options inside its quotes, as in -W \"weka.classifiers.trees.J48"
              + " -M 5\", and not after --.");
    }
    Experiment experiment =
        Optional.ofNullable(flags.path("load"))
            .map(Experiments::load)
            .orElseGet(Experiments::blank);
    Experiments.configure(experiment, flags);
    flags
        .all("t")
        .forEach(
            file ->
                experiment
                    .getDatasets()
                    .addElement(
                        flags.has("host") ? new File(file).getAbsoluteFile() : new File(file)));
    experiment.setPropertyArray(
        Stream.concat(
                Arrays.stream((Classifier[]) experiment.getPropertyArray()),
                flags.all("W").stream().map(Schemes::parse))
            .toArray(Classifier[]::new));
    Experiments.requireRunnable(experiment);
    Path saved = flags.path("save");
    if (saved != null) {
      Experiments.save(experiment, saved);
      return "Saved the experiment in " + saved + ".\n";
    }
    String destination = Experiments.destination(experiment);
    if (destination.isEmpty()) {
      throw new InputException("Say where the results go, with -results.");
    }
    Experiments.requireDatabase(experiment);
    try (Progress progress = new Progress()) {
      Work.attempt(
          "The experiment failed",
          () ->
              flags.has("host")
                  ? runRemotely(ReadingExperiment.of(experiment), flags.all("host"), progress)
                  : runHere(ReadingExperiment.of(experiment), destination, progress));
    }
    return "The results are in " + destination + ".\n";
  }

  private static Experiment runHere(Experiment experiment, String destination, Progress progress)
      throws Exception {
    if (experiment.getResultListener() instanceof DatabaseResultListener) {
      return iterate(experiment, progress);
    }
    // Weka empties the file when it starts, so it gets a draft, and a failure leaves the old
    // results.
    Path draft =
        Files.createTempFile("groupeval", destination.substring(destination.lastIndexOf('.')));
    try {
      experiment.setResultListener(Experiments.listener(draft.toString()));
      iterate(experiment, progress);
      WholeFile.write(Path.of(destination), Files.readAllBytes(draft));
      return experiment;
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static Experiment iterate(Experiment experiment, Progress progress) throws Exception {
    int steps = Experiments.steps(experiment);
    experiment.initialize();
    for (int step = 1; experiment.hasMoreIterations(); step++) {
      progress.show("Step " + step + " of " + steps);
      experiment.nextIteration();
    }
    experiment.postProcess();
    return experiment;
  }

  private static Experiment runRemotely(
      Experiment experiment, List<String> hosts, Progress progress) throws Exception {
    if (!(experiment.getResultListener() instanceof DatabaseResultListener)) {
      throw new InputException(
          "Remote engines write their results themselves, so -results must be the jdbc: URL of a"
              + " database that they all reach.");
    }
    // Makes the table now, or the engines would race to make it.
    Experiment first = (Experiment) new weka.core.SerializedObject(experiment).getObject();
    first.initialize();
    first.postProcess();
    RemoteExperiment remote = new RemoteExperiment(experiment);
    remote.setSplitByDataSet(experiment.getDatasets().size() > 1);
    hosts.forEach(remote::addRemoteHost);
    CompletableFuture<String> outcome = new CompletableFuture<>();
    CompletableFuture<String> failure = new CompletableFuture<>();
    remote.addRemoteExperimentListener(
        event -> {
          progress.show(event.m_messageString);
          if (event.m_messageString.contains("failed")) {
            failure.complete(event.m_messageString);
          }
          if (event.m_experimentFinished) {
            outcome.complete(event.m_messageString);
          }
        });
    remote.initialize();
    remote.runExperiment();
    if (outcome.get().contains("aborted")) {
      throw new InputException(
          outcome.get()
              + " The first failure: "
              + failure.getNow("unknown.")
              + " Check that each engine runs, with this package, and reaches the data and the"
              + " database.");
    }
    return remote;
  }

  @Override
  public void preExecution() {
    // Nothing to set up.
  }

  @Override
  public void postExecution() {
    // Nothing to clean up.
  }
}
