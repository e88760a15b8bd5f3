package org.groupeval.weka.internal.tickbox;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.GroupColumns;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Works out, from what little Weka shows a metric, whether test groups were also trained on: the
 * data set that each row came in, and the training rows' class totals.
 */
final class SharedGroups {
  private static final int SEVERAL = -1;
  private static final String ADVICE =
      " The Grouped... button beside Start keeps each group whole, as does GroupedEvaluation.";

  private final Map<String, Integer> foldOfGroup = new HashMap<>();
  private final Map<String, Integer> sizes = new HashMap<>();

  /** What Weka's priors add up: each class's weight, or the sum of a numeric class. */
  private final Map<Integer, Double> totals = new HashMap<>();

  private @Nullable Instances fold;
  private int folds;
  private double lastFoldTotal;

  @SuppressWarnings("ReferenceEquality")
  void add(String group, Instance row) {
    if (row.dataset() != fold) {
      fold = row.dataset();
      folds++;
      lastFoldTotal = 0;
    }
    boolean nominal = row.classAttribute().isNominal();
    double amount = nominal ? row.weight() : row.weight() * row.classValue();
    lastFoldTotal += amount;
    totals.merge(nominal ? (int) row.classValue() : 0, amount, Double::sum);
    sizes.merge(group, 1, Integer::sum);
    foldOfGroup.merge(
        group, folds, (first, next) -> first.equals(next) ? first : Integer.valueOf(SEVERAL));
  }

  List<Warning> warnings(weka.classifiers.evaluation.Evaluation base, GroupColumns columns) {
    // Weka's priors are the latest training set's class totals, plus 1 each if it is nominal.
    boolean nominal = base.getHeader().classAttribute().isNominal();
    double[] trained =
        Arrays.stream(base.getClassPriors()).map(prior -> nominal ? prior - 1 : prior).toArray();
    // In a balanced design, any two halves have the same totals.
    boolean telling =
        Set.copyOf(sizes.values()).size() > 2 || allDeclaredAreTested(base.getHeader(), columns);
    int groups = foldOfGroup.size();
    List<Warning> warnings = new ArrayList<>();
    if (folds > 1
        && close(
            Utils.sum(trained) + lastFoldTotal,
            totals.values().stream().mapToDouble(total -> total).sum())) {
      int shared = Collections.frequency(foldOfGroup.values(), SEVERAL);
      if (shared > 0) {
        warnings.add(
            shared(
                "Weka's folds split by row: "
                    + shared
                    + " of the "
                    + groups
                    + " groups had rows in both training and test. So these scores are optimistic"
                    + " for new groups, and no interval mends that."));
      } else {
        warnings.add(SplitWarnings.crossValidation());
      }
    } else if (telling
        && IntStream.range(0, trained.length)
            .allMatch(k -> close(trained[k], totals.getOrDefault(k, 0.0)))) {
      warnings.add(
          shared(
              "The test rows have the same class totals as the training rows, so they seem to be"
                  + " the same rows, and all "
                  + groups
                  + " groups are shared. These scores are then optimistic, and no interval mends"
                  + " that."));
    } else if (allDeclaredAreTested(base.getHeader(), columns) && Utils.sum(trained) != 0) {
      warnings.add(
          shared(
              "All "
                  + groups
                  + " declared groups are among the test rows, so the training rows came from them"
                  + " too. These scores are then optimistic for new groups, and no interval mends"
                  + " that."));
    } else {
      warnings.add(
          shared(
              "Weka does not tell this report which groups it trained on. The training set and a"
                  + " percentage split share nearly every group, so their scores are optimistic. A"
                  + " supplied test set of other groups is sound."));
    }
    warnings.add(
        new Warning(
            Warning.Code.GROUP_AS_FEATURE,
            "Weka gives the classifier "
                + Text.quote(columns.name())
                + " as a feature, unless you wrapped it in meta.HideGroup or GroupedSelection. This"
                + " report cannot see whether you did."));
    return warnings;
  }

  private boolean allDeclaredAreTested(Instances header, GroupColumns columns) {
    Attribute attribute = header.attribute(columns.indices().get(0));
    return columns.indices().size() == 1
        && attribute.isNominal()
        && attribute.numValues() == foldOfGroup.size();
  }

  private static Warning shared(String message) {
    return new Warning(Warning.Code.SHARED_GROUPS, message + ADVICE);
  }

  private static boolean close(double a, double b) {
    return Math.abs(a - b) <= 1e-9 * Math.max(1, Math.abs(b));
  }
}
