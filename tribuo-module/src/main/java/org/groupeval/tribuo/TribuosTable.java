package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.util.Pair;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tribuo.Example;
import org.tribuo.Excuse;
import org.tribuo.ImmutableOutputInfo;
import org.tribuo.Model;
import org.tribuo.MutableOutputInfo;
import org.tribuo.Prediction;
import org.tribuo.classification.Label;
import org.tribuo.classification.LabelFactory;
import org.tribuo.classification.evaluation.LabelEvaluation;
import org.tribuo.classification.evaluation.LabelEvaluator;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.ModelProvenance;

/**
 * Tribuo's own evaluation, also where the test rows have a class that training lacked, as grouped
 * splits often do.
 */
final class TribuosTable {
  private TribuosTable() {}

  static LabelEvaluation of(
      Model<Label> model, List<Prediction<Label>> predictions, DataProvenance provenance) {
    Set<Label> known = model.getOutputIDInfo().getDomain();
    Set<Label> labels = new LinkedHashSet<>(known);
    predictions.forEach(
        prediction -> labels.add(new Label(prediction.getExample().getOutput().getLabel())));
    return new LabelEvaluator()
        .evaluate(
            labels.size() == known.size() ? model : new Widened(model, labels),
            predictions.stream().map(prediction -> completed(prediction, labels)).toList(),
            provenance);
  }

  private static Prediction<Label> completed(Prediction<Label> prediction, Set<Label> labels) {
    if (!prediction.hasProbabilities() || prediction.getOutputScores().size() >= labels.size()) {
      return prediction;
    }
    Map<String, Label> scores = new LinkedHashMap<>(prediction.getOutputScores());
    labels.forEach(label -> scores.putIfAbsent(label.getLabel(), new Label(label.getLabel(), 0)));
    return new Prediction<>(
        prediction.getOutput(),
        scores,
        prediction.getNumActiveFeatures(),
        prediction.getExample(),
        true);
  }

  /** A model that admits to more labels than it was trained on. */
  private static final class Widened extends Model<Label> {
    private static final long serialVersionUID = 1L;
    private final Model<Label> model;

    Widened(Model<Label> model, Set<Label> labels) {
      super(
          model.getName(),
          model.getProvenance(),
          model.getFeatureIDMap(),
          domain(labels),
          model.generatesProbabilities());
      this.model = model;
    }

    private static ImmutableOutputInfo<Label> domain(Set<Label> labels) {
      MutableOutputInfo<Label> domain = new LabelFactory().generateInfo();
      labels.forEach(domain::observe);
      return domain.generateImmutableOutputInfo();
    }

    @Override
    public Prediction<Label> predict(Example<Label> example) {
      return model.predict(example);
    }

    @Override
    public Map<String, List<Pair<String, Double>>> getTopFeatures(int n) {
      return model.getTopFeatures(n);
    }

    @Override
    public Optional<Excuse<Label>> getExcuse(Example<Label> example) {
      return model.getExcuse(example);
    }

    @Override
    protected Model<Label> copy(String name, ModelProvenance provenance) {
      return new Widened(model.copy(), outputIDInfo.getDomain());
    }
  }
}
