package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.provenance.primitives.StringProvenance;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;

/**
 * Tells from provenance when training and test data were drawn from one data set so that they
 * overlap. A model does not record its groups, so this is all that can be known without the data.
 */
final class Lineage {
  private static final Pattern TAG =
      Pattern.compile("(training|test) rows of split (\\d+) of (.*)");

  /** One of a splitter's splits, which tags its two views. */
  record Part(Splitter splitter, String group, int index) {
    String tag(boolean training) {
      return (training ? "training" : "test")
          + " rows of split "
          + (index + 1)
          + " of "
          + splitter
          + " by "
          + group;
    }
  }

  private Lineage() {}

  static Optional<Warning> overlap(DataProvenance training, DataProvenance test) {
    List<DatasetProvenance> trainingSteps = steps(training);
    List<DatasetProvenance> testSteps = steps(test);
    for (int trained = 0; trained < trainingSteps.size(); trained++) {
      int tested = testSteps.indexOf(trainingSteps.get(trained));
      if (tested < 0) {
        continue;
      }
      if (trained == 0 && tested == 0) {
        return warning(
            "The training and the test data have the same source and size, so they seem to be the"
                + " same rows.");
      }
      if (trained == 0 || tested == 0) {
        return warning(
            trained == 0
                ? "The test data was drawn from the training data."
                : "The training data was drawn from the test data.");
      }
      return clash(tag(trainingSteps.get(trained - 1)), tag(testSteps.get(tested - 1)))
          ? warning(
              "The training and the test data come from different splits of one data set, so they"
                  + " almost surely share groups.")
          : Optional.empty();
    }
    return Optional.empty();
  }

  /** A data set, then each one that it was made from. */
  private static List<DatasetProvenance> steps(DataProvenance provenance) {
    List<DatasetProvenance> steps = new ArrayList<>();
    DataProvenance step = provenance;
    while (step instanceof DatasetProvenance dataset) {
      steps.add(dataset);
      step = dataset.getSourceProvenance();
    }
    return steps;
  }

  private static Matcher tag(DatasetProvenance view) {
    for (Pair<String, Provenance> field : view) {
      if (field.getA().equals("tag") && field.getB() instanceof StringProvenance text) {
        return TAG.matcher(text.getValue());
      }
    }
    return TAG.matcher("");
  }

  /** Of our views, only the two sides of one split, or two folds' test rows, share no group. */
  private static boolean clash(Matcher first, Matcher second) {
    if (!first.matches() || !second.matches()) {
      return false;
    }
    boolean apart =
        first.group(2).equals(second.group(2))
            ? !first.group(1).equals(second.group(1))
            : first.group(1).equals("test") && second.group(1).equals("test");
    return !(apart && first.group(3).equals(second.group(3)));
  }

  private static Optional<Warning> warning(String cause) {
    return Optional.of(
        new Warning(
            Warning.Code.SHARED_GROUPS,
            cause
                + " The score is then optimistic for new groups, and no interval mends that. Train"
                + " on a fold's train(), and evaluate on the same fold's test()."));
  }
}
