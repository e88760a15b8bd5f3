package org.groupeval.weka.internal.data;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.CostMatrix;

/** Weka's cost matrices. */
public final class Costs {
  private Costs() {}

  /** Reads a file that Weka's cost matrix editor saved. */
  public static CostMatrix read(Path file) {
    return Work.attempt(
        "Cannot read the cost matrix " + file,
        () -> new CostMatrix(new StringReader(Files.readString(file))));
  }

  /** The expected cost, for classes in the header's order. */
  public static Metric metric(CostMatrix matrix, List<String> labels) {
    if (labels.isEmpty()) {
      throw new InputException(
          "A cost matrix is for classes, and this class is a number. Leave the costs out.");
    }
    if (matrix.size() != labels.size()) {
      throw new InputException(
          "The cost matrix is for "
              + Text.count(matrix.size(), "class")
              + ", but the data has "
              + Text.quoted(labels)
              + ". Give it a row and a column for each, in that order.");
    }
    double[][] costs = new double[labels.size()][labels.size()];
    for (int truth = 0; truth < costs.length; truth++) {
      for (int predicted = 0; predicted < costs.length; predicted++) {
        if (!(matrix.getCell(truth, predicted) instanceof Double cost)) {
          throw new InputException(
              "The cost matrix has an expression in it, and intervals need fixed costs. Replace it"
                  + " with a number.");
        }
        costs[truth][predicted] = cost;
      }
    }
    return Metric.expectedCost(labels, costs);
  }

  /** A CSV file's classes come in the order of its rows, so it has to be said. */
  public static String order(List<String> labels) {
    return "The rows and columns of a cost matrix are taken in the order "
        + Text.quoted(labels)
        + ".";
  }
}
