package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The built-in metrics. A new one is one more constant here: its traits, then its form over all
 * classes, and for one.
 */
public enum Catalog {
  ACCURACY(Traits.shareOfRows(), overall(confusion -> RatioFormula.accuracy()), null, "micro-f1"),
  ERROR_RATE(
      Traits.shareOfRows().smallerIsBetter(), overall(confusion -> RatioFormula.errorRate()), null),
  SENSITIVITY(Traits.shareOfRows(), null, oneClass(RatioFormula::sensitivity), "recall"),
  SPECIFICITY(Traits.shareOfRows(), null, oneClass(RatioFormula::specificity)),
  PRECISION(Traits.shareOfRows(), null, oneClass(RatioFormula::precision), "ppv"),
  NPV(Traits.shareOfRows(), null, oneClass(RatioFormula::npv)),
  F1(Traits.counted(Range.SHARE), null, oneClass(RatioFormula::f1)),
  MCC(
      Traits.counted(Range.CORRELATION),
      overall(AgreementFormula::mcc),
      oneClass(AgreementFormula::mcc)),
  KAPPA(Traits.counted(Range.CORRELATION), overall(AgreementFormula::kappa), null),
  MACRO_F1(Traits.counted(Range.SHARE), overall(AverageFormula::macroF1), null),
  MACRO_PRECISION(Traits.counted(Range.SHARE), overall(AverageFormula::macroPrecision), null),
  BALANCED_ACCURACY(
      Traits.counted(Range.SHARE), overall(AverageFormula::macroRecall), null, "macro-recall"),
  WEIGHTED_F1(Traits.counted(Range.SHARE), overall(AverageFormula::weightedF1), null),
  AUC(
      Traits.ranking(),
      null,
      positive -> (cells, model) -> AppliedAuc.of(cells, model, List.of(positive))),
  MACRO_AUC(
      Traits.ranking(), (cells, model) -> AppliedAuc.of(cells, model, cells.trueClasses()), null),
  PREVALENCE(
      Traits.shareOfRows(),
      null,
      oneClass(
          MeansFormula.of(
              List.of(row -> row.truth() == Confusion.POSITIVE ? 1 : 0), means -> means[0]))),
  LINEAR_KAPPA(Traits.counted(Range.CORRELATION), new OrderedKappa(1, List.of()), null),
  QUADRATIC_KAPPA(Traits.counted(Range.CORRELATION), new OrderedKappa(2, List.of()), null),

  AVERAGE_PRECISION(
      Traits.ranking(),
      null,
      positive -> (cells, model) -> AveragePrecision.of(cells, model, positive)),
  BRIER(
      ofChances(Range.SHARE, Scale.LOGIT).smallerIsBetter(),
      Probabilities.of(null, Probabilities::brier),
      positive -> Probabilities.of(positive, Probabilities::brier)) {
    /** Summed over the classes, it can reach 2. */
    @Override
    Traits overallTraits() {
      return ofChances(new Range(0, 2), Scale.LOGIT).smallerIsBetter();
    }
  },
  LOG_LOSS(
      ofChances(Range.POSITIVE, Scale.LOG).smallerIsBetter(),
      Probabilities.of(null, Probabilities::logLoss),
      positive -> Probabilities.of(positive, Probabilities::logLoss)),
  OBSERVED_EXPECTED(
      ofChances(Range.POSITIVE, Scale.LOG).ideally(1),
      null,
      positive -> Probabilities.of(positive, Probabilities::observedOverExpected)),
  CALIBRATION_SLOPE(
      ofChances(Range.ANY, Scale.PLAIN).ideally(1),
      null,
      positive -> Probabilities.of(positive, Probabilities::slope)),

  RMSE(ofNumbers(Range.POSITIVE, Scale.LOG).smallerIsBetter(), NumberMetrics::rmse, null),
  MAE(ofNumbers(Range.POSITIVE, Scale.LOG).smallerIsBetter(), NumberMetrics::mae, null),
  BIAS(ofNumbers(Range.ANY, Scale.PLAIN).ideally(0), NumberMetrics::bias, null),
  R2(
      ofNumbers(new Range(Double.NEGATIVE_INFINITY, 1), Scale.LOG_COMPLEMENT),
      NumberMetrics::r2,
      null),
  CORRELATION(ofNumbers(Range.CORRELATION, Scale.FISHER), NumberMetrics::correlation, null),
  MEAN(
      Traits.measuring(Traits.Needs.VALUES, Range.ANY, Scale.PLAIN),
      (cells, model) -> NumberMetrics.mean(cells, model, Range.ANY),
      null);

  @SuppressWarnings("ImmutableEnumChecker") // Stateless functions and an immutable list.
  private final Entry entry;

  private record Entry(
      Traits traits,
      Definition.@Nullable Applier overall,
      @Nullable Function<String, Definition.Applier> oneClass,
      List<String> aliases) {}

  Catalog(
      Traits traits,
      Definition.@Nullable Applier overall,
      @Nullable Function<String, Definition.Applier> oneClass,
      String... aliases) {
    entry = new Entry(traits, overall, oneClass, List.of(aliases));
  }

  private static Traits ofChances(Range range, Scale scale) {
    return Traits.measuring(Traits.Needs.PROBABILITIES, range, scale);
  }

  private static Traits ofNumbers(Range range, Scale scale) {
    return Traits.measuring(Traits.Needs.NUMBERS, range, scale);
  }

  Traits overallTraits() {
    return traits();
  }

  /** Those for a truth of numbers, or else those for classes. */
  public static List<Catalog> forTruth(boolean numbers) {
    return Arrays.stream(values())
        .filter(
            metric ->
                metric.traits().needs() != Traits.Needs.VALUES
                    && (metric.traits().needs() == Traits.Needs.NUMBERS) == numbers)
        .toList();
  }

  /** Every name that users may type. */
  public static List<String> names() {
    return Arrays.stream(values()).flatMap(Catalog::ownNames).toList();
  }

  /** The metric of that name, which keeps the name that it was asked by. */
  public static Definition define(String name, @Nullable String positive) {
    return named(name).build(spelt(name), positive);
  }

  public static Catalog named(String name) {
    String spelt = spelt(name);
    return Arrays.stream(values())
        .filter(metric -> metric.ownNames().anyMatch(spelt::equals))
        .findFirst()
        .orElseThrow();
  }

  public Definition define(@Nullable String positive) {
    return build(toString(), positive);
  }

  public Traits traits() {
    return entry.traits();
  }

  /** Whether it can be about one class. */
  public boolean takesClass() {
    return entry.oneClass() != null;
  }

  /** Whether it must be. */
  public boolean needsClass() {
    return entry.overall() == null;
  }

  private Definition build(String name, @Nullable String positive) {
    if (positive != null && entry.oneClass() != null) {
      return new Definition(name, positive, traits(), this, entry.oneClass().apply(positive));
    }
    if (entry.overall() == null) {
      throw new InputException(
          name + " is about one class against the rest. Say which class is the positive one.");
    }
    return new Definition(name, null, overallTraits(), this, entry.overall());
  }

  private Stream<String> ownNames() {
    return Stream.concat(Stream.of(toString()), entry.aliases().stream());
  }

  private static String spelt(String name) {
    List<String> names = names();
    return names.get(Choices.index("metric", name.replace('_', '-'), names));
  }

  private static Definition.Applier overall(Function<Confusion, Formula> formula) {
    return (cells, model) -> apply(Confusion.of(cells, model), formula);
  }

  public static Function<String, Definition.Applier> oneClass(
      Function<Confusion, Formula> formula) {
    return positive ->
        (cells, model) -> apply(Confusion.of(cells, model).againstRest(positive), formula);
  }

  private static AppliedMetric apply(Confusion confusion, Function<Confusion, Formula> formula) {
    return new AppliedFormula(confusion, formula.apply(confusion));
  }

  @Override
  public String toString() {
    return Text.id(this);
  }
}
