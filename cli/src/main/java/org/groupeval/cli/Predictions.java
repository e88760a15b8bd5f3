package org.groupeval.cli;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Assessment;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.summary.Shape;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Turns a file of predictions into counts: one set for each candidate. */
final class Predictions {
  private final Columns columns;
  private final Request request;
  private final Settings settings;
  private final String group;
  private final @Nullable String truth;
  private final boolean numeric;
  private final List<ModelColumns> candidates;
  private final @Nullable ModelColumns reference;
  private final Set<String> declared;

  Predictions(Columns columns, References references, Settings settings, Request request) {
    if (columns.group == null || (columns.truth == null && columns.kind != Shape.Truth.NONE)) {
      throw new InputException(
          columns.group == null
              ? "Name the column of the patient or subject with --group."
              : "Name the column of the true class with --truth.");
    }
    this.columns = columns;
    this.request = request;
    this.settings = settings;
    group = columns.group;
    truth = columns.truth;
    numeric = columns.kind != Shape.Truth.CLASS;
    if (numeric && columns.hasScores()) {
      throw new InputException(
          "Scores are for classes. For a number, give the prediction with --predicted.");
    }
    candidates = ModelColumns.candidates(columns, request);
    reference =
        references.any() ? ModelColumns.reference(references, candidates.get(0), request) : null;
    declared =
        columns.classes.stream()
            .map(CsvFile::tidyLabel)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    if (reference == null && candidates.size() > 1) {
      throw new InputException(
          "Several models need a reference to be compared with. Use compare, with --reference.");
    }
    if (request.needsScores() && !columns.hasScores()) {
      throw new InputException(
          "That metric needs scores. Give --score and --positive, or --class-score for each"
              + " class.");
    }
  }

  List<Analysis> read(String path, InputStream standardInput) {
    List<String> wanted = new ArrayList<>(CsvFile.groupNames(group));
    wanted.addAll(columns.by);
    Stream.of(truth, columns.crossed, columns.weight, columns.count)
        .filter(Objects::nonNull)
        .forEach(wanted::add);
    Stream.concat(candidates.stream(), Stream.ofNullable(reference))
        .forEach(model -> wanted.addAll(model.names()));
    try (CsvFile file =
        path.equals("-")
            ? CsvFile.open("standard input", standardInput, wanted, columns.encoding)
            : CsvFile.open(GivenOptions.toPath(path), wanted, columns.encoding)) {
      return new Pass(file).analyses();
    }
  }

  /** One reading of a file. */
  private final class Pass {
    private final CsvFile file;
    private final int[] groupColumns;
    private final int[] crossedColumns;
    private final int truthColumn;
    private final int[] byColumns;
    private final @Nullable String[] subgroups;
    private final int weightColumn;
    private final int countColumn;
    private final List<ModelColumns.Reading> models;
    private final ModelColumns.@Nullable Reading against;
    private final List<GroupedCounts.Builder> builders = new ArrayList<>();
    private final SpareColumns spare;
    private final List<Warning> warnings = new ArrayList<>();

    Pass(CsvFile file) {
      this.file = file;
      groupColumns = file.groupColumns(group);
      crossedColumns = columns.crossed == null ? new int[0] : file.groupColumns(columns.crossed);
      truthColumn = truth == null ? -1 : numeric ? file.numberColumn(truth) : file.column(truth);
      byColumns = columns.by.stream().mapToInt(file::column).toArray();
      subgroups = new String[byColumns.length];
      weightColumn = columns.weight == null ? -1 : file.column(columns.weight);
      countColumn = columns.count == null ? -1 : file.column(columns.count);
      models = candidates.stream().map(model -> model.in(file, numeric)).toList();
      against = reference == null ? null : reference.in(file, numeric);
      if (Arrays.equals(groupColumns, new int[] {truthColumn})) {
        throw new InputException(
            "--group and --truth name the same column. The group is the patient or subject, not the"
                + " class.");
      }
      spare = new SpareColumns(file, names(groupColumns));
      models.forEach(this::checkRoles);
      for (ModelColumns model : candidates) {
        builders.add(
            GroupedCounts.builder()
                .groupName(names(groupColumns))
                .crossedName(names(crossedColumns))
                .declareClasses(declared)
                .subgroupColumns(Arrays.stream(byColumns).mapToObj(file.columns()::get).toList())
                .scoredClasses(List.copyOf(model.scores().keySet())));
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

    List<Analysis> analyses() {
      while (file.next()) {
        String id = file.id(groupColumns);
        double target = numeric && truthColumn >= 0 ? file.numberOrMissing(truthColumn) : 0;
        String actual =
            !numeric ? file.label(truthColumn, declared) : Double.isNaN(target) ? null : "";
        long rows = countColumn < 0 ? 1 : wholeNumber();
        for (int i = 0; i < byColumns.length; i++) {
          subgroups[i] = file.label(byColumns[i], Set.of());
        }
        for (int i = 0; i < models.size(); i++) {
          count(
              models.get(i),
              (truthColumn < 0
                      ? builders.get(i).row(id)
                      : numeric ? builders.get(i).row(id, target) : builders.get(i).row(id, actual))
                  .count(rows)
                  .subgroups(subgroups),
              actual != null);
        }
        if (actual != null) {
          spare.add(id, actual, rows);
        }
      }
      warnings.addAll(spare.warnings());
      warnings.addAll(file.warnings());
      return IntStream.range(0, models.size())
          .mapToObj(i -> analysis(builders.get(i).build(), models.get(i).name()))
          .toList();
    }

    private void count(ModelColumns.Reading model, GroupedCounts.Row row, boolean hasTruth) {
      if (hasTruth) {
        fill(row, model);
      }
      try {
        row.add();
      } catch (InputException e) {
        throw file.error(String.valueOf(e.getMessage()));
      }
    }

    private void fill(GroupedCounts.Row row, ModelColumns.Reading model) {
      if (numeric) {
        row.predicted(file.numberOrMissing(model.predicted()));
        if (against != null) {
          row.reference(file.numberOrMissing(against.predicted()));
        }
      } else if (model.predicted() >= 0) {
        row.predicted(file.label(model.predicted(), declared));
      }
      if (!numeric && against != null && against.predicted() >= 0) {
        row.reference(file.label(against.predicted(), declared));
      }
      if (model.scoreColumns().length > 0) {
        row.scores(model.scores(file));
        if (against != null) {
          row.referenceScores(against.scores(file));
        }
      }
      if (crossedColumns.length > 0) {
        row.crossed(file.id(crossedColumns));
      }
      if (weightColumn >= 0) {
        row.weight(weight());
      }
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

    private Analysis analysis(GroupedCounts counts, String name) {
      Analysis analysis;
      try {
        analysis =
            against == null
                ? Assessment.of(counts, settings).named(name).withWarnings(warnings)
                : Comparison.of(counts, settings)
                    .named(name, against.name())
                    .withWarnings(warnings);
      } catch (InputException e) {
        String compared =
            "Comparing "
                + Text.quote(name)
                + (against == null ? "" : " and " + Text.quote(against.name()))
                + (truth == null ? "" : " with " + Text.quote(truth))
                + ": ";
        throw new InputException(
            compared
                + String.valueOf(e.getMessage())
                    .replace("declare the classes", "declare the classes with --classes"),
            e);
      }
      request.requireKnownPositive(
          Stream.concat(counts.classes().stream(), declared.stream()).distinct().toList());
      return analysis;
    }
  }
}
