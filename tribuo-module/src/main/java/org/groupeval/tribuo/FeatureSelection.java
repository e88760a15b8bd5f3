package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.List;
import org.groupeval.Warning;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;
import org.tribuo.provenance.FeatureSetProvenance;

/** Sees from provenance that a model's features were selected on its test rows too. */
final class FeatureSelection {
  private FeatureSelection() {}

  static List<Warning> check(DataProvenance training, Lineage test, String group) {
    if (!(training instanceof DatasetProvenance dataset)) {
      return List.of();
    }
    for (Pair<String, Provenance> field : dataset) {
      if (field.getB() instanceof FeatureSetProvenance selection
          && test.sharesGroupsWith(selection.getDatasetProvenance(), group)) {
        return List.of(
            new Warning(
                Warning.Code.FILTERED_FIRST,
                "The features were selected on data that holds the test rows. The scores are then"
                    + " optimistic, even on pure noise, and no interval mends that. Split first,"
                    + " and select on each split's training side alone."));
      }
    }
    return check(dataset.getSourceProvenance(), test, group);
  }
}
