import java.nio.file.Path;
import org.groupeval.Comparison;
import org.groupeval.Hypothesis;
import org.groupeval.Metric;
import org.groupeval.Splitter;
import org.groupeval.tribuo.GroupedData;
import org.groupeval.tribuo.GroupedLabelEvaluator;
import org.tribuo.Dataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.common.tree.RandomForestTrainer;

/** Is a forest of 10 trees nearly as good as one of 100, on subjects that neither has met? */
class TribuoDemo {
  public static void main(String[] args) {
    Dataset<Label> data = GroupedData.loadCsv(Path.of(args[0]), "activity", "subject");
    GroupedLabelEvaluator evaluator = GroupedLabelEvaluator.groupedBy("subject");
    Splitter folds = Splitter.folds(5, 1);
    Comparison comparison =
        evaluator
            .crossValidate(forest(10), data, folds)
            .against(evaluator.crossValidate(forest(100), data, folds))
            .named("10 trees", "100 trees");
    System.out.print(
        comparison.report().test(Hypothesis.noninferior(Metric.macroF1(), 0.04)).build());
  }

  static Trainer<Label> forest(int trees) {
    var tree = new CARTClassificationTrainer(Integer.MAX_VALUE, 0.3f, false, 1);
    return new RandomForestTrainer<>(tree, new VotingCombiner(), trees, 1);
  }
}
