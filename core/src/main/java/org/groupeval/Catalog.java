package org.groupeval;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** The built-in metrics. A new one is one more constant here. */
enum Catalog {
  ACCURACY(Range.SHARE, overall(confusion -> RatioFormula.accuracy()), null, "micro-f1"),
  ERROR_RATE(Range.SHARE, overall(confusion -> RatioFormula.errorRate()), null),
  SENSITIVITY(Range.SHARE, null, oneClass(RatioFormula::sensitivity), "recall"),
  SPECIFICITY(Range.SHARE, null, oneClass(RatioFormula::specificity)),
  PRECISION(Range.SHARE, null, oneClass(RatioFormula::precision)),
  NPV(Range.SHARE, null, oneClass(RatioFormula::npv)),
  F1(Range.SHARE, null, oneClass(RatioFormula::f1)),
  MCC(Range.CORRELATION, overall(AgreementFormula::mcc), oneClass(AgreementFormula::mcc)),
  KAPPA(Range.CORRELATION, overall(AgreementFormula::kappa), null),
  MACRO_F1(Range.SHARE, overall(AverageFormula::macroF1), null),
  MACRO_PRECISION(Range.SHARE, overall(AverageFormula::macroPrecision), null),
  BALANCED_ACCURACY(Range.SHARE, overall(AverageFormula::macroRecall), null, "macro-recall"),
  WEIGHTED_F1(Range.SHARE, overall(AverageFormula::weightedF1), null),
  AUC(Range.SHARE, null, positive -> (cells, model) -> AucFit.of(cells, model, List.of(positive))),
  MACRO_AUC(Range.SHARE, (cells, model) -> AucFit.of(cells, model, cells.trueClasses()), null);

  @SuppressWarnings("ImmutableEnumChecker") // Stateless functions and an immutable list.
  private final Definition definition;

  private record Definition(
      Range range,
      Metric.@Nullable Fitter overall,
      @Nullable Function<String, Metric.Fitter> oneClass,
      List<String> aliases) {}

  Catalog(
      Range range,
      Metric.@Nullable Fitter overall,
      @Nullable Function<String, Metric.Fitter> oneClass,
      String... aliases) {
    definition = new Definition(range, overall, oneClass, List.of(aliases));
  }

  static List<String> names() {
    return Arrays.stream(values()).flatMap(Catalog::ownNames).toList();
  }

  static Metric metric(String name, @Nullable String positive) {
    String spelt = spelt(name);
    return entry(spelt).build(spelt, positive);
  }

  Metric metric(@Nullable String positive) {
    return build(Text.id(this), positive);
  }

  private Metric build(String name, @Nullable String positive) {
    Metric.Direction direction =
        this == ERROR_RATE ? Metric.Direction.SMALLER_IS_BETTER : Metric.Direction.LARGER_IS_BETTER;
    if (positive != null && definition.oneClass() != null) {
      return new Metric(
          name,
          positive,
          definition.range(),
          direction,
          this,
          definition.oneClass().apply(positive));
    }
    if (definition.overall() == null) {
      throw new InputException(
          name + " is about one class against the rest. Say which class is the positive one.");
    }
    return new Metric(name, null, definition.range(), direction, this, definition.overall());
  }

  private Stream<String> ownNames() {
    return Stream.concat(Stream.of(Text.id(this)), definition.aliases().stream());
  }

  private static String spelt(String name) {
    List<String> names = names();
    return names.get(Choices.index("metric", name.replace('_', '-'), names));
  }

  private static Catalog entry(String name) {
    return Arrays.stream(values())
        .filter(entry -> entry.ownNames().anyMatch(name::equals))
        .findFirst()
        .orElseThrow();
  }

  private static Metric.Fitter overall(Function<Confusion, Formula> formula) {
    return (cells, model) -> fit(Confusion.of(cells, model), formula);
  }

  private static Function<String, Metric.Fitter> oneClass(Function<Confusion, Formula> formula) {
    return positive ->
        (cells, model) -> fit(Confusion.of(cells, model).againstRest(positive), formula);
  }

  private static Fit fit(Confusion confusion, Function<Confusion, Formula> formula) {
    return new CountFit(confusion, formula.apply(confusion));
  }
}
