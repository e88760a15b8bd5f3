package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.RowNumbers;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Rows with their ids taken out, so that no model can see them.
 *
 * @param features the class and every attribute but the groups and those that are marked as groups
 */
public record GroupedRows(Instances features, KnownRows known, Source source) {
  /** Takes the ids out. With no class set, the last attribute is the class. */
  public static GroupedRows of(Instances data, String group, String crossedGroup) {
    List<String> names = GroupColumns.names(data);
    int classIndex = data.classIndex() < 0 ? data.numAttributes() - 1 : data.classIndex();
    GroupColumns second =
        crossedGroup.isBlank()
            ? new GroupColumns("", List.of())
            : GroupColumns.find(names, crossedGroup);
    List<String> others = new ArrayList<>(names);
    second.indices().forEach(index -> others.set(index, GroupMark.bare(names.get(index))));
    GroupColumns first = GroupColumns.find(group.isBlank() ? others : names, group);
    TreeSet<Integer> hidden =
        Stream.of(first.indices(), second.indices(), GroupColumns.marked(names))
            .flatMap(List::stream)
            .collect(Collectors.toCollection(TreeSet::new));
    if (hidden.contains(classIndex)) {
      throw new InputException(
          "The attribute "
              + Text.quote(names.get(classIndex))
              + " cannot be both the group and the class. Choose another class.");
    }
    requirePredictable(data.attribute(classIndex));
    if (data.isEmpty()) {
      throw new InputException(
          "The data set " + Text.quote(data.relationName()) + " has no rows. Check the file.");
    }
    Source source = Source.of(data);
    List<Warning> warnings = new ArrayList<>(source.warnings());
    for (int index = 0; index < names.size(); index++) {
      if (index != classIndex && RowNumbers.isUnnamed(names.get(index)) && hidden.add(index)) {
        warnings.add(
            new Warning(
                Warning.Code.FILE_READING,
                "Attribute "
                    + (index + 1)
                    + " has no name of its own, so it was taken for row numbers and left out. If it"
                    + " is a feature, name it."));
      }
    }
    Instances features = new Instances(data);
    features.setClassIndex(classIndex);
    hidden.descendingSet().forEach(features::deleteAttributeAt);
    KnownRows known =
        known(
            features,
            first.name(),
            first.ids(data),
            second.name(),
            second.indices().isEmpty() ? List.of() : second.ids(data));
    warnings.addAll(FeatureChecks.overriddenMark(data, known));
    if (data.attribute(first.indices().get(0)).isNumeric()) {
      warnings.addAll(FeatureChecks.mergedDecimals(known));
    }
    return new GroupedRows(features, known, new Source(source.columns(), warnings));
  }

  private static KnownRows known(
      Instances features, String group, List<String> ids, String crossed, List<String> crossedIds) {
    boolean numeric = features.classAttribute().isNumeric();
    KnownRows known =
        new KnownRows(
            group,
            ids,
            crossed,
            crossedIds,
            features.stream()
                .<@Nullable String>map(
                    row ->
                        numeric || row.classIsMissing() ? null : row.stringValue(row.classIndex()))
                .toList(),
            features.stream().mapToDouble(Instance::weight).toArray(),
            labels(features.classAttribute()));
    return numeric
        ? known.predicting(features.attributeToDoubleArray(features.classIndex()))
        : known;
  }

  /**
   * With subgroups by some attributes of the data that these rows were made of. They stay features.
   */
  public GroupedRows by(Instances data, List<String> columns) {
    return new GroupedRows(
        features,
        known.by(columns.stream().map(GroupMark::bare).toList(), column -> subgroups(data, column)),
        source);
  }

  private List<@Nullable String> subgroups(Instances data, String column) {
    List<String> parts = List.of(groupName().split(","));
    // Our CSV reader has joined the columns of the id.
    if (parts.size() > 1 && parts.contains(column)) {
      return groups().stream()
          .<@Nullable String>map(id -> GroupIds.part(id, parts.indexOf(column)))
          .toList();
    }
    int index = GroupColumns.index(GroupColumns.names(data), column);
    return data.stream()
        .<@Nullable String>map(
            row ->
                row.isMissing(index)
                    ? null
                    : data.attribute(index).type() == Attribute.NUMERIC
                        ? Numbers.significant(row.value(index), 15)
                        : row.stringValue(index))
        .toList();
  }

  /** The same rows, each of which is an {@link InGroup}. */
  public GroupedRows tagged() {
    Instances tagged = new Instances(features, features.size());
    IntStream.range(0, features.size())
        .forEach(row -> tagged.add(InGroup.tag(features.instance(row), groups().get(row))));
    return new GroupedRows(tagged, known, source);
  }

  /** The reverse of {@link #tagged}; empty unless every row has its tag. */
  public static Optional<GroupedRows> untagged(Instances data) {
    if (data.isEmpty() || !data.stream().allMatch(InGroup.class::isInstance)) {
      return Optional.empty();
    }
    Instances plain = new Instances(data, data.size());
    data.forEach(row -> plain.add(InGroup.plain(row)));
    return Optional.of(
        new GroupedRows(
            plain,
            known(
                plain,
                "",
                data.stream().map(row -> ((InGroup) row).group()).toList(),
                "",
                List.of()),
            Source.of(plain)));
  }

  /** Refuses a class that is neither nominal nor a number. */
  public static void requirePredictable(Attribute label) {
    if (!label.isNominal() && label.type() != Attribute.NUMERIC) {
      throw new InputException(
          "The class "
              + Text.quote(label.name())
              + " is neither nominal nor a number. Choose another class, or convert it with a"
              + " filter such as StringToNominal. If it should be a number, a value such as NA made"
              + " it text: open the file again with 'Invoke options dialog' ticked, and give that"
              + " value as missingValue.");
    }
  }

  /** The classes that the header declares. */
  public static List<String> labels(Attribute classAttribute) {
    return IntStream.range(0, classAttribute.numValues()).mapToObj(classAttribute::value).toList();
  }

  public List<String> groups() {
    return known.groups();
  }

  public String groupName() {
    return known.groupName();
  }

  /** Some rows to train on, shuffled as in Weka's own splits, for learners that mind the order. */
  public Instances training(int[] rows) {
    Instances chosen = select(rows).features;
    chosen.randomize(new Random(1));
    return chosen;
  }

  /** Some of the rows. */
  public GroupedRows select(int[] rows) {
    Instances chosen = new Instances(features, rows.length);
    Arrays.stream(rows).forEach(row -> chosen.add(features.instance(row)));
    return new GroupedRows(chosen, known.select(rows), source);
  }
}
