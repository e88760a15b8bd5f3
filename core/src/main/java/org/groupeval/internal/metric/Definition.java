package org.groupeval.internal.metric;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.groupeval.InputException;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A metric: its name, its traits, and how to apply it to rows.
 *
 * @param positive the class of a one-class metric
 * @param identity what decides equality besides the name and the class
 */
public record Definition(
    String name, @Nullable String positive, Traits traits, Object identity, Applier applier) {
  /** Applies a metric to one model's cells. */
  public interface Applier {
    AppliedMetric apply(Cells cells, int model);
  }

  public Range range() {
    return traits.range();
  }

  /** 1 where larger is better, or else -1. */
  public int sign() {
    return traits.sign();
  }

  public AppliedMetric apply(Cells cells, int model) {
    String lack = traits.needs().lack(cells.shape()).orElse(null);
    if (lack != null) {
      // A program that runs through every name must not start to fail on those added since.
      if (traits.ofAmounts()) {
        return AppliedMetric.unsuited("it needs " + lack);
      }
      throw new InputException(name + " needs " + lack + ".");
    }
    if (cells.onlyCorrectness() && (positive != null || !traits.proportion())) {
      return AppliedMetric.unsuited(
          "it needs classes, and these rows say only right or wrong. Choose accuracy or"
              + " error-rate");
    }
    if (positive != null && !cells.classes().contains(positive)) {
      return AppliedMetric.undefined(
          "the class "
              + Text.quote(positive)
              + " is in neither the truth nor the predictions, which have "
              + Text.quoted(cells.classes()));
    }
    AppliedMetric applied = applier.apply(cells, model);
    if (Math.abs(range().clip(applied.value()) - applied.value())
        > 1e-9 * Math.max(1, Math.abs(applied.value()))) {
      throw new InputException(
          name
              + " comes to "
              + Numbers.plain(applied.value())
              + ", which is outside its range. Check the scores or values that it is given.");
    }
    return applied;
  }

  public AppliedMetric apply(Design design, int model) {
    return design.groupMean() ? new GroupMean(this, design, model) : apply(design.cells(), model);
  }

  /** The AUC of each class whose scores it uses, and which span more than so much. */
  public List<Definition> rankings(Cells cells, int model, double spread) {
    return (positive == null ? cells.shape().scored() : List.of(positive))
        .stream()
            .filter(
                label -> {
                  var scores = Arrays.stream(cells.scores(model, label)).summaryStatistics();
                  return scores.getMax() - scores.getMin() > spread;
                })
            .map(Catalog.AUC::define)
            .toList();
  }

  /** With the classes in this order, if their order matters to it. */
  public Definition inOrder(List<String> classes) {
    return applier instanceof OrderedKappa kappa
        ? new Definition(
            name,
            null,
            traits,
            List.of(identity, classes),
            new OrderedKappa(kappa.power(), classes))
        : this;
  }

  /** What a new study must have in common with these rows, as a sentence. */
  public String describeMix(Design design) {
    Cells cells = design.cells();
    int label = positive == null ? -1 : cells.classes().indexOf(positive);
    String mix =
        "The study must have the pilot's "
            + (cells.shape().numeric() ? "spread of values" : "mix of classes");
    if (label < 0) {
      return mix + ".";
    }
    double[] rows = new double[cells.size()];
    Arrays.setAll(rows, cell -> cells.truth()[cell] == label ? cells.rows()[cell] : 0);
    long holders = Arrays.stream(design.main().sums(rows)).filter(sum -> sum > 0).count();
    return mix
        + ": "
        + Text.quote(cells.classes().get(label))
        + " in "
        + Numbers.significant(100 * Cells.sum(rows) / cells.totalRows(), 2)
        + "% of the rows"
        + (holders < design.main().size()
            ? ", and in "
                + holders
                + " of "
                + design.main().size()
                + " groups. The plan counts all groups, with it or without."
            : ".");
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Definition that
        && name.equals(that.name)
        && Objects.equals(positive, that.positive)
        && identity.equals(that.identity);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, positive);
  }

  /** Its name and class, such as "f1 (ill)". */
  @Override
  public String toString() {
    return positive == null ? name : name + " (" + positive + ")";
  }
}
