package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ListProvenance;
import com.oracle.labs.mlrg.olcut.provenance.MapProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.front.Scales;
import org.jspecify.annotations.Nullable;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Model;
import org.tribuo.RealInfo;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;
import org.tribuo.provenance.EnsembleModelProvenance;
import org.tribuo.provenance.EvaluationProvenance;
import org.tribuo.provenance.ModelProvenance;
import org.tribuo.provenance.impl.TimestampedTrainerProvenance;
import org.tribuo.transform.TransformedModel;

/** Sees which of a data set's features have been transformed, above all from its provenance. */
final class Transformations {
  private Transformations() {}

  static boolean changed(DataProvenance provenance, String feature) {
    return steps(provenance).stream().anyMatch(step -> changes(step, feature));
  }

  /** A copy lists its source's steps again. */
  private static List<ObjectProvenance> steps(DataProvenance provenance) {
    return provenance instanceof DatasetProvenance dataset
        ? Stream.concat(
                steps(dataset.getSourceProvenance()).stream(),
                dataset.getTransformationProvenance().getList().stream())
            .distinct()
            .toList()
        : List.of();
  }

  /** For scaling that left no record. Tribuo stores no zeros, so they count on neither side. */
  static List<Warning> byValues(
      Model<?> model, List<? extends Example<?>> examples, List<String> keys) {
    if (transformsItself(model.getProvenance())) {
      return List.of();
    }
    Map<String, DoubleStream.Builder> tested = new TreeMap<>();
    for (Example<?> example : examples) {
      for (Feature feature : example) {
        if (feature.getValue() != 0) {
          tested
              .computeIfAbsent(feature.getName(), name -> DoubleStream.builder())
              .add(feature.getValue());
        }
      }
    }
    List<Scales.Feature> features = new ArrayList<>();
    tested.forEach(
        (name, values) -> {
          if (model.getFeatureIDMap().get(name) instanceof RealInfo seen && !keys.contains(name)) {
            new Scales.Values(
                    seen.getMin(), seen.getMax(), seen.getMean(), Math.sqrt(seen.getVariance()))
                .against(name, values.build().toArray())
                .ifPresent(features::add);
          }
        });
    return Scales.check(features, ExampleIds.of(examples, keys.get(0)));
  }

  /** Such a model's feature map, and its predictions' examples, hold the transformed values. */
  static boolean transformsItself(ModelProvenance model) {
    return model.getClassName().equals(TransformedModel.class.getName())
        || (model instanceof EnsembleModelProvenance ensemble
            && ensemble.getMemberProvenance().getList().stream()
                .anyMatch(Transformations::transformsItself));
  }

  /** A warning unless the test data went through the same steps as a model's training data. */
  static List<Warning> compare(EvaluationProvenance evaluation) {
    List<Fit> trained = expectedBy(evaluation.getModelProvenance());
    List<Fit> tested = fittedOn(evaluation.getTestDatasetProvenance());
    if (trained.size() == tested.size()
        && IntStream.range(0, tested.size()).allMatch(i -> trained.get(i).mayBe(tested.get(i)))) {
      return List.of();
    }
    return List.of(
        new Warning(
            Warning.Code.ODD_FEATURES,
            (trained.size() == tested.size()
                    ? "The training and the test data had their transformations fitted on different"
                        + " rows. A value then means something else in each"
                    : "The "
                        + (trained.size() > tested.size() ? "training" : "test")
                        + " data went through a transformation, and nothing shows that the "
                        + (trained.size() > tested.size() ? "test" : "training")
                        + " data did. If it did not, the two are on different scales")
                + ", and the scores can be far off. Give untransformed data to a TransformTrainer,"
                + " whose model transforms the test data itself."));
  }

  private static List<Fit> expectedBy(ModelProvenance model) {
    // An ensemble of existing models records its first member's data as its own.
    if (model instanceof EnsembleModelProvenance ensemble
        && model.getTrainerProvenance() instanceof TimestampedTrainerProvenance) {
      return expectedBy(ensemble.getMemberProvenance().getList().get(0));
    }
    List<Fit> steps = fittedOn(model.getDatasetProvenance());
    boolean doesTheLast = model.getClassName().equals(TransformedModel.class.getName());
    return doesTheLast && !steps.isEmpty() ? steps.subList(0, steps.size() - 1) : steps;
  }

  /** The rows that a step was fitted on. Two loads of one file differ in their provenance. */
  private record Fit(int rows, @Nullable Lineage lineage) {
    boolean mayBe(Fit other) {
      return rows == other.rows
          && (lineage == null || other.lineage == null || !lineage.isOfAnotherFile(other.lineage));
    }
  }

  private static List<Fit> fittedOn(DataProvenance provenance) {
    return steps(provenance).stream()
        .map(
            step ->
                fields(step).get("dataset") instanceof DatasetProvenance rows
                    ? new Fit(rows.getNumExamples(), Lineage.of(rows, rows.getNumExamples()))
                    : new Fit(0, null))
        .toList();
  }

  /** A step in an unknown form may have changed anything. */
  private static boolean changes(ObjectProvenance step, String feature) {
    Map<String, Provenance> map = fields(step);
    if (map.get("transformation-map") instanceof ObjectProvenance inner) {
      map = fields(inner);
    }
    return !(map.get("globalTransformations") instanceof ListProvenance<?> global
            && map.get("featureTransformationList") instanceof MapProvenance<?> byPattern)
        || !global.getList().isEmpty()
        || byPattern.getMap().keySet().stream().anyMatch(feature::matches);
  }

  private static Map<String, Provenance> fields(ObjectProvenance object) {
    Map<String, Provenance> fields = new HashMap<>();
    object.forEach(field -> fields.put(field.getA(), field.getB()));
    return fields;
  }
}
