package org.groupeval.weka.internal;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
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

  /** The group's name in a file, of several with ; between. */
  static String group(Path file, String choices) {
    List<String> wanted =
        Arrays.stream(choices.split("[;,]")).filter(name -> !name.isBlank()).toList();
    return GroupColumns.choose(
        DataFile.columns(file, wanted), choices, String.valueOf(file.getFileName()));
  }

  @Override
  public void nextIteration() throws Exception {
    if (m_CurrentInstances == null) {
      Path file = ((File) getDatasets().elementAt(m_DatasetNumber)).toPath();
      Instances data =
          DataFile.read(
              file,
              group(file, Experiments.producer(this).getGroup()),
              "",
              m_ClassFirst ? "first" : "",
              null);
      if (data instanceof Source.Rows) {
        // Weka's name for it, which is the key of results that are already stored.
        data.setRelationName(data.relationName().replaceFirst("(?i)\\.csv(\\.gz)?$", ""));
      }
      m_CurrentInstances = data;
      m_ResultProducer.setInstances(data);
    }
    super.nextIteration();
  }
}
