package org.groupeval;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.groupeval.internal.inference.TestResult;
import org.groupeval.internal.text.Text;

/** Whether a report's claim holds in every subgroup of one column. */
public final class SubgroupVerdict {
  private final String column;
  private final String model;
  private final Hypothesis hypothesis;
  private final Verdict.Outcome outcome;
  private final String message;

  /**
   * For the tested result at {@code line}. Showing it everywhere needs no adjustment for the
   * subgroups; finding one failure among many does.
   */
  SubgroupVerdict(Result whole, int line, List<Subgroup> subgroups) {
    TestResult test = whole.verdict().orElseThrow().test;
    column = subgroups.get(0).column();
    model = whole.model();
    hypothesis = new Hypothesis(test.claim());
    Function<Predicate<Verdict>, List<String>> where =
        wanted ->
            subgroups.stream()
                .filter(
                    subgroup -> subgroup.results().get(line).verdict().filter(wanted).isPresent())
                .map(subgroup -> subgroup.part.label())
                .toList();
    // Holm's steps within each subgroup would let each candidate slip through in its own weak one.
    List<String> shown =
        where.apply(
            verdict ->
                verdict.isShown()
                    && verdict.test.deciding().pValue() * test.candidates() < verdict.alpha());
    List<String> refuted =
        where.apply(
            verdict -> verdict.test.against().adjustedP() * subgroups.size() < verdict.alpha());
    List<String> open =
        subgroups.stream()
            .map(subgroup -> subgroup.part.label())
            .filter(label -> !shown.contains(label))
            .toList();
    outcome =
        open.isEmpty()
            ? Verdict.Outcome.SHOWN
            : refuted.isEmpty() ? Verdict.Outcome.UNSETTLED : Verdict.Outcome.REFUTED;
    String claim = test.claim().words(test.own(), test.reference());
    message =
        (open.isEmpty()
                ? "Shown"
                : refuted.isEmpty() ? "Unsettled whether it holds" : "Refuted that it holds")
            + " in every subgroup of "
            + Text.quote(column)
            + ": "
            + switch (outcome) {
              case SHOWN -> "in each of the " + subgroups.size() + ", " + claim + ".";
              case REFUTED ->
                  "the claim that " + claim + " fails for " + Text.quoted(refuted) + ".";
              case UNSETTLED ->
                  "for "
                      + Text.quoted(open)
                      + " it is not shown that "
                      + claim
                      + (test.candidates() > 1
                          ? ", with alpha divided among the candidates."
                          : ".");
            };
  }

  /** The column's name. */
  public String column() {
    return column;
  }

  /** The model's name; in a comparison, the candidate's. */
  public String model() {
    return model;
  }

  /** The claim. */
  public Hypothesis hypothesis() {
    return hypothesis;
  }

  /**
   * Shown if each subgroup's own test shows it, at alpha over the number of candidates; refuted if
   * one refutes it, after allowing for their number.
   */
  public Verdict.Outcome outcome() {
    return outcome;
  }

  /** The verdict in a sentence. */
  public String message() {
    return message;
  }

  @Override
  public String toString() {
    return message;
  }
}
