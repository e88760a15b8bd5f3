package org.groupeval.validation;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.InputException;
import org.groupeval.Metric;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.Text;

/**
 * A file of real predictions as a population: studies draw its groups with replacement, and the
 * whole file's scores are the truth.
 */
final class Population {
  static final String ONE_MODEL = "Real, one model";
  static final String PAIRED = "Real, paired both ways";

  /** For each group, the rows of each triple of truth, candidate and reference. */
  private final List<Map<List<String>, Long>> groups;

  final String name;

  /**
   * The words are the file, then the columns of the group, the truth, the candidate and the
   * reference, with colons between.
   */
  Population(String words) {
    List<String> parts = List.of(words.split(":", -1));
    if (parts.size() < 5) {
      throw new InputException(
          "Write a population as FILE:GROUP:TRUTH:CANDIDATE:REFERENCE, not "
              + Text.quote(words)
              + ".");
    }
    List<String> names = parts.subList(parts.size() - 4, parts.size());
    Path path = Path.of(String.join(":", parts.subList(0, parts.size() - 4)));
    name = path.getFileName() + " " + names.get(2);
    Map<String, Map<List<String>, Long>> byGroup = new LinkedHashMap<>();
    try (CsvFile file = CsvFile.open(path, names, null)) {
      int[] columns = names.stream().mapToInt(file::column).toArray();
      while (file.next()) {
        byGroup
            .computeIfAbsent(file.id(new int[] {columns[0]}), id -> new LinkedHashMap<>())
            .merge(
                Arrays.stream(columns)
                    .skip(1)
                    .mapToObj(column -> file.id(new int[] {column}))
                    .toList(),
                1L,
                Long::sum);
      }
    }
    groups = List.copyOf(byGroup.values());
  }

  private Comparison of(IntStream chosen, List<String> classes) {
    GroupedCounts.Builder builder = GroupedCounts.builder().declareClasses(classes);
    int[] all = chosen.toArray();
    IntStream.range(0, all.length)
        .forEach(
            i ->
                groups
                    .get(all[i])
                    .forEach(
                        (cell, rows) ->
                            builder
                                .row(Integer.toString(i), cell.get(0))
                                .predicted(cell.get(1))
                                .reference(cell.get(2))
                                .count(rows)
                                .add()));
    return Comparison.of(builder.build());
  }

  Map<List<String>, Long> draw(SplittableRandom random) {
    return groups.get(random.nextInt(groups.size()));
  }

  Comparison study(int size, SplittableRandom random) {
    return of(
        random.ints(size, 0, groups.size()),
        groups.stream()
            .flatMap(group -> group.keySet().stream())
            .flatMap(List::stream)
            .distinct()
            .toList());
  }

  /** With {@code prefix} before the families' names. */
  List<Trial> trials(String prefix) {
    Comparison whole = of(IntStream.range(0, groups.size()), List.of());
    List<Metric> metrics =
        Stream.concat(
                Stream.of(Metric.accuracy(), Metric.macroF1(), Metric.mcc()),
                whole.classes().stream()
                    .flatMap(
                        label ->
                            Stream.of(
                                Metric.sensitivity(label),
                                Metric.precision(label),
                                Metric.f1(label))))
            .toList();
    List<double[]> truths =
        metrics.stream()
            .map(
                metric ->
                    new double[] {
                      whole.candidate().interval(metric).estimate(),
                      whole.interval(metric).estimate()
                    })
            .toList();
    return Stream.of(10, 25, 50)
        .map(
            size ->
                new Trial(
                    name + ", " + size + " groups",
                    random -> {
                      Comparison study = of(random.ints(size, 0, groups.size()), whole.classes());
                      return IntStream.range(0, metrics.size())
                          .boxed()
                          .flatMap(
                              i ->
                                  Stream.of(
                                      new Trial.Case(
                                          prefix + ONE_MODEL,
                                          metrics.get(i).toString(),
                                          study.candidate(),
                                          metrics.get(i),
                                          truths.get(i)[0]),
                                      new Trial.Case(
                                          prefix + PAIRED,
                                          metrics.get(i).toString(),
                                          study,
                                          metrics.get(i),
                                          truths.get(i)[1])))
                          .toList();
                    }))
        .toList();
  }
}
