package org.groupeval.internal.front;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.GroupedCounts;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.splitting.Strata;
import org.groupeval.internal.summary.PartCounters;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a host's rows without any model: their ids, truth and weights.
 *
 * @param crossed empty if there is no second grouping
 * @param truths null where the class is missing
 * @param declared the classes that the data set or the model declares
 * @param subgroups each subgroup column's values, null where missing
 * @param targets the truth where it is a number, of which {@code truths} are then bands; otherwise
 *     empty
 */
public record KnownRows(
    String groupName,
    List<String> groups,
    String crossedName,
    List<String> crossed,
    List<@Nullable String> truths,
    double[] weights,
    List<String> declared,
    Map<String, List<@Nullable String>> subgroups,
    double[] targets) {
  public KnownRows(
      String groupName,
      List<String> groups,
      String crossedName,
      List<String> crossed,
      List<@Nullable String> truths,
      double[] weights,
      List<String> declared) {
    this(
        groupName,
        groups,
        crossedName,
        crossed,
        truths,
        weights,
        declared,
        Map.of(),
        new double[0]);
  }

  /** The same rows, with numbers as their truth. */
  public KnownRows predicting(double[] numbers) {
    return new KnownRows(
        groupName,
        groups,
        crossedName,
        crossed,
        Strata.of(numbers),
        weights,
        List.of(),
        subgroups,
        numbers);
  }

  public boolean numeric() {
    return targets.length > 0;
  }

  /** With these subgroup columns, which are checked now, before any training. */
  public KnownRows by(List<String> columns, Function<String, List<@Nullable String>> values) {
    Map<String, List<@Nullable String>> read = new LinkedHashMap<>();
    for (String column : columns) {
      List<@Nullable String> own = values.apply(column);
      PartCounters.requireSubgroups(column, own);
      read.put(column, own);
    }
    return new KnownRows(
        groupName, groups, crossedName, crossed, truths, weights, declared, read, targets);
  }

  public int size() {
    return groups.size();
  }

  public KnownRows declaring(List<String> classes) {
    return new KnownRows(
        groupName, groups, crossedName, crossed, truths, weights, classes, subgroups, targets);
  }

  public KnownRows select(int[] rows) {
    Map<String, List<@Nullable String>> picked = new LinkedHashMap<>();
    subgroups.forEach(
        (column, values) -> picked.put(column, KnownRows.<@Nullable String>pick(values, rows)));
    return new KnownRows(
        groupName,
        pick(groups, rows),
        crossedName,
        pick(crossed, rows),
        KnownRows.<@Nullable String>pick(truths, rows),
        Arrays.stream(rows).mapToDouble(row -> weights[row]).toArray(),
        declared,
        picked,
        numeric() ? Arrays.stream(rows).mapToDouble(row -> targets[row]).toArray() : targets);
  }

  private static <T extends @Nullable Object> List<T> pick(List<T> column, int[] rows) {
    return column.isEmpty() ? column : Arrays.stream(rows).mapToObj(column::get).toList();
  }

  public List<Splitter.Split> splits(Splitter splitter) {
    return splitter.split(groups, truths);
  }

  /** Warnings if these test rows share groups with training rows. */
  public List<Warning> overlapWith(KnownRows training) {
    return Stream.concat(
            Leaks.between(training.groups, groups).stream(),
            Leaks.betweenCrossed(crossedName, training.crossed, crossed).stream())
        .toList();
  }

  /** The first row, from 0, that differs from another's of the same size; -1 if none does. */
  public int firstDifference(KnownRows other) {
    return IntStream.range(0, size())
        .filter(
            row ->
                !groups.get(row).equals(other.groups.get(row))
                    || !Objects.equals(truths.get(row), other.truths.get(row))
                    || weights[row] != other.weights[row]
                    || numeric() != other.numeric()
                    || (numeric() && Double.compare(targets[row], other.targets[row]) != 0)
                    || crossed.size() != other.crossed.size()
                    || (!crossed.isEmpty() && !crossed.get(row).equals(other.crossed.get(row))))
        .findFirst()
        .orElse(-1);
  }

  /** A builder that has counted one model's answers, or a candidate's and a reference's. */
  public GroupedCounts.Builder count(List<Answers> models) {
    List<String> scored =
        models.get(0).scored().stream()
            .filter(models.get(models.size() - 1).scored()::contains)
            .toList();
    Answers own = models.get(0).only(scored);
    Answers reference = models.size() > 1 ? models.get(1).only(scored) : null;
    GroupedCounts.Builder builder =
        GroupedCounts.builder()
            .groupName(groupName)
            .crossedName(crossedName)
            .declareClasses(declared)
            .scoredClasses(numeric() ? List.of() : scored)
            .allowMissingScores()
            .subgroupColumns(List.copyOf(subgroups.keySet()));
    for (int i = 0; i < size(); i++) {
      GroupedCounts.Row row =
          (numeric()
                  ? builder.row(groups.get(i), targets[i]).predicted(own.scores()[i][0])
                  : builder
                      .row(groups.get(i), truths.get(i))
                      .predicted(own.predicted().get(i))
                      .scores(own.scores()[i]))
              .weight(weights[i]);
      if (!subgroups.isEmpty()) {
        int at = i;
        row.subgroups(
            subgroups.values().stream()
                .<@Nullable String>map(values -> values.get(at))
                .toArray(String[]::new));
      }
      if (reference != null && numeric()) {
        row.reference(reference.scores()[i][0]);
      } else if (reference != null) {
        row.reference(reference.predicted().get(i)).referenceScores(reference.scores()[i]);
      }
      (crossed.isEmpty() ? row : row.crossed(crossed.get(i))).add();
    }
    return builder;
  }
}
