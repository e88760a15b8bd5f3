package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.front.Scales;
import org.groupeval.internal.text.Text;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Sees numbers that a filter has put on another scale than was meant. Such filters leave the
 * attributes as they were, so Weka takes any two sets for compatible.
 */
public final class Rescaling {
  private static final Pattern FILTER =
      Pattern.compile(
          "weka\\.filters\\.unsupervised\\.attribute\\."
              + "(Normalize|Standardize|Center|MathExpression|NumericTransform)\\b");
  private static final int FEWEST_FEATURES = 3;

  /** Texts have tens of thousands, and each takes a pass over the rows. */
  private static final int MOST_COMPARED = 500;

  /** Filters write six decimals. */
  private static final double ROUNDING = 1e-6;

  private Rescaling() {}

  private static Set<String> filters(Instances data) {
    return FILTER
        .matcher(data.relationName())
        .results()
        .map(filter -> filter.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** All that there is to say of a supplied test set. */
  public static List<Warning> of(Instances training, GroupedRows test) {
    List<Warning> found = byHeaders(training, test.features());
    if (found.isEmpty()) {
      found = fittedApart(test.features());
    }
    return found.isEmpty() ? byValues(training, test) : found;
  }

  /** For scaling that left no record. A saved model's header has no rows to go by. */
  private static List<Warning> byValues(Instances training, GroupedRows test) {
    List<Scales.Feature> features = new ArrayList<>();
    for (Attribute trained :
        Collections.list(training.enumerateAttributes()).stream().limit(MOST_COMPARED).toList()) {
      Attribute tested = test.features().attribute(trained.name());
      if (tested != null) {
        Scales.Values.of(numbers(training, trained.index()))
            .flatMap(seen -> seen.against(trained.name(), numbers(test.features(), tested.index())))
            .ifPresent(features::add);
      }
    }
    return Scales.check(features, test.groups());
  }

  /** Needs only the two headers. */
  public static List<Warning> byHeaders(Instances training, Instances test) {
    Set<String> lacking = filters(training);
    lacking.removeAll(filters(test));
    Set<String> extra = filters(test);
    extra.removeAll(filters(training));
    if (lacking.isEmpty() && extra.isEmpty()) {
      return FilteredApart.check(training, test);
    }
    return warning(
        "The "
            + (lacking.isEmpty() ? "test" : "training")
            + " rows went through "
            + Text.quoted(lacking.isEmpty() ? extra : lacking)
            + ", and nothing shows that the "
            + (lacking.isEmpty() ? "training" : "test")
            + " rows did. If they did not, the two are on different scales, and the scores say"
            + " little about the model.");
  }

  private static List<Warning> fittedApart(Instances test) {
    Set<String> filters = filters(test);
    long features = 0;
    long spanning = 0;
    long reachingAnEndOnce = 0;
    long centred = 0;
    for (int index = 0; index < test.numAttributes() && !filters.isEmpty(); index++) {
      double[] values = index == test.classIndex() ? new double[0] : numbers(test, index);
      if (values.length > 0) {
        features++;
        centred += isCentred(values, filters) ? 1 : 0;
        if (spansZeroToOne(values, filters)) {
          spanning++;
          // Bounded features, such as pixels, reach their ends time and again.
          reachingAnEndOnce += Math.min(count(values, 0), count(values, 1)) == 1 ? 1 : 0;
        }
      }
    }
    boolean ownRange =
        features > 0
            && reachingAnEndOnce >= Math.min(FEWEST_FEATURES, features)
            && spanning > 0.9 * features;
    return !ownRange && (features == 0 || centred < features)
        ? List.of()
        : warning(
            "A filter scaled the test rows by their own "
                + (ownRange ? "range" : "mean")
                + ". If it scaled the training rows by theirs, a value means something else in"
                + " each, and the scores can be far off.");
  }

  /** A filter spares only the attribute that was the class when it ran. */
  static List<Warning> ofClass(Instances data) {
    Set<String> filters = filters(data);
    double[] values = filters.isEmpty() ? new double[0] : numbers(data, data.classIndex());
    return count(values, 0) + count(values, 1) == values.length
            || !(spansZeroToOne(values, filters) || isCentred(values, filters))
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                "A filter seems to have rescaled the class "
                    + Text.quote(data.classAttribute().name())
                    + " too. Errors, benchmarks and margins are then not in its own units. Undo"
                    + " the filter, and put it inside a FilteredClassifier, which spares the"
                    + " class."));
  }

  /** Those that are there; none unless the attribute is numeric. */
  private static double[] numbers(Instances data, int index) {
    return data.attribute(index).type() != Attribute.NUMERIC
        ? new double[0]
        : IntStream.range(0, data.size())
            .mapToDouble(row -> data.instance(row).value(index))
            .filter(value -> !Double.isNaN(value))
            .toArray();
  }

  private static long count(double[] values, double wanted) {
    return Arrays.stream(values).filter(value -> value == wanted).count();
  }

  private static boolean spansZeroToOne(double[] values, Set<String> filters) {
    return (filters.contains("Normalize") || filters.contains("MathExpression"))
        && Arrays.stream(values).min().orElseThrow() == 0
        && Arrays.stream(values).max().orElseThrow() == 1;
  }

  private static boolean isCentred(double[] values, Set<String> filters) {
    return (filters.contains("Standardize") || filters.contains("Center"))
        && Math.abs(Arrays.stream(values).average().orElseThrow()) < ROUNDING;
  }

  private static List<Warning> warning(String cause) {
    return List.of(
        new Warning(
            Warning.Code.ODD_FEATURES,
            cause
                + " Undo it, and put it inside a FilteredClassifier, which scales the test rows as"
                + " it did the training rows."));
  }
}
