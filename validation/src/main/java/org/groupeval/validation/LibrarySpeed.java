package org.groupeval.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Comparison;
import org.groupeval.GroupedCounts;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.tribuo.GroupedLabelEvaluator;
import org.tribuo.Dataset;
import org.tribuo.Model;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.common.tree.RandomForestTrainer;

/**
 * Work inside one warm JVM. Each piece takes a tenth of a second or more, and its result is kept.
 */
final class LibrarySpeed {
  private static final List<Object> KEPT = new ArrayList<>();

  private LibrarySpeed() {}

  static void auc(SpeedTable table) {
    int rows = 1_000_000;
    SplittableRandom random = new SplittableRandom(1);
    List<String> groups = IntStream.range(0, 1000).mapToObj(Integer::toString).toList();
    double[] own =
        IntStream.range(0, rows)
            .mapToDouble(row -> (row % 3 == 0 ? 1 : 0) + random.nextGaussian())
            .toArray();
    double[] other = Arrays.stream(own).map(score -> score + random.nextGaussian()).toArray();
    Supplier<GroupedCounts> count =
        () -> {
          GroupedCounts.Builder builder =
              GroupedCounts.builder().scoredClasses(List.of(Scenario.POSITIVE));
          for (int row = 0; row < rows; row++) {
            builder
                .row(groups.get(row % groups.size()), Scenario.label(row % 3 == 0))
                .scores(own[row])
                .referenceScores(other[row])
                .add();
          }
          return builder.build();
        };
    double[] times =
        SpeedTable.medians(
            3,
            9,
            () -> KEPT.add(Comparison.of(count.get()).interval(Metric.auc(Scenario.POSITIVE))),
            () ->
                Stream.of(own.clone(), other.clone())
                    .forEach(
                        column -> {
                          Arrays.sort(column);
                          KEPT.add(column[0]);
                        }));
    table.row(
        "Paired AUC on 1,000,000 rows, counting included",
        times[0],
        "sorting both score columns",
        times[1],
        4);
  }

  static void guarded(SpeedTable table) {
    GroupedCounts counts =
        new HarderDesigns.Models(0.3, 0.8, 0.82, 0.5)
            .draw(new SplittableRandom(1), 20_000, random -> 50);
    Function<Method, Runnable> report =
        method ->
            () ->
                KEPT.add(
                    Comparison.of(counts, Settings.withDefaults().with(method))
                        .report()
                        .build()
                        .toString());
    double[] times =
        SpeedTable.medians(3, 9, report.apply(Method.GUARDED), report.apply(Method.JACKKNIFE));
    table.row(
        "A guarded comparison of 20,000 groups, the default report",
        times[0],
        "jackknife",
        times[1],
        2);
  }

  static void tribuo(SpeedTable table) {
    SplittableRandom random = new SplittableRandom(1);
    Model<Label> forest =
        new RandomForestTrainer<>(
                new CARTClassificationTrainer(Integer.MAX_VALUE, 0.5f, false, 1),
                new VotingCombiner(),
                100,
                1)
            .train(Subjects.dataset(random, 30, 100));
    Dataset<Label> test = Subjects.dataset(random, 100, 100);
    double[] times =
        SpeedTable.medians(
            3,
            15,
            () ->
                KEPT.add(
                    GroupedLabelEvaluator.groupedBy(Subjects.KEY)
                        .evaluate(forest, test)
                        .toString()),
            () -> KEPT.add(new LabelEvaluator().evaluate(forest, test).toString()));
    table.row(
        "Tribuo, 100 trees on 10,000 rows, with our report", times[0], "without", times[1], 1.1);
  }
}
