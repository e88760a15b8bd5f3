package org.groupeval.weka.release;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.groupeval.Comparison;
import org.groupeval.Goal;
import org.groupeval.GroupedCounts;
import org.groupeval.Hypothesis;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.Weighting;
import org.groupeval.report.Format;
import org.groupeval.weka.GroupedEvaluation;
import org.groupeval.weka.GroupedResult;
import weka.classifiers.bayes.NaiveBayes;
import weka.classifiers.trees.J48;
import weka.core.Instances;
import weka.core.SerializationHelper;
import weka.core.converters.ConverterUtils;

/**
 * A user's program, which .ci/check-release compiles against release 0.1.0 and runs against today's
 * build. Keep to that release's API.
 */
public final class ReleasedProgram {
  private ReleasedProgram() {}

  /**
   * The arguments are the examples' folder, that of the files which the release stored, and one for
   * the results.
   */
  public static void main(String[] args) throws Exception {
    Path stored = Path.of(args[1]);
    Path out = Path.of(args[2]);
    GroupedCounts.Builder builder =
        GroupedCounts.builder().groupName("patient").scoredClasses(List.of("ill"));
    Files.readAllLines(Path.of(args[0], "predictions.csv")).stream()
        .skip(1)
        .map(line -> line.split(","))
        .forEach(
            field ->
                builder
                    .row(field[0], field[2])
                    .predicted(field[3])
                    .reference(field[5])
                    .scores(Double.parseDouble(field[6]))
                    .referenceScores(Double.parseDouble(field[8]))
                    .weight(1 + field[1].hashCode() % 3)
                    .add());
    if (!Files.exists(stored.resolve("counts.txt"))) {
      Files.writeString(stored.resolve("counts.txt"), builder.build().encode());
      SerializationHelper.write(stored.resolve("counts.ser").toString(), builder.build());
    }
    Map<String, GroupedCounts> counts =
        Map.of(
            "built",
            builder.build(),
            "text",
            GroupedCounts.decode(Files.readString(stored.resolve("counts.txt"))),
            "serialised",
            (GroupedCounts) SerializationHelper.read(stored.resolve("counts.ser").toString()));
    for (var entry : counts.entrySet()) {
      for (String method : List.of("JACKKNIFE", "SANDWICH", "NAIVE", "CONSERVATIVE")) {
        for (Weighting weighting : List.of(Weighting.ROWS, Weighting.GROUPS)) {
          Comparison comparison =
              Comparison.of(
                  entry.getValue(),
                  Settings.withDefaults()
                      .with(Method.valueOf(method))
                      .with(weighting)
                      .withDraws(999));
          Files.writeString(
              out.resolve(entry.getKey() + method + weighting + ".json"),
              Format.JSON.render(report(comparison)));
        }
      }
    }
    Plan plan =
        Comparison.of(builder.build())
            .plan(Goal.toShow(Hypothesis.noninferior(Metric.macroF1(), 0.15)).withPower(0.9));
    Files.writeString(out.resolve("plan.json"), Format.JSON.render(plan));
    Instances data = ConverterUtils.DataSource.read(Path.of(args[0], "sample.arff").toString());
    int number = 0;
    for (Splitter splitter :
        List.of(Splitter.folds(5, 3), Splitter.holdout(0.6, 2), Splitter.leaveOneGroupOut())) {
      GroupedResult result =
          GroupedEvaluation.groupedBy("subject")
              .withReference(new J48())
              .evaluate(new NaiveBayes(), data, splitter);
      Files.writeString(
          out.resolve("weka" + number++ + ".json"),
          Format.JSON.render(
              result
                  .report()
                  .metrics(Metric.macroAuc())
                  .test(Hypothesis.equivalent(Metric.kappa(), 0.1))
                  .build()));
    }
  }

  private static Report report(Comparison comparison) {
    Metric youden =
        Metric.custom(
            "youden",
            -1,
            1,
            Metric.Direction.LARGER_IS_BETTER,
            m ->
                m.share("ill", "ill") / m.truth("ill")
                    + m.share("well", "well") / m.truth("well")
                    - 1);
    Report.Builder report =
        comparison
            .report()
            .metrics(
                youden,
                Metric.mcc(),
                Metric.expectedCost(List.of("ill", "well"), new double[][] {{0, 5}, {1, 0}}));
    Stream.of(
            "accuracy error-rate sensitivity specificity precision npv f1 mcc kappa macro-f1 macro-precision balanced-accuracy weighted-f1 auc"
                .split(" "))
        .map(name -> Metric.named(name, "ill"))
        .filter(
            metric ->
                !metric.needsScores() || comparison.settings().method() != Method.CONSERVATIVE)
        .forEach(report::metrics);
    return report
        .test(Hypothesis.beats(Metric.macroF1(), 0.75))
        .test(Hypothesis.noninferior(Metric.macroF1(), 0.1))
        .build();
  }
}
