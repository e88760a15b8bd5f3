package org.groupeval;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.inference.Estimand;
import org.groupeval.internal.inference.FoldDependence;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.inference.ModelRows;
import org.groupeval.internal.inference.ModelScore;
import org.groupeval.internal.metric.Definition;
import org.groupeval.internal.summary.DataChecks;
import org.groupeval.internal.summary.Design;
import org.groupeval.internal.summary.Grouping;
import org.groupeval.internal.summary.Part;
import org.groupeval.internal.summary.Summary;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Group-aware intervals and tests for one model. */
public final class Assessment extends Analysis {
  static final String UNNAMED = "the model";
  private static final String NAME = "\uffff";

  /** What the caller has said of the results. */
  record Given(List<Warning> warnings, List<String> details) {
    static final Given NOTHING = new Given(List.of(), List.of());

    Given plus(Collection<Warning> moreWarnings, List<String> moreDetails) {
      return new Given(
          Stream.concat(warnings.stream(), moreWarnings.stream()).toList(),
          Stream.concat(details.stream(), moreDetails.stream()).toList());
    }
  }

  static {
    ModelRows.readWith(
        assessment -> {
          Assessment own = (Assessment) assessment;
          return new ModelRows(own.name, own.summary, own.design, own.model);
        });
  }

  private final Basis basis;
  final GroupedCounts counts;
  final Design design;
  final Summary summary;
  final int model;

  /** "the model", "the candidate" or "the reference", until the user names it. */
  final String name;

  private final Settings settings;
  private final Given given;

  /**
   * What the checks found, with a blank for the name, so that naming the model does not repeat
   * them.
   */
  private final List<Warning> found;

  private final List<Warning> warnings;

  Assessment(Basis basis, int model, Settings settings, String name, Given given) {
    this(basis, model, settings, name, given, findOddities(basis, model, settings, name));
  }

  private Assessment(
      Basis basis, int model, Settings settings, String name, Given given, List<Warning> found) {
    this.basis = basis;
    counts = basis.counts();
    design = basis.design();
    summary = basis.summary();
    this.model = model;
    this.settings = settings;
    this.name = name;
    this.given = given;
    this.found = found;
    warnings =
        Stream.concat(
                given.warnings().stream(),
                found.stream()
                    .map(
                        warning ->
                            new Warning(
                                warning.code(),
                                (warning.message().startsWith(NAME) && name.startsWith("the ")
                                    ? Text.capitalised(warning.message().replace(NAME, name))
                                    : warning.message().replace(NAME, name)))))
            .distinct()
            .toList();
  }

  private static List<Warning> findOddities(
      Basis basis, int model, Settings settings, String name) {
    List<Warning> all = new ArrayList<>(basis.summary().notes().warnings());
    DataChecks.secondGrouping(basis.summary()).ifPresent(all::add);
    all.addAll(settings.values.decisions().check(basis.counts().summary, model, NAME));
    IntervalMethod method = settings.values.procedure();
    DataChecks.groups(basis.design(), method.isCautious() ? "." : ", or use the guarded method.")
        .stream()
        .filter(
            warning ->
                warning.code() != Warning.Code.ROW_IDS
                    || settings.decision().isEmpty()
                    || basis.counts().rows() == basis.summary().rows())
        .forEach(all::add);
    all.addAll(method.warnings());
    try {
      all.addAll(DataChecks.rows(basis.summary(), model, NAME, settings.decision().isPresent()));
    } catch (InputException e) {
      throw new InputException(String.valueOf(e.getMessage()).replace(NAME, name), e);
    }
    return all;
  }

  /**
   * With the default settings.
   *
   * @return an assessment, from which intervals and tests are read
   */
  public static Assessment of(GroupedCounts counts) {
    return of(counts, Settings.withDefaults());
  }

  /**
   * Assesses the model of some counts, or the candidate if they hold two.
   *
   * @return an assessment, from which intervals and tests are read
   * @throws InputException with fewer than 2 groups, or predictions that do not use the truth's
   *     labels
   */
  public static Assessment of(GroupedCounts counts, Settings settings) {
    return alone(counts, settings, UNNAMED);
  }

  static Assessment alone(GroupedCounts counts, Settings settings, String name) {
    return new Assessment(Basis.of(counts, settings), 0, settings, name, Given.NOTHING);
  }

  /**
   * Returns a copy with more warnings, about things that only the caller can know, such as how the
   * data was split.
   */
  public Assessment withWarnings(Collection<Warning> more) {
    return new Assessment(basis, model, settings, name, given.plus(more, List.of()), found);
  }

  /**
   * Returns a copy with one more sentence for the summary of reports, such as what could not be
   * checked.
   */
  public Assessment withDetail(String sentence) {
    return new Assessment(
        basis, model, settings, name, given.plus(List.of(), List.of(sentence)), found);
  }

  @Override
  List<String> details() {
    return given.details();
  }

  /** Returns a copy with a name for the model, for reports. */
  public Assessment named(String name) {
    return new Assessment(basis, model, settings, name, given, found);
  }

  @Override
  public Assessment with(Settings settings) {
    return new Assessment(Basis.of(counts, settings), model, settings, name, given);
  }

  Assessment sharing(Assessment other) {
    return new Assessment(other.basis, model, other.settings, name, given);
  }

  /**
   * Of what is known of all the rows, a subgroup keeps the note on cross-validation, which its
   * intervals may need.
   */
  private Given inherited() {
    return Given.NOTHING.plus(
        warnings.stream()
            .filter(warning -> warning.code() == Warning.Code.CROSS_VALIDATION)
            .toList(),
        List.of());
  }

  Assessment on(Basis rows) {
    return new Assessment(rows, model, settings, name, inherited());
  }

  Basis basis(Part part) {
    return Basis.of(new GroupedCounts(counts.summary.inContext(part.rows())), settings);
  }

  @Override
  public Assessment subgroup(String column, @Nullable String value) {
    return on(basis(part(column, value)));
  }

  Part part(String column, @Nullable String value) {
    List<Part> parts = counts.summary.parts();
    return parts.stream()
        .filter(part -> part.column().equals(column) && Objects.equals(part.value(), value))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "There is no subgroup "
                        + Text.quote(column + " = " + value)
                        + ". "
                        + (parts.isEmpty()
                            ? "Name the subgroup columns when the rows are counted."
                            : "There are "
                                + Text.quoted(
                                    parts.stream()
                                        .map(part -> part.column() + " = " + part.label())
                                        .toList())
                                + ".")));
  }

  /**
   * A score that a new group reaches, or betters, with a chance of at least 9 in 10. That chance is
   * an average over studies. Empty unless 9 groups have a score. A group that has none because the
   * model's answers never vary counts as the worst, and with too many of those it is empty too.
   */
  public OptionalDouble newGroupBound(Metric metric) {
    return score(metric.definition).newGroupBound();
  }

  /**
   * Tests whether the model is better than a benchmark.
   *
   * @return the verdict, with its bound, p-value and warnings
   */
  public Verdict beats(Metric metric, double benchmark) {
    return test(Hypothesis.beats(metric, benchmark));
  }

  /**
   * Each group's own score, and its pull on the overall one. Empty where the metric is undefined.
   */
  public List<GroupScore> groupScores(Metric metric) {
    ModelScore score = score(metric.definition);
    if (Double.isNaN(score.value())) {
      return List.of();
    }
    Grouping main = design.main();
    double[] changes = score.applied.leaveOneOut(main);
    double[] rows = main.sums(design.cells().rows());
    return IntStream.range(0, main.size())
        .mapToObj(
            g ->
                new GroupScore(
                    main.ids().get(g), Math.round(rows[g]), score.groupScores()[g], changes[g]))
        .toList();
  }

  ModelScore score(Definition metric) {
    Optional.ofNullable(metric.positive()).ifPresent(summary::requireKnownClass);
    return new ModelScore(design, model, metric, name, folds());
  }

  /**
   * The note on cross-validation is what says that results come from it, so it holds for stored
   * counts too.
   */
  FoldDependence folds() {
    return new FoldDependence(
        warnings.stream().anyMatch(warning -> warning.code() == Warning.Code.CROSS_VALIDATION),
        counts.summary.notes().refits(),
        counts.summary,
        settings.values,
        counts.refitChanges);
  }

  @Override
  public Assessment candidate() {
    return this;
  }

  @Override
  Estimand estimand(Definition metric) {
    return new Estimand(score(metric), null);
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
