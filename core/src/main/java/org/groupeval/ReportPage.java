package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Text;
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
  private static final String IGNORING_GROUPS = "Ignoring groups";

  /** The warnings that put a verdict itself in doubt, each in a few words. */
  private static final Map<Warning.Code, String> THREATS =
      Map.of(
          Warning.Code.SHARED_GROUPS, "training and test seem to share groups",
          Warning.Code.ODD_IDS, "one group may be counted as two",
          Warning.Code.OTHER_GROUP, "the group may be the wrong column",
          Warning.Code.STACKED_ROWS, "several models seem to be pooled",
          Warning.Code.SHIFTED_FOLDS, "the folds bias the scores",
          Warning.Code.ROW_NUMBER, "a feature numbers the rows",
          Warning.Code.ODD_SCORES, "the scores look wrong",
          Warning.Code.SAME_COLUMN, "one thing seems to be compared with itself");

  Page page() {
    List<Page.Block> intervals = new ArrayList<>(List.of(table()));
    intervals.addAll(Page.paragraphs(Page.Style.NOTE, footnotes()));
    return new Page(
        title,
        Stream.of(
                verdicts(),
                new Page.Section("Data", false, Page.paragraphs(Page.Style.PLAIN, summary)),
                new Page.Section("Intervals", false, intervals),
                new Page.Section(
                    "Warnings",
                    true,
                    Page.paragraphs(
                        Page.Style.WARNING, warnings.stream().map(Warning::message).toList())))
            .filter(section -> !section.blocks().isEmpty())
            .toList());
  }

  private boolean severalCandidates() {
    return results.stream()
            .filter(result -> result.role() == Result.Role.CANDIDATE)
            .map(Result::model)
            .distinct()
            .count()
        > 1;
  }

  private Page.Section verdicts() {
    List<Page.Block> blocks = new ArrayList<>();
    List<Verdict> verdicts = new ArrayList<>();
    for (Result result : results) {
      result
          .verdict()
          .ifPresent(
              verdict -> {
                verdicts.add(verdict);
                blocks.add(
                    new Page.Paragraph(
                        verdict.isShown() ? Page.Style.SHOWN : Page.Style.VERDICT,
                        (severalCandidates() || result.role() == Result.Role.CANDIDATE
                                ? result.model() + ". "
                                : "")
                            + verdict.message()));
              });
    }
    List<String> threats =
        warnings.stream()
            .map(warning -> THREATS.get(warning.code()))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (verdicts.stream().anyMatch(Verdict::isShown) && !threats.isEmpty()) {
      blocks.add(
          new Page.Paragraph(
              Page.Style.NOTE,
              "Caution: "
                  + Text.list(threats, threats.size())
                  + ", so 'shown' may not hold for new groups. See the warnings."));
    }
    if (verdicts.stream().anyMatch(verdict -> verdict.isDefined() && !verdict.isShown())) {
      blocks.add(
          new Page.Paragraph(
              Page.Style.NOTE,
              "'Not shown' does not show the opposite: the data may just be too few."));
    }
    return new Page.Section(verdicts.size() == 1 ? "Verdict" : "Verdicts", true, blocks);
  }

  private boolean hasContrast() {
    return results.stream().anyMatch(result -> !narrowing(result.interval()).isEmpty());
  }

  private Page.Table table() {
    List<Page.Row> rows = new ArrayList<>();
    Metric heading = null;
    for (Result result : results) {
      Interval interval = result.interval();
      boolean alone = result.role() == Result.Role.MODEL;
      if (!alone && !interval.metric().equals(heading)) {
        heading = interval.metric();
        rows.add(new Page.Row(List.of(heading.toString()), false));
      }
      rows.add(
          new Page.Row(
              List.of(
                  label(result),
                  interval.isDefined() ? Numbers.score(interval.estimate()) : "undefined",
                  interval.isDefined() ? Numbers.ends(interval.lower(), interval.upper()) : "",
                  narrowing(interval)),
              !alone));
    }
    return new Page.Table(
        List.of(
            new Page.Column("Metric", 30, true),
            new Page.Column("Estimate", 10, false),
            new Page.Column(
                Numbers.percent(results.get(0).interval().level()) + " interval", 22, false),
            new Page.Column(hasContrast() ? IGNORING_GROUPS : "", 0, true)),
        rows);
  }

  private String label(Result result) {
    return switch (result.role()) {
      case MODEL -> result.interval().metric().toString();
      case DIFFERENCE -> severalCandidates() ? result.model() + " - reference" : "difference";
      default -> result.model();
    };
  }

  /** How much narrower the naive interval is, or nothing where that is not known. */
  private static String narrowing(Interval interval) {
    if (IntervalMethod.of(interval.method()).ignoresGroups() || interval.naive().isEmpty()) {
      return "";
    }
    Interval naive = interval.naive().get();
    if (naive.standardError() == 0) {
      return "no width";
    }
    double ratio = (interval.upper() - interval.lower()) / (naive.upper() - naive.lower());
    if (ratio >= 1.05) {
      return ratio > 999 ? "far too narrow" : Numbers.fixed(ratio, 1) + "x too narrow";
    }
    return ratio > 0.95 ? "about the same" : "wider";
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
    if (hasContrast()) {
      notes.add(
          IGNORING_GROUPS
              + ": how the interval would wrongly look if every row were taken as independent.");
    }
    return notes;
  }
}
