package org.groupeval.weka.internal.running;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groupeval.internal.front.Answers;
import org.groupeval.weka.internal.data.Alignment;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.core.BatchPredictor;
import weka.core.Instances;

/** The class that Weka takes from a distribution. */
public final class Predicted {
  private Predicted() {}

  /** What a model says of each row. */
  public static double[][] distributions(Classifier model, Instances rows) throws Exception {
    if (model instanceof BatchPredictor batch && batch.implementsMoreEfficientBatchPrediction()) {
      return batch.distributionsForInstances(rows);
    }
    double[][] distributions = new double[rows.numInstances()][];
    for (int i = 0; i < distributions.length; i++) {
      Work.stopIfAsked();
      distributions[i] = model.distributionForInstance(rows.instance(i)).clone();
    }
    return distributions;
  }

  /** Trains a copy of a classifier, and answers test rows with the same header. */
  public static Answers afresh(
      String failure, Classifier classifier, Instances train, GroupedRows test) {
    return Work.attempt(
        failure,
        () -> {
          Classifier model = AbstractClassifier.makeCopy(classifier);
          model.buildClassifier(train);
          return answers(
              distributions(model, Alignment.to(train, test, new ArrayList<>())),
              test.known().declared());
        });
  }

  /** Rows' distributions over these classes as answers. With no classes they are numbers. */
  public static Answers answers(double[][] distributions, List<String> labels) {
    return labels.isEmpty()
        ? Answers.ofNumbers(Arrays.stream(distributions).mapToDouble(row -> row[0]))
        : new Answers(
            Arrays.stream(distributions).<@Nullable String>map(row -> label(row, labels)).toList(),
            labels,
            distributions);
  }

  /** The most likely class, the first on a tie; null if the distribution is all zero. */
  public static @Nullable String label(double[] distribution, List<String> labels) {
    int best = -1;
    for (int k = 0; k < labels.size(); k++) {
      best = distribution[k] > (best < 0 ? 0 : distribution[best]) ? k : best;
    }
    return best < 0 ? null : labels.get(best);
  }
}
