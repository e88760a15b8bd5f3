package org.groupeval.weka.internal.data;

import java.util.List;
import java.util.regex.Pattern;
import org.groupeval.Warning;
import weka.core.Instances;

/**
 * Sees a filter that ran on the training file and on the test file in turn. In batch mode, or
 * before a split, both sets get one relation name.
 */
final class FilteredApart {
  private static final String PREFIX = "weka\\.filters\\.unsupervised\\.attribute\\.";
  private static final Pattern FITTED =
      Pattern.compile(
          PREFIX
              + "(Normalize|Standardize|Center|PrincipalComponents|AddCluster|ClusterMembership"
              + "|MathExpression(?=-E\\S*(MIN|MAX|MEAN|SD|SUM))|(PKI)?Discretize(?=(-\\w+)?-Y))");

  /** Weka's CSV loader numbers a column's values as they first come. */
  private static final Pattern BY_ORDER =
      Pattern.compile(PREFIX + "(OrdinalToNumeric|MakeIndicator)");

  private static final String FIX =
      " Undo it, and put it inside a FilteredClassifier, which treats both sets alike.";

  private FilteredApart() {}

  static List<Warning> check(Instances training, Instances test) {
    if (original(training).equals(original(test))) {
      return List.of();
    }
    String fitted = inBoth(FITTED, training, test);
    if (!fitted.isEmpty()) {
      return List.of(
          new Warning(
              Warning.Code.ODD_FEATURES,
              fitted
                  + " seems to have been fitted on the training file and on the test file"
                  + " separately. A value then means something else in each, and the scores can be"
                  + " far off."
                  + FIX));
    }
    String byOrder = inBoth(BY_ORDER, training, test);
    return byOrder.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_FEATURES,
                byOrder
                    + " seems to have run on each file separately, and goes by the order of an"
                    + " attribute's values. Unless both files declared the same order, as CSV files"
                    + " cannot, a number means something else in each."
                    + FIX));
  }

  private static String original(Instances data) {
    return data.relationName().replaceFirst("(?s)-weka\\.filters\\..*", "");
  }

  /** The first such filter's name; empty if there is none. */
  private static String inBoth(Pattern filters, Instances training, Instances test) {
    return filters
        .matcher(test.relationName())
        .results()
        .filter(filter -> training.relationName().contains(filter.group()))
        .map(filter -> filter.group(1))
        .findFirst()
        .orElse("");
  }
}
