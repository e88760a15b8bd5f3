package org.groupeval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.groupeval.internal.inference.Claim;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.metric.UsualMetrics;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Pairing;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.PlainText;
import org.jspecify.annotations.Nullable;

/**
 * Intervals, verdicts and warnings, ready to show. {@link #toString} is the 80-column text report.
 */
public final class Report {
  static {
    Page.readWith(report -> ((Report) report).page());
  }

  private final List<Analysis> analyses;
  private final List<Result> results;
  private final List<Warning> warnings;
  private final List<String> details;
  private final @Nullable String command;

  private final Breakdown breakdown;
  private final List<GroupResult> perGroup;
  private final GroupNumbers numbers;

  private Report(
      Builder builder,
      List<Analysis> analyses,
      ResultLines lines,
      Breakdown breakdown,
      List<Warning> warnings) {
    this.breakdown = breakdown;
    results = List.copyOf(lines.results());
    numbers =
        new GroupNumbers(
            builder.numbered ? analyses.get(0).candidate().design.main().ids() : List.of(),
            analyses.get(0).candidate().counts.summary.cells());
    perGroup =
        lines.perGroup().stream().map(group -> group.withId(numbers.of(group.id()))).toList();
    this.analyses = analyses;
    details =
        Stream.concat(
                builder.details.stream(),
                results.stream()
                    .map(result -> result.interval().metric())
                    .distinct()
                    .flatMap(metric -> Stream.ofNullable(builder.metricDetails.get(metric))))
            .distinct()
            .toList();
    command = builder.command;
    this.warnings = builder.numbered ? warnings.stream().map(numbers::hide).toList() : warnings;
  }

  /**
   * Starts a report on several candidates against one reference. Their tests get Holm's adjustment.
   *
   * @param candidates comparisons with the same reference and settings, {@linkplain
   *     Comparison#named named} apart
   * @return a builder, which gives the usual metrics unless others are chosen
   */
  public static Builder onCandidates(List<Comparison> candidates) {
    if (candidates.isEmpty()) {
      throw new InputException(
          "There is no candidate to compare with the reference. Give at least one.");
    }
    Comparison first = candidates.get(0);
    for (Comparison other : candidates.subList(1, candidates.size())) {
      Pairing.require(
          first.reference().counts.summary.cells(), other.reference().counts.summary.cells());
      if (!first.settings().toString().equals(other.settings().toString())
          || !first.reference().name.equals(other.reference().name)) {
        throw new InputException(
            "The candidates of one report need the same reference and the same settings.");
      }
      Pairing.requireSameModel(
          first.reference().summary.cells(),
          first.reference().model,
          other.reference().summary.cells(),
          other.reference().model,
          first.reference().name);
    }
    return new Builder(List.copyOf(candidates));
  }

  /**
   * Starts a report on several models, each on its own. Their tests against a benchmark get Holm's
   * adjustment.
   *
   * @param models assessments of the same rows with the same settings, {@linkplain Assessment#named
   *     named} apart
   * @return a builder, which gives the usual metrics unless others are chosen
   */
  public static Builder onModels(List<Assessment> models) {
    // A record's first equals or hashCode takes Java 15 ms to link, which one model need not pay.
    if (models.size() != 1 && models.stream().map(Assessment::settings).distinct().count() != 1) {
      throw new InputException("A report needs at least one model, and the same settings for all.");
    }
    models.stream()
        .skip(1)
        .forEach(other -> Pairing.require(models.get(0).summary.cells(), other.summary.cells()));
    return new Builder(List.copyOf(models));
  }

  /** What was analysed: an assessment for each model, or a comparison for each candidate. */
  public List<Analysis> analyses() {
    return analyses;
  }

  /** How it was analysed. */
  public Settings settings() {
    return analyses.get(0).settings();
  }

  private Assessment first() {
    return analyses.get(0).candidate();
  }

  /** The number of groups; of two crossed groupings, the first one's. */
  public int groups() {
    return first().design.main().size();
  }

  /** The number of groups in a second, crossed grouping. */
  public OptionalInt crossedGroups() {
    Design design = first().design;
    return design.crossed()
        ? OptionalInt.of(design.groupings().get(1).size())
        : OptionalInt.empty();
  }

  /** The number of rows evaluated. */
  public long rows() {
    return first().summary.rows();
  }

  /** The number of rows left out, for want of a true class or a weight. */
  public long rowsLeftOut() {
    return first().summary.rowsLeftOut();
  }

  /** The name of the reference model, in a comparison. */
  public Optional<String> reference() {
    return analyses.get(0) instanceof Comparison comparison
        ? Optional.of(comparison.reference().name)
        : Optional.empty();
  }

  /** A heading, such as "Group-aware comparison: small against large". */
  public String title() {
    List<String> names = analyses.stream().map(analysis -> analysis.candidate().name).toList();
    return reference()
        .map(
            name ->
                "Group-aware comparison: "
                    + (names.size() > 1 ? names.size() + " candidates" : names.get(0))
                    + " against "
                    + name)
        .orElse(
            "Group-aware evaluation"
                + (names.size() > 1
                    ? ": " + names.size() + " models"
                    : names.get(0).equals(Assessment.UNNAMED) ? "" : ": " + names.get(0)));
  }

  /** The data and the method in brief, as sentences. */
  public List<String> summary() {
    return ReportSummary.of(analyses, details);
  }

  /** The lines, metric by metric. */
  public List<Result> results() {
    return results;
  }

  /**
   * Each subgroup's results, column by column; none unless the rows were counted with subgroup
   * columns.
   */
  public List<Subgroup> subgroups() {
    return List.copyOf(breakdown.subgroups);
  }

  /** For each subgroup column and each test, whether the claim holds in every subgroup. */
  public List<SubgroupVerdict> inEverySubgroup() {
    return List.copyOf(breakdown.verdicts);
  }

  /**
   * Each group's own scores, worst first for each metric and model; none unless {@link
   * Builder#perGroup} asked for them.
   */
  public List<GroupResult> perGroup() {
    return perGroup;
  }

  /** What this report calls a group: its id or, after {@link Builder#numberGroups}, its number. */
  public String groupLabel(String id) {
    return numbers.of(id);
  }

  /** All the warnings, each said once. */
  public List<Warning> warnings() {
    return warnings;
  }

  /** The command that repeats this report, if its maker gave one. */
  public Optional<String> command() {
    return Optional.ofNullable(command);
  }

  private Page page() {
    return new ReportPage(title(), summary(), results, warnings, reference().orElse(null))
        .page(
            inEverySubgroup(),
            Stream.concat(
                    SubgroupPage.sections(subgroups()).stream(),
                    GroupPage.section(perGroup, results).stream())
                .toList());
  }

  /** The report as text, in 80 columns. */
  @Override
  public String toString() {
    return PlainText.of(page());
  }

  /** Chooses what a report holds. */
  public static final class Builder {
    private final List<Analysis> analyses;
    private final Set<Definition> metrics = new LinkedHashSet<>();
    private final List<Claim> claims = new ArrayList<>();
    private final List<String> details = new ArrayList<>();
    private final Map<Metric, String> metricDetails = new LinkedHashMap<>();
    private final List<Warning> warnings = new ArrayList<>();
    private boolean usual;
    private boolean perGroup;
    private boolean numbered;
    private @Nullable String positive;
    private @Nullable String command;

    Builder(List<Analysis> analyses) {
      this.analyses = analyses;
    }

    /**
     * Adds metrics. With none and no test, the report has the usual ones.
     *
     * @return this builder
     */
    public Builder metrics(Metric... more) {
      return metrics(List.of(more));
    }

    /**
     * Adds metrics.
     *
     * @return this builder
     */
    public Builder metrics(Collection<Metric> more) {
      more.forEach(metric -> metrics.add(metric.definition));
      return this;
    }

    /**
     * Adds the usual metrics after those that were chosen.
     *
     * @return this builder
     */
    public Builder usualMetrics() {
      usual = true;
      return this;
    }

    /**
     * Adds the usual one-class metrics of this class to the usual metrics.
     *
     * @return this builder
     */
    public Builder positive(@Nullable String label) {
      positive = label;
      return this;
    }

    /**
     * Lists each group's own scores, and what a new group can expect.
     *
     * @return this builder
     */
    public Builder perGroup() {
      perGroup = true;
      return this;
    }

    /**
     * Shows numbers in place of the groups' ids, in tables, charts and warnings.
     *
     * @return this builder
     */
    public Builder numberGroups() {
      numbered = true;
      return this;
    }

    /**
     * Adds a test, and its metric.
     *
     * @return this builder
     * @throws InputException on a second benchmark, a second paired test or a second tested metric
     */
    public Builder test(Hypothesis hypothesis) {
      Claim claim = hypothesis.claim;
      if (claim.kind() == Hypothesis.Kind.GAP) {
        throw new InputException(
            "A report on one metric tests its subgroups' gaps by itself. Leave this test out.");
      }
      analyses.get(0).about(claim);
      if (claims.stream()
          .anyMatch(
              other ->
                  other.isPaired() == claim.isPaired() || !other.metric().equals(claim.metric()))) {
        throw new InputException(
            "A report tests one metric, against one benchmark and one margin at most. Choose the"
                + " test before you see the results. If several claims must all hold, such as"
                + " sensitivity and specificity, make a report for each.");
      }
      claims.add(claim);
      return this;
    }

    /**
     * Adds a sentence to the summary, such as how the data was split.
     *
     * @return this builder
     */
    public Builder detail(String sentence) {
      details.add(sentence);
      return this;
    }

    /**
     * Adds a sentence to the summary if the report has this metric.
     *
     * @return this builder
     */
    public Builder detail(Metric metric, String sentence) {
      metricDetails.put(metric, sentence);
      return this;
    }

    /**
     * Adds warnings of the caller's own.
     *
     * @return this builder
     */
    public Builder warnings(Collection<Warning> more) {
      warnings.addAll(more);
      return this;
    }

    /**
     * Records the command that repeats the report.
     *
     * @return this builder
     */
    public Builder command(String line) {
      command = line;
      return this;
    }

    /**
     * Works everything out.
     *
     * @return the finished report, which no longer changes
     */
    public Report build() {
      Set<Definition> chosen = new LinkedHashSet<>(metrics);
      claims.forEach(claim -> chosen.add(claim.metric()));
      if (chosen.isEmpty() || usual) {
        chosen.addAll(
            UsualMetrics.of(
                analyses.get(0).candidate().design.cells(),
                positive,
                analyses.get(0) instanceof Comparison,
                analyses.get(0).settings().values.procedure()::serves));
      }
      // A note on cross-validation changes guarded intervals, however it was given.
      List<Warning> folds =
          warnings.stream()
              .filter(warning -> warning.code() == Warning.Code.CROSS_VALIDATION)
              .toList();
      List<Analysis> noted =
          folds.isEmpty()
              ? analyses
              : analyses.stream().map(analysis -> analysis.warned(folds)).toList();
      ResultLines lines =
          new ResultLines(
              noted, claims, perGroup ? ResultLines.Detail.EACH_GROUP : ResultLines.Detail.USUAL);
      chosen.forEach(lines::add);
      Breakdown breakdown = new Breakdown(noted, List.copyOf(chosen), claims, lines.results());
      List<Warning> all = new ArrayList<>(warnings);
      lines
          .results()
          .forEach(
              result -> result.verdict().ifPresent(verdict -> all.addAll(verdict.test.warnings())));
      analyses.forEach(analysis -> all.addAll(analysis.warnings()));
      all.addAll(lines.warnings());
      all.addAll(breakdown.warnings);
      return new Report(this, noted, lines, breakdown, all.stream().distinct().toList());
    }
  }
}
