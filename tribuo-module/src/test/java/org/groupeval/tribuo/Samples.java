package org.groupeval.tribuo;

import java.util.List;
import org.groupeval.Warning;
import org.groupeval.testing.Project;
import org.tribuo.MutableDataset;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.ensemble.VotingCombiner;
import org.tribuo.common.tree.RandomForestTrainer;

final class Samples {
  static final GroupedLabelEvaluator EVALUATOR = GroupedLabelEvaluator.groupedBy("subject");

  static {
    java.util.logging.LogManager.getLogManager().reset();
  }

  private Samples() {}

  static MutableDataset<Label> sample() {
    return GroupedData.loadCsv(Project.file("examples/sample.csv"), "activity", "subject");
  }

  static Trainer<Label> forest(int trees) {
    return new RandomForestTrainer<>(
        new CARTClassificationTrainer(Integer.MAX_VALUE, 0.15f, false, 1),
        new VotingCombiner(),
        trees,
        1);
  }

  static Trainer<Label> tree() {
    return new CARTClassificationTrainer(4);
  }

  static List<Warning.Code> codes(GroupedResult result) {
    return result.assessment().warnings().stream().map(Warning::code).toList();
  }
}
