package org.groupeval.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Interval;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Verdict;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;

/** The cells of a batch's tables, which text and LaTeX share. */
final class BatchTable {
  private BatchTable() {}

  static Page.Table of(Report report) {
    List<Page.Column> columns =
        new ArrayList<>(
            List.of(
                new Page.Column(Batch.metric(report).toString(), 22, true),
                new Page.Column("Score", 8, false),
                new Page.Column(
                    Numbers.percent(report.settings().level()) + " interval", 19, false)));
    if (!Batch.tested(report).isEmpty()) {
      columns.addAll(
          List.of(
              new Page.Column("Diff.", 10, false),
              new Page.Column("Bound", 9, false),
              new Page.Column("p", 9, false),
              new Page.Column("", 2, false)));
    } else if (report.reference().isPresent()) {
      columns.addAll(
          List.of(new Page.Column("Diff.", 10, false), new Page.Column("Its interval", 20, false)));
    }
    return new Page.Table(
        columns, rows(report).stream().map(cells -> new Page.Row(cells, false)).toList());
  }

  /** The baseline, then each candidate. */
  private static List<List<String>> rows(Report report) {
    List<Result> differences = Batch.lines(report);
    List<Result> lines =
        report.results().stream()
            .filter(result -> result.interval().metric().equals(Batch.metric(report)))
            .toList();
    if (report.reference().isEmpty()) {
      return List.of(row(lines.get(0)));
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(row(lines.get(differences.size()), "baseline")));
    for (int i = 0; i < differences.size(); i++) {
      Verdict verdict = differences.get(i).verdict().orElse(null);
      String difference = estimate(differences.get(i).interval());
      rows.add(
          verdict == null
              ? row(lines.get(i), difference, ends(differences.get(i).interval()))
              : !verdict.isDefined()
                  ? row(lines.get(i), difference, "", "", "!")
                  : row(
                      lines.get(i),
                      difference,
                      Numbers.apart(verdict.bound(), nearestNull(verdict)),
                      Numbers.pValue(verdict.pValue(), verdict.alpha()).replaceAll("[p= ]", ""),
                      switch (verdict.outcome().orElseThrow()) {
                        case SHOWN -> "+";
                        case REFUTED -> "-";
                        case UNSETTLED -> "?";
                      }));
    }
    return rows;
  }

  private static double nearestNull(Verdict verdict) {
    return verdict.hypothesis().nullValues().stream()
        .min(Comparator.comparingDouble(value -> Math.abs(value - verdict.bound())))
        .orElseThrow();
  }

  private static List<String> row(Result own, String... more) {
    return Stream.concat(
            Stream.of(own.model(), estimate(own.interval()), ends(own.interval())), Stream.of(more))
        .toList();
  }

  private static String ends(Interval interval) {
    return interval.isDefined() ? Numbers.ends(interval.lower(), interval.upper()) : "";
  }

  private static String estimate(Interval interval) {
    return interval.hasEstimate() ? Numbers.score(interval.estimate()) : "undefined";
  }

  static String introduction(Batch batch) {
    String baseline =
        batch.first().reference().map(name -> ", against the baseline " + name).orElse("") + ".";
    return batch
        .hypothesis()
        .map(
            claim ->
                "Test: "
                    + claim.kind()
                    + " on "
                    + batch.metric()
                    + ", one-sided at alpha "
                    + Numbers.plain(batch.first().settings().alpha())
                    + baseline)
        .orElse("Scores on " + batch.metric() + ", with no test" + baseline);
  }

  static List<String> legend(Batch batch) {
    if (batch.hypothesis().isEmpty()) {
      return batch.first().reference().isEmpty()
          ? List.of()
          : List.of("Diff. is the candidate's score minus the baseline's.");
    }
    return List.of(
        "+ Shown: "
            + batch
                .hypothesis()
                .get()
                .toString()
                .replace(Batch.metric(batch.first()).toString(), batch.metric())
            + ". The reference is the baseline.",
        "- Refuted: the data show the opposite.",
        "? Unsettled: the data cannot tell.",
        "! No test; the reason is under the table.",
        "Diff. is the candidate's score minus the baseline's. Bound is the one-sided bound of it"
            + " that the test uses. With several candidates, the bound and p have Holm's adjustment"
            + " within each data set.");
  }

  /** Why a test is missing, then the warnings, then routine notes. */
  static List<String> notes(Report report) {
    return Stream.concat(
            Batch.lines(report).stream()
                .flatMap(
                    result ->
                        result
                            .verdict()
                            .map(Verdict::reason)
                            .orElse(result.interval().reason())
                            .stream()),
            report.warnings().stream()
                .sorted(Comparator.comparing(warning -> !warning.code().isSerious()))
                .map(
                    warning ->
                        (warning.code().isSerious() ? "Warning: " : "Note: ") + warning.message()))
        .distinct()
        .toList();
  }
}
