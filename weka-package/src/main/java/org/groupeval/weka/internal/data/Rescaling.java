package org.groupeval.weka.internal.data;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Sees test rows on another scale than the training rows. Filters that rescale leave the attributes
 * as they were, so Weka takes the two sets for compatible.
 */
public final class Rescaling {
  private static final Pattern FILTER =
      Pattern.compile(
          "weka\\.filters\\.unsupervised\\.attribute\\."
              + "(Normalize|Standardize|Center|MathExpression|NumericTransform)\\b");
  private static final String REMEDY =
      " Undo it, and put it inside a FilteredClassifier, which scales the test rows as it did the"
          + " training rows.";
  private static final int FEWEST_FEATURES = 3;

  /** Filters write six decimals. */
  private static final double ROUNDING = 1e-6;

  /** One feature's test values. */
  private static final class Values {
    final DoubleSummaryStatistics plain = new DoubleSummaryStatistics();
    double squares;
    long zeros;
    long ones;
    long inUnitRange;

    void add(double value) {
      plain.accept(value);
      squares += value * value;
      zeros += value == 0 ? 1 : 0;
      ones += value == 1 ? 1 : 0;
      inUnitRange += value >= 0 && value <= 1 ? 1 : 0;
    }

    /** Bounded features, such as pixels, reach their ends time and again. */
    boolean reachesAnEndOnce() {
      return plain.getMin() == 0 && plain.getMax() == 1 && Math.min(zeros, ones) == 1;
    }

    boolean looksLikeOutputOf(String filter) {
      double meanSquare = squares / plain.getCount();
      return switch (filter) {
        case "Normalize" -> inUnitRange >= 0.9 * plain.getCount();
        case "Standardize" -> meanSquare > 0.25 && meanSquare < 4;
        default -> false;
      };
    }
  }

  private final Set<String> ofTraining;
  private final Set<String> ofTest;
  private final Map<Integer, Values> features = new HashMap<>();

  /** Reads the filters from the names of the two relations. */
  public Rescaling(Instances training, Instances test) {
    ofTraining = filters(training);
    ofTest = filters(test);
  }

  private static Set<String> filters(Instances data) {
    return FILTER
        .matcher(data.relationName())
        .results()
        .map(filter -> filter.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** All that there is to say of a supplied test set. */
  public static List<Warning> of(Instances training, Instances test) {
    Rescaling check = new Rescaling(training, test);
    if (!check.ofTraining.isEmpty()) {
      test.forEach(check::measure);
    }
    List<Warning> onOneSide = check.onOneSide();
    return onOneSide.isEmpty() ? check.fittedApart() : onOneSide;
  }

  /** Takes a test row, for {@link #onOneSide}. */
  public void add(Instance row) {
    if (!ofTest.containsAll(ofTraining)) {
      measure(row);
    }
  }

  private void measure(Instance row) {
    for (int index = 0; index < row.numAttributes(); index++) {
      Attribute attribute = row.attribute(index);
      if (attribute.type() == Attribute.NUMERIC
          && index != row.classIndex()
          && !row.isMissing(index)
          && !GroupMark.isOn(attribute.name())) {
        features.computeIfAbsent(index, key -> new Values()).add(row.value(index));
      }
    }
  }

  /** A CSV file has lost its list of filters, so there the values may clear it. */
  public List<Warning> onOneSide() {
    List<String> lacking =
        ofTraining.stream()
            .filter(filter -> !ofTest.contains(filter))
            .filter(filter -> share(values -> values.looksLikeOutputOf(filter)) < 0.9)
            .toList();
    List<String> extra = ofTest.stream().filter(filter -> !ofTraining.contains(filter)).toList();
    if (lacking.isEmpty() && extra.isEmpty()) {
      return List.of();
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

  private List<Warning> fittedApart() {
    boolean ownRange =
        ofTest.contains("Normalize")
            && features.values().stream().filter(Values::reachesAnEndOnce).count()
                >= FEWEST_FEATURES
            && share(values -> values.plain.getMin() == 0 && values.plain.getMax() == 1) > 0.9;
    boolean ownMean =
        (ofTest.contains("Standardize") || ofTest.contains("Center"))
            && !features.isEmpty()
            && share(values -> Math.abs(values.plain.getAverage()) < ROUNDING) == 1;
    return !ownRange && !ownMean
        ? List.of()
        : warning(
            "A filter scaled the test rows by their own "
                + (ownRange ? "range" : "mean")
                + ". If it scaled the training rows by theirs, a value means something else in"
                + " each, and the scores can be far off.");
  }

  private double share(Predicate<Values> fits) {
    return features.isEmpty()
        ? 1
        : features.values().stream().filter(fits).count() / (double) features.size();
  }

  private static List<Warning> warning(String cause) {
    return List.of(new Warning(Warning.Code.ODD_FEATURES, cause + REMEDY));
  }
}
