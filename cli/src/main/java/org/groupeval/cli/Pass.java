package org.groupeval.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.Decision;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.splitting.SplitWarnings;
import org.groupeval.internal.summary.Cells;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One reading of a wide table, into counts for each candidate. */
final class Pass {
  private final CsvFile file;
  private final Columns columns;
  private final Set<String> declared;
  private final int[] groupColumns;
  private final int[] crossedColumns;
  private final int[] byColumns;
  private final int truthColumn;
  private final int weightColumn;
  private final int countColumn;
  private final List<ModelColumns.Reading> models;
  private final ModelColumns.@Nullable Reading against;
  private final List<Repeats> counted = new ArrayList<>();

  /** By column; null for one that holds no predictions. */
  private final @Nullable YesOrNo[] spellings;

  private final SpareColumns spare;
  private final DistinctLines lines;
  private final StrayLines stray = new StrayLines();
  private boolean wholeWeights = true;
  private final List<Warning> warnings = new ArrayList<>();

  /** Whether the largest score stands in for a predicted class. */
  private boolean likeliest;

  Pass(
      CsvFile file,
      Columns columns,
      List<ModelColumns> candidates,
      @Nullable ModelColumns reference) {
    this.file = file;
    this.columns = columns;
    declared = new LinkedHashSet<>(columns.classes);
    groupColumns = file.groupColumns(columns.group);
    crossedColumns = columns.crossed == null ? new int[0] : file.groupColumns(columns.crossed);
    truthColumn =
        columns.truth == null
            ? -1
            : columns.numeric() ? file.numberColumn(columns.truth) : file.column(columns.truth);
    byColumns = columns.by.stream().mapToInt(file::column).toArray();
    weightColumn = columns.weight == null ? -1 : file.column(columns.weight);
    countColumn = columns.count == null ? -1 : file.column(columns.count);
    models = candidates.stream().map(model -> model.in(file, columns.numeric())).toList();
    against = reference == null ? null : reference.in(file, columns.numeric());
    spellings = new YesOrNo[file.columns().size()];
    if (Arrays.equals(groupColumns, new int[] {truthColumn})) {
      throw new InputException(
          "--group and --truth name the same column. The group is the patient or subject, not the"
              + " class.");
    }
    if (columns.pattern != null && groupColumns.length > 1) {
      throw new InputException(
          "--group-pattern looks in one column. Name just that one with --group.");
    }
    spare =
        new SpareColumns(
            file,
            columns.pattern == null ? names(groupColumns) : "subject",
            columns.fold == null
                ? -1
                : Choices.indexOrNumber("column", columns.fold, file.columns()),
            byColumns,
            crossedColumns,
            columns);
    boolean mayBeCounts =
        countColumn < 0
            && !columns.numeric()
            && models.stream().anyMatch(model -> model.scored().isEmpty());
    lines = new DistinctLines(file, mayBeCounts && byColumns.length > 0);
    if (columns.fold != null) {
      warnings.add(SplitWarnings.crossValidation());
    }
    for (ModelColumns.Reading model : models) {
      checkRoles(model);
      counted.add(
          new Repeats(
              () ->
                  GroupedCounts.builder()
                      .groupName(names(groupColumns))
                      .crossedName(names(crossedColumns))
                      .declareClasses(declared)
                      .subgroupColumns(
                          Arrays.stream(byColumns).mapToObj(file.columns()::get).toList())
                      .scoredClasses(model.scored())));
    }
  }

  private void checkRoles(ModelColumns.Reading model) {
    Map<String, Set<Integer>> roles = new LinkedHashMap<>();
    roles.put("the truth", Set.of(truthColumn));
    roles.put("the answers of a model", model.columns());
    roles.put("the answers of the reference", against == null ? Set.of() : against.columns());
    roles.put("the group", groupColumns.length == 1 ? Set.of(groupColumns[0]) : Set.of());
    roles.put("the weight", Set.of(weightColumn));
    roles.put("the count", Set.of(countColumn));
    Map<Integer, String> taken = new HashMap<>();
    roles.forEach(
        (role, indices) ->
            indices.stream()
                .filter(column -> column >= 0)
                .sorted()
                .forEach(
                    column -> {
                      String first = taken.putIfAbsent(column, role);
                      if (first != null) {
                        warnings.add(
                            new Warning(
                                Warning.Code.SAME_COLUMN,
                                "The column "
                                    + Text.quote(file.columns().get(column))
                                    + " is given as both "
                                    + first
                                    + " and "
                                    + role
                                    + ". Check the column names."));
                      }
                    }));
  }

  private String names(int[] indices) {
    return Arrays.stream(indices).mapToObj(file.columns()::get).collect(Collectors.joining(","));
  }

  List<Analysis> analyses(Settings settings, Request request, boolean forAPlan) {
    // Other results are the same whether repeats add up or are averaged.
    boolean repeatsMatter = forAPlan || settings.decision().isPresent();
    boolean needsClasses =
        settings.decision().equals(Optional.of(Decision.VOTE))
            || !request.metrics(List.of("")).stream().allMatch(Metric::needsScores);
    likeliest =
        needsClasses
            && settings.threshold().isEmpty()
            && models.get(0).predicted() < 0
            && models.get(0).scored().size() > 1;
    if (settings.threshold().isPresent() && models.get(0).predicted() >= 0) {
      warnings.add(
          new Warning(
              Warning.Code.FILE_READING,
              "The classes come from the scores and the threshold, not from the column "
                  + Text.quote(file.columns().get(models.get(0).predicted()))
                  + ". To score that column, leave --threshold out."));
    }
    @Nullable String[] subgroups = new String[byColumns.length];
    while (file.next()) {
      String id = id();
      lines.add();
      double target = columns.kind == Columns.Kind.NUMBER ? file.numberOrMissing(truthColumn) : 0;
      String actual =
          columns.kind == Columns.Kind.CLASS
              ? file.label(truthColumn, declared)
              : Double.isNaN(target) ? null : "";
      long rows = countColumn < 0 ? 1 : wholeNumber();
      for (int i = 0; i < byColumns.length; i++) {
        subgroups[i] = file.label(byColumns[i], Set.of());
      }
      String repeat = repeatsMatter ? spare.folds.repeat(file::glance) : "";
      for (int i = 0; i < models.size(); i++) {
        GroupedCounts.Builder builder = counted.get(i).builder(repeat);
        count(
            models.get(i),
            (truthColumn < 0
                    ? builder.row(id)
                    : columns.numeric() ? builder.row(id, target) : builder.row(id, actual))
                .count(rows)
                .subgroups(subgroups),
            actual);
      }
      if (actual == null) {
        stray.addEmpty(id);
        spare.unscored.add(id);
      } else {
        stray.add(id, id.equals("0") && isZero(actual, target));
        spare.add(
            id,
            columns.kind == Columns.Kind.NUMBER && spare.comparesTruths()
                ? Long.toHexString(Double.doubleToLongBits(target))
                : actual,
            rows);
      }
    }
    warnings.addAll(spare.warnings());
    warnings.addAll(file.warnings());
    boolean runs = counted.get(0).size() > 1 && spare.folds.hasRuns();
    if (runs) {
      warnings.add(
          new Warning(
              Warning.Code.FILE_READING,
              "The file holds "
                  + Text.count(counted.get(0).size(), "repeat")
                  + " of the splitting. Each is scored on its own, and they are averaged."));
    }
    spare.folds.unnumberedRuns().filter(warning -> repeatsMatter).ifPresent(warnings::add);
    return IntStream.range(0, models.size())
        .mapToObj(i -> analysis(counted.get(i).build(runs), models.get(i), settings, request))
        .toList();
  }

  /** Right or wrong says nothing, since a formula calls two zeros a match. */
  private boolean isZero(String truth, double target) {
    return columns.numeric()
        ? target == 0 && file.numberOrMissing(models.get(0).predicted()) == 0
        : truth.equals("0");
  }

  private String id() {
    String text = file.id(groupColumns);
    try {
      return columns.pattern == null ? text : columns.pattern.find(text);
    } catch (InputException e) {
      throw file.error(groupColumns[0], String.valueOf(e.getMessage()));
    }
  }

  private void count(ModelColumns.Reading model, GroupedCounts.Row row, @Nullable String truth) {
    if (truth != null) {
      answer(row, model, truth);
      if (crossedColumns.length > 0) {
        row.crossed(file.id(crossedColumns));
      }
      if (weightColumn >= 0) {
        row.weight(weight());
      }
    }
    try {
      row.add();
    } catch (InputException e) {
      throw file.error(String.valueOf(e.getMessage()));
    }
  }

  private void answer(GroupedCounts.Row row, ModelColumns.Reading model, String truth) {
    ModelColumns.Reading other = against;
    if (columns.kind == Columns.Kind.CLASS) {
      classify(row, model, truth);
    } else if (columns.numeric()) {
      row.predicted(file.numberOrMissing(model.predicted()));
      if (other != null) {
        row.reference(file.numberOrMissing(other.predicted()));
      }
    } else {
      row.correct(model.correct(file));
      if (other != null) {
        row.referenceCorrect(other.correct(file));
      }
    }
  }

  private void classify(GroupedCounts.Row row, ModelColumns.Reading model, String truth) {
    ModelColumns.Reading other = against;
    if (model.predicted() >= 0 || likeliest) {
      row.predicted(label(model, truth));
      if (other != null) {
        row.reference(label(other, truth));
      }
    }
    if (model.scoreColumns().length > 0) {
      row.scores(model.scores(file));
      if (other != null) {
        row.referenceScores(other.scores(file));
      }
    }
  }

  private @Nullable String label(ModelColumns.Reading model, String truth) {
    if (likeliest) {
      return model.likeliest(model.scores(file));
    }
    YesOrNo spelling = spellings[model.predicted()];
    if (spelling == null) {
      spelling = new YesOrNo(declared);
      spellings[model.predicted()] = spelling;
    }
    return spelling.spelt(file.label(model.predicted(), declared), truth);
  }

  private double weight() {
    double weight = file.number(weightColumn);
    if (weight < 0 || Double.isInfinite(weight)) {
      throw file.error(
          weightColumn,
          "a weight must be a finite number, 0 or more, not "
              + Numbers.plain(weight)
              + ". Correct it.");
    }
    wholeWeights &= weight == Math.rint(weight);
    return weight;
  }

  private long wholeNumber() {
    double count = file.number(countColumn);
    if (count < 0 || count != Math.rint(count) || Double.isInfinite(count)) {
      throw file.error(
          countColumn,
          "a count must be a whole number, 0 or more, not "
              + Numbers.plain(count)
              + ". For shares, use --weight.");
    }
    return (long) count;
  }

  private Analysis analysis(
      GroupedCounts counts, ModelColumns.Reading model, Settings settings, Request request) {
    Cells cells = Counts.summary(counts).cells();
    Mistakes.refuseFooter(cells);
    warnings.addAll(stray.warnings(cells.groupIds()));
    spare.unscored.sharedWith(cells.groupIds()).ifPresent(warnings::add);
    boolean judgesScores = request.metricNames().isEmpty() || request.needsScores();
    if (judgesScores) {
      Mistakes.logits(cells, 0, model.name()).ifPresent(warnings::add);
      if (against != null) {
        Mistakes.logits(cells, 1, against.name()).ifPresent(warnings::add);
      }
    }
    if (countColumn < 0) {
      Mistakes.unusedCount(cells, file, lines).ifPresent(warnings::add);
      if (weightColumn >= 0 && wholeWeights) {
        Mistakes.countAsWeight(file.columns().get(weightColumn)).ifPresent(warnings::add);
      }
    }
    Analysis analysis;
    String name = model.name();
    if (likeliest && !model.scored().containsAll(counts.classes())) {
      throw new InputException(
          "The largest score names a class only if every class has one, and the truth has "
              + Text.quoted(counts.classes())
              + ". Give a --class-score for each, or --predicted.");
    }
    for (int column = 0; column < spellings.length; column++) {
      YesOrNo spelling = spellings[column];
      if (spelling != null) {
        spelling.note(file.columns().get(column), counts.classes()).ifPresent(warnings::add);
      }
    }
    try {
      analysis =
          against == null
              ? Assessment.of(counts, settings).named(name).withWarnings(warnings)
              : Comparison.of(counts, settings).named(name, against.name()).withWarnings(warnings);
    } catch (InputException e) {
      String compared =
          "Comparing "
              + Text.quote(name)
              + (against == null ? "" : " and " + Text.quote(against.name()))
              + (columns.truth == null ? "" : " with " + Text.quote(columns.truth))
              + ": ";
      throw new InputException(
          compared
              + String.valueOf(e.getMessage())
                  .replace("declare the classes", "declare the classes with --classes"),
          e);
    }
    request.requireKnownPositive(
        Stream.concat(counts.classes().stream(), declared.stream()).distinct().toList());
    List<String> unchecked = judgesScores ? List.of() : model.scored();
    Stream<Warning> backwards = Mistakes.backwardScores(analysis.candidate(), name, unchecked);
    return analysis instanceof Comparison comparison && against != null
        ? comparison.withWarnings(
            Stream.concat(
                    backwards,
                    Mistakes.backwardScores(comparison.reference(), against.name(), unchecked))
                .toList())
        : analysis.candidate().withWarnings(backwards.toList());
  }
}
