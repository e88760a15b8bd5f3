package org.groupeval;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;

/** Words a report's subgroups. */
final class SubgroupPage {
  private SubgroupPage() {}

  static List<Page.Section> sections(List<Subgroup> subgroups) {
    return subgroups.stream()
        .collect(Collectors.groupingBy(Subgroup::column, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(entry -> section(entry.getKey(), entry.getValue()))
        .toList();
  }

  private static Page.Section section(String column, List<Subgroup> subgroups) {
    List<Page.Block> blocks =
        new ArrayList<>(
            List.of(
                table(
                    subgroups,
                    Subgroup::results,
                    "Estimate",
                    "Its own test",
                    verdict -> verdict.outcome().map(Object::toString).orElse("none"))));
    List<String> notes =
        new ArrayList<>(
            subgroups.stream()
                .flatMap(
                    subgroup ->
                        subgroup.results().stream()
                            .flatMap(result -> result.interval().reason().stream())
                            .map(reason -> subgroup.part.label() + ": " + reason))
                .distinct()
                .toList());
    if (subgroups.stream()
        .flatMap(subgroup -> subgroup.results().stream())
        .anyMatch(result -> result.verdict().isPresent())) {
      notes.add(
          "A subgroup's own test is one-sided, so it can show a claim while the interval still"
              + " touches the benchmark or margin.");
    }
    if (subgroups.get(0).results().stream()
        .anyMatch(result -> result.interval().metric().positive().isPresent())) {
      notes.add(
          "Groups counts all that have rows in the subgroup; a one-class metric may rest on"
              + " fewer.");
    }
    if (!subgroups.get(0).gaps().isEmpty()) {
      blocks.add(
          table(
              subgroups,
              Subgroup::gaps,
              "Gap",
              "Differs?",
              verdict ->
                  (verdict.isShown() ? "yes, " : "unclear, ")
                      + Numbers.pValue(verdict.pValue(), verdict.alpha()).replace(" ", "")));
      notes.add(
          "A gap is the subgroup's score minus that of all other rows. One that is unclear may"
              + " still be large: see its interval. "
              + (subgroups.get(0).gaps().size() > 1
                  ? "Among many intervals, some miss 0 by chance. Name one metric to have its gaps"
                      + " tested."
                  : "The p-values allow for the number of subgroups; the intervals do not."));
    }
    blocks.addAll(Page.paragraphs(Page.Style.NOTE, notes));
    return new Page.Section("Subgroups by " + column, true, blocks);
  }

  private static Page.Table table(
      List<Subgroup> subgroups,
      Function<Subgroup, List<Result>> lines,
      String estimate,
      String test,
      Function<Verdict, String> outcome) {
    List<Result> first = lines.apply(subgroups.get(0));
    List<Page.Row> rows = new ArrayList<>();
    boolean anyTest = false;
    for (int at = 0; at < first.size(); at++) {
      int line = at;
      Result.Role role = first.get(line).role();
      boolean tested =
          subgroups.stream()
              .anyMatch(subgroup -> lines.apply(subgroup).get(line).verdict().isPresent());
      anyTest |= tested;
      if (tested || (role != Result.Role.CANDIDATE && role != Result.Role.REFERENCE)) {
        rows.add(
            new Page.Row(
                List.of(
                    first.get(line).interval().metric()
                        + (role == Result.Role.DIFFERENCE
                            ? ": " + first.get(line).model() + " - reference"
                            : ReportPage.severalModels(first)
                                ? ": " + first.get(line).model()
                                : "")),
                false));
        for (Subgroup subgroup : subgroups) {
          Result result = lines.apply(subgroup).get(line);
          rows.add(
              new Page.Row(
                  List.of(
                      subgroup.part.label(),
                      Numbers.whole(subgroup.groups()),
                      ReportPage.estimate(result.interval()),
                      ReportPage.ends(result.interval()),
                      result.verdict().map(outcome).orElse("")),
                  true));
        }
      }
    }
    return new Page.Table(
        List.of(
            new Page.Column("Subgroup", 21, true),
            new Page.Column("Groups", 7, false),
            new Page.Column(estimate, 10, false),
            new Page.Column(
                Numbers.percent(first.get(0).interval().level()) + " interval", 21, false),
            new Page.Column(anyTest ? test : "", 0, true)),
        rows);
  }
}
