package org.groupeval;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.summary.Pairing;
import org.groupeval.internal.summary.ScoreCheck;
import org.jspecify.annotations.Nullable;

/**
 * Paired, group-aware intervals and tests for a candidate's score minus a reference's, on the same
 * rows.
 */
public final class Comparison extends Analysis {
  private static final String CANDIDATE = "the candidate";
  static final String REFERENCE = "the reference";

  private final Assessment candidate;
  private final Assessment reference;

  private Comparison(Assessment candidate, Assessment reference) {
    this.candidate = candidate;
    this.reference = reference;
  }

  /**
   * With the default settings.
   *
   * @return a comparison, whose intervals are of the candidate's score minus the reference's
   */
  public static Comparison of(GroupedCounts counts) {
    return of(counts, Settings.withDefaults());
  }

  /**
   * Compares the two models of some counts; see {@link GroupedCounts.Row#reference}.
   *
   * @return a comparison, whose intervals are of the candidate's score minus the reference's
   */
  public static Comparison of(GroupedCounts counts, Settings settings) {
    Basis basis = Basis.of(counts, settings);
    if (counts.summary.cells().shape().models() != 2) {
      throw new InputException(
          "A comparison needs two models, and these counts hold one. Give each row the reference's"
              + " prediction too.");
    }
    return new Comparison(
        new Assessment(basis, 0, settings, CANDIDATE, Assessment.Given.NOTHING),
        new Assessment(basis, 1, settings, REFERENCE, Assessment.Given.NOTHING));
  }

  /**
   * Compares two models that were counted separately on the same rows. That serves the jackknife
   * and the sandwich, but not the naive or the conservative method.
   *
   * @return a comparison, whose intervals are of the candidate's score minus the reference's
   * @throws InputException if the groups, or their rows of each true class, differ
   */
  public static Comparison of(GroupedCounts candidate, GroupedCounts reference, Settings settings) {
    Pairing.require(candidate.summary.cells(), reference.summary.cells());
    return new Comparison(
        Assessment.alone(candidate, settings, CANDIDATE),
        Assessment.alone(reference, settings, REFERENCE));
  }

  /** Returns a copy with names for the models, for reports. */
  public Comparison named(String candidateName, String referenceName) {
    return new Comparison(candidate.named(candidateName), reference.named(referenceName));
  }

  @Override
  public Comparison with(Settings settings) {
    Assessment changed = candidate.with(settings);
    return new Comparison(
        changed, reference.model == 1 ? reference.sharing(changed) : reference.with(settings));
  }

  /** Returns a copy with more warnings, about things that only the caller can know. */
  public Comparison withWarnings(Collection<Warning> more) {
    return new Comparison(candidate.withWarnings(more), reference.withWarnings(more));
  }

  /**
   * Returns a copy with one more sentence for the summary of reports, such as what could not be
   * checked.
   */
  public Comparison withDetail(String sentence) {
    return new Comparison(candidate.withDetail(sentence), reference.withDetail(sentence));
  }

  @Override
  List<String> details() {
    return candidate.details();
  }

  @Override
  public Assessment candidate() {
    return candidate;
  }

  @Override
  public Comparison subgroup(String column, @Nullable String value) {
    if (reference.model == 0) {
      return new Comparison(candidate.subgroup(column, value), reference.subgroup(column, value));
    }
    Basis rows = candidate.basis(candidate.part(column, value));
    return new Comparison(candidate.on(rows), reference.on(rows));
  }

  /** The reference on its own. */
  public Assessment reference() {
    return reference;
  }

  /**
   * Tests whether the candidate is worse by less than the margin, if at all.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public Verdict noninferior(Metric metric, double margin) {
    return test(Hypothesis.noninferior(metric, margin));
  }

  /**
   * Tests whether the candidate is better.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public Verdict superior(Metric metric) {
    return test(Hypothesis.superior(metric));
  }

  /**
   * Tests whether the two differ by less than the margin.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public Verdict equivalent(Metric metric, double margin) {
    return test(Hypothesis.equivalent(metric, margin));
  }

  @Override
  Estimand estimand(Definition metric) {
    return new Estimand(candidate.score(metric), reference.score(metric));
  }

  @Override
  public Settings settings() {
    return candidate.settings();
  }

  @Override
  public List<Warning> warnings() {
    List<Warning> twins =
        reference.model == 1
            ? ScoreCheck.sameAnswers(candidate.summary.cells(), candidate.name, reference.name)
                .stream()
                .toList()
            : List.of();
    return Stream.of(twins, candidate.warnings(), reference.warnings())
        .flatMap(List::stream)
        .distinct()
        .toList();
  }
}
