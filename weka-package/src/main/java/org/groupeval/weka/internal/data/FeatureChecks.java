package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.RowNumbers;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Looks among the features for the real subject, and for row numbers. */
public final class FeatureChecks {
  private FeatureChecks() {}

  /** All that there is to say of these rows: a data set, or a training and a test set. */
  public static List<Warning> of(List<GroupedRows> parts) {
    Instances first = parts.get(0).features();
    OtherGroups others = watcher(parts.get(0).groupName(), first.firstInstance());
    List<Warning> warnings = new ArrayList<>();
    for (GroupedRows part : parts) {
      warnings.addAll(part.source().warnings());
      List<String> names = GroupColumns.names(part.features());
      int[] places = GroupColumns.names(first).stream().mapToInt(names::indexOf).toArray();
      for (int i = 0; i < part.groups().size(); i++) {
        Instance row = part.features().instance(i);
        others.add(
            part.groups().get(i), index -> places[index] < 0 ? null : text(row, places[index]));
      }
    }
    warnings.addAll(others.warnings());
    IntStream.range(0, first.numAttributes())
        .filter(
            index ->
                first.attribute(index).type() == Attribute.NUMERIC && index != first.classIndex())
        .forEach(
            index ->
                warnings.addAll(
                    RowNumbers.check(
                        first.attribute(index).name(),
                        first.size(),
                        row -> first.instance(row).value(index))));
    return warnings.stream().distinct().toList();
  }

  public static OtherGroups watcher(String group, Instance example) {
    List<String> names = new ArrayList<>(GroupColumns.names(example.dataset()));
    names.set(example.classIndex(), "");
    names.replaceAll(name -> GroupMark.isOn(name) ? "" : name);
    return new OtherGroups(group, names, index -> text(example, index));
  }

  public static @Nullable String text(Instance row, int index) {
    return row.isMissing(index) || row.attribute(index).isRelationValued()
        ? null
        : row.attribute(index).isNumeric()
            ? Double.toString(row.value(index))
            : row.stringValue(index);
  }
}
