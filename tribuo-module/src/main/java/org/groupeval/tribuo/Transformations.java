package org.groupeval.tribuo;

import com.oracle.labs.mlrg.olcut.provenance.ListProvenance;
import com.oracle.labs.mlrg.olcut.provenance.MapProvenance;
import com.oracle.labs.mlrg.olcut.provenance.ObjectProvenance;
import com.oracle.labs.mlrg.olcut.provenance.Provenance;
import java.util.HashMap;
import java.util.Map;
import org.tribuo.provenance.DataProvenance;
import org.tribuo.provenance.DatasetProvenance;

/** Reads from a data set's provenance which of its features have been transformed. */
final class Transformations {
  private Transformations() {}

  static boolean changed(DataProvenance provenance, String feature) {
    return provenance instanceof DatasetProvenance dataset
        && (dataset.getTransformationProvenance().getList().stream()
                .anyMatch(step -> changes(step, feature))
            || changed(dataset.getSourceProvenance(), feature));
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
