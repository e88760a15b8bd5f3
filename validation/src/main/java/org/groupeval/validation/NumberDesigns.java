package org.groupeval.validation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Metric;
import org.groupeval.internal.csv.CsvFile;

/** Populations of groups for the metrics of numbers, probabilities and ordered classes. */
final class NumberDesigns {
  private static final List<Metric> REGRESSION =
      List.of(Metric.rmse(), Metric.mae(), Metric.bias(), Metric.r2(), Metric.correlation());
  private static final List<Metric> PROBABILITIES =
      List.of(
          Metric.brier("Y"),
          Metric.logLoss("Y"),
          Metric.observedExpected("Y"),
          Metric.calibrationSlope("Y"),
          Metric.averagePrecision("Y"));
  private static final int SYNTHETIC_GROUPS = 20_000;

  /** Each row is a truth, then a candidate's and a reference's answers. */
  record Source(String family, String name, List<List<double[]>> groups, List<Metric> metrics) {
    Comparison of(IntStream chosen) {
      Metric kind = metrics.get(0);
      GroupedCounts.Builder builder =
          GroupedCounts.builder().scoredClasses(kind.needsScores() ? List.of("Y") : List.of());
      int[] all = chosen.toArray();
      for (int i = 0; i < all.length; i++) {
        String id = Integer.toString(i);
        for (double[] row : groups.get(all[i])) {
          (kind.needsNumbers()
                  ? builder.row(id, row[0]).predicted(row[1]).reference(row[2])
                  : kind.needsScores()
                      ? builder
                          .row(id, row[0] == 1 ? "Y" : "N")
                          .scores(row[1])
                          .referenceScores(row[2])
                      : kind.name().equals("mean")
                          ? builder.row(id).value(row[1]).referenceValue(row[2])
                          : builder
                              .row(id, Integer.toString((int) row[0]))
                              .predicted(Integer.toString((int) row[1]))
                              .reference(Integer.toString((int) row[2]))
                              .count((long) row[3]))
              .add();
        }
      }
      return Comparison.of(builder.build());
    }
  }

  private NumberDesigns() {}

  static List<Source> synthetic() {
    return List.of(
        drawn("Normal errors", REGRESSION, random -> numbers(random, random::nextGaussian)),
        drawn(
            "Heavy tails",
            REGRESSION,
            random ->
                numbers(
                    random,
                    () ->
                        random.nextGaussian()
                            / Math.sqrt(
                                IntStream.range(0, 5)
                                    .mapToDouble(k -> Math.pow(random.nextGaussian(), 2))
                                    .average()
                                    .orElseThrow()))),
        drawn("Probabilities", PROBABILITIES, NumberDesigns::chances),
        drawn(
            "A skewed score from 0 to 1",
            List.of(Metric.mean(0, 1, Metric.Direction.LARGER_IS_BETTER)),
            random ->
                numbers(random, random::nextGaussian).stream()
                    .map(
                        row ->
                            new double[] {
                              0, logistic(2 + row[1] - row[0]), logistic(2 + row[2] - row[0])
                            })
                    .toList()));
  }

  private static Source drawn(
      String family, List<Metric> metrics, Function<SplittableRandom, List<double[]>> group) {
    SplittableRandom random = new SplittableRandom(1);
    return new Source(
        family,
        family,
        Stream.generate(() -> group.apply(random)).limit(SYNTHETIC_GROUPS).toList(),
        metrics);
  }

  /** Both a group's own error and a row's are drawn from the noise. */
  private static List<double[]> numbers(
      SplittableRandom random, java.util.function.DoubleSupplier noise) {
    double level = random.nextGaussian();
    double own = 0.6 * noise.getAsDouble();
    double other = 0.4 * noise.getAsDouble();
    return IntStream.range(0, 5 + random.nextInt(31))
        .mapToObj(
            row -> {
              double signal = level + random.nextGaussian();
              return new double[] {
                signal + own + 0.8 * noise.getAsDouble(),
                signal,
                signal + other + 0.3 * noise.getAsDouble()
              };
            })
        .toList();
  }

  private static List<double[]> chances(SplittableRandom random) {
    double own = 0.8 * random.nextGaussian();
    return IntStream.range(0, 5 + random.nextInt(31))
        .mapToObj(
            row -> {
              double signal = 1.5 * random.nextGaussian() - 1;
              return new double[] {
                random.nextDouble() < logistic(signal + own) ? 1 : 0,
                logistic(signal),
                logistic(signal + 0.7 * random.nextGaussian())
              };
            })
        .toList();
  }

  private static double logistic(double x) {
    return 1 / (1 + Math.exp(-x));
  }

  static List<Source> real(Path folder) {
    List<List<double[]>> nights =
        read(folder.resolve("sleep.csv"), "record", "stage", "DeepSleepNet", "SimpleNet").stream()
            .map(
                night ->
                    night.stream()
                        .collect(
                            Collectors.groupingBy(
                                row -> List.of(row[0], row[1], row[2]),
                                LinkedHashMap::new,
                                Collectors.counting()))
                        .entrySet()
                        .stream()
                        .map(
                            cell ->
                                new double[] {
                                  cell.getKey().get(0),
                                  cell.getKey().get(1),
                                  cell.getKey().get(2),
                                  cell.getValue().doubleValue()
                                })
                        .toList())
            .toList();
    return List.of(
        new Source(
            "Real numbers",
            "exam",
            read(folder.resolve("exam.csv"), "school", "normexam", "small", "full"),
            REGRESSION),
        new Source(
            "Real numbers",
            "parkinsons",
            read(folder.resolve("parkinsons.csv"), "subject", "total_UPDRS", "small", "full"),
            REGRESSION),
        new Source(
            "Real probabilities",
            "contraception",
            read(
                folder.resolve("contraception.csv"),
                "district",
                "use",
                "small_score",
                "full_score"),
            PROBABILITIES),
        new Source(
            "Real ordered classes",
            "sleep",
            nights,
            List.of(Metric.linearKappa(), Metric.quadraticKappa())));
  }

  private static List<List<double[]>> read(Path path, String... names) {
    Map<String, List<double[]>> groups = new LinkedHashMap<>();
    try (CsvFile file = CsvFile.open(path, List.of(names), null)) {
      int[] columns = Arrays.stream(names).mapToInt(file::column).toArray();
      while (file.next()) {
        groups
            .computeIfAbsent(file.id(new int[] {columns[0]}), id -> new ArrayList<>())
            .add(
                Arrays.stream(columns)
                    .skip(1)
                    .mapToDouble(
                        column ->
                            "Y".equals(file.text(column))
                                ? 1
                                : "N".equals(file.text(column)) ? 0 : file.number(column))
                    .toArray());
      }
    }
    return List.copyOf(groups.values());
  }
}
