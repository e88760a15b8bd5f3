package org.groupeval.weka.internal.experiments;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.support.Reflection;
import weka.core.Instances;
import weka.experiment.Experiment;

/**
 * An experiment as it runs: with our reader in place of Weka's. What users save stays a plain
 * {@link Experiment}.
 */
public final class ReadingExperiment extends Experiment {
  private static final long serialVersionUID = 1L;

  private ReadingExperiment() {}

  /** Shares the producer, the listener and the lists of the original. */
  public static Experiment of(Experiment experiment) {
    return Reflection.copy(Experiment.class, experiment, new ReadingExperiment());
  }

  @Override
  public void nextIteration() throws Exception {
    if (m_CurrentInstances == null) {
      Path file = ((File) getDatasets().elementAt(m_DatasetNumber)).toPath();
      Instances data = read(file);
      data.setRelationName(uniqueName(file.toAbsolutePath().normalize()));
      m_CurrentInstances = data;
      m_ResultProducer.setInstances(data);
    }
    super.nextIteration();
  }

  private Instances read(Path file) {
    String group = DataFile.chooseGroup(file, Experiments.producer(this).getGroup());
    try {
      return DataFile.read(file, group, "", m_ClassFirst ? "first" : "", null);
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.contains(String.valueOf(file.getFileName()))
          ? e
          : new InputException(
              "Data set "
                  + file
                  + ", whose "
                  + (m_ClassFirst ? "first" : "last")
                  + " column is the class: "
                  + message,
              e);
    }
  }

  /** Results know a data set by its name alone, so namesakes get the ends of their paths too. */
  private String uniqueName(Path file) {
    String name = DataFile.relationName(file);
    List<Path> namesakes =
        Arrays.stream(getDatasets().toArray())
            .map(dataset -> ((File) dataset).toPath().toAbsolutePath().normalize())
            .filter(
                other ->
                    !other.equals(file)
                        && Files.isRegularFile(other)
                        && DataFile.relationName(other).equals(name))
            .toList();
    if (namesakes.isEmpty()) {
      return name;
    }
    int depth = file.getNameCount();
    Path end =
        IntStream.rangeClosed(1, depth)
            .mapToObj(parts -> file.subpath(depth - parts, depth))
            .filter(own -> namesakes.stream().noneMatch(other -> other.endsWith(own)))
            .findFirst()
            .orElse(file);
    return end.toString().replace(File.separatorChar, '/') + ": " + name;
  }
}
