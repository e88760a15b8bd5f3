package org.groupeval.weka.internal.experiments;

import java.beans.PropertyDescriptor;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.results.ResultSources;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.Classifier;
import weka.classifiers.rules.ZeroR;
import weka.core.Option;
import weka.core.SerializationHelper;
import weka.core.SerializedObject;
import weka.experiment.CSVResultListener;
import weka.experiment.DatabaseResultListener;
import weka.experiment.Experiment;
import weka.experiment.GroupedResultProducer;
import weka.experiment.GroupedSplitEvaluator;
import weka.experiment.InstancesResultListener;
import weka.experiment.PropertyNode;
import weka.experiment.RemoteExperiment;
import weka.experiment.ResultListener;

/** Sets up Weka experiments for groups, for the command line and the Setup tab alike. */
public final class Experiments {
  /** The flags of {@link #configure}. */
  public static final List<Option> FLAGS =
      CommonFlags.join(
          List.of(
              List.of(
                  Flags.flag(
                      "group",
                      "NAMES",
                      "The group attribute. Where it differs between data sets, give the names with"
                          + " ; between. Default: the one marked group:."),
                  Flags.flag(
                      "runs", "N", "How often to repeat, with the seeds 1 to N. Default: 1."),
                  Flags.flag("results", "FILE|URL", "An .arff or .csv file, or a jdbc: URL."),
                  CommonFlags.SLOTS,
                  CommonFlags.PATTERN),
              CommonFlags.SPLIT,
              CommonFlags.EXPERIMENT));

  private Experiments() {}

  /** An experiment with our producer, which steps through classifiers, and none of them yet. */
  public static Experiment blank() {
    GroupedResultProducer producer = new GroupedResultProducer();
    Experiment experiment = new Experiment();
    experiment.setResultProducer(producer);
    experiment.setRunUpper(1);
    experiment.setPropertyPath(
        Work.attempt(
            "Cannot set up the experiment",
            () ->
                new PropertyNode[] {
                  new PropertyNode(
                      producer.getSplitEvaluator(),
                      new PropertyDescriptor("splitEvaluator", GroupedResultProducer.class),
                      GroupedResultProducer.class),
                  new PropertyNode(
                      new ZeroR(),
                      new PropertyDescriptor("classifier", GroupedSplitEvaluator.class),
                      GroupedSplitEvaluator.class)
                }));
    experiment.setPropertyArray(new Classifier[0]);
    experiment.setUsePropertyIterator(true);
    return experiment;
  }

  /** Changes what the flags name, and leaves the rest. */
  public static void configure(Experiment experiment, Flags flags) {
    Work.attempt(
        "Cannot set up the experiment",
        () -> {
          // A switch that a loaded experiment has stays on.
          List<String> own = List.of(producer(experiment).getOptions());
          Stream<String> kept =
              CommonFlags.EXPERIMENT.stream()
                  .map(option -> "-" + option.name())
                  .filter(own.subList(0, own.indexOf("-W"))::contains);
          Stream<String> given =
              Stream.concat(
                      Stream.of("group", "group-pattern", "num-slots"),
                      Stream.concat(CommonFlags.SPLIT.stream(), CommonFlags.EXPERIMENT.stream())
                          .map(Option::name))
                  .flatMap(
                      name ->
                          flags.all(name).stream().flatMap(value -> Stream.of("-" + name, value)));
          producer(experiment).setOptions(Stream.concat(kept, given).toArray(String[]::new));
          return experiment;
        });
    int runs = flags.whole("runs", runs(experiment));
    if (runs < 1) {
      throw new InputException("The number of runs must be 1 or more, but is " + runs + ".");
    }
    experiment.setRunUpper(experiment.getRunLower() + runs - 1);
    String results = flags.text("results");
    if (results != null && !results.equals(destination(experiment))) {
      experiment.setResultListener(listener(results));
    }
  }

  /** The number of runs of all classifiers on all data sets. */
  public static int steps(Experiment experiment) {
    return runs(experiment) * experiment.getDatasets().size() * experiment.getPropertyArrayLength();
  }

  /** The number of runs. */
  public static int runs(Experiment experiment) {
    return experiment.getRunUpper() - experiment.getRunLower() + 1;
  }

  /** Our producer; refuses an experiment that has another. */
  public static GroupedResultProducer producer(Experiment experiment) {
    if (experiment.getResultProducer() instanceof GroupedResultProducer producer
        && experiment.getPropertyArray() instanceof Classifier[]) {
      return producer;
    }
    throw new InputException(
        "This experiment is not a grouped one that steps through classifiers. Open it in Weka's own"
            + " Experimenter, or set up a new one here.");
  }

  /** The file or URL that results go to; empty for a temporary file. */
  public static String destination(Experiment experiment) {
    if (experiment.getResultListener() instanceof DatabaseResultListener database) {
      return database.getDatabaseURL();
    }
    return experiment.getResultListener() instanceof CSVResultListener file
            && !file.getOutputFile().getName().startsWith("weka_experiment")
        ? file.getOutputFile().getPath()
        : "";
  }

  /** A listener for a file or URL, or for a temporary file if the text is empty. */
  public static ResultListener listener(String destination) {
    if (destination.startsWith("jdbc:")) {
      DatabaseResultListener database =
          Work.attempt("Cannot set up the database", DatabaseResultListener::new);
      database.setDatabaseURL(ResultSources.url(destination));
      return database;
    }
    if (destination.isEmpty()) {
      return new InstancesResultListener();
    }
    String ending = destination.toLowerCase(Locale.ROOT);
    if (!ending.endsWith(".csv") && !ending.endsWith(".arff")) {
      throw new InputException(
          "Results go to a file that ends in .arff or .csv, or to a jdbc: URL, and "
              + Text.quote(destination)
              + " is neither.");
    }
    WholeFile.requireWritable(Path.of(destination));
    CSVResultListener file =
        ending.endsWith(".csv") ? new CSVResultListener() : new InstancesResultListener();
    file.setOutputFile(new File(destination));
    return file;
  }

  /** Fails now on what would fail every run. */
  public static void requireRunnable(Experiment experiment) {
    if (experiment.getDatasets().isEmpty() || experiment.getPropertyArrayLength() == 0) {
      throw new InputException(
          "An experiment needs at least one data set and one classifier. Add "
              + (experiment.getDatasets().isEmpty() ? "a data set." : "a classifier."));
    }
    Arrays.stream((Classifier[]) experiment.getPropertyArray()).forEach(Schemes::requireSplittable);
    for (Object dataset : experiment.getDatasets().toArray()) {
      File file = (File) dataset;
      if (!(experiment instanceof RemoteExperiment) && !file.isFile()) {
        throw new InputException("There is no file " + file + ". Check its name and folder.");
      }
      if (experiment.getResultListener() instanceof CSVResultListener results
          && WholeFile.isSame(results.getOutputFile().toPath(), file.toPath())) {
        throw new InputException(
            "The results would overwrite the data set " + file + ". Name another file for them.");
      }
      if (file.isFile()) {
        DataFile.chooseGroup(file.toPath(), producer(experiment).getGroup());
      }
    }
  }

  /** Fails now, with advice, if the results go to a database that cannot be reached. */
  public static void requireDatabase(Experiment experiment) {
    if (experiment.getResultListener() instanceof DatabaseResultListener database) {
      try {
        DatabaseResultListener copy =
            (DatabaseResultListener) new SerializedObject(database).getObject();
        copy.connectToDatabase();
        copy.disconnectFromDatabase();
      } catch (Exception e) {
        throw new InputException(
            "Cannot reach the database ("
                + e.getMessage()
                + "). Check the URL, that its JDBC driver is on Weka's class path, and that Weka's"
                + " props folder has its DatabaseUtils.props.",
            e);
      }
    }
  }

  /** Saves in Weka's binary form, since its XML form cannot name a package's classes. */
  public static void save(Experiment experiment, Path file) {
    if (!file.toString().endsWith(Experiment.FILE_EXTENSION)) {
      throw new InputException(
          "An experiment's file name must end in .exp: Weka cannot reload a package's experiment"
              + " from XML.");
    }
    WholeFile.write(
        file,
        Work.attempt(
            "Cannot save the experiment",
            () -> {
              ByteArrayOutputStream bytes = new ByteArrayOutputStream();
              SerializationHelper.write(bytes, experiment);
              return bytes.toByteArray();
            }));
  }

  /** Reads a saved grouped experiment. */
  public static Experiment load(Path file) {
    Experiment experiment =
        Work.attempt("Cannot read the experiment " + file, () -> Experiment.read(file.toString()));
    producer(experiment);
    return experiment;
  }
}
