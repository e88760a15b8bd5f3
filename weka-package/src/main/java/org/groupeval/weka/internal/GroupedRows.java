package org.groupeval.weka.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Splitter;
import org.groupeval.Warning;
import org.groupeval.internal.SplitWarnings;
import org.groupeval.internal.Text;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/**
 * Rows with their ids taken out, so that no model can see them.
 *
 * @param features the class and every attribute but the groups and those that are marked as groups
 * @param crossed empty if there is no second grouping
 */
public record GroupedRows(
    Instances features,
    String groupName,
    List<String> groups,
    String crossedName,
    List<String> crossed) {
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
    requireNominal(data.attribute(classIndex));
    if (data.isEmpty()) {
      throw new InputException(
          "The data set " + Text.quote(data.relationName()) + " has no rows. Check the file.");
    }
    Instances features = new Instances(data);
    features.setClassIndex(classIndex);
    hidden.descendingSet().forEach(features::deleteAttributeAt);
    return new GroupedRows(
        features,
        first.name(),
        first.ids(data),
        second.name(),
        second.indices().isEmpty() ? List.of() : second.ids(data));
  }

  /** Refuses a class that is not nominal. */
  public static void requireNominal(Attribute label) {
    if (!label.isNominal()) {
      throw new InputException(
          "The class "
              + Text.quote(label.name())
              + " is not nominal, and groupeval is for classification. Choose another class, or"
              + " convert it with the NumericToNominal or StringToNominal filter.");
    }
  }

  /** The classes that the header declares. */
  public static List<String> labels(Attribute classAttribute) {
    return IntStream.range(0, classAttribute.numValues()).mapToObj(classAttribute::value).toList();
  }

  /** A row's class, or null if it is missing. */
  public @Nullable String truth(int row) {
    Instance instance = features.instance(row);
    return instance.classIsMissing() ? null : instance.stringValue(instance.classIndex());
  }

  /** The splits of these rows. */
  public List<Splitter.Split> splits(Splitter splitter) {
    return splitter.split(groups, IntStream.range(0, groups.size()).mapToObj(this::truth).toList());
  }

  /**
   * A split's training rows, shuffled as in Weka's own splits, for learners that mind the order.
   */
  public Instances training(Splitter.Split split) {
    Instances rows = select(split.train()).features;
    rows.randomize(new Random(1));
    return rows;
  }

  /** Some of the rows. */
  public GroupedRows select(int[] rows) {
    Instances chosen = new Instances(features, rows.length);
    Arrays.stream(rows).forEach(row -> chosen.add(features.instance(row)));
    return new GroupedRows(
        chosen,
        groupName,
        pick(groups, rows),
        crossedName,
        crossed.isEmpty() ? crossed : pick(crossed, rows));
  }

  private static List<String> pick(List<String> ids, int[] rows) {
    return Arrays.stream(rows).mapToObj(ids::get).toList();
  }

  /** Warnings if these test rows share groups with training rows. */
  public List<Warning> overlapWith(GroupedRows training) {
    Set<String> shared = new HashSet<>(groups);
    int all = shared.size();
    shared.retainAll(new HashSet<>(training.groups));
    List<Warning> warnings =
        new ArrayList<>(
            shared.isEmpty() ? List.of() : List.of(SplitWarnings.sharedGroups(shared.size(), all)));
    if (!Collections.disjoint(new HashSet<>(training.crossed), crossed)) {
      warnings.add(SplitWarnings.sharedCrossedGroups(crossedName));
    }
    return warnings;
  }
}
