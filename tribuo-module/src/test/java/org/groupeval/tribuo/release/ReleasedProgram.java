package org.groupeval.tribuo.release;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.groupeval.Hypothesis;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.report.Format;
import org.groupeval.tribuo.GroupedData;
import org.groupeval.tribuo.GroupedLabelEvaluation;
import org.groupeval.tribuo.GroupedLabelEvaluator;
import org.groupeval.tribuo.GroupedResult;
import org.tribuo.classification.dtree.CARTClassificationTrainer;

/**
 * A user's program, which .ci/check-release compiles against release 0.1.0 and runs against today's
 * build. Keep to that release's API.
 */
public final class ReleasedProgram {
  private ReleasedProgram() {}

  /** The arguments are the examples' folder, and one for the results. */
  public static void main(String[] args) throws IOException {
    java.util.logging.LogManager.getLogManager().reset();
    var data = GroupedData.loadCsv(Path.of(args[0], "sample.csv"), "activity", "subject");
    GroupedData.Fold fold = GroupedData.holdout(data, "subject", 0.5, 1);
    GroupedLabelEvaluator evaluator =
        GroupedLabelEvaluator.groupedBy("subject").with(Settings.withDefaults().withLevel(0.9));
    GroupedLabelEvaluation small =
        evaluator
            .evaluate(new CARTClassificationTrainer(2).train(fold.train()), fold.test())
            .trainedOn(fold.train());
    Files.writeString(
        Path.of(args[1], "tribuo-holdout.json"),
        Format.JSON.render(
            small
                .report()
                .metrics(Metric.auc("run"))
                .test(Hypothesis.beats(Metric.accuracy(), 0.7))
                .build()));
    Map<String, GroupedResult> trees = new TreeMap<>();
    for (int depth = 2; depth < 5; depth++) {
      trees.put(
          "depth " + depth,
          evaluator.crossValidate(
              new CARTClassificationTrainer(depth), data, Splitter.folds(5, 1)));
    }
    GroupedResult reference = trees.remove("depth 4");
    Files.writeString(
        Path.of(args[1], "tribuo-folds.json"),
        Format.JSON.render(
            GroupedResult.compare(trees, "depth 4", reference)
                .test(Hypothesis.noninferior(Metric.accuracy(), 0.05))
                .build()));
  }
}
