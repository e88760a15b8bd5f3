package org.groupeval.weka.internal.experiments;

import java.io.File;
import java.nio.file.Path;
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
      Instances data =
          DataFile.read(
              file,
              DataFile.chooseGroup(file, Experiments.producer(this).getGroup()),
              "",
              m_ClassFirst ? "first" : "",
              null);
      if (DataFile.isCsv(file)) {
        // Weka's name for it, which is the key of results that are already stored.
        data.setRelationName(data.relationName().replaceFirst("(?i)\\.csv(\\.gz)?$", ""));
      }
      m_CurrentInstances = data;
      m_ResultProducer.setInstances(data);
    }
    super.nextIteration();
  }
}
