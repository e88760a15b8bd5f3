package org.groupeval.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Settings;
import org.groupeval.Verdict;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;

/** The cells of a batch's tables, which text and LaTeX share. */
final class BatchTable {
  private BatchTable() {}

  static Page.Table of(Report report) {
    return new Page.Table(
        List.of(
            new Page.Column("Model", 22, true),
            new Page.Column("Score", 8, false),
            new Page.Column(Numbers.percent(report.settings().level()) + " interval", 19, false),
            new Page.Column("Diff.", 10, false),
            new Page.Column("Bound", 9, false),
            new Page.Column("p", 9, false),
            new Page.Column("", 2, false)),
        rows(report).stream().map(cells -> new Page.Row(cells, false)).toList());
  }

  /** The baseline, then each candidate. */
  private static List<List<String>> rows(Report report) {
    List<Result> differences = Batch.tested(report);
    Metric metric = differences.get(0).interval().metric();
    List<Result> lines =
        report.results().stream()
            .filter(result -> result.interval().metric().equals(metric))
            .toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(row(lines.get(differences.size()), "baseline", "", "", ""));
    for (int i = 0; i < differences.size(); i++) {
      Verdict verdict = differences.get(i).verdict().orElseThrow();
      String difference = estimate(differences.get(i).interval());
      rows.add(
          verdict.isDefined()
              ? row(
                  lines.get(i),
                  difference,
                  Numbers.apart(verdict.bound(), nearestNull(verdict)),
                  Numbers.pValue(verdict.pValue(), verdict.alpha()).replaceAll("[p= ]", ""),
                  switch (verdict.outcome().orElseThrow()) {
                    case SHOWN -> "+";
                    case REFUTED -> "-";
                    case UNSETTLED -> "?";
                  })
              : row(lines.get(i), difference, "", "", "!"));
    }
    return rows;
  }

  private static double nearestNull(Verdict verdict) {
    return verdict.hypothesis().nullValues().stream()
        .min(Comparator.comparingDouble(value -> Math.abs(value - verdict.bound())))
        .orElseThrow();
  }

  private static List<String> row(
      Result own, String difference, String bound, String p, String mark) {
    Interval interval = own.interval();
    return List.of(
        own.model(),
        estimate(interval),
        interval.isDefined() ? Numbers.ends(interval.lower(), interval.upper()) : "",
        difference,
        bound,
        p,
        mark);
  }

  private static String estimate(Interval interval) {
    return interval.isDefined() ? Numbers.score(interval.estimate()) : "undefined";
  }

  static String introduction(Batch batch) {
    Settings settings = batch.first().settings();
    return "Test: "
        + batch.hypothesis().kind()
        + " on "
        + batch.hypothesis().metric()
        + ", one-sided at alpha "
        + Numbers.plain(settings.alpha())
        + ", against the baseline "
        + batch.first().reference().orElseThrow()
        + ".";
  }

  static List<String> legend(Batch batch) {
    return List.of(
        "+ Shown: " + batch.hypothesis() + ". The reference is the baseline.",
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
            Batch.tested(report).stream()
                .flatMap(result -> result.verdict().orElseThrow().reason().stream()),
            report.warnings().stream()
                .sorted(Comparator.comparing(warning -> !warning.code().isSerious()))
                .map(
                    warning ->
                        (warning.code().isSerious() ? "Warning: " : "Note: ") + warning.message()))
        .distinct()
        .toList();
  }
}
