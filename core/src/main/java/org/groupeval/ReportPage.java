package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Warnings;
import org.jspecify.annotations.Nullable;

/**
 * Words a report, once for every format.
 *
 * @param reference the reference model's name, in a comparison
 */
record ReportPage(
    String title,
    List<String> summary,
    List<Result> results,
    List<Warning> warnings,
    @Nullable String reference) {
  private static final String WIDENING = "Groups widen it";

  /** With further sections after the intervals. */
  Page page(List<SubgroupVerdict> everywhere, List<Page.Section> more) {
    List<Page.Block> intervals = new ArrayList<>(List.of(table()));
    intervals.addAll(Page.paragraphs(Page.Style.NOTE, footnotes()));
    Page.Section verdicts = verdicts(everywhere);
    List<Page.Section> sections =
        new ArrayList<>(
            List.of(
                verdicts,
                new Page.Section("Data", false, Page.paragraphs(Page.Style.PLAIN, summary)),
                new Page.Section("Intervals", false, intervals),
                Warnings.section(warnings, false)));
    // What threatens a verdict stands right below it.
    sections.add(verdicts.blocks().isEmpty() ? 3 : 1, Warnings.section(warnings, true));
    sections.addAll(4, more);
    return new Page(
        title, sections.stream().filter(section -> !section.blocks().isEmpty()).toList());
  }

  static boolean severalModels(List<Result> results) {
    return results.stream().map(Result::model).distinct().count() > 1;
  }

  private boolean severalCandidates() {
    return results.stream()
            .filter(result -> result.role() == Result.Role.CANDIDATE)
            .map(Result::model)
            .distinct()
            .count()
        > 1;
  }

  private Page.Section verdicts(List<SubgroupVerdict> everywhere) {
    List<Page.Block> blocks =
        Stream.<Page.Block>concat(
                results.stream()
                    .flatMap(result -> result.verdict().stream())
                    .map(
                        verdict ->
                            new Page.Paragraph(
                                style(verdict.outcome().orElse(Verdict.Outcome.UNSETTLED)),
                                verdict.message())),
                everywhere.stream()
                    .map(
                        verdict -> new Page.Paragraph(style(verdict.outcome()), verdict.message())))
            .toList();
    return new Page.Section(blocks.size() == 1 ? "Verdict" : "Verdicts", true, blocks);
  }

  private static Page.Style style(Verdict.Outcome outcome) {
    return switch (outcome) {
      case SHOWN -> Page.Style.SHOWN;
      case REFUTED -> Page.Style.REFUTED;
      case UNSETTLED -> Page.Style.VERDICT;
    };
  }

  private boolean hasContrast() {
    return results.stream().anyMatch(result -> !widening(result.interval()).isEmpty());
  }

  private Page.Table table() {
    List<Page.Row> rows = new ArrayList<>();
    Metric heading = null;
    boolean several = severalModels(results);
    for (Result result : results) {
      Interval interval = result.interval();
      boolean alone = result.role() == Result.Role.MODEL && !several;
      if (!alone && !interval.metric().equals(heading)) {
        heading = interval.metric();
        rows.add(new Page.Row(List.of(heading.toString()), false));
      }
      rows.add(
          new Page.Row(
              List.of(
                  alone ? interval.metric().toString() : label(result),
                  estimate(interval),
                  ends(interval),
                  widening(interval)),
              !alone));
    }
    return new Page.Table(
        List.of(
            new Page.Column("Metric", 30, true),
            new Page.Column("Estimate", 10, false),
            new Page.Column(
                Numbers.percent(results.get(0).interval().level()) + " interval", 22, false),
            new Page.Column(hasContrast() ? WIDENING : "", 0, true)),
        rows);
  }

  static String estimate(Interval interval) {
    if (!interval.hasEstimate()) {
      return "undefined";
    }
    // Errors that cancel leave rounding noise, which is no estimate in tiny units.
    double reach = interval.isDefined() ? Math.min(interval.upper(), -interval.lower()) : 0;
    boolean noise = Double.isFinite(reach) && Math.abs(interval.estimate()) < 1e-12 * reach;
    return number(interval.metric(), noise ? 0 : interval.estimate());
  }

  static String ends(Interval interval) {
    return interval.isDefined()
        ? number(interval.metric(), interval.lower())
            + " to "
            + number(interval.metric(), interval.upper())
        : "";
  }

  static String number(Metric metric, double value) {
    return metric.hasUnits() && metric.definition.traits().ofAmounts()
        ? Numbers.amount(value)
        : Numbers.score(value);
  }

  /** The metric that is tested, or else the first. */
  static Metric lead(List<Result> results) {
    return results.stream()
        .filter(result -> result.verdict().isPresent())
        .findFirst()
        .orElse(results.get(0))
        .interval()
        .metric();
  }

  private String label(Result result) {
    return result.role() != Result.Role.DIFFERENCE
        ? result.model()
        : severalCandidates() ? result.model() + " - reference" : "difference";
  }

  /** How much wider the interval is than the naive one, or nothing where that is not known. */
  private static String widening(Interval interval) {
    if (IntervalMethod.of(interval.method()).ignoresGroups()
        || interval.naive().isEmpty()
        || interval.value.settings().decisions().byGroup() != null) {
      return "";
    }
    Interval naive = interval.naive().get();
    if (naive.standardError() == 0) {
      return "from a point";
    }
    double ratio = (interval.upper() - interval.lower()) / (naive.upper() - naive.lower());
    if (ratio >= 1.05) {
      return ratio > 999 ? "over 999 times" : Numbers.fixed(ratio, 1) + " times";
    }
    return "no";
  }

  /** Why something is undefined, and what the columns mean. */
  private List<String> footnotes() {
    List<String> notes =
        new ArrayList<>(
            results.stream()
                .filter(
                    result ->
                        result.role() == Result.Role.MODEL
                            || result.role() == Result.Role.DIFFERENCE)
                .flatMap(result -> result.interval().reason().stream())
                .distinct()
                .toList());
    if (reference != null) {
      notes.add(
          "A difference is the candidate's score minus the reference's"
              + (reference.equals(Comparison.REFERENCE) ? "." : " (" + reference + ")."));
    }
    if (results.stream().anyMatch(result -> result.interval().metric().name().equals("npv"))) {
      notes.add(
          "Precision is also called PPV. It and NPV hold only where the class is as common as"
              + " here.");
    }
    if (hasContrast()) {
      notes.add(
          WIDENING
              + ": how much wider the interval is than a textbook one, which would wrongly take"
              + " every row as independent.");
    }
    return notes;
  }
}
