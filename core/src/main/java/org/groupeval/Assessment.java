package org.groupeval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.Choices;
import org.groupeval.internal.Labels;
import org.groupeval.internal.Text;

/** Group-aware intervals and tests for one model. */
public final class Assessment extends Analysis {
  static final String UNNAMED = "the model";
  private static final int FEW_GROUPS = 10;

  /** What the caller has said of the results. */
  record Given(List<Warning> warnings, List<String> details) {
    static final Given NOTHING = new Given(List.of(), List.of());

    Given plus(Collection<Warning> moreWarnings, List<String> moreDetails) {
      return new Given(
          Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
          Stream.concat(details.stream(), moreDetails.stream()).toList());
    }
  }

  final GroupedCounts counts;
  final Design design;
  final int model;

  /** "the model", "the candidate" or "the reference", until the user names it. */
  final String name;

  private final Settings settings;
  private final Given given;
  private final List<Warning> found;
  private final List<Warning> warnings;

  Assessment(
      GroupedCounts counts, Design design, int model, Settings settings, String name, Given given) {
    this(
        counts,
        design,
        model,
        settings,
        name,
        given,
        findOddities(counts, design, model, settings, name));
  }

  private Assessment(
      GroupedCounts counts,
      Design design,
      int model,
      Settings settings,
      String name,
      Given given,
      List<Warning> found) {
    this.counts = counts;
    this.design = design;
    this.model = model;
    this.settings = settings;
    this.name = name;
    this.given = given;
    this.found = found;
    warnings = Stream.concat(given.warnings().stream(), found.stream()).distinct().toList();
  }

  private static List<Warning> findOddities(
      GroupedCounts counts, Design design, int model, Settings settings, String name) {
    List<Warning> all = new ArrayList<>(counts.notes.warnings());
    describeGroups(design, settings, all);
    describeRows(counts, model, name, all);
    all.addAll(LabelCheck.check(counts.cells, counts.notes, model, name));
    ScoreCheck.confidences(counts.cells, model, name).ifPresent(all::add);
    return all;
  }

  /** With the default settings. */
  public static Assessment of(GroupedCounts counts) {
    return of(counts, Settings.withDefaults());
  }

  /**
   * Assesses the model of some counts, or the candidate if they hold two.
   *
   * @throws InputException with fewer than 2 groups, or predictions that do not use the truth's
   *     labels
   */
  public static Assessment of(GroupedCounts counts, Settings settings) {
    return alone(counts, settings, UNNAMED);
  }

  static Assessment alone(GroupedCounts counts, Settings settings, String name) {
    return new Assessment(
        counts,
        Design.of(counts.cells, counts.notes, settings.weighting()),
        0,
        settings,
        name,
        Given.NOTHING);
  }

  private static void describeGroups(Design design, Settings settings, List<Warning> warnings) {
    for (Grouping grouping : design.margins()) {
      String column = Notes.inColumn(grouping.name());
      if (grouping.size() < FEW_GROUPS) {
        warnings.add(
            new Warning(
                Warning.Code.FEW_GROUPS,
                "There are only "
                    + grouping.size()
                    + " groups"
                    + column
                    + ". With fewer than 10, intervals are rough. Test on more groups"
                    + (settings.method() == Method.CONSERVATIVE || design.crossed()
                        ? "."
                        : ", or use the conservative method.")));
      }
      Labels.lookAlikeIds(grouping.ids()).ifPresent(warnings::add);
      if (Math.round(design.cells().totalRows()) == grouping.size()) {
        warnings.add(
            new Warning(
                Warning.Code.ROW_IDS,
                "Every group"
                    + column
                    + " has one row, so the ids look like row ids. If several rows come from one"
                    + " patient or subject, group by that."));
      } else if (design.cells().totalRows() < 2.0 * grouping.size()
          && grouping.ids().stream().filter(Labels::isFraction).count() > grouping.size() / 2) {
        warnings.add(
            new Warning(
                Warning.Code.ROW_IDS,
                "The ids"
                    + column
                    + " are decimal numbers that seldom repeat, such as "
                    + Text.quote(grouping.ids().get(grouping.size() - 1))
                    + ", so they look like a measurement. Group by the patient or subject."));
      }
    }
    if (design.inner() != null) {
      warnings.add(
          new Warning(
              Warning.Code.NESTED_GROUPS,
              "The groupings are nested, not crossed: each group"
                  + Notes.inColumn(design.inner())
                  + " lies inside one group of the other. The outer one alone is used."));
    }
    if (settings.method() == Method.NAIVE) {
      warnings.add(
          new Warning(
              Warning.Code.NAIVE_METHOD,
              "The naive method takes every row as independent, and is for contrast only. Decide"
                  + " with jackknife."));
    }
  }

  private static void describeRows(
      GroupedCounts counts, int model, String name, List<Warning> warnings) {
    if (counts.notes.withoutTruth() > 0) {
      warnings.add(
          new Warning(
              Warning.Code.ROWS_LEFT_OUT,
              "Left out: "
                  + Text.count(counts.notes.withoutTruth(), "row")
                  + " with no true class. Fill them in if they should count."));
    }
    if (counts.notes.withoutWeight() > 0) {
      warnings.add(
          new Warning(
              Warning.Code.ROWS_LEFT_OUT,
              "Left out: "
                  + Text.count(counts.notes.withoutWeight(), "row")
                  + " with weight 0. Give them a weight if they should count."));
    }
    double unclassified = unclassified(counts.cells, model);
    if (unclassified > 0) {
      warnings.add(
          new Warning(
              Warning.Code.UNCLASSIFIED,
              "Left unclassified by "
                  + name
                  + ": "
                  + Text.count(unclassified, "row")
                  + ". Rows with no prediction count as wrong. Check that this is meant."));
    }
  }

  static double unclassified(Cells cells, int model) {
    int[] predicted = cells.predicted(model);
    double rows = 0;
    for (int cell = 0; cell < predicted.length; cell++) {
      rows += predicted[cell] == Cells.UNCLASSIFIED ? cells.rows()[cell] : 0;
    }
    return rows;
  }

  /**
   * With more warnings, about things that only the caller can know, such as how the data was split.
   */
  public Assessment withWarnings(Collection<Warning> more) {
    return new Assessment(
        counts, design, model, settings, name, given.plus(more, List.of()), found);
  }

  /** With one more sentence for the summary of reports, such as what could not be checked. */
  public Assessment withDetail(String sentence) {
    return new Assessment(
        counts, design, model, settings, name, given.plus(List.of(), List.of(sentence)), found);
  }

  @Override
  List<String> details() {
    return given.details();
  }

  /** With a name for the model, for reports. */
  public Assessment named(String name) {
    return new Assessment(counts, design, model, settings, name, given);
  }

  @Override
  public Assessment with(Settings settings) {
    return new Assessment(
        counts,
        Design.of(counts.cells, counts.notes, settings.weighting()),
        model,
        settings,
        name,
        given);
  }

  Assessment sharing(Assessment other) {
    return new Assessment(counts, other.design, model, other.settings, name, given);
  }

  /** Tests whether the model is better than a benchmark. */
  public Verdict beats(Metric metric, double benchmark) {
    return test(Hypothesis.beats(metric, benchmark));
  }

  /**
   * Each group's own score, and its pull on the overall one. Empty where the metric is undefined.
   */
  public List<GroupScore> groupScores(Metric metric) {
    Score score = score(metric);
    if (Double.isNaN(score.value())) {
      return List.of();
    }
    Grouping main = design.main();
    double[] changes = score.fit.leaveOneOut(main);
    double[] rows = main.sums(design.cells().rows());
    return IntStream.range(0, main.size())
        .mapToObj(
            g ->
                new GroupScore(
                    main.ids().get(g),
                    Math.round(rows[g]),
                    metric.fit(design.cells().select(main, new int[] {g}), model).value(),
                    changes[g]))
        .toList();
  }

  Score score(Metric metric) {
    metric.positive().ifPresent(this::requireKnown);
    return new Score(design, model, metric, name);
  }

  /** Where the classes are declared, any other is a misspelling and not just an absent class. */
  private void requireKnown(String label) {
    List<String> declared = counts.notes.declared();
    if (!declared.isEmpty()
        && !declared.contains(label)
        && !counts.cells.classes().contains(label)) {
      throw Choices.unknown(
          "class", label, Stream.concat(declared.stream(), classes().stream()).distinct().toList());
    }
  }

  @Override
  public Assessment candidate() {
    return this;
  }

  @Override
  Target target(Metric metric) {
    return new Target(score(metric), null);
  }

  @Override
  public Settings settings() {
    return settings;
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }
}
